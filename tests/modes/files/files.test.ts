import { assertEquals } from "@std/assert";
import { launch } from "../../support/editor.ts";

Deno.test("Ctrl-S asks for a name when there is none", () => {
  const { type, system } = launch();
  type("ihello<C-s>new.txt<CR>!<C-s>");
  assertEquals(system.text("new.txt"), "hello!\n");
});

Deno.test("a text that is given an existing file's name is not replaced by that file", () => {
  const { type, text, core } = launch({ text: "mine\n", files: { other: "theirs\n" } });
  type(":file other<CR>");
  core.diskChanged();
  assertEquals(text(), "mine\n");
});

Deno.test("a file that has become writable is no longer read-only once it is read again", () => {
  const { e, type, system } = launch({ text: "" });
  for (const writable of [false, true]) {
    system.put("file.txt", "text\n", writable);
    type(":e<CR>");
    assertEquals(e.options.get("readonly"), !writable);
  }
});

Deno.test("a recovered text outlives :q!, unless it is discarded", () => {
  for (const [keys, left] of [["", 1], [":discard<CR>", 0]] as const) {
    const first = launch({ text: "old\n" });
    first.type("x");
    const { type, system } = launch({ system: first.system.restarted(), open: ["file.txt"] });
    type(`r${keys}:q!<CR>`);
    assertEquals([system.status, system.logs.size], [0, left]);
  }
});

Deno.test("undoing a reload brings back the encoding and the line endings too", () => {
  const old = Uint8Array.from("caf\xe9\r\nth\xe9\r\n", (char) => char.charCodeAt(0));
  for (const changed of ["", "café\nthé\n", "café\nother\n"]) {
    const { core, system, type } = launch({ text: old });
    system.put("file.txt", changed);
    core.turn(() => core.diskChanged());
    type("u:w<CR>");
    assertEquals(system.bytes("file.txt"), old);
    type("<C-r>:w<CR>");
    assertEquals(system.text("file.txt"), changed);
  }
});

Deno.test("a ++ff does not outlast a conversion", () => {
  const { core, system, type } = launch({ text: "a\n" });
  type(":e ++ff=dos<CR>:set ff=unix<CR>:w<CR>");
  system.put("file.txt", "c\n");
  core.turn(() => core.diskChanged());
  type("od<Esc>:w<CR>");
  assertEquals(system.text("file.txt"), "c\nd\n");
});
