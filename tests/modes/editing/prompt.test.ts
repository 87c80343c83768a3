import { assert, assertEquals } from "@std/assert";
import type { Question } from "../../../modes/editing/prompt/mod.ts";
import { launch, type Setup } from "../../support/editor.ts";

/** An editor in which F2 asks a question, and notes the answer. */
function asking(question: Partial<Question> = {}, setup: Setup = {}) {
  const editor = launch({ text: "foo.bar baz\n", ...setup }), { e } = editor;
  const answers: (string | undefined)[] = [];
  e.keys.bind("*", "<F2>", function* () {
    answers.push(yield* e.prompt.read({ label: "> ", history: "test", ...question }));
  });
  return { ...editor, answers };
}

const EDITS: [keys: string, answer: string | undefined][] = [
  ["abc<CR>", "abc"],
  ["abc<C-j>", "abc"],
  ["abc<Esc>", undefined],
  ["a<BS><BS>", undefined],
  ["<Del>", undefined],
  ["a<Left><BS><CR>", "a"],
  ["ac<Left>b<Right>d<CR>", "abcd"],
  ["b<C-b>a<C-e>c<CR>", "abc"],
  ["abc<Home><Del><End><Del><CR>", "b"],
  ["ab<C-h><CR>", "a"],
  ["one two.three  <C-w><CR>", "one two."],
  ["one two..<C-w><CR>", "one two"],
  ["<C-w><CR>", ""],
  ["abc<Left><C-u><CR>", "c"],
  ["a.b c.d<S-Left><S-Left>1<C-Right>2<CR>", "1a.b2 c.d"],
  ["e\u0301👍<Left><BS><CR>", "👍"],
  ["<C-v><Esc><C-v><CR><C-v><C-c><CR>", "\x1b\r\x03"],
  ["<C-v>065<C-v>x42<C-v>u00e9<C-v>9z<CR>", "ABé\tz"],
  ["<C-v>65<CR>", "A"],
  ["<C-v>65<Esc>", undefined],
  ["<C-r><C-w> <C-r><C-a> <C-r><C-l><CR>", "foo foo.bar foo.bar baz"],
  ["a<C-r><Esc><C-r>z<F7><CR>", "a"],
  ["a<Tab>b<CR>", "a\tb"],
];

for (const [keys, answer] of EDITS) {
  Deno.test(`at a prompt, ${keys} gives ${JSON.stringify(answer)}`, () => {
    const { e, type, answers } = asking(), { mode } = e;
    type(`<F2>${keys}`);
    assertEquals(answers, [answer]);
    assertEquals(e.mode, mode);
  });
}

Deno.test("neither a paste nor a register can submit", () => {
  const { e, type, paste, answers } = asking();
  e.registers.set("a", "x\ny\n");
  type("<F2><C-r>a ");
  paste("one\ntwo\x1b\n");
  assertEquals(answers, []);
  assertEquals(e.prompt.current?.text, "x\ry one\rtwo\x1b");
});

Deno.test("in a macro Esc submits, Tab is text, and the history stays as it is", () => {
  const { e, answers } = asking({ complete: () => ({ from: 0, items: ["no"] }) }, { batch: true });
  e.keys.run("<F2>a<Tab><Esc>");
  assertEquals(answers, ["a\t"]);
  assertEquals(e.prompt.history("test"), []);
});

Deno.test("the arrows recall by prefix, and Ctrl-P everything", () => {
  const { e, type, answers } = asking();
  type("<F2>ab<CR><F2>x<Esc><F2>ac<CR><F2>y<CR><F2>ab<CR>");
  assertEquals(e.prompt.history("test"), ["x", "ac", "y", "ab"]);
  type("<F2>a<Up><Up><Up><CR><F2>a<Up><Down><CR><F2>a<C-p><C-p><C-p><C-p><C-n><CR>");
  assertEquals(answers.slice(5), ["ac", "a", "ab"]);
  e.options.set("history", 2);
  type("<F2>z<CR>");
  assertEquals(e.prompt.history("test"), ["ab", "z"]);
});

