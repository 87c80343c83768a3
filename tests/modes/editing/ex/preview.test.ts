import { assertEquals, assertNotEquals } from "@std/assert";
import { launch } from "../../../support/editor.ts";

const TEXT = "one two one\n\tone\nthree\n";

Deno.test(":s is drawn while it is typed, and leaves no trace", () => {
  const session = launch({ text: TEXT }), { e } = session;
  const rows = () => session.screen().slice(0, 3).map((row) => row.trimEnd());
  session.type(":%s/one");
  assertNotEquals(session.styleAt(0, 0), session.styleAt(0, 4));
  session.type("/<lt>&>");
  assertEquals(rows(), ["<one> two one", "        <one>", "three"]);
  session.type("/g");
  assertEquals(rows()[0], "<one> two <one>");
  session.type("<Esc>");
  assertEquals(rows(), ["one two one", "        one", "three"]);
  assertEquals([e.buffer.history.done, e.buffer.modified, e.search.last], [[], false, undefined]);
  assertEquals([...session.system.logs.values()].flatMap(({ records }) => records.slice(1)), []);
});

Deno.test("the preview shows a first match that is out of sight, and comes back", () => {
  const session = launch({ text: `${"x\n".repeat(100)}far\n` });
  session.type(":%s/far/near");
  assertEquals(session.screen().filter((row) => row.startsWith("near")).length, 1);
  session.type("<Esc>");
  assertEquals([session.e.cursor.line, session.e.window.top.line], [0, 0]);
});

Deno.test(":s///c asks about each match, and u takes back a line at a time", () => {
  const session = launch({ text: TEXT });
  session.type(":%s/one/1/gc<CR>y");
  assertEquals(session.screen().at(-1)!.trimEnd(), "replace with 1 (y/n/a/q/l/^E/^Y)?");
  session.type("ny");
  assertEquals(session.text(), "1 two one\n\t1\nthree\n");
  session.type("u");
  assertEquals(session.text(), "1 two one\n\tone\nthree\n");
  session.type("u");
  assertEquals(session.text(), TEXT);
});

Deno.test("inccommand lists changes that are out of sight, or shows only the matches", () => {
  const session = launch({ text: `one\n${"x\n".repeat(100)}a one\n` });
  const rows = () => session.screen().map((row) => row.trimEnd());
  session.type(":set icm=split<CR>:%s/one/two");
  assertEquals([rows()[0], ...rows().slice(-3, -1)], ["two", "|  1| two", "|102| a two"]);
  session.type("<Esc>:set icm=<CR>:%s/one/two");
  assertEquals(rows()[0], "one");
  assertNotEquals(session.styleAt(0, 0), session.styleAt(1, 0));
});
