import { assertEquals } from "@std/assert";
import { Home } from "../support/terminal.ts";

const within = (folder: string, names: string) => names.split(" ").map((name) => folder + name);

/** What the scripts of a released version could import by name. */
const RELEASED = [
  ...within(
    "@codemirror/legacy-modes/mode/",
    "clike cmake css dockerfile haskell javascript lua perl properties ruby shell sql swift toml xml",
  ),
  ...within(
    "@lezer/",
    "common cpp css go highlight html java javascript json lr markdown python rust yaml",
  ),
  ...within("", "@codemirror/streamparser @std/path fzf get-east-asian-width ignore sisteransi"),
];

Deno.test("scripts can still import every package that was released", async () => {
  await using home = new Home({
    "s.ts": `${RELEASED.map((name) => `import "${name}";`).join("\n")}
      import { LRParser } from "@lezer/lr";
      import { parser } from "@lezer/json";
      import ignore from "ignore";
      console.log(parser instanceof LRParser, ignore().add("*.o").ignores("a.o"));`,
  });
  const { stdout, stderr } = await home.run(["--batch", "-l", "s.ts"]);
  assertEquals([stdout, stderr], ["true true\n", ""]);
});
