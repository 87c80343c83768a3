import { assertEquals } from "@std/assert";
import { launch } from "../../support/editor.ts";

function typed(keys: string, text = "one two\nthree two\n") {
  const session = launch({ text });
  session.type(keys);
  return session;
}

Deno.test("q: shows the history, and Enter runs an edited line in the window it came from", () => {
  const { e, type, screen, text } = typed(":s/one/1/<CR>jq:");
  assertEquals(screen().slice(15, 17).map((row) => row.trimEnd()), [":s/one/1/", ":"]);
  type("kfocwtwo<CR>");
  assertEquals([text(), e.mode], ["1 two\nthree 1\n", "normal"]);
  assertEquals(e.prompt.history(":"), ["s/one/1/", "s/two/1/"]);
  assertEquals([e.windows.list().length, e.buffers.list().length], [1, 1]);
});

Deno.test("Ctrl-F keeps a waiting operator and a selection, and . repeats the operator", () => {
  assertEquals(typed("d/xtw<C-f>0x<CR>j0.").text(), "two\ntwo\n");
  assertEquals(typed("v/t<C-f>Ah<CR>d").text(), "hree two\n");
});

Deno.test("each command in the window is an undo step, and a failure leaves it open", () => {
  assertEquals(typed(":1dxy<C-f>$xxhhhhuu$XD<CR>").text(), "three two\n");
});

Deno.test(":q cancels, and Ctrl-C goes back to the prompt", () => {
  const { e, type, text } = typed("q:id<Esc>:q<CR>");
  assertEquals([text(), e.mode, e.windows.list().length], ["one two\nthree two\n", "normal", 1]);
  type("q:i2d<C-c>");
  assertEquals([e.prompt.current.text, e.windows.list().length], ["2d", 1]);
  type("<CR>");
  assertEquals(text(), "one two\n");
});

Deno.test("the window cannot be left, opened twice or given another buffer", () => {
  const { e, type, lastMessage } = typed("q:");
  for (const keys of ["<C-w>k", ":b1<CR>", "q/"]) {
    type(keys);
    assertEquals([e.buffer.name, /command-line window/.test(lastMessage())], [
      "[Command Line]",
      true,
    ]);
  }
});

Deno.test("Tab completes in the window, and its keys are recorded in a macro", () => {
  assertEquals(typed("q:i%sor<Tab>!<CR>").text(), "three two\none two\n");
  assertEquals(typed("qa:<C-f>is/two/2<CR>qj@a").text(), "one 2\nthree 2\n");
});

Deno.test(":history lists what was typed, with the words that * looked for", () => {
  const { type, lastMessage } = launch({ text: "one two\n" });
  const said = (line: string) => (type(`:${line}<CR>`), lastMessage()!.split("\n"));
  type("/o<CR>/tw<CR>*");
  const searches = ["      #  search history", "      1  o", "      2  tw", ">     3  \\<two\\>"];
  assertEquals(said("his /"), searches);
  assertEquals(said("his s -2,"), searches.toSpliced(1, 1));
  assertEquals(said("his ? ,-2"), searches.slice(0, 3));
  assertEquals(said("his 2"), ["      #  cmd history", "      2  his s -2,"]);
  assertEquals(said("history all 9").length, 3);
  assertEquals(said("his x")[0].startsWith(":history takes"), true);
});
