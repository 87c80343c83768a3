// What other programs are given, and what may follow a write that was not the whole buffer's.
import { assertEquals } from "@std/assert";
import { launch } from "../../../support/editor.ts";
import { refuses } from "./support.ts";

const bytes = (text: string) => Uint8Array.from(text, (char) => char.charCodeAt(0));
const wide = (text: string) => `\xff\xfe${text.replace(/[^]/g, "$&\0")}`;

const FILES = {
  "CRLF": "b\r\na\r\n",
  "mixed endings": "b\r\na\nc\r\n",
  "Latin-1": "b caf\xe9\na\n",
  "a byte-order mark": "\xef\xbb\xbfb\na\n",
  "UTF-16": wide("b\r\na\r\n"),
  "no final newline": "b\na",
};

for (const [kind, content] of Object.entries(FILES)) {
  Deno.test(`a file with ${kind} is piped as its own bytes, and comes back from a filter`, () => {
    const { e, system } = launch({ text: bytes(content) });
    e.ex("w !od -An -v -tx1");
    assertEquals(system.stdout.replace(/\s/g, ""), bytes(content).toHex());
    e.ex("%!tr b B");
    e.ex("w");
    assertEquals(system.bytes("file.txt"), bytes(content.replace("b", "B")));
  });
}

Deno.test("what a filter makes up is spelled like the rest of the file", () => {
  const { e, system } = launch({ text: bytes("caf\xe9\r\nold\r\n") });
  e.ex("2!echo é");
  e.ex("w");
  assertEquals(system.bytes("file.txt"), bytes("caf\xe9\r\n\xe9\r\n"));
});

Deno.test("a filter that breaks UTF-16 changes nothing, and the way out is named", () => {
  const session = launch({ text: bytes(wide("b\na\n")) });
  refuses(session, "%!sort", "fenc=utf-8");
  assertEquals(session.text(), "b\na\n");
});

Deno.test("writing a part, appending or failing does not quit", () => {
  const lines = [
    "2wq part",
    "2x! part",
    "wq >> log",
    "2wq!",
    "wq !true",
    "wq! !false",
    "wq no/such",
  ];
  for (const line of lines) {
    const { type, system, text } = launch({ text: "one\ntwo\n", files: { log: "" } });
    type(`Amine<Esc>:${line}<CR>`);
    assertEquals([system.status, text()], [undefined, "onemine\ntwo\n"], line);
  }
  const { type, system } = launch({ text: "one\n" });
  type("x:wq whole<CR>");
  assertEquals([system.status, system.text("whole")], [0, "ne\n"]);
});

Deno.test("a map stops at a :w !cmd that fails", () => {
  const { type, system } = launch({ text: "one\n" });
  type(":map K :w !false<lt>CR>:q!<lt>CR><CR>xK");
  assertEquals(system.status, undefined);
});

Deno.test("converting line endings reaches those that lie far down", () => {
  const { e, system } = launch({ text: `${"x\n".repeat(200_000)}a\r\n` });
  e.ex("set ff=unix|x");
  assertEquals(system.text("file.txt")!.slice(-4), "x\na\n");
});
