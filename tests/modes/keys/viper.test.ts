import { assertEquals, assertStringIncludes } from "@std/assert";
import { pos } from "../../../core/mod.ts";
import { launch, type Setup } from "../../support/editor.ts";

const SAVED = "/home/user/.e/viper-macros.json";

function viper(text: string, setup: Setup = {}) {
  const editor = launch({ text, ...setup });
  editor.e.options.set("keymap", "viper");
  /** Types each piece after a pause. */
  const slowly = (...pieces: string[]) =>
    pieces.forEach((keys) => {
      editor.type(keys);
      editor.system.advance(250);
    });
  return { ...editor, slowly };
}

Deno.test("each state shows in the status line, and sends an event on entry", () => {
  const { e, type, screen } = viper("one\n"), entered: string[] = [], shown: string[] = [];
  e.addEventListener("viperstate", ({ state }) => entered.push(state));
  for (const keys of ["i", "<Esc>", "R", "<Esc>:<Esc>", "<C-z>", "<C-z>"]) {
    type(keys);
    shown.push(screen().at(-2)!.trim().slice(0, 3));
  }
  assertEquals(entered, ["insert", "vi", "replace", "vi", "emacs", "vi"]);
  assertEquals(shown, ["<I>", "<V>", "<R>", "<V>", "<E>", "<V>"]);
});

const CASES: [name: string, text: string, keys: string, after: string][] = [
  ["C-z goes to Emacs and back", "a b c", "<C-z><M-d>x<C-z>lx", "x ‸ c"],
  ["C-z in insert state runs one vi command", "a b c", "ix<C-z>dwy", "xy‸b c"],
  ["\\ runs one Emacs command", "a b c", "w\\<C-k>x", "‸a"],
  ["\\ passes on a count", "abcd", "3\\<C-d>", "‸d"],
  ["\\ types a character", "abc", "\\xx", "x‸bc"],
  ["Meta keys work in vi state, with a count", "a b c", "2<M-u>", "A B‸ c"],
  ["the cursor stays on a character", "ab", "<M-f>", "a‸b"],
  ["C-x works in vi state", "a\nb\nc", "j<C-x><C-t>", "b\na\n‸c"],
  ["C-s searches in vi state", "a b c", "<C-s>b<CR>x", "a b‸c"],
  ["a kill can be put, and a deletion yanked", "a b", "<M-d>$p0x<C-z><C-e><C-y>", "ba ‸"],
  ["both sides undo each other's changes", "a b", "x<C-z>yz<C-z>u<C-z><C-_>", "‸a b"],
  ["C-c M-p chooses what . repeats", "ab cd ef gh", "dwx~<C-c><M-p><C-c><M-p>w.", "D ‸gh"],
  ["C-c M-n comes back", "ab cd ef", "dwx<C-c><M-p><C-c><M-n>.", "‸ ef"],
  ["F12 repeats older changes, and leaves . alone", "a bc d efg", "dw~x<F12>2<F12>1.", "BD‸efg"],
  ["the insertion ring", "", "ione<Esc>atwo<Esc>o<C-c><M-p>", "onetwo\ntwo‸"],
  ["the insertion ring turns", "", "ione<Esc>atwo<Esc>o<C-c><M-p><C-c><M-p>", "onetwo\none‸"],
  [". repeats what the ring gave", "", "ia<Esc>ab<Esc>o<C-c><M-p><C-c><M-p><Esc>.", "ab\na\n‸a"],
  ["buffer search", "a.c abc a.c x a.c", "<C-c>gEn", "a.c abc a.c x ‸a.c"],
  ["buffer search with a key of its own", "ab x ab", ":set buffersearch=g<CR>ge", "ab x ‸ab"],
  ["C-c / with a count", "x ABC", "1<C-c>//abc<CR>", "x ‸ABC"],
  ["C-c / asks", "x abc a.c", "<C-c>/ny/a.c<CR>", "x abc ‸a.c"],
  ["noexmotion", "a\nb", ":set noexmotion<CR>l", "a\n‸b"],
  ["exediting", "a\nb", "jXi<BS>", "a\n‸b"],
  ["noexediting: X", "a\nb", ":set noexediting<CR>jX", "a‸b"],
  ["noexediting: x", "ab\ncd", ":set noexediting<CR>l3x", "a‸d"],
  ["noexediting: Backspace", "a\nb", ":set noexediting<CR>ji<BS>", "a‸b"],
  ["noescapeback", "z", ":set noescapeback<CR>iab<Esc>", "ab‸z"],
];

for (const [name, text, keys, after] of CASES) {
  Deno.test(`viper: ${name}`, () => {
    const { type, marked } = viper(`${text}\n`);
    type(keys);
    assertEquals(marked(), `${after}\n`);
  });
}

Deno.test("the rings keep as many as their options say", () => {
  const { type, lastMessage } = viper("abcdef\n");
  type(":set commandring=2 insertring=1<CR>xxx<F12>2");
  assertEquals(lastMessage(), "There is no third last change");
});

Deno.test("a file type chooses its starting state, and each buffer keeps its own", () => {
  const { e, type } = viper("", { files: { "a.md": "a\n", "b.ts": "b\n" } });
  type(":set viperstates=markdown:emacs,typescript:insert<CR>:e a.md<CR>");
  assertEquals(e.viper.state, "emacs");
  type("<C-x><C-f>b.ts<CR>x<Esc>");
  assertEquals([e.viper.state, e.buffer.line(0)], ["vi", "xb"]);
  type("<C-x>b<CR>");
  assertEquals(e.viper.state, "emacs");
  type("<C-x>b<CR>");
  assertEquals(e.viper.state, "vi");
});

