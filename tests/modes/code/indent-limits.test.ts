import { assertEquals } from "@std/assert";
import { dialectOf } from "../../../modes/code/indent/braces/dialects.ts";
import { Reader } from "../../../modes/code/indent/braces/reader.ts";
import { top } from "../../../modes/code/indent/braces/state.ts";
import { piecesOf } from "../../../modes/code/structure/mod.ts";
import { launch } from "../../support/editor.ts";

Deno.test("in deep nesting only the innermost levels are remembered, and indent as ever", () => {
  const text = "{\n".repeat(600) + "if (a)\n".repeat(600);
  const { e, type } = launch({ text, open: ["a.c"] });
  const reader = new Reader(piecesOf(e.buffer, e.languages.find("c")!)!, dialectOf("c"));
  const state = reader.stateAt(1200);
  assertEquals([state.frames.length, top(state).controls.length], [199, 200]);
  type(":set sw=2 et<CR>Gox;<CR>}<Esc>");
  assertEquals(e.buffer.text.lines(1200, 1202), ["  x;", "}"]);
});
