// Viper's levels, its own keys and its files. Cases that the real Viper can play are with Emacs's.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { launch, type Setup } from "../../support/editor.ts";

function viper(text: string, settings: string, setup: Setup = {}) {
  const editor = launch({ text, ...setup });
  editor.e.ex("set keymap=viper");
  if (settings) editor.e.ex(`set ${settings}`);
  return editor;
}

const CASES: [settings: string, text: string, keys: string, after: string][] = [
  ["", "a b a", "*x", "a b‸ "],
  ["viperkeys noviperkeys", "ab", "vld", "‸"],
  ["viperkeys", "a b\nc", "#Cww.j#CC", "A B\n‸C"],
  ["viperkeys", "a\nb\nc", "#qj<CR>", "> a\n> b\n‸c"],
  ["viperkeys filetype=c", "a\nb\nc", "#qq<CR>.", "//a\n//b\n‸c"],
  ["viperkeys", "a\nb\nc\nd", "@#A;<Esc>@aj#gj", "a;\nb;\nc‸;\nd"],
  ["viperkeys", "a\nb\nc", "qaA;<Esc>qj#gGu", "a;\n‸b\nc"],
  ["viperkeys", "abcdefgh", "@#x@a2@a@@*", "‸fgh"],
  ["viperkeys", "abcdef", "<C-x>(x<C-x>)@!b@b2*", "‸ef"],
  ["viperkeys", "ab\ncd", "m>m,", "ab\nc‸d"],
  ["viperkeys", "abcd", "xxul.", "b‸d"],
  ["viperkeys", "a b", "A<C-\\>bx", "a x‸b"],
  ["viperlevel=1", "a 5", "<C-x>", "a ‸4"],
  ["viperlevel=1", "a b", "<M-w>", "a ‸b"],
  ["viperlevel=1 viperlevel=2", "a b", "<M-d>", "‸ b"],
  ["viperlevel=2", "ab\n", "o<C-x><C-l>", "ab\nab‸"],
  ["viperlevel=3", "ab cd", "A<C-a>x<C-f><C-k><C-y><C-y><C-b>", "xab cdb c‸d"],
  ["noexmotion viperlevel=3", "a\nb", "l", "‸a\nb"],
  ["noexmotion viperlevel=3 viperlevel=4", "a\nb", "l", "a\n‸b"],
  ["viperemacs=", "a 5", "<C-x>", "a ‸4"],
];

for (const [settings, text, keys, after] of CASES) {
  Deno.test(`${keys} with ${settings || "the defaults"}`, () => {
    const { type, marked } = viper(text, settings);
    type(keys);
    assertEquals(marked().replace(/\n$/, ""), after);
  });
}

Deno.test("at level 1, C-s saves and C-z does not lead to Emacs", () => {
  const { e, type, system } = viper("ab\n", "viperlevel=1");
  type("x<C-s>");
  assertEquals(system.text("file.txt"), "b\n");
  assertEquals(e.keys.lookup("normal", "<C-z>").binding?.run, "vi.suspend");
  assertEquals(e.keys.lookup("insert", "<C-c>").isPrefix, false);
});

Deno.test("a user's key wins over Viper's, whenever those are switched on", () => {
  const { e } = viper("", "");
  e.plugins.load("mine", (own) => void own.keys.bind("normal", "Q", "save"));
  e.ex("set viperkeys");
  assertEquals(e.keys.lookup("normal", "Q").binding?.run, "save");
});

Deno.test("]a shows a register, and [a a mark", () => {
  const { type, lastMessage } = viper("one two\n", "viperkeys");
  type('"ayewma]a');
  assertEquals(lastMessage(), "Register a holds:\none");
  type("<Esc>[a");
  assertStringIncludes(lastMessage()!, "one <a>two");
});

Deno.test("v, V and :edit finish a name that ends in a dot", () => {
  const files = { "a.c": "", "a.h": "", "a.o": "", "b.tex": "", "b.log": "" };
  const { e, type } = viper("", "viperkeys", { files });
  type("va.<CR>Vb.<CR>");
  assertEquals(e.windows.list().map(({ buffer }) => buffer.name), ["a.c", "b.tex"]);
  type(":set vipersuffixes=h,c<CR>:e a.<Tab><CR>");
  assertEquals(e.buffer.name, "a.h");
});

Deno.test(":RelatedFile goes round the namesakes, or the files that are given", () => {
  const { e, type } = viper("", "", {
    files: { "file.c": "", "file.h": "", "file.o": "", "x": "", "y": "" },
  });
  const visits = (...lines: string[]) => lines.map((line) => (type(`:${line}\r`), e.buffer.name));
  assertEquals(visits("RelatedFile", "R", "R"), ["file.c", "file.h", "file.txt"]);
  e.ex("setlocal relatedfiles=x,y");
  assertEquals(visits("R", "R", "R", "PreviousRelatedFile"), ["x", "y", "file.txt", "y"]);
});
