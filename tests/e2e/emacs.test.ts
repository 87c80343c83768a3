import { assertEquals } from "@std/assert";
import { Home } from "../support/terminal.ts";

const INIT = `export default function (e) {
  e.options.set("keymap", "emacs");
  e.plugins.unload("vi");
  e.commands.wrap("emacs.kill-word", (call, next) => next({ ...call, args: [2] }));
}`;

Deno.test("Emacs's keys come from ~/.e.ts, and work on a terminal without vi", async () => {
  await using home = new Home({ ".e.ts": INIT, "a.txt": "one two three\nb\na\n" });
  const e = home.start(["a.txt"]);
  await e.shows("EMACS");
  e.type("<M-d><C-s>ee");
  await e.shows("I-search: ee");
  e.type("<C-f><C-Space><M->><C-u><M-|>sort<CR><C-u><M-:>6 * 7<CR><C-u><M-!>printf !<CR>");
  e.type("<C-h>k<C-k>");
  await e.shows("emacs.kill-line");
  e.type("<C-x><C-c>");
  await e.shows("Save a.txt?");
  e.type("y");
  assertEquals([await e.exits(), home.read("a.txt")], [0, " three\na\nb\n42!\n"]);
});

Deno.test("three quick presses of Ctrl-C exit, and keep the text", async () => {
  await using home = new Home({ "a.txt": "" });
  const e = home.start(["-c", "set keymap=emacs", "a.txt"]);
  await e.shows("EMACS");
  e.type("kept<C-c><C-c>");
  await e.shows("C-c C-c is undefined");
  e.type("!<C-c><C-c><C-c>");
  assertEquals([await e.exits(), home.read("a.txt")], [1, ""]);
  await home.start(["-r", "a.txt"]).shows("kept!");
});

Deno.test("both keymaps work in --batch, where a filter that fails changes nothing", async () => {
  await using home = new Home({ "a.txt": "one two\n" });
  await home.run([
    ...["--batch", "a.txt", "-c", "set keymap=emacs", "--keys", "<M-u><C-x>h<C-u><M-|>false<CR>"],
    ...["-c", "set keymap=viper", "--keys", "//", "--keys", "/TWO<CR>x<C-x><C-s>"],
  ]);
  assertEquals(home.read("a.txt"), "ONE wo\n");
});
