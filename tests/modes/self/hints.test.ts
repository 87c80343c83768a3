import { assert, assertEquals, assertMatch } from "@std/assert";
import { launch } from "../../support/editor.ts";

function start() {
  const editor = launch({ text: "one\ntwo\n" }), all = () => editor.screen().join("\n");
  const pause = (keys: string) => (editor.type(keys), editor.system.advance(500), all());
  return { ...editor, all, pause };
}

Deno.test("a pause on a prefix lists what can follow, from the commands' docs", () => {
  const lists = {
    "z": /a Open or close the fold/,
    "g": /g Go to the first line/,
    "g<Space>": /u Pick a state of the undo tree/,
    "<C-w>": /v Split/,
    "di": /w \w+/,
  };
  for (const [keys, want] of Object.entries(lists)) {
    const { pause, type, all } = start();
    assertMatch(pause(keys), want);
    type("<Esc>");
    assert(!all().includes("╭"));
  }
});

Deno.test("nothing shows before the pause, or with nokeyhints", () => {
  const { type, all, pause } = start();
  type("g");
  assert(!all().includes("╭"));
  assert(!pause("<Esc>:set nokeyhints<CR>g").includes("╭"));
});

Deno.test("a list loads only the plugins that it names", () => {
  const { core, type, pause } = start(), { deferred } = core;
  const waits = (name: string) =>
    deferred.isWaiting(deferred.index.blocks.findIndex((block) => block.name === `${name}/all`));
  type("z");
  assertEquals(["hints", "folds"].map(waits), [true, true]);
  pause("");
  assertEquals(["hints", "folds", "windows", "undo"].map(waits), [false, false, true, true]);
});

Deno.test("the list follows a longer prefix, pages, and leaves the keys their meaning", () => {
  const { e, type, all, pause } = start();
  e.keys.bind("normal", "gyy", () => e.cursor = { line: 1, col: 1 }, { doc: "Hop. Far." });
  e.keys.map("normal", "gyz", "dd");
  const first = pause("g");
  type("<PageDown>");
  assert(all() !== first && all().includes("╭"));
  type("y");
  assertMatch(all(), /y Hop +│\n│ z dd/);
  type("y");
  assertEquals(e.cursor, { line: 1, col: 1 });
});

Deno.test("a typed key that is not bound says so", () => {
  const said = (keys: string) => {
    const { type, lastMessage } = start();
    type(keys);
    return lastMessage();
  };
  assertEquals(said("g<Space>9"), "g Space 9 is not bound in normal mode");
  assertEquals(said("dZ"), "Z is not bound in operator mode");
  assertEquals([said("g<Esc>"), said("<Esc>"), said(":normal zq<CR>")], Array(3).fill(undefined));
});
