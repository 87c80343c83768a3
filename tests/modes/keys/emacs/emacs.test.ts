import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { pos } from "../../../../core/mod.ts";
import { emacs } from "./support.ts";

Deno.test("the region is the window's selection, until an edit or C-g", () => {
  const { e, press } = emacs("‸one two\n");
  press("C-SPC M-f");
  assertEquals(e.window.selection, { anchor: pos(0), kind: "char", inclusive: false });
  press("C-g");
  assertEquals(e.window.selection, undefined);
  press("C-x C-x x");
  assertEquals(e.window.selection, undefined);
});

Deno.test("a selection made in another way is the region", () => {
  const { e, press, text } = emacs("one two‸\n");
  e.window.selection = { anchor: pos(0, 3), kind: "char", inclusive: false };
  press("C-w");
  assertEquals(text(), "one\n");
});

Deno.test("after the last line break, the cursor is drawn on a row of its own", () => {
  const { press, system, screen, text } = emacs("‸one\ntwo\n");
  press("M->");
  screen();
  assertEquals([system.frame!.cursor?.row, system.frame!.cursor?.column], [2, 0]);
  press("three RET");
  assertEquals(text(), "one\ntwo\nthree\n");
});

Deno.test("a file without a final line break gets one only if it is typed", () => {
  const { press, system } = emacs("‸one");
  press("C-e s C-x C-s");
  assertEquals(system.text("file.txt"), "ones");
  press("RET C-x C-s");
  assertEquals(system.text("file.txt"), "ones\n");
});

Deno.test("C-n and C-p go by screen rows", () => {
  const { e, press } = emacs(`ab‸${"x".repeat(40)}\nlast\n`, { size: [20, 10] });
  press("C-n");
  assertEquals(e.cursor, pos(0, 22));
  press("C-n C-n C-p C-p C-p");
  assertEquals(e.cursor, pos(0, 2));
});

Deno.test("C-v, M-v and C-l scroll", () => {
  const { e, press, lastMessage } = emacs(`‸${"line\n".repeat(100)}`, { size: [40, 12] });
  press("C-v");
  assertEquals([e.window.top.line, e.cursor.line], [8, 8]);
  press("C-l");
  assertEquals(e.window.top.line, 3);
  press("C-l");
  assertEquals(e.window.top.line, 8);
  press("M-v M-v");
  assertEquals(lastMessage(), "At the start of the buffer");
});

Deno.test("undoing to the saved text clears the modified flag, by whatever way", () => {
  const { e, press, text } = emacs("‸one two\n");
  press("M-d C-/ x C-/ C-/");
  assertEquals([text(), e.buffer.modified], [" two\n", true]);
  press("C-/");
  assertEquals([text(), e.buffer.modified], ["one two\n", false]);
});

Deno.test("a user's command is an undo step of its own, ends a run of kills, and sees C-u", () => {
  const { e, press, text } = emacs("‸one two\n");
  e.keys.bind("emacs", "<C-c>i", () => {
    e.cursor = e.buffer.insert(e.cursor, `${e.emacs.argument?.count}`);
  });
  press("a C-u C-c i b C-/ C-/");
  assertEquals(text(), "aone two\n");
  press("M-d C-u 7 C-c i M-d C-y");
  assertEquals(text(), "a7 two\n");
});

Deno.test("a paste is inserted as it is, also from a macro", () => {
  const { press, paste, text } = emacs("‸\n");
  press("C-x (");
  paste("a\n  b\nc");
  press("C-x ) C-x e");
  assertEquals(text(), "a\n  b\nca\n  b\nc\n");
});

Deno.test("a macro runs with a count, again on e, and with 0 until it fails", () => {
  const { press, text } = emacs("‸a\nb\nc\nd\ne\nf\ng\nh");
  press("C-x ( - C-a C-n C-x ) M-2 C-x e e");
  assertEquals(text(), "-a\n-b\n-c\n-d\ne\nf\ng\nh\n");
  press("M-0 C-x e");
  assertEquals(text(), "-a\n-b\n-c\n-d\n-e\n-f\n-g\n-h\n");
});

