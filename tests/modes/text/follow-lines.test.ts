import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { followLines } from "../../../modes/text/mod.ts";
import { launch } from "../../support/editor.ts";

const KEYS =
  "j k G gg $ w dd yy p P u <C-r> x J D o1<Esc> O<Esc> cc2<Esc> 2cc<Esc> i<CR><Esc> A3<Esc> " +
  "dG d} vjd Vjp dw >> <C-v>GI-<Esc> :sort!<CR> :m0<CR> :t.<CR> :%s/./&&/<CR> :%s/a/\\r/<CR> :g/b/d<CR> g-";

Deno.test("after any keys, the followed lines are the buffer's, and each origin is there once at most", () => {
  const original = ["a a", "b", "c b", "d", "a"], { e, type } = launch();
  const keys = fc.array(fc.constantFrom(...KEYS.split(" ")), { maxLength: 10 });
  fc.assert(
    fc.property(keys, (typed) => {
      e.window.show(e.buffers.create({ text: original.join("\n"), scratch: true }));
      typed.forEach(type);
      const lines = followLines(original, e.buffer.history.done);
      const joined = (texts: string[]) => texts.join("\n").trimEnd();
      assertEquals(joined(lines.map(({ text }) => text)), joined(e.buffer.text.lines()));
      const origins = lines.flatMap(({ origin }) => origin ?? []);
      assertEquals(new Set(origins).size, origins.length);
    }),
    { seed: 1, numRuns: 100 },
  );
});
