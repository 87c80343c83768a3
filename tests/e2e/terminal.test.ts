import { assert, assertEquals } from "@std/assert";
import { BINARY, Home, sleep } from "../support/terminal.ts";

Deno.test("with nothing loaded, e says so and how to leave", async () => {
  await using home = new Home();
  const editor = home.start(["--skip-core"]);
  await editor.shows(/Nothing is loaded[^]*Ctrl-C/);
  editor.type("<C-c>");
  assertEquals(await editor.exits(), 0);
  assert(editor.isRestored);
});

Deno.test("a copy of the binary opens, edits and saves a file", async () => {
  await using home = new Home({ "notes.txt": "one two\n" });
  Deno.copyFileSync(BINARY, `${home.path}/e`);
  const editor = home.start(["notes.txt"], { program: `${home.path}/e` });
  await editor.shows(/NORMAL +notes.txt.*1:1/);
  editor.type("wcwthree");
  await editor.shows(/INSERT +notes.txt +\[\+\].*1:10/);
  editor.type("<C-s>");
  await editor.shows("written");
  assertEquals(home.read("notes.txt"), "one three\n");
  editor.type("<Esc>");
  await editor.shows("NORMAL");
  editor.type(":q<CR>");
  assertEquals(await editor.exits(), 0);
  assert(editor.isRestored);
});

Deno.test("Esc and a key in one read are two keys, and UTF-8 may be split across reads", async () => {
  await using home = new Home();
  const editor = home.start(["new.txt"]);
  await editor.shows("new.txt");
  editor.send(Uint8Array.of(0x69, 0xe6, 0xbc));
  await editor.shows("INSERT");
  editor.send(Uint8Array.of(0xa2));
  editor.send("ab\x1bx\x1bOtop\x1b\x1b[B");
  await editor.shows(/^top\n漢a\n/);
  await editor.until(() => editor.cursor.row === 1 && editor.cursor.column === 2);
});

Deno.test("a file's text and name reach the terminal only as text", async () => {
  const name = "a\x1b]0;title\x07.txt";
  await using home = new Home({
    [name]: Uint8Array.of(0x1b, 0x5b, 0x32, 0x4a, 0xff, 0x09, 0x78, 0x0a),
  });
  const editor = home.start([name]);
  await editor.shows("^[[2J<ff>       x");
  await editor.shows("a^[]0;title^G.txt");
  editor.type("x<C-c>");
  assertEquals(await editor.exits(), 1);
  assert(!editor.output.includes("\x1b]0;"));
});

Deno.test("the editor survives any size, down to one cell", async () => {
  await using home = new Home({ "file.txt": "漢字 and more\n" });
  const editor = home.start(["file.txt"]);
  await editor.shows("file.txt");
  for (const [width, height] of [[1, 1], [2, 3], [200, 2], [1, 30]]) {
    editor.resize(width, height);
    editor.type("A!<Esc>:set number!<CR>");
    await sleep(50);
  }
  editor.resize(40, 6);
  await editor.until(() =>
    editor.rows[0] === "漢字 and more!!!!" && editor.rows[4].includes("file.txt")
  );
});

for (const [signal, status] of [["SIGTERM", 143], ["SIGINT", 130], ["SIGHUP", 129]] as const) {
  Deno.test(`${signal} restores the terminal and keeps the text`, async () => {
    await using home = new Home({ "file.txt": "\n" });
    const editor = home.start(["file.txt"]);
    await editor.shows("file.txt");
    editor.type("ikept");
    await editor.shows("kept");
    editor.kill(signal);
    assertEquals(await editor.exits(), status);
    assert(editor.isRestored);
    assertEquals((await home.run(["--batch", "-r", "file.txt", "-c", "%p"])).stdout, "kept\n");
  });
}

Deno.test("a shell command gets the terminal, its first key and none of our variables", async () => {
  await using home = new Home();
  const editor = home.start();
  await editor.shows("NORMAL");
  editor.type(
    ":!echo name$((1+1))?; read name; echo got $name $(env | grep -c -e DENO -e E_OUTER)<CR>",
  );
  await editor.shows("name2?");
  editor.type("Ada<CR>");
  await editor.shows(/got Ada 0[^]*Press Enter/);
  editor.type(":silent !true<CR>");
  await editor.shows("NORMAL");
  editor.type(":q<CR>");
  assertEquals(await editor.exits(), 0);
});

Deno.test("Ctrl-Z gives the terminal to the shell, and fg takes it back", async () => {
  await using home = new Home({ "file.txt": "content\n" });
  const shell = home.start(["-i"], { program: "/bin/sh", env: { PS1: "ready>" } });
  shell.type(`${BINARY} file.txt<CR>`);
  await shell.shows("NORMAL");
  shell.type("<C-z>");
  await shell.shows(/Stopped[^]*ready>/);
  assert(shell.isRestored);
  shell.type("fg<CR>");
  await shell.shows(/^content[^]*NORMAL/);
  shell.type("x");
  await shell.shows(/^ontent/);
});
