import { assert, assertEquals, assertMatch } from "@std/assert";
import { BINARY, Home } from "../support/terminal.ts";

const shell = (home: Home, line: string) => home.run(["-c", line, BINARY], { program: "/bin/sh" });

Deno.test("odd names are only names", async () => {
  await using home = new Home();
  for (
    const name of [
      "a b.txt",
      `it's "$(x)"`,
      "-dash",
      "+plus",
      "new\nline",
      "日本語",
      "a:12",
      "%",
      "~",
    ]
  ) {
    home.write(name, "old\n");
    const { status } = await home.run([
      "--batch",
      "--keys",
      "Anew<Esc>",
      "-c",
      "w",
      "-c",
      "r !cat %",
      "-c",
      "w",
      "--",
      name,
    ]);
    assertEquals([status, home.read(name)], [0, "oldnew\noldnew\n"], name);
  }
});

Deno.test("what cannot be opened gets one line that says why", async () => {
  await using home = new Home({ file: "" });
  await shell(home, "mkfifo pipe; ln -s loop loop");
  const causes = {
    "pipe": /FIFO/,
    "/dev/zero": /device/,
    "loop": /loop/,
    "file/below": /not a folder/,
  };
  for (const [name, cause] of Object.entries(causes)) {
    const { status, stderr } = await home.run(["--batch", name]);
    assertEquals([status, stderr.split("\n").length, stderr.includes(name)], [1, 2, true], stderr);
    assertMatch(stderr, cause);
  }
  const { status, stderr } = await home.run(["--batch", "missing/file", "-c", "wq"]);
  assertEquals(status, 1);
  assertMatch(stderr, /Cannot save missing\/file: the folder .* does not exist/);
});

Deno.test("a size limit leaves the original whole, and :wq does not quit", async () => {
  await using home = new Home({ plain: "old\n", linked: "old\n" });
  await shell(home, 'ln linked other; "$0" --version');
  for (const name of ["plain", "linked"]) {
    const editor = home.start(["-c", 'ulimit -f 2000; exec "$0" "$1"', BINARY, name], {
      program: "/bin/sh",
    });
    await editor.shows("NORMAL");
    editor.type("yy999999p:wq<CR>");
    await editor.shows(new RegExp(`Cannot save ${name}: file too large`));
    assertEquals([editor.status, home.read(name)], [undefined, "old\n"]);
  }
});

Deno.test("a write that fails part of the way fails that save, and no later one", async () => {
  const old = "0123456789abcde\n".repeat(400_000);
  await using home = new Home({ file: old });
  await shell(home, '"$0" --version');
  const keys = "x:w<CR>:1,2!sort<CR>jdG:wq<CR>";
  const { stderr } = await shell(home, `ulimit -f 3000; "$0" --batch file --keys '${keys}'`);
  assertMatch(stderr, /^Cannot save file: .*(large|limit)/);
  assertEquals(home.read("file"), old.slice(0, 16));
});

Deno.test("a progress listener cannot write into a save that is under way", async () => {
  const old = "0123456789abcde\n".repeat(400_000);
  await using home = new Home({ file: old });
  const code = `e.addEventListener("beforesave", () => {
    for (const end = Date.now() + 600; Date.now() < end;);
  });
  e.addEventListener("progress", () => e.shell.run("cat", { input: "intruder" }))`;
  const { stderr } = await home.run(["--batch", "file", "--eval", code, "-c", "w copy"]);
  assertMatch(stderr, /another write is under way/);
  assert(home.read("copy") === old);
});

Deno.test("permissions, as a user who is not root", async (test) => {
  const uid = Deno.uid() === 0 ? 65534 : undefined;
  await using home = new Home({
    "secret": "old\n",
    "locked": "old\n",
    "closed/open": "old\n",
    "theirs": "old\n",
  });
  const own = uid ? `chown -R ${uid}:${uid} .; chown 0:0 theirs;` : "";
  await shell(
    home,
    `cp "$0" e; ${own} chmod 0 secret; chmod 444 locked; chmod 666 theirs; chmod 555 closed`,
  );
  const edit = (name: string, save: string) =>
    home.run(["--batch", name, "-c", "s/old/new/", "-c", save], {
      uid,
      program: `${home.path}/e`,
      env: { XDG_CACHE_HOME: "" },
    });
  const stat = (name: string) => Deno.statSync(`${home.path}/${name}`);

  await test.step("an unreadable file is refused", async () => {
    assertEquals((await edit("secret", "w")).stderr, "e: Cannot open secret: permission denied\n");
  });
  await test.step("a read-only file needs !, and stays read-only", async () => {
    assertMatch((await edit("locked", "w")).stderr, /read-only/);
    assertEquals(home.read("locked"), "old\n");
    await edit("locked", "w!");
    assertEquals([home.read("locked"), stat("locked").mode! & 0o777], ["new\n", 0o444]);
  });
  await test.step("another's file, and one in an unwritable folder, stay the same file", async () => {
    for (const name of ["closed/open", "theirs"]) {
      const before = stat(name);
      assertEquals((await edit(name, "w")).status, 0);
      assertEquals([home.read(name), stat(name).uid], ["new\n", before.uid]);
    }
  });
  await shell(home, "chmod 755 closed");
});

Deno.test("a file read on demand saves correctly, and never as a mixture", async () => {
  const content = "one line of a log, with ünïcode\r\n".repeat(1_100_000);
  await using home = new Home({ log: content });
  await home.run(["--batch", "log", "--keys", "x500000GddGA!<Esc>:wq<CR>"]);
  const edited = `${content.slice(1, -"one line of a log, with ünïcode\r\n".length - 2)}!\r\n`;
  assert(home.read("log") === edited);
  const rewrite = "e.shell.run('printf XXXX | dd of=log bs=1 seek=20000000 conv=notrunc')";
  const { status, stderr } = await home.run([
    "--batch",
    "log",
    "--keys",
    "x",
    "--eval",
    rewrite,
    "-c",
    "w!",
  ]);
  assertMatch(stderr, /truncated or rewrote/);
  assertEquals([status, home.read("log")[0]], [1, edited[0]]);
});

Deno.test("a touched file can be saved, and one replaced under the same size and time cannot", async () => {
  await using home = new Home();
  const changes = {
    "touch -t 200001010000 file": 0,
    "echo bbb >new; touch -r file new; cp -p new file": 1,
  };
  for (const [change, status] of Object.entries(changes)) {
    home.write("file", "aaa\n");
    const result = await home.run([
      "--batch",
      "file",
      "--keys",
      "x",
      "--eval",
      `e.shell.run("${change}")`,
      "-c",
      "w",
    ]);
    assertEquals([result.status, home.read("file")], [status, status ? "bbb\n" : "aa\n"]);
  }
});

Deno.test("a program that holds a file open sees the save, unless backupcopy is no", async () => {
  await using home = new Home();
  const isLinux = Deno.build.os === "linux";
  const cases = [
    ["spool/crontab.Ab12", "auto", "new\n"],
    ["any/name", "auto", isLinux ? "new\n" : "old\n"],
    ["any/name", "no", "old\n"],
  ];
  for (const [name, backupcopy, seen] of cases) {
    home.write(name, "old\n");
    using held = Deno.openSync(`${home.path}/${name}`);
    await home.run(["--batch", "-c", `set backupcopy=${backupcopy}|s/old/new/|wq`, name]);
    assertEquals([await new Response(held.readable).text(), home.read(name)], [seen, "new\n"]);
  }
});
