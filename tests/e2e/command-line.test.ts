import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { FLAGS } from "../../config/flags.ts";
import { dirname } from "../../core/mod.ts";
import { BINARY, Home, ROOT } from "../support/terminal.ts";

const logs = (word: string) => `export default () => console.log("${word}");`;

Deno.test("--help names every flag, and a bad command line gets one line", async () => {
  await using home = new Home();
  const { stdout } = await home.run(["--help"]);
  for (const { long } of FLAGS) assertStringIncludes(stdout, `--${long}`);
  const { version } = JSON.parse(Deno.readTextFileSync(`${ROOT}/package.json`));
  assertEquals((await home.run(["-V"])).stdout, `e ${version}\n`);
  for (
    const [args, cause] of [[["--nope"], /--nope/], [[], /no terminal/], [[
      "--batch",
      "-s",
      "gone.ts",
    ], /gone.ts/]] as const
  ) {
    const { status, stderr } = await home.run([...args]);
    assertEquals([status, stderr.split("\n").length], [2, 2]);
    assertMatch(stderr, cause);
  }
});

Deno.test("scripts, the init file, the files and the actions come in that order", async () => {
  const init =
    'export default (e) => { console.log("init"); e.addEventListener("open", () => console.log("open")); };';
  await using home = new Home({
    "a.ts": logs("a"),
    "b.ts": logs("b"),
    "c.ts": logs("c"),
    "init.ts": init,
    ".e.ts": logs("home"),
    "file": "text\n",
  });
  const { stdout } = await home.run([
    "--batch",
    "-l",
    "c.ts",
    "-c",
    "p",
    "-u",
    "init.ts",
    "file",
    "-s",
    "a.ts",
    "--eval",
    "console.log(1)",
    "-s",
    "b.ts",
  ]);
  assertEquals(stdout.split("\n"), ["a", "b", "init", "open", "c", "text", "1", ""]);
});

Deno.test("EXINIT and ~/.exrc come before ~/.e.ts, whatever they were saved as; -q skips all", async () => {
  await using home = new Home({
    ".exrc": "\ufeffset shiftwidth=3\r\nset tabstop=5\r\n",
    ".e.ts": '\ufeffexport default (e) => {\r\n  e.ex("set tabstop=7");\r\n};\r\n',
  });
  for (const [flags, shown] of [[[], "<2,3,7>"], [["-q"], "<0,8,8>"]] as const) {
    const report = 'e.message(`<${["so", "sw", "ts"].map((name) => e.options.get(name))}>`)';
    await home.start([...flags, "--eval", report], {
      env: { EXINIT: "set scrolloff=2 shiftwidth=9" },
    }).shows(shown);
  }
});

Deno.test("-u takes a vimrc, and one line says what was skipped in it", async () => {
  await using home = new Home({ ".vimrc": "let &ts = 1 + 2\nPlug 'x'\n", file: "a\tb\n" });
  const editor = home.start(["-u", ".vimrc", "file"]);
  await editor.shows("a  b");
  await editor.shows("Skipped 1 line");
  home.write("init.lua", "vim.o.number = true\n");
  assertStringIncludes((await home.run(["--batch", "-u", "init.lua"])).stderr, "runs no Lua");
});

Deno.test("--batch stops at a failing action with status 1, but not at a failing key", async () => {
  await using home = new Home({ file: "text\n" });
  const failing = [
    ["-c", "nonsense"],
    ["-c", "s/absent//"],
    ["--eval", "throw 1"],
    ["--eval", "await Promise.reject(1)"],
    ["--funcall", "nope"],
    ["--insert", "gone"],
  ];
  for (const action of failing) {
    const { status, stdout, stderr } = await home.run(["--batch", "file", ...action, "-c", "p"]);
    assertEquals([status, stdout, stderr.split("\n").length], [1, "", 2], action.join(" "));
  }
  assertEquals(
    await home.run(["--batch", "file", "--keys", "kfzx", "-c", "p", "--kill", "-c", "p"]),
    { status: 0, stdout: "ext\n", stderr: "" },
  );
  assertEquals((await home.run(["--batch", "-c", "cq"])).status, 1);
});

Deno.test("the cursor goes where the command line says", async () => {
  await using home = new Home({ file: "one\n  two🙂s\nthree\n" });
  const places = {
    "file:2:7": "1,7",
    "file:2:": "1,2",
    "file +2": "1,2",
    "+3:99 file": "2,4",
    "file +": "2,0",
    "file +/one": "0,0",
  };
  for (const [args, place] of Object.entries(places)) {
    const { stdout } = await home.run([
      "--batch",
      ...args.split(" "),
      "--eval",
      "console.log(`${Object.values(e.cursor)}`)",
    ]);
    assertEquals(stdout, `${place}\n`, args);
  }
});

Deno.test("e is a filter, an ex script runner and a #! interpreter", async () => {
  await using home = new Home({
    file: "b\na\n",
    tool:
      `#!/usr/bin/env -S ${BINARY} --batch -l\nexport default (e: any) => console.log(e.buffer.lineCount as number);`,
  });
  assertEquals(
    (await home.run(["--batch", "-", "-c", "sort", "-c", "%p"], { input: "b\na\n" })).stdout,
    "a\nb\n",
  );
  await home.run(["-e", "file"], { input: "1a\nnew\n.\nwq\n" });
  assertEquals(home.read("file"), "b\nnew\na\n");
  Deno.chmodSync(`${home.path}/tool`, 0o755);
  assertEquals((await home.run(["file"], { program: `${home.path}/tool` })).stdout, "3\n");
});