Deno.test("C-c waits for a slow Meta key, or for Esc and a key", () => {
  const { e, type, system } = viper("abcd\n");
  type("x~<C-c>");
  system.advance(5000);
  type("<M-p>");
  assertEquals(e.vi.lastChange?.label, "x");
  type("<C-c><Esc>n");
  assertEquals(e.vi.lastChange?.label, "~");
});

Deno.test("// and /// toggle only when typed quickly", () => {
  const { e, slowly } = viper("a/b/c\n");
  const style = () => [e.options.get("ignorecase"), e.options.get("plainsearch")];
  slowly("//");
  assertEquals(style(), [true, false]);
  slowly("///");
  assertEquals(style(), [true, true]);
  slowly("/", "/");
  assertEquals([e.prompt.current?.text, style()], ["/", [true, true]]);
  slowly("<Esc>f//c<CR>");
  assertEquals([e.cursor, style()], [pos(0, 4), [true, true]]);
});

Deno.test("a quick macro fires only when typed quickly", () => {
  const { e, slowly, text } = viper("\n");
  slowly(":macro! jk <lt>Esc><CR>", "ij", "k", "jjk");
  assertEquals([text(), e.mode], ["jkj\n", "normal"]);
  slowly(":set vipertimeout=500<CR>", "Aj", "k");
  assertEquals([text(), e.mode], ["jkj\n", "normal"]);
});

Deno.test("a buffer's macro hides a file type's, which hides a global one", () => {
  const { e, type } = viper("", { files: { "a.md": "", "b.md": "" }, open: ["c", "a.md", "b.md"] });
  const [other, a, b] = e.buffers.list();
  e.viper.macro(",a", "ibuffer<Esc>", { buffer: a });
  e.viper.macro(",a", "ifiletype<Esc>", { filetype: "markdown" });
  e.viper.macro(",a", "iglobal<Esc>");
  for (const buffer of [other, a, b]) {
    e.window.show(buffer);
    type(",a");
  }
  assertEquals([other, a, b].map((each) => each.line(0)), ["global", "buffer", "filetype"]);
});

Deno.test("a recorded macro is saved, comes back, and is removed", () => {
  const first = viper("a b c\n");
  first.type("<C-x>(dw<C-x>):macro <lt>save> ,w<CR>");
  const second = viper("a b c\n", { files: { [SAVED]: first.system.text(SAVED)! } });
  second.type(",w:unmacro <lt>save> ,w<CR>");
  assertEquals(second.text(), "b c\n");
  assertEquals(JSON.parse(second.system.text(SAVED)!), { version: 1, macros: [] });
});

Deno.test("saved macros of format 1 are read", () => {
  const sample = Deno.readTextFileSync(
    new URL("../../formats/viper-macros-1.json", import.meta.url),
  );
  const { type, text } = viper("a b\n", { open: ["notes.md"], files: { [SAVED]: sample } });
  type(",dixjk,a");
  assertEquals(text(), "xb!\n");
});

Deno.test("a file of macros that is not understood is reported, and never written over", () => {
  for (const content of ["{", '{"version":2}', '{"version":1,"macros":[null]}', "null"]) {
    const { type, system, lastMessage } = viper("", { files: { [SAVED]: content } });
    assertStringIncludes(lastMessage()!, "~/.e/viper-macros.json");
    type(":macro <lt>save> ,w dw<CR>");
    assertEquals(system.text(SAVED), content);
  }
});

Deno.test("a keyboard macro records what held keys came to", () => {
  const { e, slowly, text } = viper("a b\na b\na b\n");
  e.viper.macro("jk", "<Esc>", { state: "insert" });
  slowly("qa/b<CR>ij", "xjjkq", "+@a");
  assertEquals([text(), e.mode], ["a jxjb\na jxjb\na b\n", "normal"]);
  slowly("<C-x>(0/", "b<CR>x<C-x>)", "+<C-x>e");
  assertEquals(text(), "a jxjb\na jxj\na \n");
});

Deno.test("the key that ends a recording may follow a held key", () => {
  const { e, slowly } = viper("a\nb\nc\n");
  e.viper.macro("jk", "G");
  slowly("qajq");
  assertEquals([e.macros.recording, `${e.registers.get("a")?.text}`], [undefined, "j"]);
});

Deno.test("a one-key macro fires after the held key before it", () => {
  const { e, slowly, text } = viper("\n");
  e.viper.macro("jk", "<Esc>", { state: "insert" });
  e.viper.macro("!", "?", { state: "insert" });
  slowly("ij!");
  assertEquals(text(), "j?\n");
});

Deno.test("in a folder, n and p are dired's only in Emacs state", () => {
  const { e, type } = viper("", { files: { a: "", b: "" } });
  type(":e .<CR><C-z><M-lt>nnp");
  assertEquals(e.cursor, pos(1));
  type("<C-z>");
  assertEquals(e.keys.lookup("normal", "n").binding?.owner, "vi");
});

Deno.test("setting the same starting states again, as :source does, leaves the state", () => {
  const { e, type } = viper("", { files: { "a.md": "" }, open: ["a.md"] });
  e.options.set("viperstates", "markdown:insert");
  type("<Esc>");
  e.options.set("viperstates", "markdown:insert");
  assertEquals(e.viper.state, "vi");
});
