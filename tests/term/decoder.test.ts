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
  "\x1bOx\x1b[[d\x1b[(\x1b\x03": "<M-O> x <M-[> [ d <M-[> ( <Esc> <C-c>",
  "\x1b[?1;2ca\x1b[99~b": "a b",
};

for (const [sent, keys] of Object.entries(CASES)) {
  Deno.test(`decodes ${keys}`, () =>
    assertEquals(decode(encode(sent)).map(({ key }) => key).join(" "), keys));
}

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
