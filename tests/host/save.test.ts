import { assert, assertEquals, assertThrows } from "@std/assert";
import { spy, stub } from "@std/testing/mock";
import { Readers } from "../../host/readers.ts";
import { Save } from "../../host/save.ts";
import { cString, libc } from "../../term/libc.ts";
import { Home } from "../support/terminal.ts";

const OLD = "the old content, which is longer\n", NEW = "the new content\n";
const names = (folder: string) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

function save(home: Home, name: string, options = {}, readers = new Readers()) {
  const saving = new Save(`${home.path}/${name}`, options, {
    spareFolders: () => [home.path],
    mayBeHeld: () => false,
    overwriting: (id, copy) => readers.redirect(id, copy),
  });
  try {
    saving.write(new TextEncoder().encode(NEW));
  } catch (error) {
    saving.abort();
    throw error;
  }
  return saving.finish();
}

const CALLS = [
  [Deno, [
    "openSync",
    "statSync",
    "lstatSync",
    "realPathSync",
    "renameSync",
    "chmodSync",
    "chownSync",
  ]],
  [Deno.FsFile.prototype, [
    "writeSync",
    "readSync",
    "seekSync",
    "syncSync",
    "statSync",
    "truncateSync",
  ]],
];

/** Runs `action` with `before` called ahead of each system call. */
function intercepting(before: (name: string) => void, action: () => void) {
  const stubs = CALLS.flatMap(([owner, methods]) =>
    methods.map((name) => {
      const original = owner[name];
      return stub(owner, name, function (...args) {
        before(name);
        return original.apply(this, args);
      });
    })
  );
  try {
    action();
  } finally {
    for (const each of stubs) each.restore();
  }
}

for (const way of ["by renaming", "in place", "by appending"]) {
  Deno.test(`whichever system call fails, saving ${way} leaves a whole file and no litter`, async () => {
    const done = way === "by appending" ? OLD + NEW : NEW, failed = new Set();
    for (let doomed = 1, calls = Infinity; doomed <= calls; doomed++) {
      await using home = new Home({ file: OLD });
      if (way === "in place") Deno.linkSync(`${home.path}/file`, `${home.path}/link`);
      const before = names(home.path);
      let error;
      calls = 0;
      intercepting((name) => {
        if (++calls !== doomed) return;
        failed.add(name);
        throw Object.assign(new Error("failed"), { code: "EIO" });
      }, () => {
        try {
          save(home, "file", { append: way === "by appending" });
        } catch (thrown) {
          error = thrown;
        }
      });
      // A failure after the last step is reported although the new content is there.
      assert(
        (error ? [OLD, done] : [done]).includes(home.read("file")),
        `call ${doomed}: ${home.read("file")}`,
      );
      assertEquals(names(home.path), before, `call ${doomed}`);
      if (error) calls = Infinity;
    }
    assert(failed.has("writeSync") && failed.has("syncSync"));
  });
}

Deno.test("the draft is synced before the rename, and the folder after it", async () => {
  await using home = new Home({ file: OLD });
  const order: string[] = [];
  intercepting(
    (name) => /^(write|sync|rename)/.test(name) && order.push(name),
    () => save(home, "file"),
  );
  assertEquals(order, ["writeSync", "syncSync", "renameSync", "syncSync"]);
});

Deno.test("if the original cannot be put back, the backup stays and is named", async () => {
  await using home = new Home({ file: OLD });
  Deno.linkSync(`${home.path}/file`, `${home.path}/link`);
  const { message } = assertThrows(() =>
    intercepting((name) => {
      if (name === "truncateSync") throw new Error("the disk died");
    }, () => save(home, "file"))
  );
  assertEquals(Deno.readTextFileSync(/and (\S+) holds/.exec(message)![1]), OLD);
});

