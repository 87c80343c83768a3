import { assert, assertEquals, assertMatch } from "@std/assert";
import { BINARY, Home, sleep } from "../support/terminal.ts";

const SH = { program: "/bin/sh" };
const sh = (line: string) => ["-c", line, BINARY];

Deno.test("named pipes are read into buffers, whenever their writers come", async () => {
  await using home = new Home();
  const line = `mkfifo early late empty; echo one >early & (sleep 0.5; echo two >late) & : >empty &
    "$0" --batch early late empty --eval 'for (const b of e.buffers.list()) console.log(b.name + b.text)'`;
  assertMatch((await home.run(sh(line), SH)).stdout, /^earlyone\n+latetwo\n+empty\n+$/);
});

Deno.test("with every stream redirected, e and its commands use the terminal", async () => {
  await using home = new Home();
  const line = 'x=$(echo piped | "$0" - 2>/dev/null); echo "[$x]"';
  const editor = home.start(sh(line), { ...SH, size: [60, 10] });
  await editor.until(() => editor.rows[8].includes("NORMAL"));
  editor.type(":!echo name$((1+1)); read name; echo got $name<CR>");
  await editor.shows("name2");
  editor.type("Ada<CR>");
  await editor.shows(/got Ada[^]*Press Enter/);
  editor.type("x:w! /dev/stdout<CR>:q!<CR>");
  await editor.shows("[iped]");
});

Deno.test("in a deleted folder, nothing lands in another one", async () => {
  await using home = new Home({ file: "one\ntwo\n" });
  const inGone = (args: string) =>
    home.run(sh(`mkdir gone; cd gone; rmdir ../gone; "$0" --batch ${args}`), SH);
  const { stdout } = await inGone(`~/file -c d -c w -c '!ls; echo "<$E_LOST_FOLDER>"' -c '%p'`);
  assertEquals([stdout, home.read("file")], ["<>\ntwo\n", "two\n"]);
  assertMatch((await inGone("new -c w")).stderr, /Cannot save new: the folder .* does not exist/);
  const later = `mkdir gone; cd gone; "$0" --batch -c '!rmdir ../gone' -c '!echo ran'`;
  assertEquals((await home.run(sh(later), SH)).stdout, "ran\n");
});

Deno.test("a name that is not UTF-8 is never written as another", async () => {
  await using home = new Home({ "real\ufffd": "kept\n" });
  for (const name of ["caf\\ufffd", "caf\\udce9", "real\\udce9"]) {
    const { stderr } = await home.run(["--batch", "--eval", `e.files.write("${name}", "x")`]);
    assertMatch(stderr, /not valid UTF-8/);
  }
  assertEquals((await home.run(["--batch", "real\ufffd", "-c", "p"])).stdout, "kept\n");
});

Deno.test('".." leads where the system takes it, or is refused', async () => {
  await using home = new Home({ f: "top\n", "real/f": "real\n", "real/sub/f": "" });
  const line = `odd=$(printf 'b\\351'); mkdir -p $odd/in $odd/gone; ln -s real/sub link
    ln -s $odd/in odd; ln -s $odd.new dangling
    show() { "$0" --batch "$1" -c 'echo getline(1) ?? "none"' 2>&1; }
    show missing/../link/../f; show link/missing/../../f; show odd/../f
    "$0" --batch dangling -c w 2>&1; [ -L dangling ] || echo replaced
    cd $odd/in; show ../../f; cd ../gone; rmdir ../gone; show f | grep -v getcwd`;
  const lines = (await home.run(sh(line), SH)).stdout.split("\n")
    .filter((each) => each !== "none").map((each) => /UTF-8|deleted$/.exec(each)?.[0] ?? each);
  assertEquals(lines, ["real", "real", "UTF-8", "UTF-8", "UTF-8", "deleted", ""]);
});

Deno.test("SIGTSTP gives the terminal back, and SIGUSR1 does nothing", async () => {
  await using home = new Home({ file: "content\n" });
  const editor = home.start(["file"]);
  await editor.shows("NORMAL");
  // Deno begins to listen for SIGUSR1 after half a second.
  await sleep(800);
  editor.kill("SIGUSR1");
  editor.kill("SIGTSTP");
  await editor.until(() => editor.isRestored);
  await editor.until(() => (editor.kill("SIGCONT"), !editor.isRestored));
  editor.type("x");
  await editor.shows(/^ontent[^]*NORMAL/);
  assert(!/Debugger|inspector/i.test(editor.output));
});

Deno.test("NODE_OPTIONS is for other programs", async () => {
  await using home = new Home();
  const env = { NODE_OPTIONS: "--require absent" };
  const { stdout } = await home.run(["--batch", "-c", "!echo $NODE_OPTIONS"], { env });
  assertEquals(stdout, "--require absent\n");
});

Deno.test("--batch gives up on a promise that cannot settle, and waits for one that can", async () => {
  await using home = new Home({ "top.ts": "await new Promise(() => {});" });
  const slow = [
    "await new Promise((done) => setTimeout(done, 900))",
    'await e.shell.spawn(["sleep", "0.9"]).exited',
  ];
  const never = [["--eval", "await new Promise(() => {})"], ["-l", "top.ts"]];
  const actions = [...slow.map((code) => ["--eval", code]), ...never];
  const runs = await Promise.all(actions.map((action) => home.run(["--batch", ...action])));
  assertEquals(runs.map(({ status }) => status), [0, 0, 1, 1]);
  assertMatch(runs[2].stderr, /promise/);
});

Deno.test("a script's process.stdout is a message", async () => {
  await using home = new Home();
  const code = `process.stdout.write("\\x1b]0;title\\x07"); process.stdout.write("out\\n");
    process.stderr.write("err"); e.message(e.messages.map((m) => m.text).join("+"))`;
  const editor = home.start(["--eval", code]);
  await editor.shows("out+err");
  assert(editor.output.includes("\x1b]0;title\x07"));
});

Deno.test("a report whose rest comes late runs no key, and does not answer a prompt", async () => {
  await using home = new Home({ file: "abcd\n" });
  const editor = home.start(["file"]);
  await editor.shows("NORMAL");
  editor.type("i1");
  await editor.shows("1abcd");
  await editor.shows("INSERT");
  editor.send("\x1b");
  await editor.shows("NORMAL");
  editor.send("]11;rgb:1d1d/1d1d/1d1d\x1b\\");
  editor.type(":!true<CR>");
  await editor.shows("Press Enter");
  editor.send("\x1b[?62;22c");
  await sleep(100);
  editor.type("<CR>:wq<CR>");
  assertEquals([await editor.exits(), home.read("file")], [0, "1abcd\n"]);
});
