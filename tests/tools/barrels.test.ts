import { assertEquals, assertThrows } from "@std/assert";
import { withoutBarrels } from "../../tools/build/barrels.ts";

const direct = withoutBarrels(
  new Map([
    ["/text/mod.ts", 'export * from "./kinds.ts";\n'],
    ["/text/kinds.ts", "export const A = [0, 1], B = 2;\n"],
  ]),
);
const importing = (name) => direct(`import { ${name} } from "./text/mod.ts";`, "/a.ts");

Deno.test("each name of an exported const is imported from its own file", () => {
  for (const name of ["A", "B"]) {
    assertEquals(importing(name), `import { ${name} } from "./text/./kinds.ts";`);
  }
});

Deno.test("a name that cannot be traced stops the build", () => {
  assertThrows(() => importing("C"), Error, "imports C");
});
