import { assertEquals, assertMatch } from "@std/assert";
import { lookUp, standardDigraphs } from "../../../modes/editing/digraphs/table.ts";
import { launch } from "../../support/editor.ts";

function vimsDigraphs() {
  const script = "call writefile([json_encode(digraph_getlist(1))], '/dev/stdout')";
  const args = ["-Nesu", "NONE", "-i", "NONE", "--cmd", "set enc=utf-8", `+${script}`, "+q!"];
  try {
    return JSON.parse(
      new TextDecoder().decode(new Deno.Command("vim", { args }).outputSync().stdout),
    );
  } catch {
    return undefined;
  }
}

const known = vimsDigraphs();

Deno.test("each of Vim's digraphs gives the same character", { ignore: !known }, () => {
  const table = standardDigraphs();
  // Vim lists NUL as a line feed.
  const wrong = known.filter(([name, char]) => name !== "NU" && lookUp(table, ...name) !== char);
  assertEquals(wrong, []);
});

Deno.test("Ctrl-K works in :normal, after f and r, and at a prompt", () => {
  const { e, type, text } = launch({ text: "aかb→\n" });
  e.keys.run("f<C-k>kar<C-k>Ka");
  type(":s/<C-k>->/<C-k>hh<CR>");
  assertEquals(text(), "aカb─\n");
});

Deno.test(":digraphs adds, lists and refuses", () => {
  const { e, type, text, lastMessage } = launch({ text: "\n" });
  type(":dig sn 9731<CR>i<C-k>sn<Esc>:dig xx 99999999<CR>");
  assertEquals(text(), "☃\n");
  assertMatch(lastMessage(), /not xx 99999999/);
  e.ex("digraphs");
  assertMatch(lastMessage(), /e: ë +235/);
});
