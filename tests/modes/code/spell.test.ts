import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { Failure, pos } from "../../../core/mod.ts";
import { Dictionary } from "../../../modes/code/spell/hunspell/dictionary.ts";
import { launch } from "../../support/editor.ts";

function start(text: string, name = "a.txt", files = {}) {
  const editor = launch({ text, open: [name], files });
  editor.e.ex("set spell");
  async function keys(...bursts: string[]) {
    for (const burst of bursts) {
      editor.type(burst);
      await editor.settle();
    }
  }
  /** The words that `]s` visits. */
  async function mistakes() {
    const found = new Map();
    for (await keys("G$");;) {
      await keys("]s");
      const { line, col } = editor.e.cursor;
      if (editor.lastMessage()?.includes("no misspelt")) return [];
      if (found.has(`${line} ${col}`)) return [...found.values()];
      found.set(`${line} ${col}`, /^[\p{L}'’]+/u.exec(editor.e.buffer.line(line).slice(col))![0]);
    }
  }
  return { ...editor, keys, mistakes, words: `${editor.e.files.dataFolder}/words.txt` };
}

Deno.test("prose is checked, less what is no word", async () => {
  const { mistakes } = start(
    "Teh colour and color don’t, e.g. well-knwon PARIS paris.\n" +
      "https://exmple.org/qq src/mian.ts `cde` x86 snake_cse 日本語 _emphsis_ me@exmple.org\n",
  );
  assertEquals(await mistakes(), ["Teh", "knwon", "paris", "emphsis"]);
});

Deno.test("code is checked in comments and strings, and Markdown outside its code", async () => {
  const code = start('const wrng = "strng"; // commnt on camelCse\n', "a.ts");
  assertEquals(await code.mistakes(), ["strng", "commnt"]);
  const page = start("# Hedding\n\n> ```\n> fnced\n> ```\n\n*wrod* and `cde`\n", "a.md");
  assertEquals(await page.mistakes(), ["Hedding", "wrod"]);
  assertEquals(await start("Title\n~~~~~\n\nwrod\n", "a.rst").mistakes(), ["wrod"]);
  const commit = start(
    "Fix teh bug\n\n# On mian\ndiff --git a/x b/x\n+addded\n contxt\n",
    "COMMIT_EDITMSG",
  );
  assertEquals(await commit.mistakes(), ["teh"]);
});

Deno.test("]s and [s take counts and operators, and obey wrapscan", async () => {
  const { keys, marked, lastMessage } = start("one twoo three\nfourr five sixx\n");
  await keys("2]s", "d]s", "[s");
  assertEquals(marked(), "one ‸twoo three\nsixx\n");
  await keys(":set nows<CR>[s");
  assertEquals(lastMessage(), "There are no more misspelt words");
});

Deno.test("z= lists the likeliest first, and keeps capitals", async () => {
  const { keys, text, screen } = start("Teh recieve DEFINATELY alot\n");
  await keys("z=");
  assert(screen().some((row) => row.startsWith(' 1 "The"')));
  await keys("1<CR>", "w1z=", "w1z=", "wz=", "<Esc>");
  assertEquals(text(), "The receive DEFINITELY alot\n");
});

Deno.test(". puts the word that z= took in place of another", async () => {
  const { keys, marked } = start("recieve and recive\n");
  await keys("1z=", "$b", ".");
  assertEquals(marked(), "receive and ‸receive\n");
});

Deno.test("zg, zw and zug keep a list, and zG does not", async () => {
  const { keys, mistakes, system, words } = start("frob house blorp Frob's\n");
  await keys("zg", "wzw", "wzG");
  assertEquals(system.text(words), "# e words 1\nfrob\nhouse/!\n");
  assertEquals(await mistakes(), ["house"]);
  await keys("0zug", ":spellundo house<CR>");
  assertEquals(await mistakes(), ["frob", "Frob's"]);
});

Deno.test("a selection is the word, and ends", async () => {
  const { e, keys, marked, system, words } = start("a frobs\n");
  await keys("wv3lzg");
  assertEquals([e.mode, marked(), system.text(words)], [
    "normal",
    "a ‸frobs\n",
    "# e words 1\nfrob\n",
  ]);
});

Deno.test("the stored list opens, and one of another version is never written over", async () => {
  const { mistakes, keys, system, words, lastMessage } = start("frobnicate colour\n");
  system.put(words, Deno.readFileSync(new URL("../../formats/words-1.txt", import.meta.url)));
  assertEquals(await mistakes(), ["colour"]);
  system.put(words, "# e words 2\n");
  await keys("zg");
  assertStringIncludes(lastMessage()!, "it must start with");
  assertEquals(system.text(words), "# e words 2\n");
});

Deno.test("the commands ask about a word or a range", async () => {
  const { e, keys, text, lastMessage } = start("teh cat\nteh dgo teh\n");
  e.keys.bind("normal", "Q", "spell.check-word");
  e.keys.bind("normal", "K", () => e.commands.run("spell.check", { from: pos(1), to: pos(1, 8) }));
  await keys("3lQ", "0", "$Q");
  assertEquals(lastMessage(), '"cat" is right');
  await keys("K", "0", "r", "<C-u>horse<CR>");
  assertEquals([text(), lastMessage()], [
    "the cat\nthe horse teh\n",
    "The spelling has been checked",
  ]);
});

Deno.test("other languages come from Hunspell's files, in their encoding", async () => {
  const latin1 = (text: string) => Uint8Array.from(text, (char) => char.charCodeAt(0));
  const { keys, mistakes, lastMessage } = start("Türen house Türs\n", "a.txt", {
    "/usr/share/hunspell/de_DE.aff": "SET ISO8859-1\nSFX N Y 1\nSFX N 0 en .\n",
    "/usr/share/hunspell/de_DE.dic": latin1("1\nTür/N\n"),
  });
  await keys(":set spl=de<CR>");
  assertEquals(await mistakes(), ["house", "Türs"]);
  await keys(":set spl=de,en<CR>");
  assertEquals(await mistakes(), ["Türs"]);
  await keys(":set spl=fr<CR>]s");
  assertStringIncludes(lastMessage()!, "There is no dictionary for fr");
});

Deno.test("a dictionary follows conditions, compounds and forbidden words", () => {
  const dictionary = new Dictionary(
    "COMPOUNDFLAG C\nFORBIDDENWORD X\nPFX U Y 1\nPFX U 0 un .\n" +
      "SFX S Y 2\nSFX S y ies [^aeiou]y\nSFX S 0 s [^y]\n",
    "4\ntry/SU\nfoot/CS\nball/CS\nfoots/X\n",
  );
  const tried = "tries untries trys unball football footballs ballsfoot foots".split(" ");
  assertEquals(tried.filter((word) => dictionary.has(word)), [
    "tries",
    "untries",
    "football",
    "footballs",
  ]);
});

Deno.test("--restricted says nothing of a word list that is out of reach, until zg", async () => {
  const { e, system, type, settle, lastMessage } = launch({ text: "a wrod\n", restricted: true });
  const stat = system.stat.bind(system);
  system.stat = (path) => {
    if (path.startsWith(e.files.dataFolder)) throw new Failure("out of reach");
    return stat(path);
  };
  type(":set spell<CR>]s");
  await settle();
  assertEquals([e.cursor, e.messages.filter(({ kind }) => kind === "warning")], [pos(0, 2), []]);
  type("zg");
  await settle();
  assertStringIncludes(lastMessage()!, "out of reach");
});
