import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { spy } from "@std/testing/mock";
import { launch } from "../../support/editor.ts";
import { printed, refuses } from "../editing/ex/support.ts";

const files = { "a.c": "a1\na2\n", "b.c": "b1\n  b2\n", "c.h": "c1\n" };
const three = () => launch({ files, open: Object.keys(files) });

Deno.test(":edit with a command, an encoding, and the alternate file", () => {
  const session = launch({ files: { ...files, koi: new Uint8Array([0xc4, 0xc1, 10]) } }),
    { e } = session;
  e.ex("e +/1 a.c");
  assertEquals(session.marked(), "‸a1\na2\n");
  e.ex("e + b.c|e ++enc=koi8-r koi");
  assertEquals(session.text(), "да\n");
  e.ex("e#");
  assertEquals(session.marked(), "b1\n  ‸b2\n");
  assertEquals(printed(session, "d|file"), '"b.c" [Modified] line 1 of 1 --100%--');
  refuses(session, "e", "No write since last change");
  e.ex("e!");
  assertEquals(session.text(), files["b.c"]);
});

Deno.test("without hidden, changes must be written, autowritten or dropped", () => {
  const session = three(), { e, system } = session;
  e.ex("set nohidden|d");
  refuses(session, "bn", "No write since last change");
  e.ex("e! b.c|set aw|d|bp");
  assertEquals([session.text(), system.text("b.c")], [files["a.c"], "  b2\n"]);
});

Deno.test("without hidden, ! on a walk through the buffers keeps the changes, as in Vim", () => {
  for (const line of ["bn!", "bp!", "b! b", "bl!", "bufdo! 1", "bd 2|b! 2"]) {
    const { e } = three(), { buffer } = e;
    e.ex(`set nohidden|d|${line}`);
    assertEquals([line, e.buffer === buffer, `${buffer.text}`], [line, false, "a2\n"]);
  }
});

Deno.test(":wq does not drop a change that is made just after the save", () => {
  for (const line of ["wq", "wq a.c", "wq!"]) {
    const session = three();
    session.e.addEventListener("save", ({ buffer }) => buffer.setText("late\n"));
    refuses(session, line, "No write since last change");
  }
});

Deno.test("walking and closing buffers", () => {
  const session = three(), { e } = session;
  const names = ["bn", "bn 2", "bp", "b b", "1b", "b#", "bl", "bf"].map((line) => {
    e.ex(line);
    return e.buffer.name;
  });
  assertEquals(names, ["b.c", "a.c", "c.h", "b.c", "a.c", "b.c", "c.h", "a.c"]);
  refuses(session, "b .c", "More than one");
  refuses(session, "d|bd", "No write");
  e.ex("bd 2");
  assertEquals(printed(session, "ls").replace(/ +/g, " "), ' 1 %a + "a.c" line 1\n 3 #h "c.h"');
  e.ex("bufdo s/$/!/|w");
  assertEquals([session.system.text("a.c"), session.system.text("c.h")], ["a2!\n", "c1!\n"]);
});

Deno.test("the argument list, and quitting before its end", () => {
  const session = three(), { e, system } = session;
  refuses(session, "prev", "before the first");
  assertEquals(printed(session, "d|wn|args"), "a.c [b.c] c.h");
  assertEquals(system.text("a.c"), "a2\n");
  e.ex("q");
  assertStringIncludes(session.lastMessage()!, "1 more file to edit");
  assertEquals(system.status, undefined);
  assertEquals(printed(session, "n *.c|last|args"), "a.c [b.c]");
  refuses(session, "n", "beyond the last");
  e.ex("q");
  assertEquals(system.status, 0);
});

Deno.test("tags: patterns, numbers, several of a name, and the way back", () => {
  const tags = [
    "!_TAG_FILE_SORTED\t1\t//",
    "evil\ta.c\t:1d",
    'f\tsrc/f.c\t/^int *f(a[]) \\/\\/ x$/;"\tf',
    "f\tb.c\t2",
  ].join("\n");
  const session = launch({
    files: { ...files, tags, "src/f.c": "\nint *f(a[]) // x\n" },
    open: ["a.c"],
  });
  const { e } = session, place = () => `${e.buffer.name}:${e.cursor.line + 1}`;
  e.ex("2|ta f");
  assertEquals(place(), "src/f.c:2");
  e.ex("tn");
  assertEquals(session.marked(), "b1\n  ‸b2\n");
  e.commands.run("tag.pop");
  assertEquals(place(), "a.c:2");
  refuses(session, "pop", "empty");
  e.ex("tag");
  assertEquals(place(), "b.c:2");
  refuses(session, "ta g", "Tag not found: g");
  e.ex("ta evil");
  assertEquals(session.text(), files["a.c"]);
});

