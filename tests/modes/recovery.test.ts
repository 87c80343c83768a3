// Recovery as a user meets it, with all plugins. The mechanism is in core/journal.test.ts.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { launch } from "../support/editor.ts";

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
