import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { Lines, spliced, splicesOf } from "../../../../modes/code/lsp/protocol/text.ts";
import { pathOf, uriOf } from "../../../../modes/code/lsp/protocol/uri.ts";
import { groups } from "../../../../tools/differential/keys.ts";
import { Random } from "../../../../tools/differential/random.ts";
import { drawText } from "../../../../tools/differential/texts.ts";
import { edit, uri, withServer } from "./scripted.ts";

const ODD = ["a😀😁<Esc>", "o<C-v><CR>👨‍👩‍👧<Esc>", "<Esc>r😃", "<Esc>ggdG", "<Esc>:e!<CR>", "<Esc>g-"];

Deno.test("a mirror that is fed only the notifications equals the buffer after any vi session", async () => {
  const random = new Random(14), drawers = Object.values(groups(random));
  for (let session = 0; session < 12; session++) {
    const lines = `😀 ${drawText(random)}😁`.replace("‸", "").split("\n");
    const text = lines.join(session % 2 ? "\r\n" : "\n") + (session % 3 ? "" : "\n");
    const { e, type, started, until, system } = withServer({}, { text });
    const server = await started(), { buffer } = e;
    const sent = () =>
      server.received.findLast((it) => it.params?.textDocument).params.textDocument;
    for (let step = 0; step < 25; step++) {
      const keys = [...drawers[random.below(drawers.length)](), random.draw(["", ODD])].join("");
      type(`${keys}<Esc><Esc>`);
      system.advance(100);
      await until(() => sent().version === buffer.version);
      assertEquals(server.mirror[uri("a.py")], buffer.text.toString().replaceAll("\r", " "), keys);
    }
  }
});

Deno.test("edits keep their order at one position, and ranges past the end stop there", () => {
  const apply = (text, ...edits) => spliced(text, splicesOf(new Lines(text), edits));
  assertEquals(apply("ab\n", edit("1", 0, 1), edit("2", 0, 1), edit("3", 0, 1, 0, 2)), "a123\n");
  assertEquals(apply("ab\ncd\n", edit("!", 0, 99), edit("x\r\n", 1, 1, 99, 0)), "ab!\ncx\n");
  assertEquals(apply("😀😀a\n", edit("b", 0, 4, 0, 5), edit("-", 0, 1)), "-😀😀b\n");
});

Deno.test("any name comes back from its URI", () => {
  assertEquals(uriOf("/a b/#1%20?.ts"), "file:///a%20b/%231%2520%3F.ts");
  assertEquals([pathOf("file:/100%.ts"), pathOf("deno:/asset/lib.d.ts")], ["/100%.ts", undefined]);
  const same = (name) => pathOf(uriOf(`/a${name}`)) === `/a${name}`;
  fc.assert(fc.property(fc.string({ unit: "grapheme" }), same), { seed: 1 });
});