Deno.test("the addresses of :bdelete and its kin count buffers, not lines", () => {
  const left = {
    "1,2bd": "c.h",
    "2,$bd": "a.c",
    "$bd": "a.c b.c",
    "bn|.,+bd": "a.c",
    "%bd": "[No Name]",
    "bn|%bd|e#": "b.c",
    "sp b.c|%bd|e#": "b.c",
  };
  for (const [line, names] of Object.entries(left)) {
    const { e } = three();
    e.ex(line);
    assertEquals(e.buffers.list().map(({ name }) => name).join(" "), names, line);
  }
  const session = three(), { e, system } = session;
  refuses(session, "/a2/bd", "not lines");
  refuses(session, "3,1bd", "backwards");
  refuses(session, "8,9bd", "no buffer");
  e.ex("2,$bufdo 1s/$/!/|w");
  e.ex("1,2argdo 1s/$/?/|w");
  assertEquals(Object.keys(files).map((name) => system.text(name)!.split("\n")[0]), [
    "a1?",
    "b1!?",
    "c1!",
  ]);
  refuses(session, "d|%bd", "No write since last change to b.c");
  assertEquals(e.buffers.list().map(({ name }) => name), ["b.c"]);
});

Deno.test("Ctrl-^ opens a closed file again, and :sbuffer splits", () => {
  const { e, type } = three();
  type(":bd<CR><C-^>:sb c.h<CR>");
  assertEquals(e.windows.list().map(({ buffer }) => buffer.name), ["c.h", "a.c"]);
});

Deno.test("#, a number and a name still lead to a deleted buffer, but not to one wiped out", () => {
  const places = {
    "bn|/b2/|bd|b#": "b1\n  ‸b2\n",
    "bn|bd|b 2": "‸b1\n  b2\n",
    "bn|bd|b b.": "‸b1\n  b2\n",
    "bn|bd 1|sb#": "‸a1\na2\n",
    "bn|bd|b#|b#": "‸a1\na2\n",
    "sp c.h|bd|b#": "‸c1\n",
    "bn|sp|bn|bd|b#": "‸a1\na2\n",
  };
  for (const [line, wanted] of Object.entries(places)) {
    const session = three();
    session.e.ex(line);
    assertEquals([session.marked(), session.e.buffer.listed], [wanted, true], line);
  }
  refuses(three(), "bn|bw|b#", "no alternate");
  refuses(three(), "bn|bw|b 2", "no buffer 2");
});

Deno.test("editing every buffer in turn asks the system no more for each as they grow in number", () => {
  const callsForEach = (count: number) => {
    const open = Array.from({ length: count }, (_, n) => `${n}.txt`);
    const { system, type, e } = launch({
      open,
      files: Object.fromEntries(open.map((it) => [it, "a"])),
    });
    const spies = (["stat", "realPath", "open"] as const).map((name) => spy(system, name));
    type("Ax<Esc>:bn<CR>".repeat(count));
    assertEquals(e.buffers.list().filter(({ modified }) => modified).length, count);
    return spies.reduce((sum, { calls }) => sum + calls.length, 0) / count;
  };
  assert(callsForEach(100) <= callsForEach(10) + 1);
});

Deno.test("the files of the argument list are buffers, and ## stands for them", () => {
  const session = launch({ files: { ...files, "d e.c": "d1\n" } }), { e } = session;
  refuses(session, "vimgrep /1/ ##", "The argument list is empty");
  e.ex("args a.c b.c|argadd d\\ e.c");
  assertEquals(e.buffers.list().map(({ name }) => name), ["a.c", "b.c", "d e.c"]);
  e.ex("argdelete b.c|vimgrep /1/j ##");
  assertEquals(e.quickfix.entries.map(({ text }) => text), ["a1", "d1"]);
  assertEquals(printed(session, "echo argc() expand('##')"), "2 a.c d\\ e.c");
  e.ex("%!printf '<\\%s>' ##:r");
  assertEquals(session.text(), "<a><d e>\n");
});
