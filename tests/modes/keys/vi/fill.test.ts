import { assertEquals, assertMatch } from "@std/assert";
import { launch } from "../../../support/editor.ts";

function typed(name: string, text: string, keys: string) {
  const session = launch({ open: [name], text: `${text}\n` });
  session.type(`:set tw=14<CR>${keys}`);
  return session;
}

const FILLED: [name: string, text: string, want: string][] = [
  ["a.md", "- aaa bbb ccc ddd\n- e\n  f", "- aaa bbb ccc\n  ddd\n- e f"],
  ["a.md", "10. aaa bbb ccc\n    * ddd eee fff", "10. aaa bbb\n    ccc\n    * ddd eee\n      fff"],
  ["a.md", "- a\n\n  bbb ccc ddd eee", "- a\n\n  bbb ccc ddd\n  eee"],
  ["a.md", "> a\n> b\n> > c\n>> d\n> - eee fff ggg", "> a b\n> > c d\n> - eee fff\n>   ggg"],
  ["a.md", "# aaa bbb ccc ddd\ne\nf\n---\ng", "# aaa bbb ccc ddd\ne f\n---\ng"],
  ["a.md", "a  \nb\\\nc\nd", "a  \nb\\\nc d"],
  ["a.md", "aaa bbb cccccc - d", "aaa bbb\ncccccc - d"],
  ["a.md", "aaa bbb cccccc ---", "aaa bbb\ncccccc ---"],
  ["a.md", "aaa bbb cccccc ==", "aaa bbb\ncccccc =="],
  ["a.md", "aaa bbb cccccc ~~~ d", "aaa bbb\ncccccc ~~~ d"],
  ["a.md", "[^a]: b\nc\n[^d]: e", "[^a]: b c\n[^d]: e"],
  ["COMMIT_EDITMSG", "a\nb\nAcked-by: c d e f\n# g\n#\th", "a b\nAcked-by: c d e f\n# g\n#\th"],
  ["a.ts", "/**\n * a\n * b\n * @c d\n */\nf();", "/**\n * a b\n * @c d\n */\nf();"],
  [
    "a.ts",
    "/** aaa bbb ccc */\n// - d eee fff ggg",
    "/** aaa bbb\n * ccc */\n// - d eee fff\n//   ggg",
  ],
  [
    "a.rs",
    "//! a\n//! b\n/// c\n/// ```\n/// d\n/// e\n/// ```",
    "//! a b\n/// c\n/// ```\n/// d\n/// e\n/// ```",
  ],
  [
    "a.py",
    "#!/bin/a\n  # aaa bbb ccc ddd\n  # -----",
    "#!/bin/a\n  # aaa bbb\n  # ccc ddd\n  # -----",
  ],
  ["a.ml", "(* aaa bbb ccc ddd *)\nlet", "(* aaa bbb ccc\n   ddd *)\nlet"],
  ["a.el", ";;; a\n;; b\n;; c", ";;; a\n;; b c"],
  ["a.tex", "\\begin{a}\n\\item b\nc\n% d\n% e", "\\begin{a}\n\\item b c\n% d e"],
];

Deno.test("gq knows each file type's lists, quotations and comments", () => {
  for (const [name, text, want] of FILLED) {
    const session = typed(name, text, "gqG");
    assertEquals(session.text(), `${want}\n`, name);
    session.type("gggqG");
    assertEquals(session.text(), `${want}\n`, `${name} again`);
  }
});

const KEPT = [
  "```\na\nb\n\nc\nd\n```",
  "````md\n```\na\nb\n````",
  "- a\n  ~~~\n  b\n  c\n  ~~~",
  "> ```\n> a\n> b\n> ```",
  "| aaa bbb | ccc ddd |\n|-|-|\n| e | f |",
  "aaa bbb | ccc ddd\n--- | ---\ne | f",
  "a\n\n    b\n    c",
  "---\na: b\nc: d\n---",
  "[a]: b\n[c]: d",
  `\`\`\`\n${"a\n".repeat(500)}\`\`\``,
];

Deno.test("gq leaves Markdown's code and tables alone, also when it is given a part of them", () => {
  for (const text of KEPT) {
    for (const keys of ["gqG", "Gkgqk"]) {
      assertEquals(typed("a.md", text, keys).text(), `${text}\n`);
    }
  }
});

/** The results are Vim's. */
const OPTIONS: [settings: string, text: string, keys: string, want: string][] = [
  ["ai fo=2", "    aaa\n bbb ccc ddd eee fff ggg", "gqG", "    aaa bbb\n ccc ddd eee\n ‸fff ggg"],
  ["ai fo=n", "1. aaa bbb ccc ddd\n2) e\nf", "gqG", "1. aaa bbb ccc\n   ddd\n‸2) e f"],
  ["ai fo=n flp=^a:\\\\s*", "a: bbb ccc ddd eee", "gqq", "a: bbb ccc ddd\n   ‸eee"],
  ["ai fo=tn", "1.", "A aaa bbb ccc ddd<Esc>", "1. aaa bbb ccc\n   dd‸d"],
  ["com=fb:-", "- aaa bbb ccc ddd\n-e\n- f", "gqG", "- aaa bbb ccc\n  ddd -e\n‸- f"],
  ["com=sr:/***,m:**,ex:*/", "/*** aaa bbb ccc", "gqq", "/*** aaa bbb\n  ‸** ccc"],
  ["com=s:<!--,m:\\ \\ ,e:-->", "<!-- aaa bbb ccc", "gqq", "<!-- aaa bbb\n     ‸ccc"],
  ["com=://", "//a\n//b\n// c dd", "G$gwip", "//a b c d‸d"],
];

Deno.test("comments, formatlistpat and the letters n and 2 work as in Vim", () => {
  for (const [settings, text, keys, want] of OPTIONS) {
    const session = typed("a.txt", text, `:set ${settings.replaceAll("<", "<lt>")}<CR>${keys}`);
    assertEquals(session.marked(), `${want}\n`, settings);
  }
  assertMatch(typed("a.txt", "", ":set com=z:#<CR>").lastMessage(), /comments takes .* not z:#/);
});

Deno.test("gq in a window with no room for text gives each word a line", () => {
  const { e, core, type } = launch({ text: "a b\n" });
  type(":vs<CR>:vs<CR>");
  core.resize(2, 2);
  type("gqq");
  assertEquals(e.buffer.text.lines(), ["a", "b"]);
});
