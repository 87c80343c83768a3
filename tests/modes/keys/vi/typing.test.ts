import { assertEquals } from "@std/assert";
import { launch } from "../../../support/editor.ts";

function typed(text: string, keys: string): string {
  const session = launch({ text, files: { "note-a": "", "note-b": "" } });
  session.type(keys);
  return session.marked();
}

Deno.test("Ctrl-K types a digraph, in either order, or else its second character", () => {
  const keys = ["e:", "'a", "ss", "W*", "Eu", "qz", "<Esc>"].map((name) => `<C-k>${name}`);
  assertEquals(typed("\n", `i${keys.join("")}`), "ëáßΩ€z‸\n");
});

Deno.test("Ctrl-X Ctrl-L completes lines, nearest above first, and keeps the indent", () => {
  const text = "ab\t1\n  ab 2\n\ta\n";
  assertEquals(typed(text, "GA<C-x><C-l>!"), "ab\t1\n  ab 2\n\tab 2!‸\n");
  assertEquals(typed(text, "GA<C-x><C-l><C-l>!"), "ab\t1\n  ab 2\n\tab\t1!‸\n");
});

Deno.test("Ctrl-X Ctrl-F completes the names of files", () => {
  assertEquals(typed("\n", 'i"./no<C-x><C-f><C-f>"'), '"./note-b"‸\n');
});
