// The message line and the pager, which share the work.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import type { Editor, Message } from "../../../core/mod.ts";
import defaults from "../../../modes/mod.ts";
import { launch, type Setup } from "../../support/editor.ts";

const numbers = (count: number) => Array.from({ length: count }, (_, i) => i + 1).join("\n");

/** An editor in which F2 says these things. */
function saying(messages: [string, Message["kind"]?][], setup: Setup = {}) {
  const editor = launch({ text: "a\nb\nc\n", ...setup }), { e } = editor;
  e.keys.bind("*", "<F2>", () => messages.forEach(([text, kind]) => e.message(text, kind)));
  return editor;
}

Deno.test("a note goes at the next key, and an error only once it could be read", () => {
  const { e, type, screen, styleAt, system } = saying([["note"]]);
  type("<F2>");
  assertEquals(screen()[23], "note");
  type("j");
  assertEquals(screen()[23], "");
  e.message("broken", "error");
  assertEquals(styleAt(23, 0), e.faces.get("message.error"));
  type("j");
  assertEquals(screen()[23], "broken");
  system.advance(2000);
  type("k");
  assertEquals(screen()[23], "");
});

Deno.test("a note never hides an error", () => {
  const { e, type, screen } = saying([["broken", "error"], ["note"]]);
  type("<F2>");
  assertEquals(screen().slice(21, 23), ["broken", "note"]);
  type("<CR>");
  e.plugins.unload("pager");
  type("<F2>");
  assertEquals(screen()[23], "broken");
});

Deno.test("a wide error is shown whole, with or without the pager, and a wide note abridged", () => {
  const text = "abcdefghijklmnopqrstuvwxy";
  const { e, type, screen } = saying([[text, "error"]], { size: [10, 8] });
  type("<F2>");
  assertStringIncludes(screen().join(""), text);
  type("j");
  e.message(text);
  assertEquals(screen()[7], "abcde…vwxy");
  e.plugins.unload("pager");
  type("<F2>");
  assertEquals(screen().slice(5).join(""), text);
});

Deno.test("progress shows for one frame", () => {
  const { e, screen } = launch();
  e.emit("progress", { fraction: 0.425 });
  assertEquals(screen()[23], "working, 42%, Ctrl-C interrupts");
  assertEquals(screen()[23], "");
});

Deno.test("Enter only closes short output, and another key also acts", () => {
  const { e, type, screen } = saying([["one\ntwo", "output"]]), before = screen();
  type("<F2>");
  assertEquals(screen().slice(21, 23), ["one", "two"]);
  type("<CR>");
  assertEquals(screen(), before);
  type("<F2>");
  type("j");
  assertEquals([e.cursor.line, screen()[21], screen()[23]], [1, "~", ""]);
});

Deno.test("long output pages", () => {
  const { e, type, screen } = saying([[numbers(60), "output"]]);
  const tops = ["<F2>", " ", "j", "k", "b", "k", "G", "j", "g", "d", "q"].map((key) => {
    type(key);
    return screen()[0];
  });
  assertEquals(tops, ["1", "24", "25", "24", "1", "1", "38", "38", "1", "12", "a"]);
  assertEquals(e.cursor.line, 0);
});

Deno.test("keys typed ahead, and keys of a map, go past the pager", () => {
  const { e, type, screen } = saying([[numbers(60), "output"]]);
  type("<F2>j");
  assertEquals([e.cursor.line, screen()[0]], [1, "a"]);
  e.keys.map("normal", "<F3>", "<F2>j");
  type("<F3>");
  assertEquals([e.cursor.line, screen()[0]], [2, "1"]);
});

Deno.test("a listing stays above the next command line, and goes with it", () => {
  const { type, screen } = saying([["one", "output"], ["two"]]);
  type("<F2>");
  type(":2");
  assertEquals(screen().slice(21), ["one", "two", ":2"]);
  type("<CR>");
  assertEquals(screen()[21], "~");
});

Deno.test("output and prompts can take turns", () => {
  const { e, type, screen } = launch();
  e.keys.bind("*", "<F2>", function* () {
    for (let line; (line = yield* e.prompt.read({ label: "?" }));) e.message(line, "output");
  });
  type("<F2>one<CR>");
  type("two<CR>th");
  assertEquals(screen().slice(21), ["one", "two", "?th"]);
});

Deno.test("notes from a macro's commands, or from a timer, replace each other", () => {
  const { e, screen, system } = launch({ text: "a\n" });
  let count = 0;
  const say = () => e.message(`note ${++count}`);
  e.keys.bind("*", "<F2>", say);
  e.keys.run("<F2><F2><F2>");
  assertEquals([screen()[21], screen()[23]], ["~", "note 3"]);
  e.every(1000, say);
  system.advance(2500);
  assertEquals([screen()[21], screen()[23]], ["~", "note 5"]);
});

Deno.test("all messages of start-up are shown together, and again by :messages", () => {
  const early = (e: Editor) => e.message("first", "warning");
  const { type, screen } = launch({ plugins: [early, defaults, (e) => e.message("second")] });
  assertEquals(screen().slice(21, 23), ["first", "second"]);
  type("<CR>");
  assert(!screen().includes("first"));
  type(":mes<CR>");
  assertEquals(screen().slice(21, 23), ["first", "second"]);
});
