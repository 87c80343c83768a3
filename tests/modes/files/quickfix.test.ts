import { assertEquals } from "@std/assert";
import { parseOutput } from "../../../modes/files/quickfix/parse.ts";
import { launch } from "../../support/editor.ts";
import { printed, refuses } from "../editing/ex/support.ts";

function made() {
  const session = launch({ files: { "a.c": "1\n2 x\n3\n", "b c.c": "1\n2\n" }, open: ["a.c"] });
  session.e.options.set(
    "makeprg",
    "printf 'building\\na.c:2:3: first\\na.c:3: $*\\nb c.c:2: third\\n'",
  );
  session.e.ex("make second");
  return { ...session, place: () => `${session.e.buffer.name}:${session.e.cursor.line + 1}` };
}

Deno.test("the places in what common tools print", () => {
  const output = [
    "a.c:1:2: error: x",
    "a.ts(3,4): error",
    '  File "a.py", line 5, in f',
    " --> a.rs:6:7",
    "    at f (file:///p/a.ts:8:9)",
    "make[1]: Entering directory '/p/sub'",
    "a.c:10: y",
    "12:30:00 done",
  ].join("\n");
  const places = parseOutput(output, "/p", (path) => /^\/p\/(sub\/)?a\.\w+$/.test(path))
    .flatMap(({ place }) => place ? Object.values(place).join(" ").trim() : []);
  assertEquals(places, [
    "/p/a.c 1 2",
    "/p/a.ts 3 4",
    "/p/a.py 5",
    "/p/a.rs 6 7",
    "/p/a.ts 8 9",
    "/p/sub/a.c 10",
  ]);
});

Deno.test(":make goes to the first place, and the others follow edits", () => {
  const session = made(), { e, place } = session;
  assertEquals(session.marked(), "1\n2 ‸x\n3\n");
  e.ex("1d|cn");
  assertEquals([place(), session.lastMessage()], ["a.c:2", "(3 of 4) second"]);
  e.ex("clast");
  assertEquals(place(), "b c.c:2");
  refuses(session, "cn", "No more items");
  assertEquals(printed(session, "clist").split("\n")[0], "  2 a.c|2 col 3| first");
});

Deno.test("Enter in the list's window shows the place in the other window", () => {
  const session = made(), { e, place } = session;
  session.type(":copen<CR>");
  assertEquals(place(), "[Quickfix List]:2");
  session.type("G<CR>");
  assertEquals([place(), e.windows.list().length], ["b c.c:2", 2]);
  e.ex("cclose");
  assertEquals([e.windows.list().length, e.buffers.list().length], [1, 2]);
});

Deno.test("no match, and a program that fails, say so", () => {
  const session = launch({ text: "a\n" });
  refuses(session, "grep 'x|y' /dev/null", "No match: 'x|y'");
  session.e.options.set("makeprg", "echo no rule >&2; exit 2");
  refuses(session, "make", "no rule");
  refuses(session, "cn", "no places");
});

Deno.test("going to another file takes one line to say", () => {
  const { type, screen } = made();
  screen();
  type(":cnf<CR>");
  assertEquals([screen()[20], screen()[23]], ["~", "(4 of 4) third"]);
});

Deno.test(":cfdo runs once in each file", () => {
  const { e, system } = made();
  e.ex("cfdo 1s/$/!/|w");
  assertEquals([system.text("a.c"), system.text("b c.c")], ["1!\n2 x\n3\n", "1!\n2\n"]);
});

Deno.test("a plugin sets and reads the list", () => {
  const { e, place, screen, type } = made();
  assertEquals(e.quickfix.entries[1].text, "first");
  const entries = [{ text: "note" }, { text: "two\n  lines", place: { path: "b c.c", line: 2 } }];
  e.quickfix.set(entries, { title: "Mine" });
  assertEquals([e.quickfix.title, place()], ["Mine", "a.c:2"]);
  assertEquals(e.quickfix.entries[1].place.path, "/home/user/project/b c.c");
  e.ex("cc");
  assertEquals(place(), "b c.c:2");
  screen();
  type("<Esc>:copen<CR>");
  assertEquals(e.buffer.text.lines(), ["|| note", "b c.c|2| two lines"]);
  assertEquals(screen().some((row) => row.includes("Mine")), true);
});
