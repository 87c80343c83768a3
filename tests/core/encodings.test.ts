import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import fc from "fast-check";
import { codecFor } from "../../core/file/codecs.ts";
import { pos } from "../../core/mod.ts";
import { launch } from "../support/editor.ts";

const bytes = (text: string) => Uint8Array.from(text, (char) => char.charCodeAt(0));
const spelled = (text: string, encoding: string) => codecFor(encoding).encode(text);

const WRITINGS: [text: string, ...encodings: string[]][] = [
  ["Встреча перенесена на пятницу.\n", "windows-1251", "koi8-r", "ibm866", "iso-8859-5"],
  ["Schůzka se přesouvá na pátek, přijďte všichni včas.\n", "windows-1250", "iso-8859-2"],
  ["Spotkanie odbędzie się w środę, proszę przyjść wcześniej.\n", "windows-1250"],
  ["Η συνάντηση μεταφέρεται την Παρασκευή.\n", "windows-1253"],
  ["הפגישה נדחתה ליום שישי בבוקר.\n", "windows-1255"],
  ["تم تأجيل الاجتماع إلى يوم الجمعة.\n", "windows-1256"],
  ["การประชุมเลื่อนไปเป็นวันศุกร์\n", "windows-874"],
  ["会议改到星期五上午举行。\n", "gbk"],
  ["會議改到星期五上午十點舉行。\n", "big5"],
  ["会議は金曜日に変更になりました。\n", "shift_jis", "euc-jp"],
  ["회의가 금요일로 변경되었습니다.\n", "euc-kr"],
  ["It’s a naïve café – “très” chic.\n", "windows-1252"],
  ["Für die Übung müssen wir früh öffnen, später nicht.\n", "windows-1252", "cp437"],
  ["Se è già così, il lavoro è finito e non è più nostro.\n", "windows-1252", "cp437"],
  ["A reunião não será amanhã, só na terça.\n", "windows-1252", "cp850"],
  ["╔════╦════╗\n║ Go ║ No ║\n╚════╩════╝\n", "cp437"],
  ["बैठक शुक्रवार को होगी 🙂\n"],
  ["金曜日に変更になりました"],
];

Deno.test("writing in any script is read rightly, and the guess is told", () => {
  for (const [writing, ...encodings] of WRITINGS) {
    for (const encoding of [...encodings, "utf-16le", "utf-16be", "utf-32le", "utf-32be"]) {
      const { e } = launch({ text: spelled(writing, encoding), plugins: [] });
      assertEquals(e.buffer.text.toString().trim(), writing.trim(), encoding);
      assertEquals(e.buffer.guessedEncodings[0], e.options.get("fileencoding"));
    }
  }
});

Deno.test("the first word that is not ASCII may come late", () => {
  const [[writing]] = WRITINGS, head = "plain\n".repeat(100_000);
  const { e } = launch({ text: spelled(head + writing, "cp1251"), plugins: [] });
  assertEquals(e.buffer.line(100_000), writing.trim());
});

Deno.test("what is no legacy text stays UTF-8, and nothing is guessed", () => {
  const others = [
    "abc\0def\0ghi\0jkl\n",
    "caf\xc3\xa9 \xe9\n",
    "a\xffb\n",
    "\x7fELF\x02\0\0\0\x90\x91",
  ];
  for (const text of others) {
    const { e } = launch({ text: bytes(text), plugins: [] });
    assertEquals([e.options.get("fileencoding"), e.buffer.guessedEncodings], ["utf-8", []], text);
  }
});

Deno.test("an unsure guess names the others, and ++enc and fileencodings settle it", () => {
  const { e, type, text, system, lastMessage } = launch({ files: { short: bytes("ve\xe8er\n") } });
  type(":e short<CR>");
  system.advance(0);
  assertMatch(lastMessage()!, /as windows-1252 \(unsure\).*:e \+\+enc=windows-1250/);
  type(":set fencs=ucs-bom,utf-8,sjis,cp1251<CR>:set fencs=nonsense<CR>");
  assertMatch(lastMessage()!, /nonsense/);
  type(":set fencs=ucs-bom,utf-8,cp1251<CR>:e<CR>");
  assertEquals([text(), e.buffer.guessedEncodings], ["veиer\n", []]);
  type(":e ++enc=cp1250<CR>");
  assertEquals(text(), "večer\n");
});

Deno.test("UTF-32 has a mark, and with the DOS code pages gives back any bytes", () => {
  const { e, text } = launch({ text: bytes("\xff\xfe\0\0a\0\0\0\n\0\0\0"), plugins: [] });
  assertEquals([text(), e.options.get("fileencoding")], ["a\n", "utf-32le"]);
  assertEquals(codecFor("cp437").decode(bytes("\x82\xc9\xe3")), "é╔π");
  const some = fc.array(fc.constantFrom(0, 0, 0, 1, 0x41, 0xd8, 0xdc, 0xff), { maxLength: 17 });
  const codec = fc.constantFrom("utf-32le", "utf-32be", "cp437", "cp850", "big5").map(codecFor);
  fc.assert(
    fc.property(some, codec, (all, { encode, decode }) => {
      assertEquals([...encode(decode(Uint8Array.from(all)))], all);
    }),
    { seed: 4, numRuns: 500 },
  );
});

