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

Deno.test("errorformat reads messages of several lines, and stacks of files and folders", () => {
  const read = (format: string, ...lines: string[]) =>
    parseOutput(lines.join("\n"), "/p", () => true, { format })
      .map(({ text, place }) => [...Object.values(place ?? {}), text].join("|"));
  assertEquals(
    read("%f:%l:%c: %trror %n: %m,%-G%.%#", "a b.c:1:2: Error 7: no, not", "noise"),
    ["/p/a b.c|1|2|error 7: no, not"],
  );
  assertEquals(
    read("%E%f:%l: %m,%-Z%p^,%+C  %.%#,%-C%.%#", "A.java:3: bad", "int x", "  more", "    ^", "1"),
    ["/p/A.java|3|5|error: bad more", "1"],
  );
  assertEquals(
    read(String.raw` %#%f:%l%\&%.%#:%\d,%E%f;%l,%-Z%p^,%-G%.%#`, "a:1", "b:22", "c;3", "x", " ^"),
    ["/p/a|1||", "/p/c|3||error:"],
  );
  assertEquals(
    read(String.raw`%+P[%f],(%l\,%c)%*[ ]%m,%-Q`, "[a.tt]", "(1,17)  x", "", "(2,1) y"),
    ["[a.tt]", "/p/a.tt|1|17|x", "y"],
  );
  assertEquals(
    read(
      String.raw`%Din %f,%Xout,%f#%l%\s%\+%\%%(at%\|on%\)%m`,
      "in s",
      "a#1  at x",
      "out",
      "b#2 on y",
    ),
    ["in s", "/p/s/a|1||x", "out", "/p/b|2||y"],
  );
});

Deno.test("a format that is added comes with the usual ones, and a bad one is named", () => {
  const session = launch({ files: { "a.c": "", log: "a.c:1: x\nline 2 of a.c\n" } });
  session.e.ex(String.raw`set efm+=line\ %l\ of\ %f|cfile log`);
  assertEquals(session.e.quickfix.entries.map(({ place }) => place!.line), [1, 2]);
  refuses(session, "set efm=%f%y|cfile log", "Cannot use %y");
});

Deno.test(":vimgrep takes Vim's patterns, its flags, a limit and **", () => {
  const files = { "a.c": "x\né ab|ab\n", "d/e/b.c": "ab\nAb\n", "d/c.h": "ab\n" };
  const session = launch({ files, open: ["a.c"] }), { e, marked } = session;
  const found = (line: string) => (e.ex(line), printed(session, "clist").replace(/^ +\d /gm, ""));
  assertEquals(found("vimgrep /b|\\|^\\u/j **/*.c"), "a.c|2 col 4| é ab|ab\nd/e/b.c|2 col 1| Ab");
  assertEquals(e.cursor.line, 0);
  assertEquals(found("vim #\\<ab#g % | cnext"), "a.c|2 col 3| é ab|ab\na.c|2 col 6| é ab|ab");
  assertEquals(marked(), "x\né ab|‸ab\n");
  assertEquals(found("vimgrep ab d/**"), "d/c.h|1 col 1| ab\nd/e/b.c|1 col 1| ab");
  assertEquals(found("1vimgrepadd /x*/ a.c").split("\n").length, 3);
  refuses(session, "vimgrep /zz/ **", "No match: zz");
  refuses(session, "vimgrep /a/", "needs a pattern and files");
});

Deno.test("]q and [q take counts, and :colder goes back to a list", () => {
  const session = launch({ text: "a\na\na\nb\n" }), { e, type } = session;
  type(":vim a %<CR>2]q[q:vim b %<CR>ggO<Esc>:colder<CR>:cc<CR>");
  assertEquals([e.cursor.line, e.quickfix.title], [2, "vimgrep a %"]);
  refuses(session, "colder", "There is no older list");
});

Deno.test("each window has a location list, and a new one starts with a copy", () => {
  const { e, type } = launch({ text: "a\nb\na\nb\n" });
  type(":lvim a %<CR>:vsplit<CR>]l");
  const [copy, first] = e.windows.list();
  assertEquals([copy.cursor.line, first.cursor.line], [2, 0]);
  type(":lgrep b %<CR>:lopen<CR>");
  assertEquals(e.buffer.text.lines(), ["file.txt|2| b", "file.txt|4| b"]);
  type("G<CR>");
  assertEquals([e.window === copy, e.cursor.line], [true, 3]);
  type(":lclose<CR><C-w>l:lnext<CR>");
  assertEquals([e.windows.list().length, first.cursor.line, e.quickfix.entries], [2, 2, []]);
});

Deno.test(":cexpr takes lines, and :cbelow and its kin go from the cursor", () => {
  const session = launch({ files: { "a.c": "one\ntwo two\nthree\nfour\n" }, open: ["a.c"] });
  const { e } = session, after = (line: string) => (e.ex(line), [e.cursor.line, e.cursor.col]);
  assertEquals(after("cexpr ['a.c:2:1: x', 'a.c:2:5: y'] | caddexpr 'a.c:4:2: z'"), [1, 0]);
  assertEquals(after("cafter"), [1, 4]);
  assertEquals(after("1|cbelow 2"), [3, 1]);
  refuses(session, "cbelow", "No more items");
  assertEquals(after("cabove 9"), [1, 0]);
  assertEquals(after("3|cbefore"), [1, 4]);
  refuses(session, "cexpr [] | cabove", "no places");
});

Deno.test(":vimgrep says why its one file cannot be read", () => {
  const { type, lastMessage } = launch({ files: { "d/a": "a\n" } });
  type(":vimgrep a d<CR>");
  assertEquals(lastMessage(), "Cannot read d: it is a directory");
});
