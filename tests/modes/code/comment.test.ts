import { assertEquals, assertMatch } from "@std/assert";
import { pos } from "../../../core/mod.ts";
import { launch } from "../../support/editor.ts";

const CASES: [name: string, before: string, keys: string, after: string][] = [
  ["a.ts", "  a\nb\n", "gcc", "  // a\nb\n"],
  ["a.ts", "  //a\nb\n", "gcc", "  a\nb\n"],
  ["a.py", "  a\n\n    b\nc\n", "3gcc", "  # a\n\n  #   b\nc\n"],
  ["a.py", "# a\nb\n", "gcj", "# # a\n# b\n"],
  ["a.py", "# a\n#\n# b\n", "gcip", "a\n\nb\n"],
  ["a.lua", "a\nb\nc\nd\n", "Vjgcjj.", "-- a\n-- b\n-- c\n-- d\n"],
  ["a.css", "a\n/*b*/\n", "gccj.", "/* a */\nb\n"],
  ["a.html", " a \n", "gccgcc", " a \n"],
  ["a.css", "/* a */ b /* c */\n", "gcc", "/* /* a */ b /* c */ */\n"],
  ["a.css", "/* a */ b /* c */\n", "gccgcc", "/* a */ b /* c */\n"],
  ["a.rs", "/// doc\n", "gccgcc", "/// doc\n"],
  ["a.sh", "#!/bin/sh\n## h\n", "gcjgcj", "#!/bin/sh\n## h\n"],
  ["a.sh", "a\nb\n", "gcGu", "a\nb\n"],
  ["a.txt", "a\n", ":setlocal commentstring=;%s<CR>gcc", ";a\n"],
];

Deno.test("gc toggles comments", () => {
  for (const [name, text, keys, after] of CASES) {
    const session = launch({ open: [name], text });
    session.type(keys);
    assertEquals(session.text(), after, `${keys} in ${name}`);
  }
});

Deno.test("without a commentstring, gc says how to set one", () => {
  const { type, text, lastMessage } = launch({ text: "a\n" });
  type("gcc");
  assertEquals(text(), "a\n");
  assertMatch(lastMessage(), /commentstring/);
});

Deno.test("comment.toggle leaves out a line that the region only touches", () => {
  const { e, text } = launch({ open: ["a.sh"], text: "a\nb\nc\n" });
  e.window.selection = { kind: "char", anchor: pos(2), inclusive: false };
  e.commands.run("comment.toggle");
  assertEquals([text(), e.window.selection], ["# a\n# b\nc\n", undefined]);
});

Deno.test("comments work with Emacs's keys, and with vi's afterwards", () => {
  const { e, type, text } = launch({ open: ["a.sh"], text: "a\n" });
  e.options.set("keymap", "emacs");
  type("<M-;>");
  assertEquals(text(), "# a\n");
  e.options.set("keymap", "vi");
  type("gcc");
  assertEquals(text(), "a\n");
});
