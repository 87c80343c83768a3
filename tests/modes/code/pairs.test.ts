import { assertEquals } from "@std/assert";
import { launch } from "../../support/editor.ts";
import { check } from "../../support/marked.ts";

const ON = ":set autopairs<CR>";

Deno.test("autopairs is off by default", () => check([["a.ts", "", "if(<Esc>", "f("]]));

Deno.test("brackets and quotes get their partners", () =>
  check([
    ["a.ts", "", 'if(["a', 'f(["a‸"])'],
    ["a.ts", "", 'if(["a"]);', 'f(["a"]);‸'],
    ["a.ts", "", "if(<BS>", "f‸"],
    ["a.ts", "", "if(a<Esc>", "f(‸a)"],
    ["a.ts", "", "iif (a) {<CR>b", "if (a) {\n  b‸\n}"],
    ["a.ts", "", "iif (a) {<CR>b<CR>}<CR>c", "if (a) {\n  b\n}\nc‸"],
    ["a.ts", "", "iif (a) {<CR><Esc>", "if (a) {\n‸\n}"],
    ["a.py", "", 'if"a', 'f"a‸"'],
    ["a.py", "", 'i"""a', '"""a‸'],
  ], ON));

Deno.test("but not where one is not wanted", () =>
  check([
    ["a.txt", "", "idon't", "don't"],
    ["a.rs", "", "i&'a", "&'a"],
    ["a.ts", "‸a", "i(", "(a"],
    ["a.ts", "f(a‸)", "i)", "f(a))"],
    ["a.py", 'a = "b ', 'A"', 'a = "b "'],
    ["a.ts", "", ":set paste<CR>i(", "("],
  ], ON));

Deno.test("the partners are part of the insertion", () =>
  check([
    ["a.ts", "a\nb", "A(1<Esc>j.", "a(1)\nb(1)"],
    ["a.ts", "a\nb", "A(1);<Esc>j.", "a(1);\nb(1);"],
    ["a.ts", "a", "A {<CR>b<Esc>u", "a"],
    ["a.ts", "a\nb", "A {<CR>c<Esc>G.", "a {\n  c\n}\nb {\n  c\n}"],
  ], ON));

Deno.test("they work with Emacs's keys", () =>
  check([
    ["a.ts", "", "f(a) {<CR>b[<BS>", "f(a) {\n  b‸\n}"],
  ], ":set autopairs keymap=emacs<CR>"));

Deno.test("Esc before a closer steps back over a whole character", () => {
  const { type, marked } = launch({ text: "\n", open: ["a.py"] });
  type(":set autopairs ve=onemore<CR>i(😀<Esc>");
  assertEquals(marked(), "(‸😀)\n");
});
