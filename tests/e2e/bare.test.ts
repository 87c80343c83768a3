import { assert, assertEquals } from "@std/assert";
import { Home } from "../support/terminal.ts";

Deno.test("with nothing loaded, e says so and how to leave", async () => {
  await using home = new Home();
  const editor = home.start(["--skip-core"]);
  await editor.shows(/Nothing is loaded[^]*Ctrl-C/);
  editor.type("<C-c>");
  assertEquals(await editor.exits(), 0);
  assert(editor.isRestored);
});
