import { assertEquals, assertStringIncludes } from "@std/assert";
import { Home } from "../support/terminal.ts";

Deno.test("a buffer follows its renamed file with its changes, and nothing is overwritten", async () => {
  await using home = new Home({ "src/a": "one\n", "b": "two\n" });
  const moved = await home.run([
    ...["--batch", "src/a", "--keys", "x"],
    ...["--eval", `e.files.makeFolder("x/y"), e.files.rename("src", "x/y/z")`, "-c", "w"],
    ...["--eval", `e.files.rename("x/y/z/a", "b")`],
  ]);
  assertEquals([home.read("x/y/z/a"), home.read("b")], ["ne\n", "two\n"]);
  assertStringIncludes(moved.stderr, "Cannot rename x/y/z/a: b exists already");
  await home.run(["--batch", "--eval", `e.files.rename("x/y/z/a", "b", { overwrite: true })`]);
  assertEquals(home.read("b"), "ne\n");
});

Deno.test("--restricted keeps renames and new folders inside its folder", async () => {
  await using home = new Home({ "in/a": "", "b": "" });
  for (const call of [`rename("in/a", "c")`, `rename("b", "in/c")`, `makeFolder("c")`]) {
    const { stderr } = await home.run(["--batch", "--restricted=in", "--eval", `e.files.${call}`]);
    assertStringIncludes(stderr, "--restricted allows only");
  }
});
