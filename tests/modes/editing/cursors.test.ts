import { assertEquals } from "@std/assert";
import { compare, pos } from "../../../core/mod.ts";
import { launch } from "../../support/editor.ts";

/** An editor with a cursor at each ‸. The last is the main one. */
function withCursors(marked: string) {
  const editor = launch({ text: `${marked.replaceAll("‸", "")}\n` }), { e } = editor;
  const cursors = marked.split("\n").flatMap((text, line) =>
    [...text.matchAll(/‸/g)].map(({ index }, n) => ({ position: pos(line, index - n) }))
  );
  if (cursors.length > 0) e.window.setCursors(cursors.reverse());
  const shown = () =>
    [e.cursor, ...e.window.otherCursors().map(({ position }) => position)].sort(compare)
      .reduceRight((text, at) => text.replace(at, at, "‸"), e.buffer.text).toString().slice(0, -1);
  return { ...editor, shown };
}

function table(name: string, cases: [string, string, string][], prepare = (_e) => {}) {
  Deno.test(name, () => {
    const results = cases.map(([text, keys]) => {
      const { e, type, shown } = withCursors(text);
      prepare(e);
      type(keys);
      return [text, keys, shown()];
    });
    assertEquals(results, cases);
  });
}

const TWO = "‸one two three\n‸four five six";

table("cursors are made and left", [
  ["a foo food Foo foo\nfoo", "3lgb", "a ‸foo food Foo foo\nfoo"],
  ["a foo food Foo foo\nfoo", "3lgbgb", "a ‸foo food Foo ‸foo\nfoo"],
  ["foo foo\nfoo", "j9gbcwx<Esc>", "‸x ‸x\n‸x"],
  ["a.b a.b axb a.b", "vllgbgbgbc-<Esc>", "‸- ‸- axb ‸-"],
  ["ab\nabc\nab", "Vgbgbd", "‸abc"],
  ["a a\na\na", ":1,2cursors /a/<CR>", "‸a ‸a\n‸a\na"],
  ["a|b\na|b", ":cursors /|/ | set list<CR>x", "a‸b\na‸b"],
  ["ab\n\ncd", ":cursors /$/<CR>a;<Esc>", "ab‸;\n‸;\ncd‸;"],
  ["a b\nb", "/b<CR>:cursors<CR>", "a ‸b\n‸b"],
  [TWO, "<Esc>", "one two three\n‸four five six"],
  [TWO, "ve<Esc>d<Esc>i<Esc>", "o‸ne two three\nfo‸ur five six"],
]);

table("motions and operators act at each cursor", [
  [TWO, "2w", "one two ‸three\nfour five ‸six"],
  [TWO, "d2w", "‸three\n‸six"],
  [TWO, "2dw", "‸three\n‸six"],
  [TWO, "fe;", "one two thr‸ee\nfour fiv‸e six"],
  [TWO, "dt ", "‸ two three\n‸ five six"],
  ["‸a, b\n‸c, d", "d/,<CR>", "‸, b\n‸, d"],
  ["‸a, b,\n‸c, d,", "/,<CR>n", "a, b‸,\nc, d‸,"],
  [TWO, "2rx~", "xX‸e two three\nxX‸ur five six"],
  ["‸a\nb\n‸c\nd", "J", "a‸ b\nc‸ d"],
  ["‸a\n‸b\nc", "J", "a‸ b‸ c"],
  ["‸1 ‸9", "5<C-a>", "‸6 1‸4"],
  [TWO, 'ysiw"', '‸"one" two three\n‸"four" five six'],
  ["‸a\n'‸b'\n'‸c'", "cs'<lt>i>", "‸a\n‸<i>b</i>\n‸<i>c</i>"],
  ["'‸a'\n‸b", "ci'x<Esc>", "'‸x'\nb"],
  ["‸a\n‸b", ":%normal Ax<CR>", "‸ax\nb‸x"],
]);

table("cursors that meet merge, and text is changed once", [
  ["x‸a‸b", "x", "‸x"],
  ["‸a‸bc", "x", "‸c"],
  ["‸a ‸b\nc\nd", "dd", "‸c\nd"],
  ["‸a\n‸b\nc", "dd", "‸c"],
  ["‸a ‸b\nc", ">>", "\t‸a b\nc"],
  ["‸o‸ne two", "diwP", "on‸e two"],
  ["‸o‸ne two", "ciwx<Esc>", "‸x two"],
  ["a‸b‸c", "i<BS>-<Esc>", "‸-c"],
  [TWO, ":%d<CR>ix", "x‸"],
  ["‸a\n‸b", ":1<CR>ix", "x‸a\nb"],
  [TWO, "G", "one two three\n‸four five six"],
]);

