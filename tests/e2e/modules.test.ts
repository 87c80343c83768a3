import { assertEquals, assertMatch } from "@std/assert";
import { Home } from "../support/terminal.ts";

const MODULES = {
  "twice/index.js": 'module.exports = (n) => require("./two") * n; module.exports.word = "w";',
  "twice/two.js":
    'try { require("optional"); } catch { module.exports = require("e").pos(2).line; }',
  "@s/esm/package.json": JSON.stringify({
    type: "module",
    exports: { ".": { import: "./main.js" }, "./sub/*": "./lib/*.js" },
    imports: { "#own": "./lib/a.js" },
  }),
  "@s/esm/main.js": `import twice from "twice"; import { pos } from "e"; import { a } from "#own";
    import { sep } from "path"; export const esm = twice(pos(2).line) + a + sep;`,
  "@s/esm/lib/a.js": 'export const a = "a";',
  "@s/esm/node_modules/twice/index.js": "module.exports = (n) => `nested${n}`;",
  "@s/esm/node_modules/twice/package.json": "{}",
  "typed/package.json": '{ "main": "main.ts" }',
  "typed/main.ts": "export const typed: number = 3;",
};
const FILES = Object.fromEntries(
  Object.entries(MODULES).map(([name, code]) => [`.e/node_modules/${name}`, code]),
);
const SHOW = "console.log(twice(21), word, esm, a, typed, pos(1).line)";
const IMPORTS = `import twice, { word } from "twice"; import { esm } from "@s/esm";
  import { a } from "@s/esm/sub/a"; import { typed } from "typed"; import { pos } from "e";`;
const REQUIRES = `const twice = require("twice"), { word } = twice, { esm } = require("@s/esm"),
  { a } = require("@s/esm/sub/a"), { typed } = require("typed"), { pos } = require("e");`;

Deno.test("every kind of script finds every kind of package, and e", async () => {
  const scripts = {
    ".e.ts": `${IMPORTS} export default (_: unknown) => ${SHOW};`,
    "else/where.mjs": `${IMPORTS} export default () => ${SHOW};`,
    ".e.js": `${REQUIRES} module.exports = () => ${SHOW};`,
    "a.cjs": `${REQUIRES} module.exports = () => ${SHOW};`,
    "indirect.ts": 'export { default } from "./.e/later.ts";',
    "tool": `#!/usr/bin/env -S e --run\n${IMPORTS} export default (_: unknown) => ${SHOW};`,
  };
  await using home = new Home({
    ...FILES,
    ...scripts,
    ".e/later.ts":
      `export default async () => { const { default: run } = await import("./c.js"); run(); };`,
    ".e/c.js": `${REQUIRES} module.exports = () => ${SHOW};`,
  });
  for (const name of Object.keys(scripts)) {
    const wanted = { status: 0, stdout: "42 w nested2a/ a 3 1\n", stderr: "" };
    assertEquals(await home.run(["--run", name]), wanted, name);
  }
  const code = 'console.log((await import("typed")).typed, require("twice")(2))';
  assertEquals((await home.run(["--batch", "--eval", code])).stdout, "3 4\n");
});

Deno.test("with packages in use, scripts load again, and e still finds its own files", async () => {
  await using home = new Home({
    ...FILES,
    "a.rs": "fn main() {}\n",
    "a.nim": "proc main() = discard\n",
    ".e/data.json": '{ "n": 1 }',
    ".e.ts": `import twice from "twice"; import data from "./.e/data.json" with { type: "json" };
      export default () => console.log(twice(data.n));`,
  });
  const spans = "console.log((await e.syntax.finalSpans(e.buffer, 0)).length > 0)";
  const result = await home.run([
    ...["--batch", "-u", ".e.ts", "a.rs", "--eval", `e.files.write(".e/data.json", '{ "n": 2 }')`],
    ...["-l", ".e.ts", "--eval", spans, "-c", "e a.nim", "--eval", spans],
  ]);
  assertEquals(result, { status: 0, stdout: "2\n4\ntrue\ntrue\n", stderr: "" });
});

Deno.test("a CommonJS init file finds its own files after a script has used a package", async () => {
  await using home = new Home({
    ...FILES,
    "a.ts": 'import "twice";',
    "plain.js": 'console.log(require("./.e/first").n);',
    ".e/first.ts": 'export { n } from "./second.ts";',
    ".e/second.ts": 'import "./first.ts"; export const n: number = 5;',
    ".e/n.js": "module.exports = 5;",
    ".e.js": 'const n = require("./.e/n"); module.exports = () => console.log(n);',
  });
  const result = await home.run(["--batch", "-s", "a.ts", "-u", ".e.js", "-l", "plain.js"]);
  assertEquals(result, { status: 0, stdout: "5\n5\n", stderr: "" });
});

Deno.test("a script's mistakes with packages and with e say what to do", async () => {
  const said = {
    '\nimport "left-pad";':
      /^a.ts:2: Cannot find "left-pad".*npm install --prefix ~\/.e left-pad\n$/,
    '\nrequire("@s/gone/x");': /^a.ts:2: Cannot find .*npm install --prefix ~\/.e @s\/gone\n$/,
    '\ne.ex("set number");': /^a.ts:2: e is given to the function .*export default function \(e\)/,
    '\nimport { e } from "e";\ne.ex("set number");': /^a.ts:2: e is given to the function/,
    '\nimport e from "e";\ne.ex("set number");': /^a.ts:2: e is given to the function/,
  };
  await using home = new Home();
  for (const [code, pattern] of Object.entries(said)) {
    home.write("a.ts", code);
    assertMatch((await home.run(["--run", "a.ts"])).stderr, pattern);
  }
});

Deno.test("a #! script with no ending is TypeScript, and has its own arguments", async () => {
  await using home = new Home({
    "bin/tool": `#!/usr/bin/env -S e --run\nimport { pos } from "e"; import { n } from "./n.ts";
      export default (e: any) => console.log(n, pos(1).line, e.launch.args.join(), e.launch.files.length);`,
    "bin/n.ts": "export const n = 7;",
  });
  const result = await home.run(["--run", "bin/tool", "--help", "-x", "file"]);
  assertEquals(result, { status: 0, stdout: "7 1 --help,-x,file 0\n", stderr: "" });
});
