import { assertEquals } from "@std/assert";
import { Failure, pos } from "../../../core/mod.ts";
import type { CompletionItem, CompletionRequest } from "../../../modes/editing/completion/mod.ts";
import { launch, type Setup } from "../../support/editor.ts";

const NAMES = ["getName", "getNumber", "goNorth", "length"].map((label) => ({ label }));

/** An editor with a source that answers as a server does: later. */
function served(items: CompletionItem[], setup: Setup = {}, incomplete = false) {
  const editor = launch({ text: "\n", ...setup }), requests: CompletionRequest[] = [];
  editor.e.completion.define("test", {
    automatic: true,
    triggers: () => ["."],
    complete: (request) =>
      Promise.resolve(requests.push(request) && { items, incomplete } || undefined),
  });
  /** Types, and lets timers and answers come. */
  async function slowly(keys: string) {
    editor.type(keys);
    for (let round = 0; round < 3; round++) {
      await editor.settle();
      editor.system.advance(40);
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
  const rows = (count: number) => editor.screen().slice(0, count).map((row) => row.trimEnd());
  return { ...editor, requests, slowly, rows };
}

Deno.test("the menu opens by itself, narrows fuzzily with one request, and closes", async () => {
  const { slowly, rows, requests, e } = served(NAMES, { text: "\n\n\n\n\ngenuine\n" });
  await slowly("ix g");
  assertEquals(rows(5), ["x g", "  getName", "  getNumber", "  goNorth", "  genuine    word"]);
  await slowly("Nu");
  assertEquals(rows(4), ["x gNu", "  getNumber", "  genuine    word", ""]);
  assertEquals(requests.length, 1);
  await slowly(" ");
  assertEquals([e.completion.isOpen, requests[0].signal.aborted], [false, true]);
  await slowly("x.");
  assertEquals([e.completion.isOpen, requests[1].reason], [true, "trigger"]);
  await slowly("<Esc>:set noautocomplete<CR>og");
  assertEquals([e.completion.isOpen, requests.length], [false, 2]);
});

Deno.test("keys mean the same before the menu opens, after, and in a macro", async () => {
  const text = "above\n\nbelow\n";
  const cases = {
    "<CR>": "ge\n‸",
    "<Tab>": "ge\t‸",
    "<C-y>": "geo‸",
    "<C-e>": "gel‸",
    "<Left>": "g‸e",
    "<C-n>": "getName‸",
    "<C-n><C-n><C-y>": "getNumber‸",
    "<C-n><C-e>": "ge‸",
    "<C-x><C-o><C-y>": "getName‸",
    "<C-x><C-o>Nu<C-y>": "getNumber‸",
    "<C-x><C-o><Down><Down><CR>": "getNumber‸",
    "tNu<C-x><C-o>": "getNumber‸",
  };
  for (const [keys, line] of Object.entries(cases)) {
    const ways = [["jige", keys], [`jige${keys}`], ["@q"]];
    for (const bursts of ways) {
      const { e, slowly, marked } = served(NAMES, { text });
      if (bursts[0] === "@q") e.keys.map("normal", "@q", `jige${keys}`);
      for (const burst of bursts) await slowly(burst);
      assertEquals(marked(), `above\n${line}\nbelow\n`, bursts.join(" "));
    }
  }
});

Deno.test("late details are drawn, the import is made, and . repeats only the text", async () => {
  const edits = [{ from: pos(0), to: pos(0), text: "import x;\n" }];
  const resolve = () => Promise.resolve({ documentation: ["Says hello."], edits });
  const item = { label: "greet", kind: "function", resolve };
  const { slowly, rows, text } = served([item], { text: "a\nb\n" });
  await slowly("A gt<C-n>");
  assertEquals(rows(3)[2].includes("│ Says hello. │"), true);
  assertEquals(rows(2)[1].startsWith("b greet  function"), true);
  await slowly("()<Esc>j.");
  assertEquals(text(), "import x;\na greet()\nb greet()\n");
  await slowly("uu");
  assertEquals(text(), "a\nb\n");
});

Deno.test("an import that comes too late for the key is made, unless its place has changed", async () => {
  for (const [keys, wanted] of [["!", "x\na greet!\n"], ["<Esc>I-", "-a greet\n"]]) {
    const { promise, resolve } = Promise.withResolvers<object>();
    const { type, system, slowly, text } = served([{ label: "greet", resolve: () => promise }], {
      text: "a\n",
    });
    await slowly("A g<C-n>");
    type("<C-y>");
    system.advance(1000);
    await slowly(keys);
    resolve({ edits: [{ from: pos(0), to: pos(0), text: "x\n" }] });
    await slowly("");
    assertEquals(text(), wanted);
  }
});

Deno.test("an item replaces its own range, and an incomplete list is asked for again", async () => {
  const range = { from: pos(0, 1), to: pos(0, 4) };
  const item = { label: "a b", text: '["a b"]', filterText: ".a b", range };
  const { slowly, text, requests } = served([item], { text: "ozz;\n" }, true);
  await slowly("a.");
  await slowly("<C-n><C-y>");
  assertEquals(text(), 'o["a b"];\n');
  await slowly(" a");
  await slowly("b");
  assertEquals(requests.map(({ reason }) => reason), ["trigger", "word", "incomplete"]);
});

Deno.test("a silent source holds Ctrl-N up only for a moment, and a failing one says why", async () => {
  const { e, type, system, settle, text, lastMessage } = launch({ text: "alpha\n" });
  type("o<C-x><C-o>");
  assertEquals(lastMessage(), "No language server or other source completes in file.txt");
  e.completion.define("test", { automatic: true, complete: () => new Promise(() => {}) });
  type("al<C-n>!");
  system.advance(400);
  await settle();
  assertEquals(text(), "alpha\nalpha!\n");
  e.completion.define("test", { complete: () => Promise.reject(new Failure("It broke")) });
  type("<C-x><C-o>");
  await settle();
  assertEquals(lastMessage(), "It broke");
});

Deno.test("the menu of words narrows once the selection is back at what was typed", () => {
  const { type, text } = launch({ text: "\nalpha also altitude\n" });
  type("ial<C-n><C-p>ud<C-n>");
  assertEquals(text(), "altitude\nalpha also altitude\n");
});

Deno.test("Emacs has M-/, and the menu on M-Tab and M-n", async () => {
  const { e, slowly, text } = served(NAMES, { text: "\nalpha also\n" });
  e.options.set("keymap", "emacs");
  await slowly("al<M-/> ge<M-Tab><C-n><C-n><CR> le");
  assertEquals(e.completion.isOpen, true);
  await slowly("<M-n><Tab> go<M-n><C-g>");
  assertEquals(text(), "alpha getNumber length go\nalpha also\n");
});

Deno.test("after a dot or an arrow, the words around do not join a source's members", async () => {
  for (const operator of [".", "->", "::"]) {
    const { slowly, rows } = served(NAMES, { text: "\n\n\n\n\ngenuine\n" });
    await slowly(`ix${operator}ge`);
    assertEquals(rows(4).slice(1).map((row) => row.trim()), ["getName", "getNumber", ""]);
  }
});

Deno.test("documentation with no room beside the menu goes below it, or above the typed line", async () => {
  const item = {
    label: `get${"x".repeat(55)}`,
    kind: "function",
    documentation: ["It gets things."],
  };
  for (const [keys, offset] of [["", 3], ["G", -2]] as const) {
    const { slowly, screen } = served([item], { text: "\n".repeat(22), size: [80, 24] });
    await slowly(`${keys}ig`);
    await slowly("<C-n>");
    // The label is found where it has been put in, on the typed line.
    const rowOf = (text: string) => screen().findIndex((row) => row.includes(text));
    assertEquals(rowOf("│ It gets things. │") - rowOf(item.label), offset);
  }
});
