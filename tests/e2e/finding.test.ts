import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { Home } from "../support/terminal.ts";

const PROJECT = {
  "p/.gitignore": "*.log\n",
  "p/.ignore": "a.txt\n",
  "p/a.txt": "needle\n",
  "p/b.log": "needle\n",
  "p/bin": "needle\0",
  "p/--pre=x": "one\nneedle two\n",
  "p/other": "nothing\n",
  "secret": "needle\n",
};
const FOUND = "  1 --pre=x|2| needle two\n  2 a.txt|1| needle\n";
const GREP = ["--batch", "-c", "cd p", "-c", "grep needle", "-c", "clist"];

function program(home: Home, path: string, script: string) {
  home.write(path, `#!/bin/sh\n${script}\n`);
  Deno.chmodSync(`${home.path}/${path}`, 0o755);
}

Deno.test("search finds the same with the rg that is installed and with a broken one", async () => {
  await using home = new Home(PROJECT);
  const { PATH } = home.env;
  program(home, "tools/rg", `echo "$1" >${home.path}/ran; exit 2`);
  for (const path of [PATH, `${home.path}/tools:${PATH}`]) {
    assertEquals((await home.run(GREP, { env: { PATH: path } })).stdout, FOUND);
  }
  assertEquals(home.read("ran"), "--no-config\n");
});

Deno.test("threads that share a large search find each line, in order, with rg or without", async () => {
  const KINDS: [text: string, line?: number][] = [
    ["é\n\nneedle", 3],
    ["NEEDLE\nneedle\n", 2],
    ["one\r\nneedle\r\n", 2],
    ["nothing\n"],
    ["needle\n\0"],
  ];
  // This one leaves no room for the lines of the files after it.
  const crowded: [string, number] = [`${"Needle\n".repeat(140_000)}needle`, 140_001];
  const files = Array.from({ length: 2100 }, (_, n) => (
    [`${1000 + n}`, ...n === 1900 ? crowded : KINDS[n % KINDS.length]] as const
  ));
  await using home = new Home(Object.fromEntries(files.map(([name, text]) => [`p/${name}`, text])));
  const wanted = files.flatMap(([name, , line]) => line ? `${name}|${line}| needle` : []);
  for (const flags of [[], ["--restricted"]]) {
    const { stdout } = await home.run([...flags, ...GREP]);
    assertEquals(stdout.match(/\d+\|.*/g), wanted);
  }
});

Deno.test("a project's own rg is never run", async () => {
  await using home = new Home(PROJECT);
  for (const path of ["rg", "p/rg"]) program(home, path, `echo >${home.path}/ran`);
  const PATH = `.::${home.path}/p:${home.env.PATH}`;
  assertEquals((await home.run(GREP, { env: { PATH } })).stdout, FOUND);
  assert(!existsSync(`${home.path}/ran`));
});

Deno.test("with --restricted, search stays in its folder and nothing goes to a trash outside", async () => {
  await using home = new Home(PROJECT);
  Deno.symlinkSync("../secret", `${home.path}/p/link`);
  Deno.symlinkSync("..", `${home.path}/p/up`);
  const run = (...args: string[]) => home.run(["--restricted=p", ...args]);
  assertEquals((await run(...GREP)).stdout, FOUND);
  for (
    const line of [
      "grep needle p/up",
      "eval [...e.files.search({paths: ['p/link'], pattern: /n/})]",
    ]
  ) {
    assertStringIncludes((await run("--batch", "-c", line)).stderr, "--restricted allows only");
  }
  const deleting = ["--batch", "p", "-c", "g/other/d", "-c", "w!"];
  assertStringIncludes((await run(...deleting)).stderr, "--restricted allows only");
  await home.run(deleting);
  assertEquals(home.read(".local/share/Trash/files/other"), "nothing\n");
});

Deno.test("a typed :make lets typing go on, and one that something follows waits", async () => {
  await using home = new Home({ "a.c": "one\ntwo\n" });
  program(home, "build", 'until [ -e go ]; do sleep 0.05; done; echo "a.c:2: bad $1" >&2');
  const e = home.start(["a.c", "-c", "set makeprg=./build"]);
  await e.shows("two");
  e.type(":make first<CR>ityped <Esc>");
  await e.shows("typed one");
  home.write("go", "");
  await e.shows("1 in the list");
  assertEquals(e.cursor.row < e.rows.findIndex((row) => row.includes("two")), true);
  e.type(":make second<CR>");
  await e.shows("(1 of 1) bad second");
  e.type("gg:make third | normal Awaited<CR>");
  await e.shows("twowaited");
});
