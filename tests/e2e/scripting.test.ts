import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Home, ROOT } from "../support/terminal.ts";

const example = (name: string) => `${ROOT}/docs/examples/${name}.ts`;
const tutorial = Deno.readTextFileSync(`${ROOT}/docs/scripting.md`);

Deno.test("the tutorial shows the examples as they are", () => {
  for (const { name } of Deno.readDirSync(`${ROOT}/docs/examples`)) {
    assertStringIncludes(tutorial, Deno.readTextFileSync(`${ROOT}/docs/examples/${name}`));
  }
});

Deno.test("the tutorial's first plugin works, and appears in the help", async () => {
  await using home = new Home({
    ".e.ts": /```ts\n([^]*?)```/.exec(tutorial)![1],
    "file": "quiet\n",
  });
  const editor = home.start(["file"]);
  await editor.shows(/1 quiet/);
  editor.type("<F5>");
  await editor.shows("QUIET");
  editor.type(":describe-key<CR><F5>");
  await editor.shows("runs shout, bound by ~/.e.ts");
  editor.type(":help shout<CR>");
  await editor.shows(/^ *\d* *### shout\n.*Put the line in capitals/);
});

Deno.test("example: format on save", async () => {
  await using home = new Home({ "bin/gofmt": "#!/bin/sh\ntr a-z A-Z", "a.go": "code\n" });
  Deno.chmodSync(`${home.path}/bin/gofmt`, 0o755);
  await home.run(["--batch", "-s", example("format-on-save"), "a.go", "-c", "w"], {
    env: { PATH: `${home.path}/bin:${home.env.PATH}` },
  });
  assertEquals(home.read("a.go"), "CODE\n");
});

Deno.test("examples: an operator and a text object get counts, ., undo and visual mode", async () => {
  await using home = new Home({ file: "one two\nsix 1.5\nten\nx 42 y\n" });
  const keys = 'gsiw"W.+gsin)+vegs[ugs2l*+cin7<Esc>';
  const { stdout } = await home.run([
    "--batch",
    "-s",
    example("surround"),
    "-s",
    example("number-object"),
    "file",
    "--keys",
    keys,
    "-c",
    "%p",
  ]);
  assertEquals(stdout, '"one" "two"\nsix (1.5)\n*te*n\nx 7 y\n');
});

Deno.test("example: the clock moves with no key pressed", async () => {
  await using home = new Home();
  const editor = home.start(["-s", example("clock")]),
    time = () => /\d\d:\d\d:\d\d/.exec(editor.rows[22])?.[0];
  await editor.until(time);
  const first = time();
  await editor.until(() => time() && time() !== first);
});

Deno.test("examples: decorations, a process, a float, cursors and the undo tree", async () => {
  await using home = new Home({ file: "a TODO\nb\nc\n" });
  const scripts = ["todo-signs", "word-count", "cursors-and-undo"].flatMap((
    name,
  ) => ["-s", example(name)]);
  const editor = home.start([...scripts, "-c", "set updatetime=1", "file"]);
  await editor.shows("a TODO");
  editor.type("\x1b[17~");
  await editor.shows("│ 4 words │");
  await editor.shows("! a TODO");
  editor.type("\x1b[18~");
  await editor.shows("3. c");
  editor.type("<Esc>u");
  await editor.shows("! a TODO");
  editor.type("\x1b[19~");
  await editor.shows("! 1. a TODO");
});

Deno.test("examples: trust, the quickfix list, loading on first use and completion", async () => {
  await using home = new Home({ "check": "#!/bin/sh\necho 'a.md:2: too vague'", "a.md": "a\nb\n" });
  Deno.chmodSync(`${home.path}/check`, 0o755);
  const editor = home.start(["-s", example("on-demand"), "-s", example("weekdays"), "a.md"]);
  await editor.shows("NORMAL");
  editor.type(":check<CR>");
  await editor.shows(":trust it first");
  editor.type(":trust<CR>:check<CR>");
  await editor.shows("a.md|2| too vague");
  editor.type("<CR>CTu");
  await editor.shows(/Tuesday +day/);
  editor.type("<C-n><C-y>ten<Esc>:wqa<CR>");
  assertEquals([await editor.exits(), home.read("a.md")], [0, "a\nTuesday at ten\n"]);
});

Deno.test("example: a whole editor without vi", async () => {
  await using home = new Home({ file: "world\n" });
  const editor = home.start(["--skip-core", "-s", example("plain-editor"), "file"]);
  await editor.shows("^S save");
  editor.type("hellp<BS>o<CR><Right>:<C-z><C-s><C-q>");
  assertEquals([await editor.exits(), home.read("file")], [0, "hello\nworld\n"]);
});

for (
  const [kind, code, said] of [
    [
      "throws",
      "export default (e: any) => {\n  e.nope();\n};",
      /\.e\.ts:2: TypeError: e.nope is not a function/,
    ],
    ["cannot be parsed", "\n\nlet = = 1;", /\.e\.ts:3: SyntaxError/],
    ["imports what is not there", '\nimport "./.e/gone.ts";', /\.e\.ts:2: Module not found/],
    ["imports a package", '\nimport "npm:left-pad";', /\.e\.ts:2: Scripts can import files/],
    [
      "rejects later",
      "export default () => {\n  setTimeout(async () => { throw new Error('late'); });\n};",
      /\.e\.ts:2: late/,
    ],
    [
      "gives a bad ex command",
      'export default (e: any) => {\n  e.ex("set nonsense");\n};',
      /\.e\.ts:2: .*nonsense/,
    ],
  ] as const
) {
  Deno.test(`a script that ${kind} shows its file and line, and the editor works`, async () => {
    await using home = new Home({ ".e.ts": code });
    const editor = home.start(["file"]);
    await editor.shows(said);
    assert(!editor.output.includes("    at "));
    editor.type("<Esc>iok<Esc>:wq<CR>");
    assertEquals([await editor.exits(), home.read("file")], [0, "ok\n"]);
  });
}

Deno.test(":source loads a script afresh, with what it imports and requires", async () => {
  const script = `import { a } from "./.e/a.ts";
export default (e) => e.keys.bind("normal", "<F5>", () => console.log("got", a, require("./.e/b.js").b, e.keys.bindings().filter((it) => it.owner === "~/.e.ts").length));`;
  await using home = new Home({ ".e.ts": script });
  const write = (
    n: number,
  ) => (home.write(".e/a.ts", `export const a: number = ${n};`),
    home.write(".e/b.js", `exports.b = ${n};`));
  write(0);
  const editor = home.start();
  for (let n = 0; n < 3; write(++n)) {
    editor.type(n ? ":source ~/.e.ts<CR><F5>" : "<F5>");
    await editor.shows(`got ${n} ${n} 1`);
  }
});

Deno.test("--init writes a starter that loads and type-checks, and never overwrites", async () => {
  await using home = new Home();
  assertEquals((await home.run(["--init"])).status, 0);
  assertEquals(await home.run(["--batch", "-u", ".e.ts"]), { status: 0, stdout: "", stderr: "" });
  assertEquals(home.read(".e/e.d.ts"), (await home.run(["--types"])).stdout);
  home.write("surround.ts", Deno.readTextFileSync(example("surround")));
  const check = await home.run(["check", ".e.ts", "surround.ts"], { program: Deno.execPath() });
  assertEquals(check.status, 0, check.stderr);
  home.write(".e.ts", "mine");
  assertEquals([(await home.run(["--init"])).status, home.read(".e.ts")], [2, "mine"]);
});

Deno.test("a script's own calls are scoped, and only the init file or a flag widens that", async () => {
  const reads =
    'export default (e) => console.log(Deno.readTextFileSync(e.files.home + "/notes/a"));';
  await using home = new Home({
    "notes/a": "hello",
    "plain.ts": reads,
    "allows.ts": `// @allow read ~/notes\n${reads}`,
  });
  const run = (...args: string[]) => home.run(["--batch", ...args]);
  assertMatch(
    (await run("-u", "plain.ts")).stderr,
    /plain.ts:1: .*\/\/ @allow read ~\/notes\/a\n$/,
  );
  assertEquals((await run("-u", "allows.ts")).stdout, "hello\n");
  assertEquals((await run("-u", "plain.ts", "--allow-read=notes")).stdout, "hello\n");
  assertEquals((await run("-s", "allows.ts")).status, 1);
  assertEquals((await run("-u", "allows.ts", "--restricted")).status, 1);
  const states =
    '["net", "run", "ffi"].map((name) => Deno.permissions.requestSync({ name }).state).includes("granted")';
  assertEquals((await run("--eval", `console.log(${states})`)).stdout, "false\n");
  assertEquals(
    (await run(
      "-u",
      "allows.ts",
      "--eval",
      'Deno.writeTextFileSync(e.files.dataFolder + "/x", "")',
    )).status,
    0,
  );
  assertMatch((await run("--eval", 'Deno.writeTextFileSync("x", "")')).stderr, /@allow write/);
  assertMatch(
    (await run("-u", "allows.ts", "-c", "permissions")).stdout,
    /read [^]*notes[^]*net +nothing/,
  );
});

Deno.test("--restricted holds in the host, whatever the editor asks", async () => {
  await using home = new Home({ "in/file": "inside\n", "named": "named\n", "secret": "secret\n" });
  Deno.symlinkSync("../secret", `${home.path}/in/link`);
  Deno.symlinkSync("../planted", `${home.path}/in/dangling`);
  const run = (...args: string[]) => home.run(["--batch", "--restricted=in", "named", ...args]);
  for (
    const command of [
      "e secret",
      "r in/link",
      "r in/../secret",
      "w in/dangling",
      "!true",
      "%!cat",
      "cd /",
    ]
  ) {
    const { status, stderr } = await run("-c", command);
    assertEquals([status, stderr.includes("--restricted")], [1, true], `${command}: ${stderr}`);
  }
  assertEquals((await run("-c", "r in/file", "-c", "w", "-c", "w in/new")).status, 0);
  assertEquals([home.read("named"), home.read("in/new")], ["named\ninside\n", "named\ninside\n"]);
  await run(
    "--eval",
    `postMessage({ name: "remove", args: [${JSON.stringify(`${home.path}/secret`)}] })`,
  );
  assertEquals(home.read("secret"), "secret\n");
});

Deno.test("~/.e.js may be CommonJS, and require TypeScript without its ending", async () => {
  await using home = new Home({
    ".e.js": 'const { word } = require("./.e/part");\nmodule.exports = (e) => e.message(word);',
    ".e/part.ts": 'export const word: string = "required";',
  });
  await home.start().shows(/^required$/m);
});

Deno.test(":source loads an init file written in this run, and a script outside the scope", async () => {
  await using home = new Home({
    "elsewhere/a.ts": "export default (e: any) => {\n  e.nope();\n};",
  });
  const editor = home.start();
  await editor.shows("NORMAL");
  editor.type(
    ':e ~/.e.ts<CR>iexport default (e) => e.ex("set number");<Esc><C-s>:source ~/.e.ts<CR>',
  );
  await editor.shows(/1 export default/);
  editor.type(":source elsewhere/a.ts<CR>");
  await editor.shows("elsewhere/a.ts:2: TypeError");
});
