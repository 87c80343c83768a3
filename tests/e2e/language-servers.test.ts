// The built binary with real servers. Starting one is dear, so each session tries many things.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { installServer } from "../support/servers.ts";
import { Home } from "../support/terminal.ts";

const commands = (...lines) => ["set lsptimeout=120000", ...lines].flatMap((line) => ["-c", line]);

const TYPESCRIPT = {
  "tsconfig.json": '{ "compilerOptions": { "strict": true, "lib": ["es5"], "types": [] } }',
  "lib.ts": `/** Adds **two** numbers. */
export function sum(left: number, right: number) { return left + right; }
export interface Shape { area(): number }
export class Square implements Shape { area() { return 1; } }
export const unused = 0;
`,
  "a.ts": `import { type Shape, sum } from "./lib";
export const smile = "😀😀", wrong: string = sum(1, 2);
export declare const shape: Shape;
`,
  "b #%1.ts": 'import { sum } from "./lib";\r\n"😀"; sum(3,4);',
};

function isRunning(pid) {
  const { stdout } = new Deno.Command("ps", { args: ["-o", "stat=", "-p", pid] }).outputSync();
  return /^\s*[^Z\s]/.test(new TextDecoder().decode(stdout));
}

Deno.test("typescript-language-server, on a terminal", async (t) => {
  await using home = new Home(TYPESCRIPT);
  const env = installServer(home.path, "typescript-language-server");
  home.write(
    "bin/typescript-language-server",
    home.read("bin/typescript-language-server").replace("\n", "\necho $$ >pid\n"),
  );
  const e = home.start(["a.ts"], { env, size: [120, 30] });
  async function step(name, ...turns) {
    const passed = await t.step(name, async () => {
      for (const [keys, shown] of turns) {
        e.type(keys);
        await e.shows(shown);
      }
    });
    assert(passed, "each step starts where the last one ended");
  }

  await step("it starts at :trust", ["", ":trust would start"], [
    ":trust<CR>",
    /E .*not assignable[^]*E1/,
  ]);
  await step("diagnostics", [
    "]d<C-w>d",
    "error: Type 'number' is not assignable to type 'string'",
  ]);
  await e.shows(" 2:30");
  await step("hover", ["f=wK", "Adds two numbers."]);
  await step("definition, and back", ["gd", /lib\.ts.* 2:17/], ["<C-t>", /a\.ts.* 2:/]);
  await step("references", ["grr", /b #%1\.ts\|2 col 6\|[^]*References to sum/], [
    ":cclose<CR>",
    /NORMAL {2}a\.ts/,
  ]);
  await step("type and implementation", ["G0fs;grt", /lib\.ts.* 3:18/], ["gri", /lib\.ts.* 4:14/]);
  await step("symbols", ["gOunu", "> unused"], ["<CR>", " 5:14"], ["g<Space>ssmil", "> smile"], [
    "<CR>",
    /a\.ts.* 2:14/,
  ]);
  await step("inlay hints", [":set inlayhints<CR>", "sum(left: 1, right: 2)"], [
    ":set noinlayhints<CR>",
    "sum(1, 2)",
  ]);
  await step("signatures", ["Gosum(", "sum(left: number, right: number): number"], [
    "1,2)<Esc>",
    "NORMAL",
  ]);
  await step("formatting of a line", [":.lsp format<CR>", /^ {2}sum\(1, 2\)$/m]);
  await step("completion with an import", ["ounus", /unused +\w+/], [
    "<C-n><C-y>",
    "Shape, sum, unused }",
  ]);
  await step("a code action", ["<CR>new Square<Esc>", "Cannot find name"], [
    "graimport",
    "> Update import",
  ], ["<CR>", "unused, Square }"]);
  await step("rename", ["gg0fsgrn", "New name: "], ["<C-u>total<CR>", "Changed"]);
  e.type(":wqa<CR>");
  assertEquals(await e.exits(), 0);
  assertMatch(home.read("a.ts"), /total/);
  await e.until(() => !isRunning(home.read("pid").trim()));
});

Deno.test("typescript-language-server renames through a project from a shell", async () => {
  await using home = new Home(TYPESCRIPT);
  const env = installServer(home.path, "typescript-language-server", "node_modules/.bin");
  const args = ["--batch", "lib.ts:2:18", ...commands("lsp references", "lsp rename total", "wa")];
  const refused = await home.run(args, { env });
  assertEquals([refused.status, /is not trusted/.test(refused.stderr)], [1, true]);
  const { status, stdout } = await home.run(["--trust", ...args], { env });
  assertEquals([status, stdout.match(/^.*?:\d+:\d+/gm)], [0, [
    "a.ts:1:22",
    "a.ts:2:44",
    "b #%1.ts:1:10",
    "b #%1.ts:2:6",
    "lib.ts:2:17",
  ]]);
  for (const name of ["lib.ts", "a.ts", "b #%1.ts"]) {
    assertEquals(home.read(name), TYPESCRIPT[name].replaceAll("sum", "total"));
  }
});

Deno.test("pyright, from a shell", async () => {
  await using home = new Home({
    "lib.py": 'def double(n: int):\n    """Twice as much."""\n    return 2 * n\n',
    "a.py": 'from lib import double\nprint("😀", double("x"))\n',
    "other.py": "import lib\nlib.double(1)\n",
  });
  const env = installServer(home.path, "pyright-langserver");
  const lines = commands("lsp diagnostics", "lsp hover", "lsp rename twice", "wa", "lsp format");
  const { status, stdout, stderr } = await home.run(["--batch", "--trust", "a.py:2:13", ...lines], {
    env,
  });
  assertMatch(stdout, /^a\.py:2:19: error: Argument of type[^]*Twice as much/);
  assertEquals(home.read("other.py"), "import lib\nlib.twice(1)\n");
  assertEquals([status, stderr.split("\n").at(-2)], [1, "pyright does not offer formatting"]);
});

Deno.test("deno lsp, from a shell", async () => {
  await using home = new Home({ "deno.json": "{}", "a.ts": "export const a:string=1\r\n" });
  const env = installServer(home.path, "deno");
  const lines = commands("lsp diagnostics", "set formatonsave", "w", "s/1/'1'/", "lsp diagnostics");
  const { status, stdout } = await home.run(["--batch", "--trust", "a.ts", ...lines], { env });
  assertMatch(stdout, /^a\.ts:1:14: error: Type 'number' .*\n$/);
  assertEquals([status, home.read("a.ts")], [0, "export const a: string = 1;\r\n"]);
});

Deno.test("~/.e.ts is checked and completed against e's own types", async () => {
  const script =
    'import type { Editor } from "e";\nexport default (e: Editor) => {\n  e.message(String(e.bufer));\n};\n';
  await using home = new Home({ ".e.ts": script });
  const e = home.start([".e.ts"], { env: installServer(home.path, "deno"), size: [120, 30] });
  await e.shows("Property 'bufer' does not exist on type 'Editor'");
  assert(e.rows.some((row) => row.includes("E1")));
  e.type("jjoe.keys.");
  await e.shows(/bindings +method/);
});
