import { assertEquals, assertStringIncludes } from "@std/assert";
import { launch } from "../../support/editor.ts";
import { refuses } from "../editing/ex/support.ts";

const FILES = { "a.txt": "x\n\told one \nold two\n", "old.txt": "old three\r\ny\nz\r\nold\r\n" };

function listed(files: Record<string, string | Uint8Array> = FILES) {
  const session = launch({ files, open: ["a.txt"] });
  session.type(":grep old<CR>:copen<CR>");
  return { ...session, disk: () => Object.keys(files).map((name) => session.system.text(name)) };
}

Deno.test(":w in the list changes the files, and keeps indentation and line endings", () => {
  const { e, type, disk, lastMessage } = listed();
  type(":%s/old/new/g<CR>");
  assertEquals(e.buffer.modified, true);
  type(":w<CR>");
  assertEquals(disk(), ["x\n\tnew one \nnew two\n", "new three\r\ny\nz\r\nnew\r\n"]);
  assertEquals([lastMessage(), e.buffer.modified], ["Changed 4 lines in 2 files", false]);
  assertEquals(e.buffers.list().map(({ name }) => name), ["a.txt", "[Quickfix List]"]);
  type("uZZ");
  assertEquals([disk(), e.windows.list().length], [Object.values(FILES), 1]);
});

Deno.test("rows can be sorted, moved, deleted and retyped", () => {
  const { e, type, disk, marked } = listed();
  type(":sort!<CR>ggA!<Esc>ddpggccall new<Esc>Gdd:w<CR>");
  assertEquals(disk(), [FILES["a.txt"], "all new\r\ny\nz\r\nold!\r\n"]);
  assertEquals(e.quickfix.entries.map(({ place }) => place!.line), [1, 4, 3]);
  type("2G<CR>");
  assertEquals(marked(), "all new\ny\nz\n‸old!\n");
});

Deno.test("a row that is no longer one result's stops the whole save", () => {
  for (
    const [keys, why] of [["J", "joins"], ["oadded<Esc>", "is new"], ["0df|", "no longer starts"]]
  ) {
    const session = listed();
    session.type(`GA!<Esc>gg${keys}`);
    refuses(session, "w", why);
    assertEquals(session.disk(), Object.values(FILES));
  }
});

Deno.test("a line that changed meanwhile is refused by name, and the others are saved", () => {
  const session = listed();
  session.system.put("a.txt", "x\n\told one \nold 2\n");
  session.system.put("old.txt", "old 3\r\ny\nz\r\nold\r\n");
  session.type(":%s/$/!/<CR>");
  refuses(session, "w", "a.txt:3 has changed");
  assertEquals(session.disk(), ["x\n\told one !\nold 2\n", "old 3\r\ny\nz\r\nold!\r\n"]);
  refuses(session, "w", "old.txt:1 has changed");
});

Deno.test("a buffer with other changes gets the edit, where its line is now, and is not saved", () => {
  const session = listed();
  session.type("<C-w>kggdd<C-w>jggA!<Esc>");
  refuses(session, "w", "a.txt is changed but not saved");
  assertEquals(session.disk(), Object.values(FILES));
  assertEquals(session.e.buffers.find("a.txt")!.line(0), "\told one !");
});

Deno.test("a file that cannot be saved is left as it was, in its buffer too", () => {
  const latin = new Uint8Array([...new TextEncoder().encode("old caf"), 0xe9, 10]);
  const session = listed({ "a.txt": latin }), { e, type, system } = session;
  type("A 漢<Esc>");
  refuses(session, "w", "Cannot save a.txt");
  assertEquals([system.bytes("a.txt"), e.buffers.find("a.txt")!.modified], [latin, false]);
  type("$ré:w<CR>");
  assertEquals([...system.bytes("a.txt")!.slice(-4)], [0xe9, 32, 0xe9, 10]);
});

Deno.test("two matches in one line must not be edited apart", () => {
  const session = launch({ text: "a a\n" });
  session.type(":vimgrep /a/g %<CR>:copen<CR>A1<Esc>jA2<Esc>");
  refuses(session, "w", "file.txt:1 is edited in two different ways");
  session.type("r1:w<CR>");
  assertEquals(session.system.text("file.txt"), "a a1\n");
});

Deno.test("edits that are not saved outlast a new list, and stop a quit", () => {
  const session = listed(), { e, type, system } = session;
  type("A!<Esc>:grep y<CR>");
  assertStringIncludes(e.messages.at(-2)!.text, "kept in buffer");
  refuses(session, "qa", "No write since last change to [Quickfix List]");
  type(":wa<CR>");
  assertEquals(system.text("a.txt"), "x\n\told one !\nold two\n");
  type(":copen<CR>A?<Esc>:q!<CR>:q<CR>");
  assertEquals(system.status, 0);
});

Deno.test("a line that the list shows only the start of is not cut short", () => {
  const files = { "a.txt": `old ${"x".repeat(3000)}\n` }, session = listed(files);
  session.type("A!<Esc>");
  refuses(session, "w", "a.txt:1 is too long to edit here");
  assertEquals(session.disk(), Object.values(files));
});

Deno.test("a row's text never goes to the place of another", () => {
  const [pasted, filtered] = [listed(), listed()], { buffer } = filtered.e;
  pasted.type('j0y$k0"_Dp');
  buffer.replaceLines(0, 2, [`${buffer.line(1)}!`, `${buffer.line(0)}!`]);
  for (const session of [pasted, filtered]) {
    refuses(session, "w", "line 1 has the place of another result");
    assertEquals(session.disk(), Object.values(FILES));
  }
});