Deno.test("mode, owner and attributes are kept, and a private file is never exposed", async () => {
  await using home = new Home({ file: OLD });
  const path = `${home.path}/file`,
    value = new Uint8Array(1),
    attribute = [cString(path), cString("user.test")];
  if (Deno.uid() === 0) Deno.chownSync(path, 1234, 5678);
  Deno.chmodSync(path, 0o4700);
  const hasAttribute = libc.setxattr(...attribute, Uint8Array.of(7), 1n, 0, 0) === 0;
  const before = Deno.statSync(path), { lstatSync } = Deno;
  intercepting(() => {
    for (const name of names(home.path)) {
      assertEquals(lstatSync(`${home.path}/${name}`).mode! & 0o077, 0);
    }
  }, () => save(home, "file"));
  const after = Deno.statSync(path);
  assertEquals([after.mode, after.uid, after.gid, home.read("file")], [
    before.mode,
    before.uid,
    before.gid,
    NEW,
  ]);
  libc.getxattr(...attribute, value, 1n, 0, 0);
  assertEquals(value[0], hasAttribute ? 7 : 0);
});

Deno.test("links are followed, even to a file that does not exist yet", async () => {
  await using home = new Home({ "deep/other": "" });
  Deno.symlinkSync("deep/second", `${home.path}/first`);
  Deno.symlinkSync("../target", `${home.path}/deep/second`);
  save(home, "first");
  assert(Deno.lstatSync(`${home.path}/first`).isSymlink);
  assertEquals(home.read("target"), NEW);
});

Deno.test("a draft left by a crash is cleared by the next save", async () => {
  await using home = new Home({ file: OLD });
  const saving = new Save(`${home.path}/file`, {}, { spareFolders: () => [], overwriting() {} });
  const [draft] = names(home.path);
  saving.abort();
  home.write(draft, "half");
  save(home, "file");
  assertEquals(names(home.path), ["file"]);
});

Deno.test("a file read on demand survives our saves and others' appends, but not their rewrites", async () => {
  const content = "0123456789".repeat(200_000), into = new Uint8Array(4);
  const changes = {
    ours: (
      home,
      readers,
    ) => (Deno.linkSync(`${home.path}/file`, `${home.path}/link`), save(home, "file", {}, readers)),
    appended: (home) => Deno.writeTextFileSync(`${home.path}/file`, "more", { append: true }),
    truncated: (home) => Deno.truncateSync(`${home.path}/file`, 1_000_000),
    rewritten: (home) => home.write("file", `x${content}`),
  };
  for (const [name, change] of Object.entries(changes)) {
    await using home = new Home({ file: content });
    const readers = new Readers(), { handle } = readers.open(`${home.path}/file`);
    change(home, readers);
    const read = () => new TextDecoder().decode(readers.read(handle, 500_003, into));
    if (name === "ours" || name === "appended") assertEquals(read(), "3456");
    else assertThrows(read, Error, "truncated or rewrote");
    readers.close(handle);
  }
});

Deno.test("an append is one write, after whatever others have added meanwhile", async () => {
  await using home = new Home({ file: OLD });
  const theirs = () => Deno.writeTextFileSync(`${home.path}/file`, "#", { append: true });
  let count = 0;
  intercepting(() => (count++, theirs()), () => save(home, "file", { append: true }));
  assertEquals(home.read("file").replaceAll("#", ""), OLD + NEW);
  assertEquals(home.read("file").length, OLD.length + NEW.length + count);
  assert(home.read("file").includes(NEW));
});

Deno.test("a volume without a full sync gets a plain one, and the save succeeds", async () => {
  await using home = new Home({ file: OLD });
  const ENOTSUP = Deno.build.os === "darwin" ? 45 : 95;
  using plain = spy(libc, "fsync");
  for (const inPlace of [false, true]) {
    intercepting((name) => {
      if (name === "syncSync") throw new Error(`Operation not supported (os error ${ENOTSUP})`);
    }, () => save(home, "file", { inPlace }));
  }
  assertEquals([home.read("file"), plain.calls.length], [NEW, 3]);
});
