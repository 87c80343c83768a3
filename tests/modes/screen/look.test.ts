import { assertEquals, assertThrows } from "@std/assert";
import { Failure, pos, type Position, type Selection } from "../../../core/mod.ts";
import { launch } from "../../support/editor.ts";
import { coloured, type Session } from "../code/syntax/support.ts";

function start(text: string, options = "", size: [number, number] = [12, 6]): Session {
  const session = launch({ text, size });
  if (options) session.e.ex(`set ${options}`);
  return session;
}

const rows = ({ e, screen }: Session) => screen().slice(0, e.window.textArea.height);

/** The window, with # in each cell that has this face. */
function cellsWith({ e, styleAt }: Session, face: string): string[] {
  const undo = e.faces.set(face, { strike: true }), { width, height } = e.window.textArea;
  const row = (y: number) =>
    Array.from({ length: width }, (_, x) => styleAt(y, x).strike ? "#" : " ").join("").trimEnd();
  const picture = Array.from({ length: height }, (_, y) => row(y));
  undo();
  return picture.join("\n").trimEnd().split("\n");
}

Deno.test("rows after the end show a ~", () => {
  assertEquals(rows(start("one\ntwo and a half\n")), ["one", "two and a ha", "lf", "~"]);
});

Deno.test("each kind of selection", () => {
  const session = start("abcdef\na\n漢字漢\n"), { e } = session;
  function select(kind: Selection["kind"], anchor: Position, cursor: Position, inclusive = true) {
    e.window.selection = { kind, anchor, inclusive };
    e.cursor = cursor;
    return cellsWith(session, "selection");
  }
  assertEquals(select("char", pos(2, 1), pos(0, 4)), ["    ###", "##", "####"]);
  assertEquals(select("char", pos(0, 1), pos(0, 3), false), [" ##"]);
  assertEquals(select("line", pos(0, 3), pos(1)), ["#######", "##"]);
  assertEquals(select("block", pos(0, 3), pos(2, 2)), ["   ###", "", "  ####"]);
  select("block", pos(0, 2), pos(2, 2));
  e.window.goal = Infinity;
  assertEquals(cellsWith(session, "selection"), ["  #####", "", "  #####"]);
});

Deno.test("line numbers", () => {
  const session = start("a\nbbbbbbbbbb\nc\n", "number"), { e } = session;
  assertEquals(rows(session), ["  1 a", "  2 bbbbbbbb", "    bb", "  3 c"]);
  e.cursor = pos(2);
  e.ex("set relativenumber nowrap");
  assertEquals(rows(session), ["  2 a", "  1 bbbbbbbb", "3   c", "~"]);
  e.ex("set nonumber numberwidth=1");
  assertEquals(rows(session)[2], "0 c");
  assertEquals(rows(start("a\n".repeat(1000), "number"))[0], "   1 a");
});

Deno.test("list shows blanks, and keeps the faces under them", () => {
  const session = start(" a\tb c \n  \n", "list tabstop=4"), { e } = session;
  assertEquals(rows(session).slice(0, 2), [" a> b c-$", "--$"]);
  e.options.set("listchars", "tab:<->,lead:.,space:_");
  assertEquals(rows(session).slice(0, 2), [".a<>b_c_", "__"]);
  e.window.selection = { kind: "line", anchor: pos(0), inclusive: true };
  assertEquals(cellsWith(session, "selection"), ["#########"]);
  for (const bad of ["tab:x", "eol:漢", "eol:\x1b", "what:x", "eol"]) {
    assertThrows(() => e.options.set("listchars", bad), Failure);
  }
});

Deno.test("cursorline and colorcolumn", () => {
  const session = start("a\nbbbbbbbbbbbbbb\n", "cursorline colorcolumn=3,14");
  assertEquals(cellsWith(session, "cursorline"), ["############"]);
  assertEquals(cellsWith(session, "colorcolumn"), ["  #", "  #", " #"]);
  assertThrows(() => session.e.options.set("colorcolumn", "x"), Failure);
});

Deno.test("cursorcolumn follows the cursor, also when the window has scrolled sideways", () => {
  const session = start("a\nabcdefghijklmnopqrstuvwxyz\n", "cursorcolumn nowrap");
  session.e.cursor = pos(1, 2);
  assertEquals(cellsWith(session, "colorcolumn"), ["  #"]);
  session.e.cursor = pos(1, 15);
  assertEquals(cellsWith(session, "colorcolumn"), ["      #"]);
});

Deno.test("the matching bracket, past those in strings and comments", async () => {
  const session = await coloured("a.ts", 'f(")", // )\n  g());\n'), { e } = session;
  assertEquals(cellsWith(session, "bracket"), [""]);
  for (const at of [pos(0, 1), pos(1, 5)]) {
    e.cursor = at;
    assertEquals(cellsWith(session, "bracket"), [" #", "     #"]);
  }
  e.options.set("syntax", false);
  assertEquals(cellsWith(session, "bracket"), [" #", "     #"]);
  e.options.set("matchparen", false);
  assertEquals(cellsWith(session, "bracket"), [""]);
});

Deno.test("linebreak, nowrap and scrolloff", () => {
  assertEquals(rows(start("one two three\n", "linebreak")).slice(0, 2), ["one two", "three"]);
  const wide = start("abcdefghijklmnopqrstuvwxyz\n", "nowrap list lcs=extends:>,precedes:<");
  wide.e.cursor = pos(0, 15);
  assertEquals(rows(wide)[0], "<klmnopqrst>");
  const tall = start("1\n2\n3\n4\n5\n6\n", "scrolloff=1");
  tall.e.cursor = pos(3);
  assertEquals(rows(tall), ["2", "3", "4", "5"]);
});

Deno.test("everything at once draws at any size", () => {
  const session = start("(\t漢 )\n", "nu rnu list cul cc=1,2");
  session.e.windows.split("right");
  for (const [width, height] of [[1, 1], [2, 2], [5, 3], [1, 9], [9, 1]]) {
    session.core.resize(width, height);
    assertEquals(session.screen().length, height);
  }
  assertEquals(session.e.messages, []);
});

Deno.test("precedes marks only the lines that reach into view", () => {
  const { type, screen } = launch({ text: `${"x".repeat(200)}\nshort\n` });
  type(":set nowrap list lcs=precedes:<lt><CR>20zl");
  assertEquals(screen().slice(0, 2).map((row) => row.slice(0, 2)), ["<x", ""]);
});