Deno.test("a macro can search, and stops where the search fails", () => {
  const { press, text } = emacs("‸a, b, c, d\n");
  press("<F3> C-s , RET ! <F4> M-0 <F4>");
  assertEquals(text(), "a,! b,! c,! d\n");
});

Deno.test("incremental search shows its state, wraps, and goes back on C-g", () => {
  const { e, press, bottom } = emacs("one\nt‸wo one\n");
  press("C-s one");
  assertEquals([bottom(), e.cursor], ["I-search: one", pos(1, 7)]);
  press("C-s");
  assertEquals(bottom(), "Failing I-search: one");
  press("C-s");
  assertEquals([bottom(), e.cursor], ["Wrapped I-search: one", pos(0, 3)]);
  press("zz C-g");
  assertEquals(bottom(), "Wrapped I-search: one");
  press("C-g");
  assertEquals([bottom(), e.cursor], ["Quit", pos(1, 1)]);
});

Deno.test("a buffer's own keys do not hide those of the search", () => {
  const { e, press } = emacs("‸a g\n");
  e.keys.bind("emacs", "<CR>", "emacs.kill-whole-line", { buffer: e.buffer });
  e.keys.bind("emacs", "g", "emacs.kill-whole-line", { buffer: e.buffer });
  press("C-s g RET");
  assertEquals(e.cursor, pos(0, 3));
});

Deno.test("an unfinished key sequence is shown", () => {
  const { press, bottom } = emacs("‸\n");
  press("C-x 4");
  assertEquals(bottom(), "C-x 4-");
});

Deno.test("a pattern that is not finished does not end the search", () => {
  const { e, press, bottom } = emacs("‸x ab\n");
  press("C-M-s \\(a");
  assertEquals(bottom(), "Incomplete Regexp I-search: \\(a");
  press("\\)b RET");
  assertEquals(e.cursor, pos(0, 4));
});

Deno.test("patterns are replaced with their groups, even where they match nothing", () => {
  const { press, text } = emacs("‸ab\ncd\n");
  press(
    "M-x replace-regexp RET \\(.\\)\\(.\\) RET \\2\\1\\& RET M-< M-x replace-regexp RET ^ RET > RET",
  );
  assertEquals(text(), ">baab\n>dccd\n");
});

Deno.test("M-x runs anyone's command, completes, and runs ex commands", () => {
  const { e, press, lastMessage } = emacs("‸\n");
  e.commands.define("greet-the-world", { doc: "", run: () => e.message("hello") });
  press("M-x greet TAB RET");
  assertEquals(lastMessage(), "hello");
  press("M-x set SPC tabstop=3 RET");
  assertEquals(e.options.get("tabstop"), 3);
  press("M-x nonesuch RET");
  assertEquals(lastMessage(), "There is no command nonesuch");
});

Deno.test("prompts have Emacs's editing keys", () => {
  const { press, bottom, e } = emacs("‸\n");
  press("M-x DEL one SPC two M-b C-k C-a C-d C-y C-f M-d");
  assertEquals(bottom(), "M-x twon");
  press("C-g");
  assertEquals([bottom(), e.mode], ["Quit", "emacs"]);
});

Deno.test("what has no binding says so, and types nothing", () => {
  const { press, lastMessage, text } = emacs("‸\n");
  for (const keys of ["C-x j", "C-c j", "M-#"]) {
    press(keys);
    assertEquals(lastMessage(), `${keys} is undefined`);
  }
  press("C-x C-g C-u 3 C-g a");
  assertEquals(text(), "a\n");
});

Deno.test("C-c waits for as long as it takes, and only three quick ones exit", () => {
  const { e, press, system, lastMessage } = emacs("‸\n");
  e.keys.bind("emacs", "<C-c>x", () => e.message("mine"));
  press("a C-c");
  system.advance(5000);
  press("x");
  assertEquals(lastMessage(), "mine");
  for (let i = 0; i < 4; i++) {
    press("C-c");
    system.advance(2000);
  }
  press("M-x C-c C-c");
  assertEquals(system.status, undefined);
  press("C-c");
  assertEquals(system.status, 1);
});

