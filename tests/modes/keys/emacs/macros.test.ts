// Emacs records no keys while it plays some, so these cannot be among the recorded cases.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { emacs } from "./support.ts";

Deno.test("C-x q asks in each round: y goes on, n skips the rest, and RET stops", () => {
  const { press, text, bottom } = emacs("‸a\nb\nc\nd\ne\nf\n");
  press("C-x ( C-n C-a C-x q > C-x ) M-4 C-x e");
  assertStringIncludes(bottom(), "Go on with the macro?");
  press("y n y RET x");
  assertEquals(text(), "a\n>b\n>c\nd\n>e\nxf\n");
});

Deno.test("a macro runs on each line of the region, whatever it does to them", () => {
  const { press, text } = emacs("‸a\nb\nc\nd\n");
  press("C-x ( - C-e RET C-x ) C-n C-SPC C-n C-n C-x C-k r");
  assertEquals(text(), "-a\n\n-b\n\n-c\n\nd\n");
});

Deno.test("a macro can be named, bound, and put in a register", () => {
  const { press, text, lastMessage } = emacs("‸\n");
  press("C-x ( a C-x ) C-x C-k n mine RET C-x C-k b 1 C-x C-k b C-c m C-x C-k x r C-x ( b C-x )");
  press("M-2 M-x mine RET C-x C-k 1 C-c m C-x r j r C-x C-k n undo RET");
  assertEquals([text(), lastMessage()], ["abaaaaa\n", "undo is a command already"]);
});

Deno.test("a macro is edited as text, and comes back as it went in", () => {
  const { e, press, type, paste, text } = emacs("‸\n");
  press("C-x ( M-<");
  type("RET <lt>a> ;; C-x<Left>");
  paste("\tp\n");
  press("C-x )");
  const typed = text();
  press("C-x h DEL C-x C-k C-e");
  assertStringIncludes(text(), ";; beginning-of-buffer");
  press("M-> ! C-c C-c");
  press("C-x e");
  assertEquals(text(), typed.replace("p\n", "p\n!"));
  press("C-x C-k C-e M-> C - nothing C-c C-c");
  assertEquals([e.buffer.name, e.messages.at(-1)!.text], [
    "*Edit Macro*",
    "C-nothing is not a key",
  ]);
});

Deno.test("insert-kbd-macro writes code that defines the macro", () => {
  const { e, press, text } = emacs("‸\n");
  press('C-x ( "<" C-b C-x ) C-x C-k n quoted RET C-x h DEL M-x insert-kbd-macro RET quoted RET');
  const other = emacs("‸\n");
  new Function("e", text())(other.e);
  other.press("M-2 M-x quoted RET");
  assertEquals([other.text(), !!e.commands.find("quoted")], ['"<"<""\n', true]);
});
