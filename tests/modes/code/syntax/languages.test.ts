import { assert, assertEquals } from "@std/assert";
import { pos } from "../../../../api.ts";
import { launch } from "../../../support/editor.ts";
import { coloured, markedLines } from "./support.ts";

/** Each sample is its own text, with the marks taken out. */
const SAMPLES: Record<string, string[]> = {
  "a.ts": [
    "‹keyword export› ‹keyword function› ‹function f›(a: ‹type number›) { ‹comment // note›",
    "  ‹keyword return› ‹string `v›‹escape ${›a + ‹constant 1›‹escape }›‹string `›;",
    "}",
  ],
  "a.tsx": ['<‹keyword div› ‹key id›=‹string "x"›>{b ‹keyword as› ‹type T›}</‹keyword div›>;'],
  "a.js": ["‹keyword let› a = ‹escape /x/›; ‹comment /* one›", "‹comment two */›"],
  "a.jsx": ["‹function f›(<‹keyword b›>let</‹keyword b›>);"],
  "a.json": ['{‹key "a"›: [‹constant 1›, ‹constant true›, ‹string "s"›]}'],
  "a.py": ["‹meta @cache›", "‹keyword def› ‹function f›(): ‹string 'a'›  ‹comment # c›"],
  "a.rs": ["‹keyword fn› ‹function main›() { ‹keyword let› x: ‹type u8› = ‹constant 1›; }"],
  "a.go": ["‹keyword func› ‹function f›() ‹type int› { ‹keyword return› ‹constant 1› }"],
  "a.c": ["‹meta #include› ‹string <a.h>›", "‹type int› ‹function main›(‹type void›);"],
  "a.cpp": ["‹keyword class› ‹type A› { ‹type void› ‹function f›() {} };"],
  "A.java": ["‹keyword class› ‹type A› { ‹type int› ‹function f›() {} }"],
  "a.html": [
    '<‹keyword p› ‹key class›=‹string "a"›>x</‹keyword p›>‹comment <!-- c -->›',
    "<‹keyword script›>‹keyword let› a = ‹constant 1›;</‹keyword script›>",
    "<‹keyword style›>‹keyword p› { ‹key color›: ‹constant red› }</‹keyword style›>",
  ],
  "a.css": [".‹type a› { ‹key margin›: ‹constant 1px› }"],
  "a.md": [
    "‹meta #›‹heading  Title›",
    "‹meta *›‹emphasis a›‹meta *› ‹meta `›‹string c›‹meta `›",
    "‹meta ```›‹constant ts›",
    "‹keyword let› a = ‹constant 1›;",
    "‹meta ```›",
  ],
  "a.yaml": ['‹key a›: ‹string "b"› ‹comment # c›'],
  "a.toml": ["‹constant [a]›", '‹key b› = ‹string "c"› ‹comment # d›'],
  "a.sh": ['‹keyword if› ‹function echo› ‹string "a›', '‹string b"›; ‹comment # c›'],
  "a.sql": ["‹keyword SELECT› ‹string 'd'› ‹comment -- e›"],
  "a.lua": ['‹keyword return› ‹string "b"› ‹comment -- c›'],
  "a.rb": ["‹keyword class› ‹type A› ‹comment # c›"],
  "Dockerfile": ["‹comment # c›", '‹keyword RUN› echo ‹string "b"›'],
  "a.diff": ["‹strong --- a›", "‹type @@ -1 +1 @@›", "‹deleted -a›", "‹inserted +b›", " c - d"],
  "COMMIT_EDITMSG": [
    `‹heading ${"x".repeat(72)}›‹invalid y›`,
    "",
    "- body",
    "‹comment # c›",
    "‹heading diff --git a b›",
    "‹deleted - a›",
  ],
  "a.php": ["<‹keyword b›>it's ‹meta <?php› ‹keyword echo› ‹string 'a'›; ‹meta ?>›</‹keyword b›>"],
  "a.tf": [
    '‹keyword resource› ‹string "a"› { ‹key b› = ‹function f›(‹string "${c["d"]}"›) } ‹comment # e›',
  ],
  "a.zig": ['‹keyword const› a: ‹type u8› = ‹string "b›‹escape \\n›‹string "›; ‹comment // c›'],
  "a.ex": [
    '‹keyword def› ‹function f›, ‹constant do:› ‹string """›',
    "‹string é😀›",
    '‹string """› ‹comment # c›',
  ],
  "a.vue": ['<‹keyword script› ‹key lang›=‹string "ts"›>', "‹keyword let› a = ‹constant 1›;"],
  "Makefile": ["‹function all›: b", "\techo ‹type $(A)› ‹comment # c›"],
};

for (const [name, lines] of Object.entries(SAMPLES)) {
  Deno.test(`the colours of ${name}`, async () => {
    const session = await coloured(name, `${lines.join("\n").replace(/‹\w+ |›/g, "")}\n`);
    assertEquals(markedLines(session), lines);
  });
}

/** Some grammars colour nothing until they have seen this. */
const OPENINGS: Record<string, string> = { mermaid: "graph TD\n", php: "<?php\n" };
const WITHOUT_COMMENTS = ["csv", "diff", "help", "shellsession", "tsv"];

Deno.test("every language colours a sample, and takes what gc writes for a comment", async () => {
  const { e } = launch(), names = e.languages.list(), uncoloured = [];
  assert(names.length >= 200);
  for (const name of names) {
    const { comment } = e.languages.find(name), opening = OPENINGS[name] ?? "";
    assertEquals(!comment, WITHOUT_COMMENTS.includes(name), name);
    const buffer = e.buffers.create({ scratch: true }), line = opening ? 1 : 0;
    buffer.insert(pos(0), `${opening}${comment?.replace("%s", "a word")}\nf(1, "a")\n`);
    buffer.options.set("filetype", name);
    await e.syntax.finalSpans(buffer, line + 1);
    const faces = (await e.syntax.finalSpans(buffer, line)).map(({ face }) => face);
    if (comment && !faces.includes("syntax.comment")) uncoloured.push(name);
  }
  // JSON has no comments, and ERB is coloured as HTML.
  assertEquals([uncoloured, e.messages], [["eruby", "json"], []]);
});
