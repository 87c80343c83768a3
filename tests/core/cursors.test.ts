import { assertEquals, assertThrows } from "@std/assert";
import { Failure, pos } from "../../core/mod.ts";
import { launch } from "../support/editor.ts";

const cursors = (...places: number[][]) =>
  places.map(([line, col]) => ({ position: pos(line, col) }));

Deno.test("each cursor in turn is the only one, and the others follow its edits", () => {
  const { e, marked } = launch({ text: "ab\ncd\n", plugins: [] }), { window } = e;
  window.setCursors(cursors([0, 1], [1, 0], [0, 0]));
  const first = [...window.eachCursor()];
  for (const _ of window.eachCursor()) e.cursor = e.buffer.insert(e.cursor, "\n-");
  assertEquals(marked(), "\n-a\n-‸b\n\n-cd\n");
  assertEquals(window.otherCursors().map(({ position }) => position), [pos(1, 1), pos(4, 1)]);
  assertEquals([...window.eachCursor()].map((id) => first.indexOf(id)), [0, 1, 2]);
});

Deno.test("cursors that meet merge, and a loop that fails loses none", () => {
  const { e } = launch({ text: "ab\ncd\n", plugins: [] }), { window } = e;
  window.setCursors(cursors([1, 1], [0, 1], [0, 0], [1, 0]));
  assertThrows(() => {
    for (const _ of window.eachCursor()) throw new Failure();
  });
  assertEquals([e.cursor, window.otherCursors().length], [pos(1, 1), 3]);
  for (const _ of window.eachCursor()) e.cursor = pos(e.cursor.line);
  assertEquals([e.cursor, window.otherCursors().length], [pos(1), 1]);
  window.setCursors(cursors([0, 0]));
  assertEquals(window.hasOtherCursors, false);
});

Deno.test("a page has windows of its own, and goes with its last", () => {
  const { e } = launch({ text: "ab\n", plugins: [] }), { windows, window: first } = e;
  const second = windows.addPage();
  assertEquals([windows.list().length, windows.all().length], [1, 2]);
  windows.focus(second);
  const third = windows.split("right");
  windows.focus(third);
  assertEquals(windows.pages.indexOf(windows.page), 1);
  assertEquals(windows.page.arrangement, {
    vertical: true,
    parts: [second, third],
    shares: [0.5, 0.5],
  });
  windows.close(third);
  windows.close(second);
  assertEquals([e.window === first, windows.pages.length], [true, 1]);
});

Deno.test("cursors and arrangements that are refused change nothing", () => {
  const { e } = launch({ text: "ab\ncd\n", plugins: [] }), { window } = e;
  const selection = { anchor: pos(NaN), kind: "char", inclusive: true } as const;
  const bad = { position: pos(1), selection }, [good] = cursors([1, 1]);
  for (const given of [[], [bad], [good, bad]]) {
    assertThrows(() => window.setCursors(given), RangeError);
    assertEquals([window.cursor, window.hasOtherCursors], [pos(0), false]);
  }
  const parts = [window, e.windows.split("right")], shares = [1, Infinity];
  assertThrows(() => e.windows.arrange({ vertical: true, parts, shares }), RangeError);
});
