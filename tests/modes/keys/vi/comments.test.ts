import { assertEquals } from "@std/assert";
import { launch } from "../../../support/editor.ts";

function typed(text: string, settings: string, keys: string): string {
  const session = launch({ text });
  session.type(`:set filetype=c<CR>:set ${settings}<CR>${keys}`);
  return session.marked();
}

const CASES: [settings: string, text: string, keys: string, want: string][] = [
  ["fo=r", "  // a\n", "A<CR>b<CR><Esc>", "  // a\n  // b\n  /‸/\n"],
  ["fo=r noai", "// a\n", "A<CR>b<Esc>.", "// a\n// b\n// ‸b\n"],
  ["fo=r noai", "/* a\n", "A<CR>b<CR>/<CR>c<Esc>", "/* a\n * b\n */\n‸c\n"],
  ["fo=r", "/* a */\n", "A<CR>b<Esc>", "/* a */\n‸b\n"],
  ["fo=r paste", "// a\n", "A<CR>b<Esc>", "// a\n‸b\n"],
  ["fo=o", "// a\n", "ob<Esc>ggOc<Esc>", "// ‸c\n// a\n// b\n"],
  ["fo=q", "// a\n", "ob<Esc>", "// a\n‸b\n"],
  ["fo=j", "// a\n  // b\nc\n// d\n", "4J", "// a b c‸ // d\n"],
  ["fo=j", "// a\n// b\n", ":j<CR>", "‸// a b\n"],
  ["fo=j", "// a\n// b\n", "gJ", "// a‸// b\n"],
  ["fo=c tw=10", "//\n", "A aaa bbb ccc<Esc>", "// aaa bbb\n// cc‸c\n"],
  ["fo=c tw=10", "x\n", "A aaa bbb ccc<Esc>", "x aaa bbb cc‸c\n"],
  ["fo=q tw=10", "/* aaa bbb ccc\n */\n", "gqj", "/* aaa bbb\n * ccc\n ‸*/\n"],
  ["fo= tw=20", "// a\n// b\n", "gqj", "‸// a // b\n"],
];

Deno.test("formatoptions carries a comment's leader from line to line", () => {
  for (const [settings, text, keys, want] of CASES) {
    assertEquals(typed(text, settings, keys), want, `${settings} ${keys}`);
  }
});

Deno.test("Enter continues a comment by default where Vim's does, but not in text that is put", () => {
  const cases = [
    ["a.c", "", "i{<CR>/*<CR>a<CR>/<CR>b;", "{\n    /*\n     * a\n     */\n    b;\n"],
    ["a.js", "", "i/**<CR>a<CR>/<CR>// b<CR>c<CR><C-u>d", "/**\n * a\n */\n// b\n// c\nd\n"],
    ["a.c", "// a\n", "ob;", "// a\nb;\n"],
    ["a.c", "// a\n", ":set fo-=r<CR>A<CR>b;", "// a\nb;\n"],
    ["a.c", "// a\n// b\n", 'vj$hyGo<C-r>"<Esc>.', "// a\n// b\n".repeat(3)],
    ["a.go", "// a\n", "A<CR>b", "// a\nb\n"],
    ["a.md", "> a\n", "A<CR>b", "> a\nb\n"],
    ["a.txt", "/* a\n", "A<CR>b", "/* a\nb\n"],
  ];
  for (const [name, text, keys, want] of cases) {
    const { e, type } = launch({ text: text || "\n", open: [name] });
    type(`${keys}<Esc>`);
    assertEquals(e.buffer.text.toString(), want, `${name} ${keys}`);
  }
});

Deno.test("in --batch, Enter in a comment starts a line of code", () => {
  const { e, type } = launch({ text: "// a\n", open: ["a.c"], batch: true });
  type("A<CR>b;<Esc>");
  assertEquals(e.buffer.text.toString(), "// a\nb;\n");
});

Deno.test("gd and gD go to a name's first use outside comments, and n goes on", () => {
  const text = "// n\nint n;\n\nf(int n)\n{\n  nn = n;\n}\n";
  const at = (keys: string) => typed(text, "fo=", `6G$h${keys}`).indexOf("‸");
  assertEquals(at("gd"), text.indexOf("n)"));
  assertEquals(at("gD"), text.indexOf("n;"));
  assertEquals(at("gDn"), text.indexOf("n)"));
});
