import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { tried } from "../../host/errors.ts";
import { killOnce } from "../support/kill.ts";
import { Home, type Pty, sleep } from "../support/terminal.ts";

const JOURNALS = ".local/state/e/journal";
const journals = (home: Home) =>
  [...Deno.readDirSync(`${home.path}/${JOURNALS}`)].map(({ name }) => `${JOURNALS}/${name}`);
const recovered = async (home: Home, name = "file.txt") =>
  (await home.run(["--batch", "-r", name, "-c", "%p"])).stdout;

async function typing(home: Home, args = ["file.txt"], env = {}): Promise<Pty> {
  const editor = home.start(args, { env });
  await editor.shows("NORMAL");
  editor.type("Atyped!");
  await editor.shows("typed!");
  return editor;
}

async function crash(home: Home) {
  const editor = await typing(home);
  await editor.until(() =>
    tried(() => journals(home).some((name) => home.read(name).includes("!")))
  );
  editor.kill("SIGKILL");
  await editor.exits();
}

Deno.test("Ctrl-C exits 0 when all is saved, and leaves no journal", async () => {
  await using home = new Home({ "file.txt": "old \n" });
  const editor = await typing(home);
  editor.type("<C-s><C-c>");
  assertEquals([await editor.exits(), home.read("file.txt")], [0, "old typed!\n"]);
  assertEquals((await home.run(["-r"])).stdout, "Nothing to recover.\n");
});

for (
  const [where, keys] of Object.entries({
    insert: "",
    normal: "<Esc>",
    prompt: "<Esc>:se",
    pending: "<Esc>df",
    visual: "<Esc>v",
  })
) {
  Deno.test(`Ctrl-C in ${where} exits 1 and says how to get the text back`, async () => {
    await using home = new Home({ "my file.txt": "old \n" });
    const editor = await typing(home, ["my file.txt"]);
    editor.type(`${keys}<C-c>`);
    assertEquals(await editor.exits(), 1);
    assertStringIncludes(editor.output, "e -r 'my file.txt'");
    assertEquals([home.read("my file.txt"), await recovered(home, "my file.txt")], [
      "old \n",
      "old typed!\n",
    ]);
  });
}

Deno.test("an unnamed buffer comes back by its journal's name", async () => {
  await using home = new Home();
  const editor = await typing(home, []);
  editor.hangUp();
  await editor.exits();
  const [name] = /\S+\.journal/.exec((await home.run(["-r"])).stdout)!;
  assertEquals(await recovered(home, name), "typed!\n");
});

Deno.test("after a kill, opening the file offers to recover", async () => {
  await using home = new Home({ "file.txt": "old \n" });
  await crash(home);
  assertEquals(Deno.statSync(`${home.path}/${journals(home)[0]}`).mode! & 0o777, 0o600);
  const editor = home.start(["file.txt"]);
  await editor.shows(/unsaved changes[^]*\(r\)ecover, \(c\)ompare, \(d\)iscard/);
  editor.type("c");
  await editor.shows(/old +│old typed!/);
  editor.type(":recover<CR>:wqa<CR>");
  assertEquals([await editor.exits(), home.read("file.txt"), journals(home)], [
    0,
    "old typed!\n",
    [],
  ]);
});

Deno.test("discarding takes a yes", async () => {
  await using home = new Home({ "file.txt": "old \n" });
  await crash(home);
  for (const [keys, left] of [["d<Esc>", 1], ["dy", 0]] as const) {
    const editor = home.start(["file.txt"]);
    await editor.shows("(d)iscard");
    editor.type(`${keys}:q<CR>`);
    assertEquals([await editor.exits(), journals(home).length], [0, left]);
  }
});

Deno.test("a torn tail loses one record, and looking at a recovery loses nothing", async () => {
  await using home = new Home({ "file.txt": "old \n" });
  await crash(home);
  home.write(journals(home)[0], home.bytes(journals(home)[0]).slice(0, -3));
  assertEquals([await recovered(home), await recovered(home)], ["old typed\n", "old typed\n"]);
});

Deno.test("if the file has changed since, the typing is handed back beside it", async () => {
  await using home = new Home({ "file.txt": "old \n" });
  await crash(home);
  home.write("file.txt", "new \n");
  const { stdout, stderr } = await home.run(["--batch", "-r", "file.txt", "-c", "%p"]);
  assertMatch(stderr, /file.txt has changed since/);
  assertEquals([stdout, home.read("file.txt")], ["--- at line 1, column 5\ntyped!\n", "new \n"]);
});

Deno.test("a second editor is told about the first", async () => {
  await using home = new Home({ "file.txt": "old\n" });
  const first = home.start(["file.txt"]);
  await first.shows("NORMAL");
  await first.until(() => tried(() => journals(home).length));
  await home.start(["file.txt"]).shows(`already open in another e (process ${first.pid})`);
});

