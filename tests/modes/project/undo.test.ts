// The undo tree's commands that Vim's recorded cases cannot show: lists, times, writes, the picker.
import { assertEquals, assertMatch } from "@std/assert";
import { launch } from "../../support/editor.ts";

/** Changes 1 and 2 are on one branch, and 3 on another from 1. */
function branched() {
  const editor = launch({ text: "a\n" });
  editor.type("Ab<Esc>:w<CR>Ac<Esc>uAd<Esc>");
  return editor;
}

Deno.test(":undolist has the end of each branch", () => {
  const { type, lastMessage } = branched();
  type(":undolist<CR>");
  assertMatch(lastMessage()!, /^number changes.*\n +2 +2 .*\n +3 +2 .*$/);
});

Deno.test("a state is reached by its number, by writes and by time", () => {
  const states = {
    ":undo 2": "abc\n",
    ":earlier 1f": "ab\n",
    ":earlier 2f": "a\n",
    ":earlier 1h": "a\n",
    ":undo 0|later 1f": "ab\n",
    ":undo 0|later 1d": "abd\n",
  };
  for (const [line, want] of Object.entries(states)) {
    const { type, text } = branched();
    type(`${line}<CR>`);
    assertEquals([line, text()], [line, want]);
  }
});

Deno.test("the picker shows a state of another branch as a diff, and goes there", async () => {
  const { type, text, screen, settle, system } = branched();
  type("g<Space>u<Down>");
  await settle();
  screen();
  system.advance(100);
  await settle();
  assertMatch(screen().join("\n"), /-ab\b[^]*\+abc/);
  type("<CR>");
  await settle();
  assertEquals(text(), "abc\n");
});
