// Generated command lines and searches, with what Vim 9.0 made of them. ‸ is the cursor.
import { assertEquals } from "@std/assert";
import { launch } from "../../../support/editor.ts";

const OPTIONS = "set noautoindent noexpandtab shiftwidth=8 tabstop=8 noignorecase wrapscan";

Deno.test("ex commands and patterns do what Vim did", () => {
  const recorded = Deno.readTextFileSync(new URL("vim.jsonl", import.meta.url));
  for (const line of recorded.trimEnd().split("\n")) {
    const { text, keys, want } = JSON.parse(line), session = launch({ text, batch: true });
    session.e.ex(OPTIONS);
    session.type(`${keys}<Esc><Esc>i‸<Esc>:w<CR>`);
    assertEquals(session.system.text("file.txt"), want, keys);
  }
});