Deno.test("- reads the pipe as a buffer, and keys from the terminal", async () => {
  await using home = new Home();
  const editor = home.start(["-c", 'echo piped | "$0" -', BINARY], { program: "/bin/sh" });
  await editor.shows(/^piped[^]*NORMAL/);
  editor.type("x:wq out<CR>");
  assertEquals([await editor.exits(), home.read("out")], [0, "iped\n"]);
});

Deno.test("-R protects the file", async () => {
  await using home = new Home({ file: "text\n" });
  const { status } = await home.run(["--batch", "-R", "file", "-c", "d", "-c", "w"]);
  assertEquals([status, home.read("file")], [1, "text\n"]);
});

Deno.test("the working directory's files are never run or obeyed", async () => {
  await using home = new Home({
    "w/deno.json": "{broken",
    "w/package.json": "{broken",
    "w/.exrc": "cq",
    "w/.e.ts": "throw 1",
  });
  const editor = home.start([
    "-c",
    'cd w && exec "$0" --eval "e.message(e.messages.length + \\" said\\")"',
    BINARY,
  ], { program: "/bin/sh" });
  await editor.shows("0 said");
});

Deno.test("two first launches at once both unpack safely", async () => {
  await using home = new Home();
  const runs = await Promise.all(
    [1, 2].map(() => home.run(["-V"], { env: { XDG_CACHE_HOME: `${home.path}/a cache` } })),
  );
  assert(runs.every(({ status, stderr }) => status === 0 && stderr === ""));
  assertEquals([...Deno.readDirSync(`${home.path}/a cache/e`)].length, 1);
});

Deno.test("a running editor still saves when what it unpacked is deleted", async () => {
  await using home = new Home();
  const { status, stderr } = await home.run(
    ["--batch", "new", "-c", "!rm -r cache", "--keys", "ihi<Esc>:wq<CR>"],
    { env: { XDG_CACHE_HOME: `${home.path}/cache` } },
  );
  assertEquals([status, home.read("new")], [0, "hi\n"], stderr);
});

Deno.test("-o and -O open a window for each file", async () => {
  await using home = new Home();
  const list = "console.log(e.windows.list().map(({ buffer, area }) => " +
    '`${buffer === e.buffer ? "*" : ""}${buffer.path?.at(-1) ?? "-"}${area.left ? "|" : ""}`).join(" "))';
  const cases = [
    ["-o a b c", "*a b c"],
    ["-p -O3 a b", "*a b| -|"],
    ["-o2 a b c", "*a b"],
    ["--diff -o a b", "*a b"],
    ["-o99 a", `*a${" -".repeat(10)}`],
    ["-Ox a", "e: -O takes a number of windows, not x"],
  ];
  await Promise.all(cases.map(async ([line, want]) => {
    const { stdout, stderr } = await home.run(["--batch", ...line.split(" "), "--eval", list]);
    assertEquals((stdout || stderr).trim(), want, line);
  }));
});

Deno.test("from source, the parts that load later do, and a terminal's $EDITOR is this e", async () => {
  await using home = new Home({ "a.zig": "const a = 1; // wrnog\n", "sub/b": "a needle\n" });
  const info = await new Deno.Command(Deno.execPath(), { args: ["info", "--json"] }).output();
  const { denoDir } = JSON.parse(new TextDecoder().decode(info.stdout));
  const env = { DENO_DIR: denoDir, PATH: `${dirname(Deno.execPath())}:${home.env.PATH}` };
  const task = ["task", "--quiet", "--config", `${ROOT}/deno.json`, "start"];
  const e = home.start([...task, "-c", "set spell", "a.zig"], { env, program: Deno.execPath() });
  await e.until(() => e.cell(0, 0).getFgColor() === 134 && e.cell(0, 17).isUnderline());
  e.type(":terminal cd sub && $EDITOR b<CR>");
  await e.shows("a needle");
});

Deno.test("--debug runs the checkout's plugins from disk", async () => {
  await using home = new Home();
  await home.run([
    "-c",
    'cd "$0" && cp -R core host modes term config docs share *.ts "$HOME"',
    ROOT,
  ], {
    program: "/bin/sh",
  });
  home.write(
    "modes/files/files/mod.ts",
    home.read("modes/files/files/mod.ts").replace('"written"', '"stored"'),
  );
  const { stderr } = await home.run(["-d", "--batch", "new", "--keys", "ihi<Esc>:w<CR>"]);
  assertEquals(stderr, '"new" 1L, 3B stored\n');
});

Deno.test("e starts without a home folder, and whatever the user has set for Deno", async () => {
  await using home = new Home();
  const env = { HOME: "/dev/null", DENO_V8_FLAGS: "--bogus" };
  const code =
    'console.log(Deno.env.get("HOME"), e.shell.run("echo $HOME $DENO_V8_FLAGS").stdout.trim())';
  assertEquals(
    (await home.run(["--batch", "--eval", code], { env })).stdout,
    "/dev/null /dev/null --bogus\n",
  );
});
