import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { Home } from "../support/terminal.ts";

Deno.test("the mouse selects, and the terminal gets the copy", async () => {
  await using home = new Home({ "a.txt": "one two\n", "bin/pbcopy": "#!/bin/sh\nexit 1\n" });
  Deno.chmodSync(`${home.path}/bin/pbcopy`, 0o755);
  const editor = home.start(["a.txt"], { env: { PATH: `${home.path}/bin:${home.env.PATH}` } });
  await editor.until(() => editor.emulator.modes.mouseTrackingMode !== "none");
  editor.send('\x1b[<0;5;1M\x1b[<32;7;1M\x1b[<0;7;1m"+y:q\r');
  assertEquals(await editor.exits(), 0);
  assertStringIncludes(editor.output, `\x1b]52;c;${btoa("two")}`);
  assert(editor.isRestored);
});

Deno.test("a folder is browsed, and a file picked, by keys typed ahead", async () => {
  await using home = new Home({ "a.txt": "aaa\n", "src/b.txt": "bbb\n", "b.log": "" });
  home.write(".gitignore", "*.log\n");
  Deno.symlinkSync(home.path, `${home.path}/src/loop`);
  const editor = home.start(["."]);
  await editor.shows("src/");
  editor.type("/a.txt<CR><CR>:vs<CR>g fb<CR>");
  await editor.shows(/bbb +│aaa/);
});

Deno.test("the next run remembers, privately, unless the command line says where to go", async () => {
  await using home = new Home({ "a.txt": "one\ntwo\nthree\nfour\n" });
  async function run(args: string[], keys: string) {
    const editor = home.start(args);
    await editor.shows("a.txt");
    editor.type(keys);
    assertEquals(await editor.exits(), 0);
    return home.read("a.txt");
  }
  await run(["a.txt"], "jjx:wq<CR>");
  assertEquals(await run(["a.txt"], "xx:<Up><CR>"), "one\ntwo\nee\nfour\n");
  assertEquals(await run(["a.txt:1"], "rOG:wq<CR>"), "One\ntwo\nee\nfour\n");
  assertEquals(await run(["a.txt"], "4u:wq<CR>"), "one\ntwo\nthree\nfour\n");
  for (const kind of ["memory", "undo"]) {
    const folder = `${home.path}/.local/state/e/${kind}`, [file] = Deno.readDirSync(folder);
    const modes = [folder, `${folder}/${file.name}`].map((it) => Deno.statSync(it).mode! & 0o777);
    assertEquals(modes, [0o700, 0o600]);
  }
});
