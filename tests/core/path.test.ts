import { assertEquals } from "@std/assert";
import * as std from "@std/path";
import fc from "fast-check";
import { join } from "../../core/mod.ts";

Deno.test("join's short cut gives what normalising does", () => {
  const part = fc.array(fc.constantFrom("/", "/", ".", "..", "a", ".b"), { maxLength: 4 })
    .map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(fc.array(part, { minLength: 1, maxLength: 3 }), (parts) => {
      assertEquals(join(...parts), std.join(...parts));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
