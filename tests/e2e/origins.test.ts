import { BINARY, Home } from "../support/terminal.ts";

Deno.test("the help names the line that defined or set a thing, and goes there", async () => {
  await using home = new Home({
    ".exrc": "\nset nowrap\nmap Q x\n",
    ".e/custom.json": '{ "version": 1, "options": { "list": true, "scrolloff": 9 } }',
    ".config/e/init.ts": `export default async (e: any) => {
      e.commands.define("mine", { doc: "", run() {} });
      e.keys.bind("normal", "<F5>", "mine");
      await 0;
      e.ex("set scrolloff=2");
      e.addEventListener("open", ({ buffer }) => buffer.options.set("tabstop", 3));
    };`,
  });
  const editor = home.start(["file"], { size: [100, 24] });
  const wanted = {
    "'list'": "`~/.e/custom.json`",
    "'wrap'": "`~/.exrc:2`",
    "Q": "`~/.exrc:3`",
    "'tabstop'": "`~/.config/e/init.ts:6`",
    "'scrolloff'": "`~/.config/e/init.ts:5`",
    "<lt>F5>": "`~/.config/e/init.ts:3`",
    "mine": "`~/.config/e/init.ts:2`",
  };
  await editor.shows("NORMAL");
  for (const [topic, shown] of Object.entries(wanted)) {
    editor.type(`:only<CR>:b file<CR>:help ${topic}<CR>`);
    await editor.shows(shown);
  }
  editor.type("<Tab><CR>");
  await editor.shows(/init.ts .* 2:1/);
});

Deno.test("a script's very long error is cut", async () => {
  await using home = new Home({ ".e.ts": 'throw new Error("x".repeat(5000));' });
  await home.start([], { size: [100, 24] }).shows(/\.e\.ts:1: x+\n(?:x+\n)*x+\.\.\./);
});

Deno.test("piped text has its modeline followed", async () => {
  await using home = new Home({});
  const editor = home.start(["-c", 'echo "# vim: ts=3" | "$0" -', BINARY], { program: "sh" });
  await editor.shows("NORMAL");
  editor.type(":verbose set ts?<CR>");
  await editor.shows(/tabstop=3\n +Last set by modeline/);
});
