// How folds look, and their API. What keys do in them is among the cases recorded from Vim.
import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { spy } from "@std/testing/mock";
import { Text } from "../../../core/mod.ts";
import { Random } from "../../../tools/differential/random.ts";
import { launch } from "../../support/editor.ts";

const TEXT = "a\n  b\n  c\n    d\n    e\nf\n  g\n  h\n";

function start(keys: string, text = TEXT, name = "file.txt") {
  const editor = launch({ text, open: [name] });
  editor.type(keys);
  const rows = () =>
    editor.screen().slice(0, 22).map((row) => row.replace(/-*\s*$/, "")).filter((row) =>
      row !== "~"
    );
  const spans = () => editor.e.folds.list(editor.e.window).map(({ start, end }) => [start, end]);
  return { ...editor, rows, spans };
}

Deno.test("a closed fold is one row, beside the fold column and relative numbers", () => {
  const { rows } = start(":set sw=2 fdm=indent fdl=1 fdc=3 rnu<CR>Gzcgg");
  assertEquals(rows().slice(0, 6), [
    "     0 a",
    "-    1   b",
    "|    2   c",
    "|+   3 +---  2 lines: d",
    "     4 f",
    "+    5 +--  2 lines: g",
  ]);
});

Deno.test("a click in the fold column opens and closes", () => {
  const { e, mouse } = start(":set sw=2 fdm=indent fdc=2<CR>");
  const closed = () => (mouse("<LeftMouse>", 1, 0), !!e.window.hiddenAt(1));
  assertEquals([closed(), closed()], [false, true]);
});

Deno.test("foldmethod=syntax folds by the tree, and follows edits", () => {
  const code = "function f() {\n  if (a) {\n    b();\n  }\n}\nconst c = [\n  1,\n];\n";
  const { type, spans, rows } = start(":set fdm=syntax<CR>", code, "a.ts");
  assertEquals(spans(), [[0, 5], [1, 4], [5, 8]]);
  assertEquals(rows(), ["+--  5 lines: function f() {", "+--  3 lines: const c = ["]);
  type("zojdd");
  assertEquals(spans(), [[0, 2], [2, 5]]);
});

Deno.test("zf and zd write and delete markers", () => {
  const { type, text, spans } = start(":set fdm=marker<CR>zfj", "a\nb\nc\n", "a.py");
  assertMatch(text(), /^a# ?\{\{\{\nb# ?\}\}\}\nc\n$/);
  assertEquals(spans(), [[0, 2]]);
  type("zd");
  assertEquals([text(), spans()], ["a\nb\nc\n", []]);
});

Deno.test("e.folds gives back what it was given, moved by edits", () => {
  const { e, type } = start("");
  e.folds.set(e.window, [{ start: 1, end: 5, closed: false }, { start: 3, end: 5, closed: true }]);
  type("Ox<Esc>");
  assertEquals(e.folds.list(e.window), [
    { start: 2, end: 6, closed: false },
    { start: 4, end: 6, closed: true },
  ]);
  assertThrows(() => e.folds.set(e.window, [{ start: 2, end: 1 }]), RangeError);
});

Deno.test("each window opens and closes its own folds", () => {
  const { e } = start("zfj<C-w>vzo");
  assertEquals(e.windows.list().map((window) => !!window.hiddenAt(0)).sort(), [false, true]);
});

Deno.test("folds that are mended after each edit are those found afresh", () => {
  const random = new Random(3);
  const edits = "dd 2dd >> <lt><lt> yyp J j j k G gg u o<Esc> A{{{<Esc> o}}}<Esc> O<Tab>x<Esc>"
    .split(" ");
  for (let round = 0; round < 20; round++) {
    const setting = `:set sw=2 fdl=${round % 3} fdm=${round % 2 ? "indent" : "marker"}<CR>`;
    const { type, text, spans } = start(setting);
    for (const keys of random.several(15, 15, edits)) type(keys), spans();
    assertEquals(spans(), start(setting, text()).spans());
  }
});

Deno.test("so are those of numbered, crowded and unmatched markers", () => {
  const random = new Random(5), marks = ["{{{", "}}}", "{{{1", "{{{3", "}}}2", "{{{}}}", "x", "x"];
  const edits = "dd 3dd 2yyp J jj 3j kk G gg u D i<CR><Esc> o<Esc> ddP ddp ddGp".split(" ")
    .concat(marks.map((mark) => `o${mark}<Esc>`));
  for (let round = 0; round < 6; round++) {
    const { type, spans } = start(
      ":set fdm=marker nofen<CR>",
      random.several(25, 25, marks).join("\n"),
    );
    for (const keys of random.several(30, 30, edits)) {
      type(keys);
      const mended = spans();
      type(":set fdm=indent<CR>"), spans(), type(":set fdm=marker<CR>");
      assertEquals(mended, spans(), keys);
    }
  }
});

Deno.test("a new line beside a marker reads only the lines near it", () => {
  const { type, spans } = start(":set fdm=marker<CR>zR3000G", "{{{\nb\n}}}\n".repeat(2000));
  spans();
  using blocks = spy(Text.prototype, "blocks");
  type("ox<CR>y<Esc>");
  assertEquals(spans()[1000], [3002, 3005]);
  const lengths = blocks.calls.map(({ args: [start = 0, end = Infinity] }) => end - start);
  assertEquals(lengths.filter((length) => length > 20), []);
});

Deno.test("a frame and a key read only the lines near the view", () => {
  const { e, type, screen } = start(":set sw=2 fdm=indent<CR>", "a\n  b\n  c\n".repeat(5000));
  let asked = 0;
  e.screen.addHider({ hidden: () => void asked++ });
  type("7000Gjjox<Esc><C-f>");
  screen();
  assertEquals(asked < 3000, true, `${asked}`);
});
