import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { pos } from "../../../../core/mod.ts";
import { emacs } from "./support.ts";

const ABBREVS = "/home/user/.e/abbrevs.json";

Deno.test("text and rectangles in a to z are vi's registers too", () => {
  const { e, press, text } = emacs("‸ab\ncd\n");
  press("C-SPC C-n C-f C-x r r a C-x r SPC b");
  assertEquals([`${e.registers.get("a")!.text}`, e.registers.get("a")!.kind], ["a\nc", "block"]);
  e.registers.set("b", "new");
  press("C-x r i b");
  assertEquals(text(), "ab\ncnewd\n");
});

Deno.test("abbrevs of format 1 are read, and new ones are saved beside them", () => {
  const sample = Deno.readTextFileSync(new URL("../../../formats/abbrevs-1.json", import.meta.url));
  const { e, press, text, system } = emacs("‸\n", { files: { [ABBREVS]: sample } });
  press("M-x abbrev-mode RET btw SPC fn SPC");
  e.options.set("filetype", "typescript");
  press("fn SPC x C-x a i g extra RET C-x s n");
  assertEquals(text(), "by the way fn function extra\n");
  const names = JSON.parse(system.text(ABBREVS)!).abbrevs.map(({ name }: { name: string }) => name);
  assertEquals(names, ["btw", "fn", "x"]);
});

Deno.test("a file of abbrevs that is not understood is named, and left as it is", () => {
  const { press, system, lastMessage } = emacs("word‸\n", {
    files: { [ABBREVS]: '{"version":2}' },
  });
  press("C-x a g w RET M-x write-abbrev-file RET");
  assertStringIncludes(lastMessage()!, "abbrevs.json was written by a newer e");
  assertEquals(system.text(ABBREVS), '{"version":2}');
});

for (
  const [file, tags] of Object.entries({
    tags: "add\tlib.c\t/^int add(int a)$/\n",
    TAGS: "\f\nlib.c,30\nint add(\x7f2,8\n#define X \x7fX\x011,0\n",
  })
) {
  Deno.test(`M-. finds a definition in ${file}, and M-, comes back`, async () => {
    const files = { [file]: tags, "lib.c": "#define X 1\nint add(int a)\n" };
    const { e, press, settle } = emacs("x = a‸dd(1)\n", { files });
    press("M-.");
    await settle();
    assertEquals([e.buffer.name, e.cursor.line], ["lib.c", 1]);
    press("M-,");
    assertEquals([e.buffer.name, e.cursor], ["file.txt", pos(0, 5)]);
  });
}

Deno.test("occur and grep list lines, and C-x ` goes through them from the first", () => {
  const { e, press } = emacs("‸one\n#two\nthree #t\n");
  for (const keys of ["M-s o #t RET", "M-x grep RET '#t' RET"]) {
    press(`M-< ${keys}`);
    assertEquals([e.buffer.name, e.windows.list().length], ["file.txt", 2]);
    const lines = ["C-x `", "M-g n", "M-g p"].map((step) => (press(step), e.cursor.line));
    assertEquals(lines, [1, 2, 1]);
  }
});

Deno.test("ediff goes through the differences with single keys", () => {
  const files = { a: "1\nsame\n2\nsame\n3\n", b: "1\nsame\nB\nsame\nC\n" };
  const { e, press } = emacs("‸\n", { files }, true);
  press("M-x ediff RET a RET b RET n a n b q");
  assertEquals(e.windows.list().map(({ buffer }) => `${buffer.text}`), [
    "1\nsame\n2\nsame\nC\n",
    "1\nsame\n2\nsame\nC\n",
  ]);
  assertEquals(e.options.get("diff"), false);
});

Deno.test("ediff's first n goes to a difference in the first line, and RET is this file", () => {
  const { e, press } = emacs("‸1\nsame\n2\n", { files: { b: "A\nsame\nB\n" } }, true);
  press("M-x ediff RET RET b RET ? n b q");
  assertEquals(`${e.buffer.text}`, "A\nsame\n2\n");
});

