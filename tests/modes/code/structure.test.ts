import { assertEquals, assertMatch } from "@std/assert";
import { pos } from "../../../core/mod.ts";
import { foldRanges, literalAt } from "../../../modes/code/structure/mod.ts";
import { launch } from "../../support/editor.ts";
import { check } from "../../support/marked.ts";

const CLASS = "export class A {\n  f() {\n    ‸a();\n  }\n  g = () => 1;\n}\nb;";
const PYTHON = "class A:\n    @d\n    def f(a):\n        ‸b()\n        c()\n\n    x = 1\ny = 2";

Deno.test("af and if take a function", () =>
  check([
    ["a.ts", CLASS, "daf", "export class A {\n  g = () => 1;\n}\nb;"],
    ["a.ts", CLASS, "cifx<Esc>", CLASS.replace("‸a();", "x")],
    ["a.ts", "f((a) => ‸a + 1);", "dif", "f((a) => );"],
    ["a.ts", "f((a) => ‸a + 1);", "daf", "f();"],
    ["a.ts", "‸const f = () => { a; };", "cifb;<Esc>", "const f = () => { b; };"],
    ["a.ts", "function f() { g(() => ‸a); }\nb", "d2af", "b"],
    ["a.ts", "function f() { g(() => ‸a); }\nb", "vafafd", "b"],
    ["a.ts", "function f() {‸}", "cifa<Esc>", "function f() {a}"],
    ["a.py", PYTHON, "daf", "class A:\n\n    x = 1\ny = 2"],
    ["a.py", PYTHON, "cifpass<Esc>", PYTHON.replace("‸b()\n        c()", "pass")],
    ["a.go", "package p\nfunc (a A) f() {\n\t‸b()\n}", "daf", "package p"],
    ["a.rs", "#[test]\nfn f() {\n    ‸a();\n}\nuse b;", "daf", "use b;"],
    ["a.c", "int a;\nint f(void)\n{\n\t‸b();\n}", "dif", "int a;\nint f(void)\n{\n}"],
    ["a.java", "class A {\n  void f() { ‸b(); }\n}", "daf", "class A {\n}"],
    [
      "a.ts",
      "function f() { ‸a; }\nfunction g() { b; }",
      "difj.",
      "function f() {  }\nfunction g() {  }",
    ],
  ]));

Deno.test("ac and ic take a class", () =>
  check([
    ["a.ts", CLASS, "dac", "b;"],
    ["a.ts", CLASS, "dic", "export class A {\n}\nb;"],
    ["a.py", PYTHON, "dac", "y = 2"],
    ["a.go", "package p\ntype A struct {\n\t‸b int\n}", "dac", "package p"],
    ["a.go", "package p\ntype A struct {\n\t‸b int\n}", "dic", "package p\ntype A struct {\n}"],
    ["a.rs", "impl A {\n    fn ‸f() {}\n}", "dic", "impl A {\n}"],
    ["a.c", "struct a {\n\t‸int b;\n};\nint c;", "dac", "int c;"],
  ]));

Deno.test("aa and ia take an argument", () =>
  check([
    ["a.ts", 'f(‸a, "b,c", d)', "daa", 'f(‸"b,c", d)'],
    ["a.ts", 'f(a, "b,‸c", d)', "dia", "f(a, ‸, d)"],
    ["a.ts", "f(a, [b, ‸c])", "daa", "f(a)"],
    ["a.ts", "f(‸a)", "daa", "f()"],
    ["a.ts", "f(a‸, b)", "dia", "f(, b)"],
    ["a.ts", "f(a, g(‸b), c)", "d2aa", "f(a, c)"],
    ["a.ts", "‸f(a, b)", "dia", "f(, b)"],
    ["a.ts", "function f(‸a: B<C, D> = 1, e) {}", "daa", "function f(e) {}"],
    ["a.ts", "f(\n  a,\n  ‸b,\n)", "daa", "f(\n  a,\n)"],
    ["a.py", "f(a, b=‸1, *c)", "daa", "f(a, *c)"],
    ["a.rs", 'fn f() { g!("{}", ‸a.b(1, 2)); }', "dia", 'fn f() { g!("{}", ); }'],
    ["a.c", "int f(int ‸a, char *b);", "daa", "int f(char *b);"],
  ]));