Deno.test("Tab goes through a menu, and back to what was typed", () => {
  const complete = (text: string) => ({
    from: 2,
    items: ["alpha", "alps", "beta"].filter((item) => item.startsWith(text.slice(2))),
  });
  const { e, type, screen, styleAt } = asking({ complete });
  type("<F2>x a<Tab>");
  assertEquals(screen().slice(-3).map((row) => row.slice(3, 9).trim()), ["alpha", "alps", "alpha"]);
  assertEquals([styleAt(21, 4).bold, styleAt(22, 4)], [true, e.faces.get("menu")]);
  for (const [keys, line] of [["<Tab>", "alps"], ["<Tab>", "a"], ["<S-Tab>", "alps"]]) {
    type(keys);
    assertEquals(screen()[23], `> x ${line}`);
  }
  type("<C-w>a<C-l>");
  assertEquals(screen()[23], "> x alp");
  type("<C-w>b<Tab>");
  assertEquals(screen().slice(21).map((row) => row.includes("beta")), [false, false, true]);
});

Deno.test("long and wide input wraps upward, with the cursor in its cell", () => {
  const { type, paste, screen, system } = asking({}, { size: [9, 4] });
  type("<F2>日本語です<Left>");
  assertEquals(screen().slice(2), ["> 日本語", "です"]);
  assertEquals(system.frame!.cursor, { row: 3, column: 2 });
  type("<End>");
  paste(`${"x".repeat(1e6)}end`);
  assert(screen().join("").endsWith("xxend"));
  type("<Home>");
  assertEquals(screen()[0], "> 日本語");
});

Deno.test("prompts nest, and cancelling all restores the mode", () => {
  const { e, type, screen, answers } = asking(), { mode } = e;
  type("<F2>outer<F2>inner<CR>");
  assertEquals([answers, screen()[23], e.mode], [["inner"], "> outer", "prompt"]);
  type("<F2>");
  e.keys.cancel();
  assertEquals([e.mode, e.prompt.current], [mode, undefined]);
});

Deno.test("a question can bring its own keys, and a key that fails ends nothing", () => {
  const seen: string[] = [];
  const { e, type, answers, lastMessage } = asking({
    mode: "mine",
    onChange: (it) => seen.push(it),
  });
  e.modes.define("mine", { doc: "", parents: ["prompt"], fallback: "prompt.insert" });
  e.keys.bind("mine", "<C-a>", "prompt.start");
  e.keys.bind("mine", "<C-z>", "nonesuch");
  type("<F2>b<C-a><C-z>a<CR>");
  assertEquals([answers, seen, lastMessage()], [["ab"], ["b", "ab"], "Unknown command: nonesuch"]);
});

Deno.test("the promise forms answer, and give up when cancelled", async () => {
  const { e, type, screen, system } = launch();
  const name = e.prompt.readAsync({ label: "Name: " });
  type("Ann<CR>");
  assertEquals(await name, "Ann");
  const key = e.prompt.chooseAsync("Sure?", "yn");
  assertEquals(screen()[23], "Sure?");
  type("xn");
  assertEquals(await key, "n");
  const dropped = e.prompt.readAsync({ label: "?" });
  e.prompt.current!.cancel();
  system.advance(0);
  assertEquals(await dropped, undefined);
});

Deno.test("in --batch a promised answer that cannot come is undefined", async () => {
  const { e, system } = launch({ batch: true });
  const answer = e.prompt.readAsync({ label: "?" });
  system.advance(0);
  assertEquals(await answer, undefined);
});

Deno.test("a menu of paths leaves out the folder that was typed", () => {
  const items = ["a/long/one", "a/long/two"];
  const { type, screen } = asking({ complete: () => ({ from: 0, items }) });
  type("<F2>a/long/<Tab>");
  assertEquals([screen()[21], screen()[23]], ["~        one", "> a/long/one"]);
});

Deno.test("the key that ends a character's code still acts, outside a prompt too", () => {
  const { e, type, text } = launch();
  type("i<C-v>65<Esc>");
  assertEquals([text(), e.mode], ["A\n", "normal"]);
});