Deno.test("in a list of places, n and p show them, e edits and q closes", () => {
  const { e, press, text } = emacs("x1\nx2\nx3\n‸end\n"), { window } = e;
  press("M-s o x RET C-x o n n p");
  assertEquals([e.buffer.name, window.cursor.line], ["[Quickfix List]", 0]);
  press("C-x o M-s o x RET C-x o C-n RET M-g n");
  assertEquals([e.buffer.name, e.cursor.line], ["file.txt", 2]);
  press("C-x o q");
  assertEquals(e.windows.list(), [window]);
  press("M-s o x1 RET C-x o e C-e n C-x C-s q C-x o C-x s y C-x 0");
  assertEquals(text(), "x1nq\nx2\nx3\nend\n");
});

Deno.test("M-x reaches the ex commands of the tools, but not vi's editing ones", () => {
  const { e, press, lastMessage, bottom } = emacs("‸b\na\n", {}, true);
  const said = (keys: string) => (press(`M-x ${keys} RET`), lastMessage()!);
  assertMatch(said("trust"), /^Trusted /);
  assertMatch(said("untr"), /trusted/i);
  assertMatch(said("package"), /^No packages/);
  assertMatch(said("package-delete RET none"), /^There is no package none/);
  assertEquals(said("global"), "There is no command global; M-x :global runs vi's");
  assertMatch(said("kill"), /^kill fits \d+ commands/);
  press("M-x package SPC sy TAB");
  assertEquals(bottom(), "M-x package sync");
  press("C-g M-x heal TAB");
  assertEquals(bottom(), "M-x health");
  press("C-g C-h f trust RET");
  assertStringIncludes(e.buffer.line(e.cursor.line), ":trust");
});

Deno.test("C-x # leaves alone a buffer that no client waits for", () => {
  const { press, lastMessage, text, system } = emacs("‸a\n");
  press("x C-x #");
  assertEquals(lastMessage(), "No client waits for file.txt");
  assertEquals([text(), system.text("file.txt")], ["xa\n", "a\n"]);
});

Deno.test("C-x b never offers the buffer that is here", () => {
  const { e, press } = emacs("‸a\n", { files: { c: "" } });
  e.buffers.open("c");
  e.window.show(e.buffers.create({ scratch: true }));
  press("C-x k RET");
  assertEquals(e.buffer.name, "file.txt");
  press("C-x b RET");
  assertEquals(e.buffer.name, "c");
});

Deno.test("ispell asks about the region's words", async () => {
  const { press, settle, text } = emacs("teh ‸wrold teh\n");
  press("M-@ M-x ispell RET");
  await settle();
  press("r M-DEL world RET");
  await settle();
  assertEquals(text(), "teh world teh\n");
});

Deno.test("C-h f, v, a, w and m answer by Emacs's names", () => {
  const answer = (keys: string) => {
    const { e, press, lastMessage } = emacs("‸\n");
    press(keys);
    return e.buffer.scratch ? e.buffer.line(e.cursor.line) : lastMessage()!;
  };
  assertEquals(answer("C-h f kill-word RET"), "### emacs.kill-word");
  assertEquals(answer("C-h v fill-column RET"), "### 'fillcolumn'");
  assertEquals(answer("C-h v nothing RET"), "There is no option nothing");
  assertMatch(answer("C-h a rectangle SPC kill RET"), /^kill-rectangle +C-x r k$/m);
  assertEquals(answer("C-h w kill-line RET"), "kill-line is on C-k");
  assertStringIncludes(answer("M-x auto-fill-mode RET C-h m"), "Switched on: autofill");
});

Deno.test("C-h t teaches Emacs's keys", async () => {
  const { press, settle, text } = emacs("‸\n");
  press("C-h t");
  await settle();
  assertStringIncludes(text(), "C-n to the next line");
});
