import { assertEquals } from "@std/assert";
import { launch } from "../../support/editor.ts";
import { type Case, check } from "../../support/marked.ts";

const plain = (cases: string[][]) => check(cases.map((each) => ["a.txt", ...each] as Case));

Deno.test("ys adds delimiters", () =>
  plain([
    ["a b‸c d", "ysiw)", "a ‸(bc) d"],
    ["a b‸c d", "ysiw[", "a ‸[ bc ] d"],
    ["‸a b c", 'ys2w"', '‸"a b" c'],
    ["‸a b", "ys$ B", "{ a b }"],
    ["  a ‸b", "yssb", "  ‸(a b)"],
    ["a\nb\nc", "2yss)", "(a\nb)\nc"],
    ["a", 'ysiw<lt>p class="x">', '<p class="x">a</p>'],
    ["a", "ysiwtem<CR>", "<em>a</em>"],
    ["a", "ysiwfprint<CR>", "print(a)"],
    ["😀", "ysl*", "*😀*"],
    ["a\nb\n\nc", "ysip}", "{\na\nb\n}\n\nc"],
    ["ab\ncd", "<C-v>jgS'", "'a'b\n'c'd"],
    ["a b", "ysiw<Esc>x", " b"],
    ["a b", "ysiw)u", "a b"],
  ]));

Deno.test("in code, what goes on lines of its own is indented", () =>
  check([
    ["a.ts", "if (a)\n  ‸b();", "ySS{", "if (a)\n  {\n    b();\n  }"],
    ["a.ts", "f(‸a);", "cS))", "f(\n  a\n);"],
  ]));

Deno.test("ds deletes them", () =>
  plain([
    ['a "b ‸c" d', 'ds"', "a ‸b c d"],
    ['"a" ‸"b"', 'ds"', '"a" b'],
    ['"a‸" "b"', 'ds"', 'a "b"'],
    ['"a \\" ‸b"', 'ds"', 'a \\" b'],
    ["( ‸a )", "ds)", " a "],
    ["( ‸a )", "ds(", "a"],
    ["(  )", "ds(", ""],
    ["(a (‸b))", "2dsb", "a (b)"],
    ["(a (‸b))", "ds2b", "a (b)"],
    ["<a><b x>‸c</b></a>", "dst", "<a>c</a>"],
    ["{\n  ‸a\n}\nb", "dsB", "  a\nb"],
    ["_‸a_", "ds_", "a"],
    ["‸a", "ds)", "a"],
  ]));

Deno.test("cs changes them", () =>
  plain([
    ['"‸a"', "cs\"'", "‸'a'"],
    ["'‸a'", "cs'<lt>q>", "<q>a</q>"],
    ["<q>‸a</q>", 'cst"', '"a"'],
    ['<a b="c">‸d</a>', "csttp<CR>", '<p b="c">d</p>'],
    ['<a b="c">‸d</a>', "csttp>", "<p>d</p>"],
    ["[‸a]", "cs]{", "{ a }"],
    ["{ ‸a }", "cs{)", "(a)"],
    ["a ‸b", "csw'", "a 'b'"],
    ["(‸a)", "cs)<Esc>", "(a)"],
  ]));

Deno.test(". repeats all three", () =>
  plain([
    ["a b", "ysiw)W.", "(a) (b)"],
    ["a\nb", "yss]j.", "[a]\n[b]"],
    ["a b", "ysiw<lt>em>$.", "<em>a</em> <em>b</em>"],
    ["(a) (b)", "cs)]W.", "[a] [b]"],
    ["((‸a))", "dsb.", "a"],
    ["a\nb", ":%normal ysiw)<CR>", "(a)\n(b)"],
  ]));

Deno.test("a user's own keys win", () => {
  plain([
    ["(‸a) b", ":nnoremap ds $x<CR>ds", "(a) "],
    ["‸ab cd", ":onoremap s w<CR>ds", "cd"],
  ]);
  const { e, type, text } = launch({ text: "ab cd\n" });
  e.vi.defineMotion("mine", { doc: "", keys: "s", move: () => ({ line: 0, col: 1 }) });
  type("ds");
  assertEquals(text(), "b cd\n");
  e.vi.defineOperator("own", { doc: "", keys: "ys", run: ({ to }) => e.buffer.insert(to, "!") });
  type("yss");
  assertEquals(text(), "b cd!\n");
});