Deno.test("with an unwritable state folder there is a warning, and still a journal", async () => {
  await using home = new Home({ "file.txt": "old \n", ".local": "a file in the way" });
  const editor = home.start(["file.txt"]);
  await editor.shows("Cannot write to");
  editor.type("<Esc>Atyped!<C-c>");
  assertEquals([await editor.exits(), await recovered(home)], [1, "old typed!\n"]);
});

const SPIN = 'export default (e) => e.keys.bind("*", "<F5>", () => { for (;;); });';

for (const [setting, presses] of [["exit", 1], ["cancel", 3]] as const) {
  Deno.test(`with ctrlc=${setting}, ${presses} Ctrl-C ends a script that spins`, async () => {
    await using home = new Home({ "file.txt": "old \n", ".e.ts": SPIN });
    const editor = await typing(home, ["file.txt", "-c", `set ctrlc=${setting}`]);
    editor.type(` more<F5>${"<C-c>".repeat(presses)}`);
    assertEquals(await editor.exits(), 1);
    assert(editor.isRestored);
    assertEquals(await recovered(home), "old typed! more\n");
  });
}

Deno.test("with ctrlc=cancel, Ctrl-C only leaves insert mode", async () => {
  await using home = new Home({ "file.txt": "old \n" });
  const editor = await typing(home, ["file.txt", "-c", "set ctrlc=cancel"]);
  editor.type("<C-c>x:se<C-c>:wq<CR>");
  assertEquals([await editor.exits(), home.read("file.txt")], [0, "old typed\n"]);
});

for (
  const [what, keys] of Object.entries({ macro: ":map K 0lK<CR>K", filter: ":%!sleep 99<CR>" })
) {
  Deno.test(`Ctrl-C interrupts an endless ${what}, and a second exits`, async () => {
    await using home = new Home({ "file.txt": "old\n" });
    const editor = home.start(["file.txt"]);
    await editor.shows("NORMAL");
    editor.type(keys);
    await sleep(300);
    editor.type("<C-c>");
    await editor.shows(/^old[^]*Interrupted/);
    editor.type("<C-c>");
    assertEquals(await editor.exits(), 0);
  });
}

Deno.test("an unmodified buffer follows its file, and a modified one warns", async () => {
  await using home = new Home({ "file.txt": "first\n" });
  const editor = home.start(["file.txt"]);
  await editor.shows("first");
  home.write("file.txt", "second\n");
  await editor.shows(/^second/);
  editor.type("u");
  await editor.shows(/^first/);
  home.write("file.txt", "the third\n");
  await editor.shows("has changed on disk");
  editor.type(":wq<CR>");
  await editor.shows("Cannot save");
  assertEquals(home.read("file.txt"), "the third\n");
});

Deno.test("a kill at any moment leaves the file whole", async () => {
  for (const seed of [1, 2, 3, 4, 5]) await killOnce(seed);
});

Deno.test("three presses get past a script that cancels Ctrl-C", async () => {
  const script =
    'export default (e) => e.addEventListener("keypress", (event) => event.key === "<C-c>" && event.preventDefault());';
  await using home = new Home({ "file.txt": "old \n", ".e.ts": script });
  const editor = await typing(home);
  editor.type("<C-c><C-c><C-c>");
  assertEquals([await editor.exits(), await recovered(home)], [1, "old typed!\n"]);
});

Deno.test("a preserved journal outlives its buffer, for this run and the next", async () => {
  await using home = new Home({ "file.txt": "old \n" });
  const editor = await typing(home);
  editor.type("<Esc>:preserve<CR>:bd!<CR>:recover file.txt<CR>");
  await editor.shows("Recovered");
  editor.type(":e!<CR>:q<CR>");
  assertEquals(await editor.exits(), 0);
  await home.run(["--batch", "-r", "file.txt", "-c", "w"]);
  assertEquals(home.read("file.txt"), "old typed!\n");
  assertEquals((await home.run(["-r"])).stdout, "Nothing to recover.\n");
});

Deno.test("a hang-up between the first echo and its record loses nothing", async () => {
  // The script holds the editor's thread at the moment when the frame is out and the record is not.
  const script = `export default (e) => e.keys.bind("*", "<F5>", () => {
    e.buffer.insert({ line: 0, col: 0 }, "typed!");
    e.files.write("ready", "");
    while (!e.files.stat("gone"));
  });`;
  await using home = new Home({ "file.txt": "\n", ".e.ts": script });
  const editor = home.start(["file.txt"]);
  await editor.shows("NORMAL");
  editor.type("<F5>");
  await editor.until(() => tried(() => home.read("ready") === ""));
  editor.kill("SIGHUP");
  home.write("gone", "");
  assertEquals([await editor.exits(), await recovered(home)], [129, "typed!\n"]);
});
