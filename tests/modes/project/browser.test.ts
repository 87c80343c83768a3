import { assertEquals } from "@std/assert";
import { launch } from "../../support/editor.ts";

const FILES = { "b.txt": "b\n", "A.txt": "a\n", "src/main.ts": "main\n" };

Deno.test("a folder is a buffer: Enter goes in and - comes back", () => {
  const { e, type, marked, screen } = launch({ files: FILES, open: ["."] });
  assertEquals(screen().slice(0, 4), ["../", "src/", "A.txt", "b.txt"]);
  type("j<CR>");
  assertEquals([e.buffer.name, marked()], ["src/", "‸../\nmain.ts\n"]);
  type("-");
  assertEquals(marked(), "../\n‸src/\nA.txt\nb.txt\n");
  type("ddG<CR>");
  assertEquals([e.buffer.name, screen()[0]], ["b.txt", "b"]);
});

Deno.test(":Explore shows the file's folder as it is now, with the cursor on the file", () => {
  const { type, marked, system } = launch({ files: FILES, open: ["src/main.ts"] });
  type(":Ex<CR>");
  assertEquals(marked(), "../\n‸main.ts\n");
  system.put("src/new.ts", "");
  type("R");
  assertEquals(marked(), "../\n‸main.ts\nnew.ts\n");
});

Deno.test("any name can be opened, with vi's keys and with Emacs's", () => {
  for (const name of ["two\nlines", " -x | !ls %#", "\x1b[2J", "~", "日本"]) {
    for (const [keymap, down] of [["vi", "j"], ["emacs", "<C-n>"]]) {
      const { e, type, text } = launch({ files: { [`odd/${name}`]: "found\n" } });
      e.ex(`set keymap=${keymap}`);
      e.ex("edit odd");
      type(`${down}<CR>`);
      assertEquals(text(), "found\n");
    }
  }
});
