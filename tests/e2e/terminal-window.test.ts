import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { Home, sleep } from "../support/terminal.ts";

const env = { PS1: "sh> " };

async function withShell(home: Home, ...args: string[]) {
  const e = home.start([...args, "+terminal"], { env });
  await e.shows("sh>");
  return e;
}

Deno.test("a shell runs in a split, in colour, at its window's size, with job control", async () => {
  await using home = new Home({ "a.txt": "text\n" });
  const e = await withShell(home, "a.txt", "+set number");
  e.type(
    "printf '\\033[2J\\033[H\\033[1;31mred\\033[0m 😀\\033[44m\\033[K\\033[0m\\n'; stty size<CR>",
  );
  await e.shows(/^red 😀.*\n10 80/m);
  const row = e.rows.findIndex((text) => text.startsWith("red"));
  assertEquals([e.cell(row, 0).getFgColor(), !!e.cell(row, 0).isBold()], [1, true]);
  assertEquals([e.cell(row, 3).isBgDefault(), e.cell(row, 79).getBgColor()], [true, 4]);
  e.type("<C-w>H");
  await e.shows("│");
  e.type("stty size; sh -c 'echo be$0; exec sleep 99' gun<CR>");
  await e.shows(/^21 \d\d .*\nbegun/m);
  e.type("<C-z>");
  await e.shows("Stopped");
  e.type("<C-w>lx<C-w>hexec true<CR>");
  await e.until(() => !e.rows[1].includes("│"));
  e.type(":wq<CR>");
  assertEquals([await e.exits(), home.read("a.txt")], [0, "ext\n"]);
});

Deno.test("vi's keys work on the scrollback, which has a limit, and i goes back", async () => {
  await using home = new Home();
  const e = await withShell(home, "+set scrollback=100");
  for (const [from, to] of [[1, 80], [81, 150]]) {
    e.type(`seq ${from} ${to}<CR>`);
    await e.shows(`${to}\nsh>`);
  }
  e.type('<C-\\><C-n>:w all<CR>?^77<CR>yiwiecho got<C-w>"0<CR>');
  await e.shows("\ngot77\n");
  const numbers = home.read("all").match(/^\d+$/gm)!.map(Number);
  assertEquals(numbers, numbers.map((_, i) => 151 - numbers.length + i));
  assert(numbers.length >= 100 && numbers.length <= 110, `${numbers.length} lines`);
});

Deno.test("Ctrl-C and Ctrl-S go to the program, even while the editor is busy", async () => {
  await using home = new Home({
    "busy.js": `export default (e) => e.keys.bind("terminal", "<C-t>", () => {
      for (const end = Date.now() + 800; Date.now() < end;) e.checkpoint();
    })`,
  });
  for (const keymap of ["vi", "emacs"]) {
    const program = "+terminal stty raw -echo; echo re\\ady; head -c 8 | od -An -tx1";
    const e = home.start(["-s", "busy.js", `+set keymap=${keymap}`, program]);
    await e.shows("ready");
    e.type(`${keymap === "vi" ? "<C-t>" : ""}<C-c><C-c><C-c><C-c><C-s><Up>`);
    await e.shows("03 03 03 03 13 1b 5b 41");
    await e.shows("[exited 0]");
  }
});

Deno.test("a flood can be stopped, and more presses than it took end nothing", async () => {
  await using home = new Home();
  const e = home.start(["+terminal yes"]);
  await e.shows("y\ny\ny");
  e.type("<C-c>");
  await e.shows("[exited 130]");
  e.type("<C-c><C-c><C-c>");
  await e.shows("The program has ended");
  e.type(":q<CR>:q<CR>");
  assertEquals(await e.exits(), 0);
});

Deno.test("the Enter that closes a listing does not run a half-typed command", async () => {
  await using home = new Home();
  const e = await withShell(home);
  e.type("echo half<C-w>:ls<CR>");
  await e.shows("Press Enter");
  e.type("<CR>way<CR>");
  await e.shows("\nhalfway\n");
});

Deno.test("three presses end an editor that hangs in a terminal", async () => {
  await using home = new Home({
    "hang.js": `export default (e) => e.keys.bind("terminal", "<C-t>", () =>
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0))`,
  });
  const e = await withShell(home, "-s", "hang.js");
  e.type("<C-t>");
  await sleep(100);
  e.type("<C-c><C-c><C-c>");
  assertEquals(await e.exits(), 1);
  assertStringIncludes(e.output, "the editor did not answer");
});

Deno.test("quitting with a running job asks first, unless it is forced", async () => {
  await using home = new Home();
  const asked = await withShell(home), forced = await withShell(home);
  asked.type("<C-w>:bd<CR>");
  await asked.shows("add ! to end it");
  asked.type("<C-w>:qa<CR>");
  await asked.shows("Quit anyway?");
  asked.type("necho $((6 * 7))<CR>");
  await asked.shows("\n42\n");
  asked.type("<C-w>:qa<CR>y");
  forced.type("<C-w>:qa!<CR>");
  assertEquals([await asked.exits(), await forced.exits()], [0, 0]);
});

Deno.test("--restricted allows no terminal, no server and no client", async () => {
  await using home = new Home();
  for (const args of [["+terminal"], ["+server"], ["--server"], ["--remote", "a"]]) {
    const { status, stderr } = await home.run(["--batch", "--restricted", ...args]);
    assert(status !== 0 && stderr.includes("--restricted"), stderr);
  }
});

Deno.test("a terminal that is split from a comparison leaves its folds closed", async () => {
  const same = "same\n".repeat(30);
  await using home = new Home({ a: `a\n${same}`, b: `b\n${same}` });
  const e = home.start(["--diff", "a", "b"], { size: [80, 40] });
  await e.shows("24 lines");
  e.type(":terminal echo $((6 * 7))<CR>");
  await e.shows(/^42[^]*24 lines[^]*24 lines/m);
});