table("visual modes have a selection at each cursor", [
  [TWO, "veU", "‸ONE two three\n‸FOUR five six"],
  [TWO, "wveohd", "one‸ three\nfour‸ six"],
  [TWO, "viwr-", "‸--- two three\n‸---- five six"],
  [TWO, "wve<Esc>0gvd", "one ‸ three\nfour ‸ six"],
  [TWO, "vegS)", "‸(one) two three\n‸(four) five six"],
  ["‸a\nb\nc\n‸d\ne", "Vj>", "\t‸a\n\tb\nc\n\t‸d\n\te"],
  ["‸a\nb\n‸c\nd", "<C-v>jI-<Esc>", "‸-a\n-b\n‸-c\n-d"],
  ["‸a b,\n‸c d,", "v/,<CR>hd", "‸,\n‸,"],
]);

table("each cursor has its registers", [
  [TWO, "dw$p", " two threeone‸ \nfive sixfour‸ ".slice(1)],
  [TWO, '"ayiww"Ayiw$"ap', "one two threeonetw‸o\nfour five sixfourfiv‸e"],
  [TWO, 'ciw<C-r>"<C-r>"<Esc>', "oneon‸e two three\nfourfou‸r five six"],
  [TWO, "yiwwviwp0P", "tw‸oone one three\nfiv‸efour four six"],
  ["‸a\n‸b", "yl:1y<CR>P", "‸a\na\n‸a\nb"],
  ["‸a\n‸b", "yl<Esc>kp", "a‸b\nb"],
  ["a x\nb x", "yl:cursors /x/<CR>vp", "a ‸a\nb ‸a"],
]);

table("each cursor has its marks", [
  [TWO, "mawwd`a", "‸three\n‸six"],
  [TWO, "wmaOx<CR>y<Esc>`a", "x\ny\none ‸two three\nx\ny\nfour ‸five six"],
  [TWO, "wmaoy<Esc>u$`a", "one ‸two three\nfour ‸five six"],
  [TWO, "ia<Esc>wgib", "ab‸one two three\nab‸four five six"],
  [TWO, "wyiw0`]", "one tw‸o three\nfour fiv‸e six"],
  [TWO, "wma<Esc>gg`a", "one two three\nfour ‸five six"],
  [TWO, "wma:1mark a<CR>`a", "‸one two three\nfour five six"],
  ["‸a,\n‸b,", "/,<CR>``", "‸a,\n‸b,"],
]);

table("insert mode types at each cursor", [
  ["‸a\n  ‸b", ":set ai<CR>ox<CR>y<Esc>", "a\nx\n‸y\n  b\n  x\n  ‸y"],
  ["‸a ‸b", "3ix<Esc>", "xx‸xa xx‸xb"],
  ["‸a ‸b", "axy z<C-w><BS><Left>-<Esc>", "ax‸-y bx‸-y"],
  ["‸abc ‸def", "Rxy<BS><Esc>", "‸xbc ‸xef"],
  ["‸ab\n‸cd", "i<C-o>$-<C-o>zz+<C-k>e:<C-v>065<Esc>", "ab-+ë‸A\ncd-+ë‸A"],
  ["‸a\n‸b", ":iab teh the<CR>A teh.<Esc>", "a the‸.\nb the‸."],
  ["‸a ‸b", ":set autopairs<CR>a(x)[<Esc>", "a(x)‸[] b(x)‸[]"],
  ["‸a ‸b alpha also", "a al<C-n><C-n>!<Esc>", "a also‸! b also‸! alpha also"],
]);

