// What vi shows, pasting, and the limits on counts.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { pos } from "../../../../core/mod.ts";
import { launch } from "../../../support/editor.ts";

Deno.test("the status line shows the mode, pending keys, the selection and a recording", () => {
  const { type, screen } = launch({ text: "one two\nthree\n" });
  const status = () => screen()[22];
  type('"a2d');
  assertMatch(status(), /NORMAL.* "a2d /);
  type("<Esc>qq<C-v>jl");
  assertMatch(status(), /V-BLOCK.*recording @q.* 2x2 /);
  type("<Esc>qR");
  assertMatch(status(), /^ REPLACE +file.txt {9}/);
  type("<Esc>:s/e/a/c<CR>");
  assertMatch(status(), /^[^:]*\d:\d[^:]*$/);
});

Deno.test("Ctrl-N shows a menu under the word, and Ctrl-E takes the completion back", () => {
  const { type, screen, text } = launch({ text: "\nalpha also\n" });
  type("Axx al<C-n><C-n>");
  assertEquals(screen().slice(0, 3).map((row) => row.trimEnd()), [
    "xx also",
    "al alpha o",
    "~  also",
  ]);
  type("<C-e>");
  assertEquals([text(), screen()[1].trimEnd()], ["xx al\nalpha also\n", "alpha also"]);
});

Deno.test("showmatch shows the opening bracket for a moment", () => {
  const { type, screen, system } = launch({ text: "\n" });
  const column = () => screen() && system.frame!.cursor?.column;
  type(":set showmatch<CR>if(a)");
  assertEquals(column(), 1);
  system.advance(500);
  assertEquals(column(), 4);
});

Deno.test("wrapmargin breaks lines as they are typed", () => {
  const { type, text } = launch({ text: "\n", size: [20, 10] });
  type(":set wm=10<CR>ione two three four<Esc>");
  assertEquals(text(), "one two\nthree four\n");
});

Deno.test("a paste is text in every mode, unindented, and one undo step", () => {
  const pasted = "  dd\n:q!\n";
  for (
    const [keys, want] of [
      ["", `${pasted}\tab\n`],
      ["$", `\tab${pasted}\n`],
      ["A", `\tab${pasted}\n`],
      ["$v", `\ta${pasted}\n`],
      ["$R", `\ta${pasted}\n`],
      ["d", "\tab\n"],
      ["f", "\tab\n"],
    ]
  ) {
    const { type, paste, text } = launch({ text: "\tab\n" });
    type(`:set autoindent<CR>0${keys}`);
    paste(pasted);
    type("<Esc>");
    assertEquals(text(), want, keys);
    type("u");
    assertEquals(text(), "\tab\n", keys);
  }
});

Deno.test("a macro replays a paste as text", () => {
  const { type, paste, text } = launch({ text: "\n" });
  type("qa");
  paste("dd\x1b\n");
  type("q@a");
  assertEquals(text(), "dd\x1b\ndd\x1b\n\n");
});

Deno.test("a count that would add too much is refused, and nothing more is added", () => {
  for (
    const keys of [
      "yl@p",
      "yy@p",
      "<C-v>y@p",
      "@ia<Esc>",
      "@o<Esc>",
      "@Ra<Esc>",
      "@iab<BS><Esc>",
      "V@>",
    ]
  ) {
    const { e, type, text } = launch({ text: "abc\n" });
    type(keys.replace("@", "999999999"));
    assertEquals([e.messages.at(-1)?.kind, e.mode], ["error", "normal"], keys);
    assert(text().length < 8, keys);
  }
});

Deno.test("a huge count ends at the edge of the text", () => {
  for (
    const keys of "h j k l w b e ge ( ) { } x X J ~ dd u <C-f> <C-e> gj vis vas vip viw fa <Space>"
      .split(" ")
  ) {
    const { type, text } = launch({ text: "a b. c\n\nd\n" });
    type(`w${keys.replace(/^v?/, "$&999999999")}<Esc>u`);
    assertEquals(text(), "a b. c\n\nd\n", keys);
  }
});

Deno.test("words are found far into a long line", () => {
  const { e, type } = launch({ text: `${"é́ab ".repeat(5000)}\n` });
  type("4000w");
  assertEquals(e.cursor, pos(0, 20_000));
  type("3000b");
  assertEquals(e.cursor, pos(0, 5000));
});

Deno.test("a buffer that is not modifiable refuses every change, and keeps the registers", () => {
  const { e, type, text } = launch({ text: "ab\ncd\n" });
  type("yl:set nomodifiable<CR>");
  for (const keys of ["dd", "x", "i", "o", "p", "J", "rx", ">>", "cw", "~"]) type(keys);
  assertEquals([text(), e.mode, e.registers.get('"')?.text.toString()], [
    "ab\ncd\n",
    "normal",
    "a",
  ]);
});

Deno.test("= indents by brackets", () => {
  const { type, text } = launch({ text: 'f() {\nif ("{") {\n      a;\n}\n  \n b;\n }\n' });
  type(":set sw=2<CR>=G");
  assertEquals(text(), 'f() {\n  if ("{") {\n    a;\n  }\n\n  b;\n}\n');
});

Deno.test("escapeback and exmotion change Esc, h and l", () => {
  const { type, marked } = launch({ text: "ab\ncd\n" });
  type(":set noescapeback noexmotion<CR>ix<Esc>");
  assertEquals(marked(), "x‸ab\ncd\n");
  type("ll");
  assertEquals(marked(), "xab\n‸cd\n");
});

Deno.test(":registers, :marks and :jumps list what there is", () => {
  const { type, lastMessage } = launch({ text: "one\ntwo\n", batch: true });
  type('"ayyGma:registers a<CR>');
  assertEquals(lastMessage(), 'Type Name Content\n  l  "a   one^J');
  type(":marks a<CR>");
  assertEquals(lastMessage(), "mark line  col file/text\n a      2    0 two");
  type(":jumps<CR>");
  assertEquals(lastMessage(), "jump  line  col file/text\n   1     1    0 one\n>");
});

Deno.test(":changes lists the places of g; with their counts", () => {
  const { type, lastMessage } = launch({ text: "one\ntwo\nsix\n", batch: true });
  type("xjlx:changes<CR>");
  assertEquals(lastMessage(), "change line  col text\n    2     1    0 ne\n    1     2    1 to\n>");
  type("g;g;:changes<CR>");
  assertEquals(lastMessage(), "change line  col text\n>   0     1    0 ne\n    1     2    1 to");
});

Deno.test(":lcd and :tcd point to :cd", () => {
  const { type, lastMessage } = launch({ batch: true });
  for (const name of ["lcd", "tcd"]) {
    type(`:${name} src<CR>`);
    assertEquals(
      lastMessage(),
      `There is no :${name}. All windows share one working folder: use :cd`,
    );
  }
});

Deno.test("a capital mark and Ctrl-O lead to other buffers", () => {
  const { e, type } = launch({ text: "one\ntwo\n", files: { "other.txt": "x\n" } });
  type("jlmA:e other.txt<CR>`A");
  assertEquals([e.buffer.name, e.cursor], ["file.txt", pos(1, 1)]);
  type("<C-o>");
  assertEquals(e.buffer.name, "other.txt");
});

Deno.test("gq fills a comment behind its leader", () => {
  const source = "  // one two three four\n  // five\n  //\n/**\n * six seven eight nine\n */\n";
  const { type, text } = launch({ text: source, open: ["file.ts"] });
  type(":set tw=16<CR>gqG");
  assertEquals(
    text(),
    "  // one two\n  // three four\n  // five\n  //\n/**\n * six seven\n * eight nine\n */\n",
  );
});

Deno.test("zz centres all the rows of a wrapped line", () => {
  const session = launch({ text: `${"a\n".repeat(20)}${"b".repeat(120)}\n`, size: [50, 10] });
  session.type("Gzz");
  assertEquals(session.e.window.top.line, 18);
});

Deno.test("f and F find each character along a very long line", () => {
  for (
    const gap of [497, 498, 499, 500, 501, 30_000, 2 ** 20 + 497, 2 ** 20 + 498, 2 ** 20 + 499]
  ) {
    const session = launch({ text: `${`😀${"é".repeat(gap)}`.repeat(3)}😀\n` });
    const after = (keys: string) => {
      session.type(keys);
      return session.e.cursor.col / (gap + 2);
    };
    assertEquals(["f😀", "2;", "F😀", "fx", "Fx", "2F😀"].map(after), [1, 3, 2, 2, 2, 0]);
  }
});

Deno.test("zl gets past a tab and a wide character", () => {
  const { e, type, screen } = launch({ text: `\t日本語${"x".repeat(90)}\n` });
  type(":set nowrap<CR>0");
  for (let left = 1; left < 20; left++) {
    type("zl");
    screen();
    assertEquals(e.window.left, left);
  }
});

Deno.test("a name with a line break takes one row in a list", () => {
  const { type, lastMessage } = launch({ files: { "a\nb": "x\n", c: "" }, open: ["a\nb", "c"] });
  type("mA:next<CR>");
  for (const command of ["ls", "args", "marks A", "jumps"]) {
    type(`:${command}<CR>`);
    assertEquals(lastMessage()!.includes("a^Jb"), true, command);
  }
  type(":prev<CR>:tabs<CR>");
  assertEquals(lastMessage(), "Tab page 1\n>   a^Jb");
});
