import { assertEquals } from "@std/assert";
import { launch } from "../../support/editor.ts";

const LONG = Array.from({ length: 100 }, (_, i) => `line ${i}\n`).join("");

function withMouse(text: string) {
  const editor = launch({ text }), { mouse } = editor;
  function drag(...cells: [row: number, column: number][]) {
    cells.forEach((cell, index) => mouse(index ? "<LeftDrag>" : "<LeftMouse>", ...cell));
    mouse("<LeftRelease>", ...cells.at(-1)!);
  }
  return { ...editor, drag, click: (row: number, column: number) => drag([row, column]) };
}

Deno.test("a click lands on the character under the pointer", () => {
  const { type, click, marked } = withMouse("\t日本語\nab\n");
  click(0, 11);
  assertEquals(marked(), "\t日‸本語\nab\n");
  click(9, 50);
  assertEquals(marked(), "\t日本語\na‸b\n");
  type(":set number<CR>i");
  click(0, 70);
  type("!");
  assertEquals(marked(), "\t日本語!‸\nab\n");
});

Deno.test("a drag selects, also from insert mode, and a click ends the selection", () => {
  const { e, type, drag, click, text } = withMouse("one two\nthree\n");
  drag([0, 1], [0, 2]);
  click(1, 0);
  assertEquals([e.mode, e.window.selection], ["normal", undefined]);
  type("i");
  drag([0, 4], [0, 6], [1, 1]);
  type("d");
  assertEquals(text(), "one ree\n");
});

Deno.test("quick clicks select a word and then a line, and slow ones nothing", () => {
  const { e, type, click, system, text } = withMouse("one två.x\nthree\n");
  click(0, 5);
  system.advance(600);
  click(0, 5);
  assertEquals(e.mode, "normal");
  click(0, 5);
  type("d");
  assertEquals(text(), "one .x\nthree\n");
  for (let count = 0; count < 3; count++) click(0, 1);
  type("d");
  assertEquals(text(), "three\n");
});

Deno.test("with Emacs keys a drag only sets the region", () => {
  const { e, drag } = withMouse("one two\n");
  e.options.set("keymap", "emacs");
  drag([0, 1], [0, 5]);
  assertEquals([e.mode, e.cursor.col], ["emacs", 5]);
  assertEquals(e.window.selection, { anchor: { line: 0, col: 1 }, kind: "char", inclusive: false });
});

Deno.test("the wheel scrolls the window under the pointer, and a click goes there", () => {
  const { e, type, mouse, click, screen } = withMouse(LONG);
  type(":vs<CR>");
  const [left, right] = e.windows.list();
  for (const way of ["Down", "Down", "Up"]) mouse(`<ScrollWheel${way}>`, 5, 60);
  assertEquals([screen()[0].split(/ *│/), e.window === left], [["line 0", "line 3"], true]);
  click(2, 43);
  assertEquals([e.window === right, e.cursor], [true, { line: 5, col: 2 }]);
});

Deno.test("dividers and status lines can be dragged", () => {
  const { e, type, drag } = withMouse(LONG);
  type(":vs<CR>:sp<CR>");
  drag([3, 40], [3, 30], [3, 20]);
  drag([11, 5], [6, 5]);
  assertEquals(e.window.area, { top: 0, left: 0, width: 20, height: 7 });
});

Deno.test("the mouse leaves a prompt alone, and nomouse gives it back to the terminal", () => {
  const { e, type, click, system } = withMouse(LONG);
  const captured = () => system.requests.findLast((it) => it.kind === "mouse")?.on;
  type(":set nomouse");
  click(5, 0);
  assertEquals([e.cursor.line, captured()], [0, true]);
  type("<CR>");
  assertEquals(captured(), false);
  type(":set mouse=a<CR>");
  assertEquals(captured(), true);
});
