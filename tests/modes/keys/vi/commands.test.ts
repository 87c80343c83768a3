// Commands whose results the recorded cases cannot show.
import { assertEquals, assertMatch } from "@std/assert";
import { launch } from "../../../support/editor.ts";

Deno.test("g@ gives a command its text's kind and marks, and . repeats all of it", () => {
  const { e, type, text, lastMessage } = launch({ text: "one two\nthree\n" }), kinds = [];
  type("g@w");
  assertMatch(lastMessage(), /operatorfunc/);
  e.commands.define("shout", {
    doc: "",
    run({ args: [kind] }) {
      kinds.push(kind);
      e.ex("normal `[v`]U");
    },
  });
  type(":set opfunc=shout<CR>g@e$b.");
  assertEquals(text(), "ONE TWO\nthree\n");
  type("g@g@<C-v>jg@:set opfunc=join<CR>ggg@j");
  assertEquals([kinds, e.buffer.lineCount], [["char", "char", "line", "block"], 1]);
});

Deno.test("]b and [b go round the buffers", () => {
  const { e, type } = launch({ files: { a: "", b: "", c: "" }, open: ["a", "b", "c"] });
  const names = ["]b", "2]b", "[b", "[B", "]B"].map((keys) => (type(keys), e.buffer.name));
  assertEquals(names, ["b", "a", "c", "a", "c"]);
});

Deno.test("go counts both bytes of a CRLF", () => {
  const { type, marked } = launch({ text: "é\r\nab\r\n" });
  type("6go");
  assertEquals(marked(), "é\na‸b\n");
  type(":goto 2<CR>");
  assertEquals(marked(), "‸é\nab\n");
});

Deno.test("abbreviations apply where they were defined for", () => {
  const { e, type, text, lastMessage } = launch({ text: "x\n" });
  type(":cab cc one<CR>:iab ii two<CR>:ab bb six<CR>:s/x/ cc ii bb<C-]>.<CR>A cc ii bb<Esc>");
  assertEquals(text(), " one ii six. cc two six\n");
  e.ex("ab");
  assertEquals(lastMessage().split("\n").map((row) => row.slice(0, 5)).sort(), [
    "!  bb",
    "c  cc",
    "i  ii",
  ]);
  type(":unab bb<CR>:cunab cc<CR>:s/.*/ bb cc<CR>");
  assertEquals(text(), " bb cc\n");
});

Deno.test(":@: does not become the last command, and Esc is text in line-mode ex", () => {
  const { type, text } = launch({ text: "aaa\ncd\n" });
  type(":s/a/X/<CR>:@:<CR>:@:<CR>Q%norm xA-<Esc>p<CR>vi<CR>");
  assertEquals(text(), "XX-X\nd-c\n");
});

Deno.test("with virtualedit, the cursor and a block show in tabs and past the ends", () => {
  const { type, system, screen, styleAt, text } = launch({ text: "\tab\nc\n" });
  const selected = (row) =>
    [...Array(14).keys()].filter((x) => styleAt(row, x) !== styleAt(row, 30));
  type(":set ve=all<CR>3|");
  screen();
  assertEquals(system.frame.cursor, { row: 0, column: 2 });
  type("<C-v>j2l");
  assertEquals([selected(0), selected(1)], [[2, 3, 4], [2, 3, 4]]);
  assertEquals(system.frame.cursor, { row: 1, column: 4 });
  type("rx");
  assertEquals(text(), "  xxx   ab\nc xxx\n");
});

Deno.test("with virtualedit, operators take only the cells of a tab that they cover", () => {
  const { e, type, text } = launch({ text: "a\tb\n" });
  type(":set ve=all<CR>v3ld");
  assertEquals([text(), e.registers.get('"').text.toString()], ["    b\n", "a   "]);
  type("999999999l999999999lix<Esc>");
  assertEquals(text().length, 1e6 + 2);
});

Deno.test("an operator is given up if its motion leaves the buffer, or removes its start", () => {
  const files = { a: "one two\nthree\n", b: "😀\nfour five\n" };
  for (
    const keys of ["wd:b b<CR>", "jc:sp b<CR>", "wgU:tabe b<CR>", "jld:$d<CR>", "lc:s/o/😀/<CR>"]
  ) {
    const { e, type, lastMessage } = launch({ files, open: ["a", "b"] });
    const plain = launch({ files, open: ["a", "b"] });
    type(keys);
    plain.type(keys.replace(/(d|c|gU):/, ":"));
    const texts = ({ buffers }) => buffers.list().map(({ text }) => `${text}`);
    assertEquals([texts(e), e.mode], [texts(plain.e), "normal"], keys);
    assertEquals(lastMessage(), "The motion left the text where the operator began", keys);
  }
});

Deno.test("a cursor that is left inside a character goes to its start", () => {
  for (const [virtual, char] of [["", "😀"], ["", "e\u0301"], ["onemore", "😀"]]) {
    const { e, core, type, marked } = launch({ text: `${char}abc\n` });
    type(`:set ve=${virtual}<CR>`);
    core.turn(() => e.cursor = { line: 0, col: 1 });
    assertEquals(marked(), `‸${char}abc\n`);
  }
});

Deno.test("the place of the last change is the letter that a typed accent joined", () => {
  for (const keys of ["i<C-o>`.x", "i<C-o>g;x"]) {
    const { type, marked } = launch({ text: "ab\n" });
    type(`ae\u0301<Esc>${keys}`);
    assertEquals(marked(), "ax‸e\u0301b\n", keys);
  }
});

Deno.test("= and it cope with lines of data", () => {
  const data = launch({ text: `  "${"a".repeat(1e7)}"\nb\n` });
  data.type("j==");
  assertEquals(data.e.buffer.line(1), "  b");
  const strays = "<br>".repeat(30_000) + "</p>".repeat(30_000);
  const page = launch({ text: `<a>${strays}<i><b></i></b></a>\n` });
  page.type("dit");
  assertEquals(page.text(), "<a></a>\n");
});

Deno.test("a column that a command carries to another line is counted in bytes", () => {
  for (const keys of ["llzfjo<Esc>u", "ll:call cursor(2, 0)<CR>", "Gll:2s/\\n//<CR>u"]) {
    const { type, marked } = launch({ text: "abc\n😀😀\nabc\n" });
    type(keys);
    assertEquals(marked(), "abc\n‸😀😀\nabc\n", keys);
  }
});
