import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { existsSync } from "@std/fs";
import { trash } from "../../host/trash.ts";
import { Home } from "../support/terminal.ts";

const place = (home: Home, isMac = false, env = {}) => ({
  env: { HOME: home.path, ...env },
  isMac,
  check() {},
});

Deno.test("the trash notes where a thing came from, and never takes a name twice", async () => {
  await using home = new Home({ "é %.txt": "1", "sub/é %.txt": "2" });
  trash(`${home.path}/é %.txt`, place(home));
  trash(`${home.path}/sub/é %.txt`, place(home));
  const bin = ".local/share/Trash";
  assertEquals([home.read(`${bin}/files/é %.txt`), home.read(`${bin}/files/é % 2.txt`)], [
    "1",
    "2",
  ]);
  const [header, path, date] = home.read(`${bin}/info/é % 2.txt.trashinfo`).split("\n");
  assertEquals([header, path], ["[Trash Info]", `Path=${home.path}/sub/%C3%A9%20%25.txt`]);
  assertMatch(date, /^DeletionDate=\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/);
  assertEquals(Deno.statSync(`${home.path}/${bin}`).mode! & 0o777, 0o700);
});

Deno.test("a link goes without its target, and a failure leaves no note", async () => {
  await using home = new Home({ "folder/a": "a", ["n".repeat(255)]: "" });
  const where = place(home, false, { XDG_DATA_HOME: `${home.path}/data` });
  Deno.symlinkSync("folder", `${home.path}/link`);
  assert(Deno.lstatSync(trash(`${home.path}/link`, where).file).isSymlink);
  assertEquals(home.read("folder/a"), "a");
  trash(`${home.path}/${"n".repeat(255)}`, where);
  assertThrows(() => trash(`${home.path}/none`, where));
  assertEquals([...Deno.readDirSync(`${home.path}/data/Trash/info`)].length, 2);
  assertThrows(() => trash(`${home.path}/data`, where), "the trash is inside it");
});

Deno.test("on macOS it is ~/.Trash, with no notes", async () => {
  await using home = new Home({ "a.txt": "new", ".Trash/a.txt": "old" });
  trash(`${home.path}/a.txt`, place(home, true));
  assertEquals([home.read(".Trash/a.txt"), home.read(".Trash/a 2.txt")], ["old", "new"]);
  assert(!existsSync(`${home.path}/.local`));
});
