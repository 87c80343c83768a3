import { assertEquals, assertStringIncludes } from "@std/assert";
import { pos } from "../../../core/mod.ts";
import { launch } from "../../support/editor.ts";

const numbered = Array.from({ length: 100 }, (_, i) => `line ${i + 1}\n`).join("");

/** The screen once the selected item's preview has been worked out. */
async function shown(editor) {
  await editor.settle();
  editor.screen();
  editor.system.advance(50);
  return editor.screen();
}

Deno.test("the file picker previews a file without opening it", async () => {
  const editor = launch({ files: { "a.txt": numbered, "b.bin": "\0\x01" } }), { e, type } = editor;
  type("g f");
  assertEquals((await shown(editor))[0].trim(), "1 line 1");
  type("<S-Down>");
  assertEquals(editor.screen()[0].trim(), "6 line 6");
  type("<Down>");
  assertEquals((await shown(editor))[0].trim(), "A binary file");
  type("<Esc>");
  assertEquals(e.buffers.list().map(({ name }) => name), ["[No Name]"]);
});

Deno.test("a place is centred and marked, beside the list on a wide screen", async () => {
  const editor = launch({ files: { "a.txt": numbered }, size: [140, 24] });
  const preview = () => ({ source: "a.txt", position: pos(49), end: pos(49, 4) });
  editor.e.picker.pickAsync({ label: "", items: ["x"], preview });
  const row = (await shown(editor))[11];
  assertStringIncludes(row, "│  50 line 50");
  const underlined = (word) => !!editor.styleAt(11, row.lastIndexOf(word)).underline;
  assertEquals([underlined("line"), underlined("50")], [true, false]);
});
