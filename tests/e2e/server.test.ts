import { assertEquals, assertStringIncludes } from "@std/assert";
import { Home } from "../support/terminal.ts";

const FILES = { "a.txt": "one\ntwo\n", "b.txt": "bee\n", "c.txt": "sea\n" };
const folderOf = (home: Home) => `${home.path}/e-server-${Deno.uid()}`;

async function serving(home: Home, ...args: string[]) {
  const e = home.start(["--server", ...args]);
  await e.shows("The server is on");
  return e;
}

Deno.test("--remote opens a file in the server, whose socket is private and goes with it", async () => {
  await using home = new Home(FILES);
  const e = await serving(home, "b.txt");
  assertEquals(Deno.statSync(folderOf(home)).mode! & 0o777, 0o700);
  e.type("ix");
  await e.shows("xbee");
  assertEquals(await home.run(["--remote", "a.txt:2:2"]), { status: 0, stdout: "", stderr: "" });
  assertStringIncludes((await home.run(["--remote", "/dev/zero"])).stderr, "it is a device");
  assertStringIncludes((await home.run(["--remote", "+q", "a.txt"])).stderr, "only files");
  assertStringIncludes((await home.run(["--batch", "--server"])).stderr, "the server already");
  e.type("x:wqa<CR>");
  assertEquals([await e.exits(), home.read("a.txt")], [0, "one\nto\n"]);
  assertEquals([...Deno.readDirSync(folderOf(home))], []);
});

Deno.test("--remote-wait returns when each of its files is closed, and :cq fails it", async () => {
  await using home = new Home(FILES);
  const e = await serving(home), client = home.run(["--remote-wait", "a.txt", "b.txt"]);
  await e.shows("two");
  e.type("dd:wq<CR>");
  await e.shows("bee");
  e.type("x:w<CR>:bd<CR>");
  assertEquals([(await client).status, home.read("a.txt"), home.read("b.txt")], [
    0,
    "two\n",
    "ee\n",
  ]);

  for (const [keys, status] of [["x:cq 3<CR>", 3], [":qa<CR>", 0]] as const) {
    await e.until(() => !e.rows.includes("sea") && !e.rows.includes("ea"));
    const client = home.run(["--remote-wait", "c.txt"]);
    await e.shows("sea");
    e.type(keys);
    assertEquals((await client).status, status);
  }
  assertEquals(await e.exits(), 0);
});

Deno.test("with Emacs's keys, C-x # lets a client go on, and keeps a buffer that was open", async () => {
  await using home = new Home(FILES);
  const e = home.start(["+set keymap=emacs", "b.txt"]);
  await e.shows("bee");
  e.type("<M-x>server-start<CR>");
  await e.shows("The server is on");
  const client = home.run(["--remote-wait", "a.txt", "b.txt"]);
  await e.shows("two");
  e.type("x<C-x>#");
  await e.until(() => !e.rows.includes("two"));
  e.type("<C-x>#");
  assertEquals([(await client).status, home.read("a.txt")], [0, "xone\ntwo\n"]);
  e.type("y");
  await e.shows("ybee");
});

Deno.test("with no server, or a killed one, the client edits, and another can take over", async () => {
  await using home = new Home(FILES);
  const killed = await serving(home), waiting = home.run(["--remote-wait", "b.txt"]);
  await killed.shows("bee");
  killed.child.kill("SIGKILL");
  assertEquals((await waiting).status, 1);
  const e = home.start(["--remote-wait", "a.txt"]);
  await e.shows("two");
  e.type(":server<CR>");
  await e.shows("The server is on");
});

Deno.test("a folder that others can enter is not used", async () => {
  await using home = new Home();
  Deno.mkdirSync(folderOf(home));
  Deno.chmodSync(folderOf(home), 0o755);
  assertStringIncludes((await home.run(["--batch", "--server"])).stderr, "only you can enter");
});

Deno.test("inside :terminal, git's editor is this one", async () => {
  await using home = new Home({ ".gitconfig": "[user]\nname = A\nemail = a@example.org\n" });
  const e = home.start(["+terminal"]);
  e.type("git init -q r; cd r; git commit -q --allow-empty; git log --format='<lt>%s>'<CR>");
  await e.shows("# Please enter");
  e.type("iFirst<Esc>:wq<CR>");
  await e.shows("<First>");
  e.type("exit<CR>");
  await e.until(() => !e.rows.join().includes("[running]"));
});
