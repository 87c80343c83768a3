import { assert, assertEquals, assertMatch } from "@std/assert";
import fc from "fast-check";
import { codecFor } from "../../core/file/codecs.ts";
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
