import { assertEquals } from "@std/assert";
import { escapeName } from "../../../../modes/editing/ex/mod.ts";
import { launch } from "../../../support/editor.ts";
import { after, printed, refuses } from "./support.ts";

const AWKWARD = [
  "a b.txt",
  "it's.txt",
  'say "hi".txt',
  "-rf",
  "new\nline",
  "$HOME;|#%*.txt",
  "$(echo x)",
  "日本",
];

Deno.test(":write takes ranges, appends, converts, and does not overwrite", () => {
  const session = launch({ text: "a\né\n" }), { e, system } = session;
  e.ex("1w part|2w >> part|w ++enc=latin1 ++ff=dos %:r.old");
  assertEquals(system.text("part"), "a\né\n");
  assertEquals([...system.bytes("file.old")!], [0x61, 13, 10, 0xe9, 13, 10]);
  refuses(session, "w part", "exists");
  refuses(session, "1w", "only part");
  e.ex("saveas other|1d|w");
  assertEquals([e.buffer.name, system.text("other"), system.text("file.txt")], [
    "other",
    "é\n",
    "a\né\n",
  ]);
});

Deno.test("writing goes through the command save, and a failed save does not quit", () => {
  const session = launch({ text: "a\n" }), { e, system } = session;
  let saves = 0;
  e.commands.wrap("save", (call, next) => {
    saves++;
    return next(call);
  });
  e.ex("w|update|d");
  refuses(session, "wq missing/folder", "does not exist");
  assertEquals([saves, system.status], [2, undefined]);
  e.ex("x");
  assertEquals([saves, system.status], [3, 0]);
});

Deno.test(":quit names a hidden buffer that is modified, even with !", () => {
  const session = launch({ text: "a\n", files: { b: "b\n" } }), { e, system } = session;
  e.ex("d|e b");
  refuses(session, "q", "file.txt");
  refuses(session, "q!", "file.txt");
  e.ex("s/b/c/|wa");
  assertEquals([e.buffer.name, system.text("file.txt"), system.text("b")], ["b", "", "c\n"]);
  e.ex("split|q");
  assertEquals([e.windows.list().length, system.status], [1, undefined]);
  e.ex("cq");
  assertEquals(system.status, 1);
});

Deno.test("awkward names can be edited, and reach the shell as one word", () => {
  for (const name of AWKWARD) {
    const { e } = launch({ files: { [name]: "x\n" } });
    e.ex(`e ${escapeName(name)}`);
    assertEquals(e.buffer.name, name);
    for (const special of ["%", '"%"', "'%'", '"$(printf \\%s %)"']) {
      e.ex(`%!printf '<\\%s>' ${special}`);
      assertEquals(e.buffer.text.toString(), `<${name.replace(/^-/, "./-")}>\n`);
    }
  }
});

Deno.test("modifiers, variables, wildcards and completion of names", () => {
  const session = launch({ files: { "src/a b.c": "", "src/z.h": "" }, open: ["src/z.h"] }),
    { e } = session;
  e.ex("r !echo %:h %:t %:r %:e %:p:h");
  assertEquals(e.buffer.line(1), "src z.h src/z h /home/user/project/src");
  e.ex("e $HOME/project/*/*.c");
  assertEquals(e.buffer.name, "src/a b.c");
  refuses(session, "e src/*", "More than one");
  session.type(":e src/a<Tab>");
  assertEquals(e.prompt.current?.text, "e src/a\\ b.c");
  session.type("<Esc>");
  assertEquals(printed(session, "cd src|pwd"), "/home/user/project/src");
});

Deno.test("filters, :read and :write with commands", () => {
  assertEquals(after("c\nb\na\n", "2,3!sort", "0r !echo x | tr x y"), "‸y\nc\na\nb\n");
  assertEquals(after("a\n", "r !echo 1", "r !! 2", "r"), "a\n1\n1 2\n‸a\n");
  const session = launch({ text: "a\nb\n" });
  refuses(session, "%!echo half; echo broken >&2; exit 3", "status 3: broken");
  assertEquals([session.text(), session.e.buffer.modified], ["a\nb\n", false]);
  session.e.ex("2w !tr b B");
  assertEquals(session.system.stdout, "B\n");
});

Deno.test(":sort and :move leave each line its own ending", () => {
  for (const line of ["sort", "1m$"]) {
    const { e, system } = launch({ text: "c\r\na\nb\r\n" });
    e.ex(`${line}|w`);
    assertEquals(system.text("file.txt"), "a\nb\r\nc\r\n", line);
  }
});

Deno.test(":wn says one thing, so that it does not wait for Enter", () => {
  const { e, system } = launch({ text: "a\n", files: { other: "b\n" } });
  e.ex("args file.txt other|s/a/x");
  const before = e.messages.length;
  e.ex("wn");
  assertEquals([system.text("file.txt"), e.buffer.name], ["x\n", "other"]);
  assertEquals(e.messages.length - before, 1);
});

Deno.test("a number is a name after a command that takes files, and else a count", () => {
  const { e } = launch({ text: "a\n" });
  const nameAfter = (line: string) => {
    e.ex(line);
    return e.buffer.name;
  };
  const lines = ["n 2024 b c", "argu 3", "prev 2", "2n"];
  assertEquals(lines.map(nameAfter), ["2024", "c", "2024", "c"]);
});

Deno.test("a name that ! brings back is quoted for where it lands", () => {
  const { e } = launch({ files: { "$(echo ran)": "x\n" }, open: ["$(echo ran)"] });
  e.ex("%!echo %");
  e.ex('%!echo "again:!"');
  assertEquals(e.buffer.text.toString(), "again:echo $(echo ran)\n");
});

Deno.test("a name that Tab completes in a shell command stays one word", () => {
  for (const name of ["a;echo ran", "a`echo ran`", "a&b", "a|cat", "a'b(c)>d", "a%#!<cword>\\"]) {
    for (const command of ["%!", "1d|0r !"]) {
      const { e, type } = launch({ text: "x\n", files: { [name]: "" } });
      type(`:${command}printf '[\\%s]' a<Tab><CR>`);
      assertEquals(e.buffer.line(0), `[${name}]`);
    }
  }
});

Deno.test("no part of an escaped name is run as an ex command", () => {
  for (const name of ["a\x16|quit", "a\nquit", "a\\\nquit"]) {
    const ways = [
      ":e a<Tab><CR>",
      ":execute 'edit' fnameescape(glob('a*'))<CR>",
      ":echo execute('edit ' . fnameescape(glob('a*')))<CR>",
      ":command -nargs=1 -complete=file Open edit <lt>args><CR>:Open a<Tab><CR>",
    ];
    for (const keys of ways) {
      const { e, type, system } = launch({ files: { [name]: "x\n" } });
      type(keys);
      assertEquals([e.buffer.name, system.status], [name, undefined], keys);
    }
    const { type, system } = launch({ files: { [name]: "x\n" } });
    type("q:ie a<Tab><CR>");
    assertEquals(system.status, undefined);
  }
});