Deno.test("]m and [m go from function to function", () => {
  const text = "a;\nclass A {\n  f() { b(() => 1); }\n  g() {}\n}\nexport const h = () => {};";
  const at = (place: string) => text.replace(place, `‸${place}`);
  check([
    ["a.ts", text, "]m", at("f()")],
    ["a.ts", text, "2]m", at("g()")],
    ["a.ts", text, "9]m", at("export")],
    ["a.ts", text, "G[m", at("g()")],
    ["a.ts", text, "]M", at("}\n  g")],
    ["a.ts", text, "[m", at("a;")],
    ["a.py", PYTHON, "[m", PYTHON.replace("‸", "").replace("def", "‸def")],
  ]);
});

Deno.test("an grows the selection by nodes, and in shrinks it", () => {
  const text = "f(a + ‸bc * d);";
  check([
    ["a.ts", text, "vand", "f(a +  * d);"],
    ["a.ts", text, "vanand", "f(a + );"],
    ["a.ts", text, "v3and", "f();"],
    ["a.ts", text, "v4aninind", "f(a + );"],
    ["a.ts", text, "v9and", ""],
    ["a.ts", text, "vibind", "f( + bc * d);"],
  ]);
});

Deno.test("without a tree they say so", () => {
  const { type, lastMessage } = launch({ text: "a\n" });
  type("daf");
  assertMatch(lastMessage(), /plain text has no parser/);
});

Deno.test("% skips strings and comments", () =>
  check([
    ["a.ts", "f‸(a, // )\n  '))', /[)]/, `\n)`)", "%", "f(a, // )\n  '))', /[)]/, `\n)`‸)"],
    ["a.c", "{ /* {\n { */ ‸}", "%", "‸{ /* {\n { */ }"],
    ["a.py", "‸a = '((' + f(b)", "%", "a = '((' + f(b‸)"],
    ["a.ts", "f(a); // ‸(b) c", "%", "f(a); // (b‸) c"],
    ["a.sh", "f() ‸{\n  cat <<E\n}\nE\n}", "%", "f() {\n  cat <<E\n}\nE\n‸}"],
    ["a.tsx", "f‸(<p>a) b</p>)", "d%", "f"],
    ["a.ts", "f‸(a // )", "%", "f‸(a // )"],
  ]));

Deno.test("gc uses the markers of the embedded language", () => {
  const html = "<p>\n<script>\na;\n</script>\n<style>\nb {}\n</style>";
  const jsx = "a = (\n  <p>\n    <b />\n  </p>\n);", fence = "a\n```py\nb\n```";
  check([
    ["a.html", html, "3Ggcc", html.replace("a;", "// a;")],
    ["a.html", html, "3Ggccgcc", html],
    ["a.html", html, "6Ggcc", html.replace("b {}", "/* b {} */")],
    ["a.html", html, "4Ggcc", html.replace("</script>", "<!-- </script> -->")],
    ["a.vue", html, "3Ggcc", html.replace("a;", "// a;")],
    ["a.md", fence, "3Ggcc", fence.replace("b", "# b")],
    ["a.md", fence, "gcc", fence.replace("a", "<!-- a -->")],
    ["a.tsx", jsx, "3Ggcc", jsx.replace("<b />", "{/* <b /> */}")],
    ["a.tsx", jsx, "3Ggccgcc", jsx],
    ["a.tsx", jsx, "gcc", `// ${jsx}`],
  ]);
});

Deno.test("folds nest, and follow edits", () => {
  const { e, type } = launch({
    open: ["a.ts"],
    text: "function f() {\nif (a) {\nb;\n} else {\nc;\n}\n}\n",
  });
  const folds = () => foldRanges(e.buffer)!.map(({ start, end }) => `${start}-${end - 1}`);
  assertEquals(folds(), ["0-6", "1-2", "3-5"]);
  type("O/*<Esc>jjA*/<Esc>");
  assertEquals(folds(), ["0-2", "4-6"]);
  const prose = launch({ open: ["a.md"], text: "# a\nb\n## c\nd\n\n# e\nf\n" });
  assertEquals(foldRanges(prose.e.buffer)!.map(Object.values), [[0, 4], [2, 4], [5, 7]]);
});

Deno.test("what is a string or a comment follows edits", () => {
  const { e, type } = launch({ open: ["a.go"], text: "a // b\nc\n" });
  const kinds = () => [pos(0), pos(0, 5), pos(1)].map((at) => literalAt(e, e.buffer, at));
  assertEquals(kinds(), [undefined, "comment", undefined]);
  type("r`");
  assertEquals(kinds(), ["string", "string", "string"]);
});