Deno.test("a save that would mix two encodings needs !", () => {
  const cases: [file: string, keys: string, write: string, mixes: boolean][] = [
    ["caf\xe9\n", ":e ++enc=utf-8<CR>Aé<Esc>", "", true],
    ["caf\xe9\n", ":e ++enc=utf-8<CR>Ax<Esc>", "", false],
    ["\0\xff\n", "Aé<Esc>", "", false],
    ["caf\xe9\n", ":e ++enc=utf-8<CR>:set fenc=latin1<CR>", "", false],
    ["\xc3\xa9 \xe9\n", "Aé<Esc>", "", false],
    ["\x82\xa0\xff\n", ":e ++enc=sjis<CR>:set fenc=utf-8<CR>", "", true],
    ["caf\xc3\xa9\n", "", " >>latin", true],
    ["cafe\n", "", " >>latin", false],
    ["cafe\n", "", " >>wide", true],
  ];
  for (const [file, keys, write, mixes] of cases) {
    const files = { latin: bytes("caf\xe9\n"), wide: bytes("\xff\xfea\0\n\0") };
    const { type, lastMessage } = launch({ text: bytes(file), files });
    type(`${keys}:w${write}<CR>`);
    assertEquals(/mix two encodings/.test(lastMessage()!), mixes, keys + write);
    type(`:w!${write}<CR>`);
    assert(/written|appended/.test(lastMessage()!));
  }
});

Deno.test("a bulk edit that would mix two encodings is noticed too", () => {
  const { e, type, lastMessage } = launch({ text: bytes(`${"x\n".repeat(2e5)}caf\xe9\n`) });
  type(":e ++enc=utf-8<CR>");
  // Only in the large blocks, which are kept as bytes.
  e.buffer.rewrite(0, 1e5, (lines) => lines.length > 3e4 ? lines.replace("x", "é") : lines);
  type(":w<CR>");
  assert(/mix two encodings/.test(lastMessage()!));
});

// The bytes are Python's.
const LONG_SPELLINGS = [
  [
    "gb18030",
    "会议改到星期五上午举行,请𠮷先生参加 ß。\n",
    "\xbb\xe1\xd2\xe9\xb8\xc4\xb5\xbd\xd0\xc7\xc6\xda\xce\xe5\xc9\xcf\xce\xe7\xbe\xd9\xd0\xd0,\xc7\xeb\x954\xb25\xcf\xc8\xc9\xfa\xb2\xce\xbc\xd3 \x810\x898\xa1\xa3\x0a",
  ],
  [
    "euc-jp",
    "会議は金曜日、鷗外さんも来ます。\n",
    "\xb2\xf1\xb5\xc4\xa4\xcf\xb6\xe2\xcd\xcb\xc6\xfc\xa1\xa2\x8f\xec\xbf\xb3\xb0\xa4\xb5\xa4\xf3\xa4\xe2\xcd\xe8\xa4\xde\xa4\xb9\xa1\xa3\x0a",
  ],
  [
    "big5",
    "會議改到星期五上午十點舉行,𨋢。\n",
    "\xb7|\xc4\xb3\xa7\xef\xa8\xec\xacP\xb4\xc1\xa4\xad\xa4W\xa4\xc8\xa4Q\xc2I\xc1|\xa6\xe6,\x9d\xf2\xa1C\x0a",
  ],
  ["iso-2022-jp", "Re: 会議は金曜日です (3F)\n", "Re: \x1b$B2q5D$O6bMKF|$G$9\x1b(B (3F)\x0a"],
];

Deno.test("long sequences and shifted runs are read, typed and written", () => {
  for (const [encoding, writing, spelling] of LONG_SPELLINGS) {
    const { e, system, text, type } = launch({ text: bytes(spelling) });
    assertEquals([e.options.get("fileencoding"), text()], [encoding, writing]);
    type(`o${writing.trim()}<Esc>:w<CR>`);
    assertEquals(system.bytes("file.txt"), bytes(spelling + spelling), encoding);
  }
});

Deno.test("those encodings give back any bytes", () => {
  const parts = [..."\x81\x84\x8f\x90\xa4\xb0\xe3\xfe019!$\n", "\x1b$B", "\x1b(B", "\x1b(J", "0!"];
  const some = fc.array(fc.constantFrom(...parts, "\x1b$B0!\x1b(B"), { maxLength: 12 });
  const codec = fc.constantFrom(...LONG_SPELLINGS.map(([name]) => codecFor(name)));
  fc.assert(
    fc.property(some, codec, (all, { encode, decode }) => {
      assertEquals(encode(decode(bytes(all.join("")))), bytes(all.join("")));
    }),
    { seed: 4, numRuns: 2000 },
  );
});

Deno.test("a run of ISO-2022-JP stays one across chunks, and says what it cannot hold", () => {
  const run = (count: number) => bytes(`\x1b$B${"0!".repeat(count)}\x1b(B\n`);
  const { e, system } = launch({ text: run(70_000), plugins: [], batch: true });
  e.buffer.delete(pos(0, 5), pos(0, 6));
  e.buffers.save(e.buffer);
  assert(system.bytes("file.txt").join() === run(69_999).join());
  e.buffer.insert(pos(0, 5), "é");
  assertThrows(() => e.buffers.save(e.buffer), Error, "cannot hold é (U+00E9) at line 1, column 6");
});

Deno.test(":read says what it guessed", () => {
  const files = { short: bytes("ve\xe8er\n"), long: spelled(WRITINGS[0][0], "cp1251") };
  const { type, lastMessage } = launch({ files });
  type(":r long<CR>");
  assertEquals(lastMessage(), '"long" 1L read as windows-1251 (a guess)');
  type(":r short<CR>");
  assertMatch(lastMessage()!, /\(unsure\).*u and :r \+\+enc=windows-1250/);
  type(":r ++enc=cp1250 short<CR>");
  assertEquals(lastMessage(), '"short" 1L read');
});