table("., macros and undo", [
  [TWO, "dw.", "‸three\n‸six"],
  [TWO, "cwx<Esc>w.", "x ‸x three\nx ‸x six"],
  ["‸a b c\n‸dd ee f", "viwdw.", " ‸ c\n ‸ f"],
  ["‸a\n‸b", 'ylA<C-r>"<Esc>.', "aa‸a\nbb‸b"],
  ["‸a1-b-c\n‸a2bcd-e", "x2df-0.", "‸c\n‸2bcd-e"],
  [TWO, "df w.", "two ‸three\nfive ‸six"],
  ["‸a\n'‸b' 'c'", "cs')$.", "‸a\n(b) ‸(c)"],
  [TWO, "qqgUiwwq@q", "ONE TWO ‸three\nFOUR FIVE ‸six"],
  ["‸a,b,c\n‸d,e", "qqf,r;q9@q", "a;b‸;c\nd‸;e"],
  [TWO, "wcwx<CR>y<Esc>u", "one ‸two three\nfour ‸five six"],
  [TWO, "dwdwuu<C-r>", "‸two three\n‸five six"],
  [TWO, "ox<Esc><Esc>u", "‸one two three\nfour five six"],
]);

table("a script's operators, motions and commands need do nothing for it", [
  [TWO, "gsiw*", "‸*one* two three\n‸*four* five six"],
  [TWO, "dgzx<CR>", "‸ne two three\n‸our five six"],
  ["‸a ‸b", "<F5>", "‸1a ‸2b"],
], (e) => {
  let number = 0;
  e.vi.defineOperator("wrap", {
    keys: "gs",
    *run({ buffer, from, to }) {
      const key = yield;
      for (const at of [to, from]) buffer.insert(at, key);
    },
  });
  e.vi.defineMotion("ask", {
    keys: "gz",
    *move({ from }) {
      return pos(from.line, from.col + (yield* e.prompt.read({ label: "?" })).length);
    },
  });
  e.vi.defineCommand("number", {
    keys: "<F5>",
    run: () => e.buffer.insert(e.cursor, `${++number}`),
  });
});

table("Emacs's keys act at each cursor", [
  [TWO, "<M-f>!<C-u>2x<C-e>", "one!xx two three‸\nfour!xx five six‸"],
  [TWO, "<M-d><M-d><C-e><C-y>", " threeone two‸\n sixfour five‸"],
  [TWO, "<C-Space><M-f><C-w><C-e><C-y>", " two threeone‸\n five sixfour‸"],
  [TWO, "<C-Space><M-f><M-w><C-f><C-w>", "‸two three\n‸five six"],
  [TWO, "ab<C-_>", TWO],
  [TWO, "<C-Space><C-f><C-g>-<C-g>", "o-ne two three\nf-‸our five six"],
], (e) => e.options.set("keymap", "emacs"));

Deno.test("all cursors show while an operator waits, and typing shows at each", () => {
  const { type, styleAt, screen } = withCursors(TWO);
  type("d");
  assertEquals([styleAt(0, 0).reverse, screen()[22].includes("2 cursors")], [true, true]);
  type("<Esc>Ax");
  assertEquals([screen()[0].trim(), styleAt(0, 14).reverse], ["one two threex", true]);
});

Deno.test("Alt-click adds a cursor or takes it away, and a click leaves one", () => {
  const { mouse, shown, type } = withCursors("ab\ncd\nef");
  for (const row of [1, 2, 1]) mouse("<M-LeftMouse>", row, 9);
  assertEquals(shown(), "‸ab\ncd\ne‸f");
  type("i-");
  mouse("<M-LeftMouse>", 1, 9);
  type("+");
  assertEquals(shown(), "-+‸ab\ncd+‸\ne-+‸f");
  mouse("<LeftMouse>", 0, 0);
  assertEquals(shown(), "‸-+ab\ncd+\ne-+f");
});

Deno.test("a register that lives elsewhere gets all the cursors' texts at once", () => {
  const { e, type, shown } = withCursors("‸a\n‸b"), sets = [];
  e.registers.define("+", { get: () => sets.at(-1), set: (content) => sets.push(content) });
  type('"+yl"+p');
  assertEquals([sets.map(({ text }) => `${text}`), shown()], [["a\nb"], "a‸a\nb‸b"]);
  e.registers.set("+", "c");
  type('"+p');
  assertEquals(shown(), "aa‸c\nbb‸c");
});

Deno.test(":cursors and gb say what is wrong", () => {
  const { type, lastMessage } = withCursors("a");
  const said = [":cursors /b/<CR>", ":cursors /a/ x<CR>", "gbgb"].map((keys) => {
    type(keys);
    return lastMessage();
  });
  assertEquals(said, [
    "Pattern not found: b",
    ":cursors takes just a /pattern/, not x",
    "Every match has a cursor",
  ]);
});
