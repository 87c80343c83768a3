import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { pos } from "../../../core/mod.ts";
import { Random } from "../../../tools/differential/random.ts";
import { launch } from "../../support/editor.ts";

const TEXT = "one\ntwo\nthree\nfour\nfive\n";

function narrowed(keys = ":2,4narrow<CR>") {
  const editor = launch({ text: TEXT }), whole = editor.e.buffer;
  editor.type(keys);
  const read = (path = "file.txt") => editor.e.files.read(path);
  return { ...editor, whole, read };
}

const EDITS = {
  "ggdG": "one\nfive\n",
  "ggdGinew<Esc>": "one\nnew\nfive\n",
  ":%s/e/E/g<CR>": "one\ntwo\nthrEE\nfour\nfive\n",
  ":g/o/d<CR>": "one\nthree\nfive\n",
  ":sort<CR>": "one\nfour\nthree\ntwo\nfive\n",
  ":$m0<CR>": "one\nfour\ntwo\nthree\nfive\n",
  "GJ": TEXT,
  "Gox<Esc>ggOy<Esc>": "one\ny\ntwo\nthree\nfour\nx\nfive\n",
  "G/o<CR>nx": "one\ntw\nthree\nfour\nfive\n",
  "dap": "one\nfive\n",
  "Gddu": TEXT,
  "Gddu<C-r>ggx": "one\nwo\nthree\nfive\n",
  "xjxu": "one\nwo\nthree\nfour\nfive\n",
  ":2,3narrow<CR>ggdG": "one\ntwo\nfive\n",
};

Deno.test("commands see only the part, and a save holds the whole text", () => {
  for (const [keys, want] of Object.entries(EDITS)) {
    const { e, type, read, whole } = narrowed();
    type(`${keys}:w<CR>`);
    assertEquals([keys, read(), whole.modified, e.buffer === whole], [keys, want, false, false]);
  }
});

Deno.test("every way to save writes the whole text", () => {
  const lines = ["%w!", "x", "wa", "up", "w! %", "set aw|!true"].map((line) => `:${line}<CR>`);
  for (const keys of ["<C-s>", "ZZ", "i<C-s>", ...lines]) {
    const { type, read } = narrowed();
    type(`dd${keys}`);
    assertEquals([keys, read()], [keys, "one\nthree\nfour\nfive\n"]);
  }
  const { e, type, read } = narrowed();
  type(":w %.all<CR>:2,3w some<CR>");
  assertEquals([read("file.txt.all"), read("some")], [TEXT, "three\nfour\n"]);
  assertThrows(() => e.buffers.save(e.buffer, { path: "file.txt", force: true }));
  assertEquals(read(), TEXT);
});

Deno.test("the screen shows the part, and :q does not drop its changes", () => {
  const { type, screen, lastMessage } = narrowed();
  type("x:q<CR>");
  assertMatch(lastMessage()!, /No write since last change to file.txt/);
  assertEquals(screen().slice(0, 4).map((row) => row.trim()), ["wo", "three", "four", "~"]);
  assertMatch(screen()[22], /file.txt.*\[\+\] \[Narrow\]/);
});

Deno.test("widening keeps the cursor, the marks and the history", () => {
  const { e, type, marked } = narrowed("Gmzkma:2,4narrow<CR>");
  type("'axggmbjlx:widen<CR>");
  assertEquals(marked(), "one\ntwo\nt‸ree\nour\nfive\n");
  assertEquals([..."bz"].map((name) => e.marks.get(name)?.position.line), [1, 4]);
  type("uu");
  assertEquals([e.buffer.text.toString(), e.buffers.list().length], [TEXT, 1]);
});

Deno.test("undoing a change outside the part widens, and so does reading the file again", () => {
  for (const keys of ["u", ":e!<CR>"]) {
    const { e, type, whole, text } = narrowed("x:2,4narrow<CR>");
    type(keys);
    assertEquals([e.buffer === whole, text()], [true, TEXT]);
  }
});

Deno.test("a buffer is still narrowed when you come back to it", () => {
  const { type, text } = narrowed();
  type(":e other<CR><C-^>");
  assertEquals(text(), "two\nthree\nfour\n");
});

Deno.test("Emacs narrows to characters", () => {
  const { type, text, marked, read } = narrowed(":set keymap=emacs<CR>");
  type("<C-n><C-f><C-Space><C-n><C-f><C-x>nn");
  assertEquals(text(), "wo\nth\n");
  type("<M-<>A<M->>Z<CR><C-d><C-x><C-s>");
  assertEquals(read(), "one\ntAwo\nthZ\nree\nfour\nfive\n");
  type("<C-x>nw");
  assertEquals(marked(), "one\ntAwo\nthZ\n‸ree\nfour\nfive\n");
});

Deno.test("undo brings back an emptied part that starts within a line and ends the text", () => {
  const { e, type, whole, text } = narrowed("");
  e.commands.run("narrow.region", { from: pos(3, 2), to: pos(5) });
  type("ddggdGOx<Esc>ggdGu");
  assertEquals(whole.text.toString(), `one\ntwo\nthree\nfo${text()}`);
});

Deno.test("whatever is done to the part, the text around it stays", () => {
  const random = new Random(7);
  const keys = "dd x J ox<Esc> Ox<Esc> A<CR><Esc> Ay<Esc> G gg dG yyp u u <C-r> D ggdG j".split(
    " ",
  );
  for (let round = 0; round < 40; round++) {
    const { e, type, whole, text } = narrowed("");
    const [from, to] =
      [[pos(1), pos(3)], [pos(1, 1), pos(2, 2)], [pos(0), pos(5)], [pos(3, 2), pos(5)]][round % 4];
    const head = whole.text.read(pos(0), from), tail = whole.text.read(to, pos(9));
    e.commands.run("narrow.region", { from, to });
    let typed = "";
    for (let step = 0; step < 12 && e.buffer !== whole; step++) {
      const next = random.draw(keys);
      type(next);
      typed += next;
      if (e.buffer === whole) break;
      const body = e.buffer.options.get("endofline") ? text() : text().slice(0, -1);
      const want = (head + body + tail).replace(/[^\n]$/, "$&\n");
      assertEquals([typed, whole.text.toString()], [typed, want]);
    }
  }
});
