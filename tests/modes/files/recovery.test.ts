// Recovery as a user meets it, with all plugins. The mechanism is in core/journal.test.ts.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { launch } from "../../support/editor.ts";

type Session = ReturnType<typeof launch>;

/** Types with pauses, in which the journal is written. */
function typing(session: Session, ...bursts: string[]): Session {
  for (const keys of bursts) {
    session.type(keys);
    session.system.advance(5);
  }
  return session;
}

/** The next run, as if this one had been killed. */
const recovered = ({ system }: Session, file = "file.txt") =>
  typing(launch({ system: system.restarted() }), `:recover ${file}<CR>`);

Deno.test("a format that was set and set back is not recovered", () => {
  const first = typing(launch({ text: "one\n" }), ":set ff=dos<CR>", ":set ff=unix<CR>", "ix<Esc>");
  assertEquals(typing(recovered(first), ":w<CR>").system.text("file.txt"), "xone\n");
});

Deno.test("compare shows the unsaved text as a comparison, which :recover ends", () => {
  const { system } = typing(launch({ text: "one\ntwo\n" }), "onew<Esc>");
  const { e, type, screen } = typing(
    launch({ system: system.restarted(), open: ["file.txt"] }),
    "c",
  );
  assertMatch(screen().join("\n"), /^-+│new/m);
  type(":recover<CR>");
  assertEquals([e.buffer.name, e.options.get("diff")], ["file.txt", false]);
});

Deno.test("lines survive a partial write when only the format had changed", () => {
  const first = typing(launch({ text: "one\ntwo\n" }), ":set ff=dos<CR>", ":1w!<CR>", "Gix<Esc>");
  assertEquals(recovered(first).text(), "one\nxtwo\n");
});

Deno.test("a text that was given another file's name still needs ! after recovery", () => {
  const first = launch({ text: "one\n", files: { other: "precious\n" } });
  const { system, text } = typing(recovered(typing(first, "x", ":f other<CR>"), "other"), ":w<CR>");
  assertEquals([text(), system.text("other")], ["ne\n", "precious\n"]);
});

Deno.test("a file that was only touched meanwhile is not said to have changed", () => {
  const first = typing(launch({ text: "one\n" }), "x");
  first.system.put("file.txt", "one\n");
  first.core.diskChanged();
  assertStringIncludes(recovered(typing(first, "x")).lastMessage()!, "Save it to keep that");
});

Deno.test("a recovered text stays recoverable until it is saved or discarded", () => {
  const fresh = () => recovered(typing(launch({ text: "one\n" }), "iwork<Esc>"));
  const keeping = [
    "u :q<CR>",
    "u <C-r> :q!<CR>",
    ":e!<CR> :q<CR>",
    ":bd!<CR>",
    ":new<CR><C-w>p:q!<CR>",
  ];
  for (const keys of keeping) {
    assertEquals(recovered(typing(fresh(), ...keys.split(" "))).text(), "workone\n", keys);
  }
  assertEquals(typing(fresh(), ":e!<CR>", ":recover<CR>").text(), "workone\n");
  assertEquals(recovered(typing(fresh(), "u", "x")).text(), "ne\n");
  for (const keys of [":discard<CR> :e!<CR>", "u :discard<CR>", "u :w<CR>", "u <C-r> :w<CR>"]) {
    const { system } = typing(fresh(), ...keys.split(" "));
    assertEquals(system.restarted().journals.list(), [], keys);
  }
});

Deno.test("a commit message that was given up is not offered at the next, but can be had", () => {
  const open = [".git/COMMIT_EDITMSG"];
  const first = typing(launch({ text: "\n", open }), "igiven up", "<C-c>");
  const next = typing(launch({ system: first.system.restarted(), open }), "");
  assertEquals(next.e.messages, []);
  assertEquals(typing(next, ":recover<CR>").text(), "given up\n");
});

Deno.test("recovery keeps the line endings that ++ff forced", () => {
  for (const [fileformat, wanted] of [["unix", "a\r\nx\nb\n"], ["dos", "a\r\nx\r\nb\n"]]) {
    const first = typing(launch({ text: "a\r\nb\n" }), `:e ++ff=${fileformat}<CR>`, "ox<Esc>");
    assertEquals(typing(recovered(first), ":w<CR>").system.text("file.txt"), wanted);
  }
});
