import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { launch } from "../../support/editor.ts";
import { MemorySystem } from "../../support/memory-system.ts";

const lines = (name: string) =>
  Array.from({ length: 60 }, (_, i) => `${i % 5 ? "\t" : ""}${name} ${i}\n`).join("");
const SAMPLE = Deno.readTextFileSync(new URL("../../formats/session-1.json", import.meta.url));

function machine() {
  const disk = new MemorySystem();
  for (const name of ["a", "b", "c", "dir/d"]) disk.put(name, lines(name));
  disk.put("a2", lines("a").replace("a 30", "changed"));
  return { disk, start: (setup = {}) => launch({ system: disk.restarted(), ...setup }) };
}

/** Every page's screen and cursor, from the current one on. The last row is the message. */
function tour({ e, type, screen }) {
  return e.windows.pages.map(() => {
    const seen = [screen().slice(0, -1), e.buffer.name, e.cursor, e.window.alternate?.name];
    type("gt");
    return seen;
  });
}

const ARRANGED = [
  "30G$zz",
  ":vs b<CR>:sp c<CR>20<C-w>|5<C-w>_G<C-w>j:tabe dir/d<CR>:setl nu nowrap<CR>:tabnew<CR>2gt",
  "jzf3jjzf9jzo:sp<CR>zE:tab split<CR>:setl fdm=indent<CR>7Gzo",
  ":diffsplit a2<CR>]c:tabe b<CR>gt",
  "A <Esc>99A.<Esc>:w<CR>:diffsplit a2<CR>:windo set wrap<CR>",
  ":set fdm=indent fdls=0<CR>:vs b<CR>zR",
  ":vs dir<CR>",
  "G:w<CR>:sp<CR>gg:tabe b<CR>",
];
for (const keys of ARRANGED) {
  Deno.test(`a session brings back the screens after ${keys}`, () => {
    const { start } = machine(), before = start({ open: ["a"] });
    before.type(keys);
    const screens = tour(before);
    before.type(":mks|qa<CR>");
    const after = start();
    after.type(":session<CR>");
    assertEquals(after.e.messages.filter(({ kind }) => kind !== "info"), []);
    assertEquals(tour(after), screens);
  });
}

Deno.test("hidden buffers keep their cursors, and what has no file is left out", () => {
  const { start } = machine();
  start({ open: ["a", "b"] }).type("9G:bn<CR>:tab help<CR>:mks s<CR>");
  const { e, type } = start();
  type("ione<Esc>:session s<CR>:b a<CR>");
  assertEquals([e.cursor.line, e.windows.all().length], [8, 1]);
  assertEquals(e.buffers.list().map(({ name }) => name), ["[No Name]", "a", "b"]);
});

Deno.test("a session of version 1 opens, also when its files have changed or gone", () => {
  const { disk, start } = machine();
  disk.put("s", SAMPLE);
  const { e, screen } = start();
  e.ex("session s");
  assertEquals([e.buffer.name, e.options.get("readonly"), e.window.area.width], ["b", true, 59]);
  assertStringIncludes(screen()[1], "2 +--");
  disk.put("a", "x\n😀\n");
  e.files.remove("b");
  const later = start();
  later.e.ex("session s");
  assertEquals(later.marked(), "x\n‸😀\n");
  assertEquals(later.lastMessage(), "Not all of the session is back: b is gone");
});

Deno.test("a bad session is refused by its cause, and a bad option is passed over", () => {
  const { disk, start } = machine(), { e, type, lastMessage } = start({ open: ["c"] });
  for (
    const [content, cause] of [
      ["!touch x\n", "not a session"],
      ["null", "not a session"],
      ['{"version":2}', "newer e"],
      [SAMPLE.replace('"line":5', '"line":-5'), "damaged (a line number)"],
      [SAMPLE.replace("[20,59]", "[0,1]"), "damaged (a split)"],
    ]
  ) {
    disk.put("s", content);
    type(":session s<CR>");
    assertStringIncludes(lastMessage(), cause);
    assertEquals(e.buffers.list().length, 1);
  }
  disk.put("s", SAMPLE.replace('"number":true', '"shell":"evil","wrap":[],"foldmethod":"!x"'));
  type(":session s<CR><C-w>h");
  assert(e.buffer.name === "a" && e.options.get("wrap") && e.options.get("shell") !== "evil");
});

Deno.test("a file is replaced only with !, and --restricted needs one named", () => {
  const { disk, start } = machine(), { type, lastMessage } = start({ restricted: true });
  type(":mks a<CR>");
  assertEquals([lastMessage(), disk.text("a")], ["a exists (add ! to override)", lines("a")]);
  type(":mks<CR>");
  assertStringIncludes(lastMessage(), "--restricted");
});

Deno.test(":mksession tells how to restore it in words that a shell takes", () => {
  const { type, lastMessage } = machine().start({ open: ["a"] });
  for (const [name, word] of [["s.json", "s.json"], ["s 1", "'s 1'"], ["~/s 2", "~/'s 2'"]]) {
    type(`:mksession ${name}<CR>`);
    assertEquals(lastMessage(), `Session written: e -S ${word} restores it`);
  }
});
