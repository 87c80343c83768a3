import { assertEquals, assertStringIncludes } from "@std/assert";
import { readArguments } from "../../../modes/files/grep/arguments.ts";
import { compile } from "../../../modes/files/grep/pattern.ts";
import { launch } from "../../support/editor.ts";
import { Home } from "../../support/terminal.ts";
import { refuses } from "../editing/ex/support.ts";

const FILES = {
  ".gitignore": "*.log\n",
  "a.txt": "one\n  a Needle here\n",
  "b.log": "needle\n",
  "bin": "needle\0\n",
  "sub/c.txt": "😀 needle(1)\r\nneedle\r\n",
};
const rows = ({ e }) =>
  e.quickfix.entries.map(({ text, place }) =>
    `${e.files.shorten(place.path)}:${place.line}:${text}`
  );

Deno.test("a plain :grep skips binary and ignored files, and sees unsaved buffers", () => {
  const session = launch({ files: FILES, open: ["a.txt"] }), { e, type } = session;
  type("Oneedle<Esc>:e new.txt<CR>ineedle<Esc>");
  e.ex("grep -i 'needle$\\|here'");
  assertEquals(rows(session), [
    "a.txt:1:needle",
    "a.txt:3:  a Needle here",
    "sub/c.txt:2:needle",
    "new.txt:1:needle",
  ]);
  e.ex("grep needle *.log");
  assertEquals(rows(session), ["b.log:1:needle"]);
  refuses(session, "grep nothing", "No match: nothing");
});

Deno.test("files are searched as buffers would read them", () => {
  const files = {
    latin: new Uint8Array([...new TextEncoder().encode("x\ncaf"), 0xe9, 10]),
    wide: new Uint8Array([0xff, 0xfe, ...[..."x\ncafé"].flatMap((it) => [it.charCodeAt(0), 0])]),
    mac: "x\rcafé\r",
    marked: "\ufeffcafé",
    large: `${"x\n".repeat(600_000)}café\n`,
  };
  const session = launch({ files });
  session.e.ex("grep ^café$");
  assertEquals(
    rows(session),
    ["large:600001:café", "latin:2:café", "mac:2:café", "marked:1:café", "wide:2:café"],
  );
});

Deno.test("arguments that e takes on find the lines that grep does", async () => {
  const lines = [
    "a+b (c)",
    "aab",
    "AB|x",
    "é_x y",
    "$v = a*b",
    "a\\b",
    "x{2}",
    "xx",
    "",
    "😀.",
    "-v",
  ];
  const cases = String.raw`a+b
    'a\+b'
    -E 'a+b|^$'
    -F -e a*b -e '(c)'
    -i 'ab|'
    -iE '[a-b]{2}'
    -w x
    -iw É_X
    -x xx
    '\<y\>'
    '\(x\)\1'
    'x\{2\}'
    x\{2\}
    '$v'
    '*b'
    '[\]b'
    '^[^[:alpha:]]'
    '^..$'
    "a\\\\b"
    '\bx'
    -- -v`.split(/\n */);
  await using home = new Home({ f: `${lines.join("\n")}\n` });
  const script = cases.map((each) => `grep ${each} f; echo ==`).join("\n");
  const expected = (await home.run(["-c", script], { program: "sh" })).stdout.split("==\n");
  cases.forEach((each, index) => {
    const { patterns, settings } = readArguments(each)!;
    const { pattern, clues } = compile(patterns, settings);
    const found = lines.filter((line) => pattern.test(line));
    assertEquals(found.map((line) => `${line}\n`).join(""), expected[index], each);
    for (const line of clues!.length > 0 ? found : []) {
      assertEquals(clues!.some((it) => line.toLowerCase().includes(it.toLowerCase())), true, each);
    }
  });
});

Deno.test("what needs a shell or an unknown option is left to the program", () => {
  for (const line of ["x | sort", "$WORD", '"$(id)"', "-v x", "x {a,b}", "'x", "--include=*.c x"]) {
    assertEquals(readArguments(line), undefined, line);
  }
});

Deno.test("the search picker lists matches as you type, and goes to one", async () => {
  const { e, type, settle, screen, marked } = launch({ files: FILES });
  type("g /needle<Down><Up>");
  await settle();
  await settle();
  const shown = screen().join("\n");
  assertStringIncludes(shown, "> a.txt:2      a Needle here\n  sub/c.txt:1  😀 needle(1)");
  type("(<CR>");
  await settle();
  assertEquals([e.buffer.name, marked()], ["sub/c.txt", "😀 ‸needle(1)\nneedle\n"]);
  type("g /N\\w+ h<CR>");
  await settle();
  assertEquals(marked(), "one\n  a ‸Needle here\n");
});

Deno.test("Ctrl-Q sends all of a picker's matches to the quickfix list", async () => {
  const { e, type, settle, lastMessage } = launch({
    files: { ...FILES, many: "x\n".repeat(1500) },
  });
  type("g /needle<C-q>");
  await settle();
  assertEquals([e.mode, e.buffer.text.lines()], ["normal", [
    "a.txt|2 col 5| a Needle here",
    "sub/c.txt|1 col 3| 😀 needle(1)",
    "sub/c.txt|2 col 1| needle",
  ]]);
  type("g /^x<C-q>");
  await settle();
  assertEquals(e.quickfix.entries.length, 1500);
  type("g ftxt<C-q>");
  await settle();
  assertEquals(e.buffer.text.lines(), ["a.txt|1| a.txt", "sub/c.txt|1| sub/c.txt"]);
  type("g c<C-q>");
  await settle();
  assertEquals([e.mode, lastMessage()], ["picker", "No match here is a place in a file"]);
});

Deno.test("Ctrl-Q counts the column of a match beyond the part of its line that is listed", async () => {
  const { e, type, settle } = launch({ files: { long: `${"😀".repeat(1500)}needle\n` } });
  type("g /needle<C-q>");
  await settle();
  assertEquals(e.quickfix.entries[0].place?.column, 1501);
});

Deno.test("recent files outlive the run, and the help has a picker", async () => {
  const first = launch({ files: FILES, open: ["a.txt"] });
  first.type(":e sub/c.txt<CR>:e b.log<CR>:q<CR>");
  const system = first.system.restarted();
  system.files.delete(`${system.folder}/b.log`);
  const { e, type, settle } = launch({ system });
  type("g r<C-q>");
  await settle();
  assertEquals(e.quickfix.entries.map(({ text }) => text).sort(), ["a.txt", "sub/c.txt"]);
  type(":ccl<CR>g rc.t<CR>");
  await settle();
  assertEquals(e.buffer.name, "sub/c.txt");
  type("g h:vimgrep<CR>");
  await settle();
  assertStringIncludes(e.buffer.line(e.cursor.line), "vim[grep]");
});
