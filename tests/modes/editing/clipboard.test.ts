import { assertEquals } from "@std/assert";
import type { Job } from "../../../core/system.ts";
import { launch } from "../../support/editor.ts";
import { MemorySystem } from "../../support/memory-system.ts";

/** A system on which only these programs work, so that no test touches the real clipboard. */
class Desktop extends MemorySystem {
  board = "";
  ran: string[] = [];

  constructor(readonly programs: string[], env: Record<string, string>) {
    super();
    Object.assign(this.env, env);
  }

  override run({ command }: Job, input?: Iterable<Uint8Array>) {
    const words = input ? command.slice(4) : command, works = this.programs.includes(words[0]);
    if (works) this.ran.push([...words].join(" "));
    if (works && input) {
      this.board = Array.from(input, (it) => new TextDecoder().decode(it)).join("");
    }
    const stdout = new TextEncoder().encode(this.board);
    return { status: works ? 0 : 127, stdout, stderr: new Uint8Array(0) };
  }
}

const copies = ({ requests }: MemorySystem) => requests.filter(({ kind }) => kind === "copy");

Deno.test("the first tool that works is used, in both directions", () => {
  const system = new Desktop(["wl-copy", "xsel"], { DISPLAY: ":7" });
  const { type, text } = launch({ text: "one\n", system });
  type('"+yy');
  assertEquals(system.board, "one\n");
  system.board = "a\r\nb\r\n";
  type('"*p');
  assertEquals(text(), "one\na\nb\n");
  assertEquals(
    new Set(system.ran),
    new Set(["xsel --clipboard --input", "xsel --primary --output"]),
  );
  assertEquals(copies(system), []);
});

Deno.test("a block stays a block on its way through the clipboard", () => {
  const { type, text } = launch({
    text: "ab\ncd\n",
    system: new Desktop(["pbcopy", "pbpaste"], {}),
  });
  type('<C-v>j"+y$"+p');
  assertEquals(text(), "aba\ncdc\n");
});

Deno.test("without a tool the terminal copies, once for a whole macro", () => {
  const system = new Desktop([], {}), { e, type, text } = launch({ text: "a\nb\n", system });
  e.registers.set("q", '"+yyj"+yy');
  type('@q"+p');
  assertEquals(copies(system), [{ kind: "copy", text: "b\n" }]);
  assertEquals(text(), "a\nb\nb\n");
});

Deno.test("over ssh the terminal copies, not the far machine's pbcopy", () => {
  const system = new Desktop(["pbcopy"], { SSH_CONNECTION: "yes" });
  launch({ text: "a\n", system }).type('"+yy');
  assertEquals([system.ran, copies(system).length], [[], 1]);
});
