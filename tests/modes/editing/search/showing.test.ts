import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { launch } from "../../../support/editor.ts";

const TEXT = "x one\ntwo one\none\n";

Deno.test("typing a search shows its match, and Esc goes back", () => {
  const session = launch({ text: TEXT }), plain = session.styleAt(1, 0);
  session.type("/tw");
  assertEquals(session.e.cursor.line, 1);
  assertNotEquals(session.styleAt(1, 0), plain);
  session.type("\\(<Esc>");
  assertEquals([session.marked(), session.styleAt(1, 0), session.e.search.last], [
    `‸${TEXT}`,
    plain,
    undefined,
  ]);
});

Deno.test("matches are highlighted and counted until :nohlsearch", () => {
  const session = launch({ text: TEXT }), plain = session.styleAt(2, 0);
  session.type("/one<CR>n");
  assertNotEquals(session.styleAt(2, 0), plain);
  assert(session.screen().some((row) => row.includes("[2/3]")));
  assertEquals(session.e.registers.get("/")?.text.toString(), "one");
  session.type(":noh<CR>");
  assertEquals(session.styleAt(2, 0), plain);
  session.type("n");
  assertNotEquals(session.styleAt(2, 0), plain);
});

Deno.test("counting stops at 999, and a huge count goes round without doing so", () => {
  const session = launch({ text: "a\n".repeat(1500) });
  session.type("/a<CR>");
  assert(session.screen().some((row) => row.includes("[2/>999]")));
  assertEquals(
    session.e.search.again({ line: 0, col: 0 }, { count: 999_999_999 }).position.line,
    999_999_999 % 1500,
  );
});

Deno.test("the part of a very long line that is in view is highlighted", () => {
  const session = launch({ text: `${"x".repeat(200_000)}needle\n` });
  session.type("/needle<CR>");
  const row = session.screen().findIndex((each) => each.includes("needle"));
  assertNotEquals(
    session.styleAt(row, session.screen()[row].indexOf("needle")),
    session.styleAt(0, 0),
  );
});
