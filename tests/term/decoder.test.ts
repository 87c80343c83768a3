import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { Decoder } from "../../term/decoder.ts";

const encode = (text: string) => new TextEncoder().encode(text);

function decode(...reads: Uint8Array[]) {
  const decoder = new Decoder();
  return [...reads.flatMap((bytes) => decoder.push(bytes)), ...decoder.flush()];
}

const CASES: Record<string, string> = {
  "aé🙂<\r\t\x7f\x08\0\n": "a é 🙂 < <CR> <Tab> <BS> <C-h> <C-@> <C-j>",
  "\x1b[A\x1bOB\x1b[1;5C\x1b[1;2D\x1b[H\x1b[4~": "<Up> <Down> <C-Right> <S-Left> <Home> <End>",
  "\x1bOP\x1b[15~\x1b[24;3~\x1b[[A\x1b[Z\x1b[3~": "<F1> <F5> <M-F12> <F1> <S-Tab> <Del>",
  "\x1b[97;5u\x1b[27;5;13~": "<C-a> <C-CR>",
  "\x1b\x1bx\x1bé\x1b\x7f\x1b\x01\x1b": "<Esc> <M-x> <M-é> <M-BS> <C-M-a> <Esc>",
  "\x1bOq\x1bOM\x1bOk\x1bO5C\x1bOE\x1bOtop": "1 <CR> + <C-Right> <M-O> t o p",
  "\x1b[c\x1bOa\x1b[7$\x1b[3^\x1b[8@a": "<S-Right> <C-Up> <S-Home> <C-Del> <C-S-End> a",
  "\x1b[57414u\x1b[57400;129u\x1b[57417;5u\x1b[57441u\x1b[97;1:3u": "<CR> 1 <C-Left>",
  "\x1b]d\x1bP\x1b_\x1bPx\r\x1b]": "<M-]> d <M-P> <M-_> <M-P> x <CR> <M-]>",
  "\x1b]11;rgb\x1b[A\x1b[12;\x1b[B\x1b]0;x\x03": "<Up> <Down> <C-c>",
  "\x1bOx.\x1b[[d\x1b[(\x1b\x03": "<M-O> x . <M-[> [ d <M-[> ( <Esc> <C-c>",
  "\x1b[?1;2ca\x1b[99~b": "a b",
};

for (const [sent, keys] of Object.entries(CASES)) {
  Deno.test(`decodes ${keys}`, () =>
    assertEquals(decode(encode(sent)).map(({ key }) => key).join(" "), keys));
}

const REPORTS = [
  ...["[?62;22c", "[>0;276;0c", "[?2026;2$y", "[4;2$y", "[12;40R", "[1;1R", "[0n", "[?1u"],
  ...["[8;24;80t", "[?997;1n", `[?${"1;".repeat(60)}c`, "]11;rgb:1e1e/1e1e/1e1e\x1b\\"],
  ...["]52;c;ZGQ=\x07", "]0;✜ dd\x07", "]ltitle\x1b\\", "P>|XTerm(390)\x1b\\", "P1$r0m\x1b\\"],
  ...["_Gi=1;OK\x1b\\", "^note\x1b\\"],
].map((report) => encode(`\x1b${report}`));

Deno.test("no report is a key, wherever it is cut and however late its rest comes", () => {
  const late = (
    decoder: Decoder,
    bytes: Uint8Array,
  ) => [...decoder.push(bytes), ...decoder.flush()];
  for (const report of REPORTS) {
    const name = new TextDecoder().decode(report);
    assertEquals(decode(...Array.from(report, (byte) => Uint8Array.of(byte))), [], name);
    for (let cut = 1; cut < report.length - 1; cut++) {
      const decoder = new Decoder();
      late(decoder, report.subarray(0, cut));
      assertEquals(late(decoder, report.subarray(cut)), [], `${name} at ${cut}`);
      assertEquals(late(decoder, encode("x")), [{ key: "x" }]);
    }
  }
  assertEquals(decode(Uint8Array.of(0x9d, 0x31, 0x3b, 0x64, 0x9c, 0x9b, 0x41)), [{ key: "<Up>" }]);
});

Deno.test("rxvt puts Esc before a key for Alt", () => {
  const keys = new Decoder("rxvt-unicode").push(encode("\x1b\x1b[A\x1b\x1b[3^\x1b\x1bx"));
  assertEquals(keys.map(({ key }) => key), ["<M-Up>", "<C-M-Del>", "<Esc>", "<M-x>"]);
});

Deno.test("a paste is one key, whatever is in it", () => {
  assertEquals(decode(encode("\x1b[200~a\r\nb\r\x1b:q\x03\x1b[201~x")), [
    { key: "<Paste>", text: "a\nb\n\x1b:q\x03" },
    { key: "x" },
  ]);
});

Deno.test("the mouse says where it is", () => {
  assertEquals(decode(encode("\x1b[<0;3;2M\x1b[<65;1;1M")), [
    { key: "<LeftMouse>", mouse: { row: 1, column: 2 } },
    { key: "<ScrollWheelDown>", mouse: { row: 0, column: 0 } },
  ]);
  const old = Uint8Array.from('\x1b[M"\xc3"\x1b[M#\xc3"\x1b[96;2;2M', (c) => c.charCodeAt(0));
  assertEquals(decode(old), [
    { key: "<RightMouse>", mouse: { row: 1, column: 162 } },
    { key: "<RightRelease>", mouse: { row: 1, column: 162 } },
    { key: "<ScrollWheelUp>", mouse: { row: 1, column: 1 } },
  ]);
});

Deno.test("any bytes give the same keys however the reads split them", () => {
  const known = fc.constantFrom(
    ...Object.keys(CASES),
    "\x1b[200~",
    "\x1b[201~",
    "\x1b[",
    "\x1b",
    "1;",
    "u",
    "~",
    "<",
    "M",
  );
  const bytes = fc.array(fc.oneof(known.map(encode), fc.uint8Array({ maxLength: 3 })))
    .map((parts) => Uint8Array.from(parts.flatMap((part) => [...part])));
  fc.assert(
    fc.property(
      bytes,
      (all) => assertEquals(decode(...Array.from(all, (byte) => Uint8Array.of(byte))), decode(all)),
    ),
    { seed: 9, numRuns: 1500 },
  );
});