Deno.test("C-x C-c offers to save each buffer, and asks before losing one", () => {
  const { press, system, bottom } = emacs("‸a\n", { files: { "b.txt": "b\n" } });
  press("x C-x C-f b. TAB RET y C-x C-c");
  assertStringIncludes(bottom(), "Save file.txt?");
  press("y n no RET");
  assertEquals([system.text("file.txt"), system.status], ["xa\n", undefined]);
  press("C-x C-c y");
  assertEquals([system.text("b.txt"), system.status], ["yb\n", 0]);
});

Deno.test("C-x C-w renames the buffer, and asks before overwriting", () => {
  const { e, press, system } = emacs("‸a\n", { files: { "b.txt": "b\n" } });
  press("x C-x C-w b.txt RET no RET");
  assertEquals([system.text("b.txt"), e.buffer.name], ["b\n", "file.txt"]);
  press("C-x C-w b.txt RET yes RET");
  assertEquals([system.text("b.txt"), system.text("file.txt")], ["xa\n", "a\n"]);
  assertEquals([e.buffer.name, e.buffer.modified], ["b.txt", false]);
});

Deno.test("saving over a file that has changed asks first", () => {
  const { press, system } = emacs("‸a\n");
  press("x");
  system.put("file.txt", "theirs\n");
  press("C-x C-s C-g");
  assertEquals(system.text("file.txt"), "theirs\n");
  press("C-x C-s yes RET");
  assertEquals(system.text("file.txt"), "xa\n");
});

Deno.test("buffers are switched, made and killed", () => {
  const { e, press } = emacs("‸a\n");
  press("C-x b notes RET hi C-x b RET");
  assertEquals(e.buffer.name, "file.txt");
  press("C-x <right> C-x k RET no RET");
  assertEquals(e.buffer.name, "notes");
  press("C-x k RET yes RET");
  assertEquals(e.buffers.list().map(({ name }) => name), ["file.txt"]);
});

Deno.test("windows are split, visited and closed", () => {
  const { e, press } = emacs("‸a\n"), first = e.window;
  press("C-x 2 C-x 3 C-x o");
  assert(e.windows.list().length === 3 && e.window !== first);
  press("C-x 0 C-x 1");
  assertEquals(e.windows.list().length, 1);
});

Deno.test("a buffer that cannot be changed stays as it is", () => {
  const { press, text, lastMessage } = emacs("a‸\n");
  press("C-x C-q C-d x M-> DEL");
  assertEquals([text(), lastMessage()], ["a\n", "file.txt is not modifiable"]);
});

Deno.test("a count that is too large is refused", () => {
  const { press, lastMessage } = emacs("‸\n");
  press("C-u 999999999 x");
  assertEquals(lastMessage(), "999999999 times is too many");
});

Deno.test("every key names a command that exists", () => {
  const { e } = emacs("‸\n");
  const ours = e.keys.bindings().filter(({ owner }) => owner === "emacs-keys");
  assertEquals(ours.filter(({ run }) => !e.commands.find(run as string)?.doc), []);
});

Deno.test("a macro plays a paste, and the keys after it", () => {
  const { e, press, text } = emacs("‸\n");
  e.macros.play(["<Paste>", "a", "b", "<Paste>", "!"]);
  press("?");
  assertEquals(text(), "ab!?\n");
});

Deno.test("file names complete as they are, whatever is in them", () => {
  const { e, press } = emacs("‸\n");
  for (const name of ["a b/%#$x*.txt", "~/é>1"]) {
    e.files.write(name, "", { private: true });
    press("C-x C-f");
    e.prompt.current!.replace(0, e.prompt.current!.text.length, name.slice(0, -1));
    press("TAB");
    assertEquals(e.prompt.current!.text, name);
    press("C-g");
  }
});

Deno.test("in a prompt, Esc is Meta for the next key, and twice it gives up", () => {
  const { e, press, type } = emacs("‸\n");
  press("M-x one SPC two");
  for (const key of ["<Esc>", "b", "<Esc>", "d"]) type(key);
  assertEquals(e.prompt.current?.text, "one ");
  for (const key of ["<Esc>", "<Esc>"]) type(key);
  assertEquals([e.prompt.current, e.mode], [undefined, "emacs"]);
});
