import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { Emulator } from "../../../modes/project/terminal/emulator.ts";
import { encodeKey, encodeMouse, encodePaste } from "../../../modes/project/terminal/encode.ts";

const PLAIN = {
  applicationCursorKeysMode: false,
  bracketedPasteMode: false,
  mouseTrackingMode: "vt200",
  sgrMouse: false,
} as const;
const bytes = (text: string) => new TextEncoder().encode(text);

Deno.test("keys are sent as xterm sends them", () => {
  const sent = {
    ...{ "é": "é", "<CR>": "\r", "<BS>": "\x7f", "<C-@>": "\0", "<S-Tab>": "\x1b[Z" },
    ...{ "<Up>": "\x1b[A", "<C-Left>": "\x1b[1;5D", "<F1>": "\x1bOP", "<S-F5>": "\x1b[15;2~" },
    ...{ "<M-b>": "\x1bb", "<M-BS>": "\x1b\x7f", "<C-M-h>": "\x1b\b", "<S-CR>": "\r", "<F20>": "" },
  };
  for (const [key, text] of Object.entries(sent)) assertEquals(encodeKey(key, PLAIN), text, key);
  assertEquals(encodeKey("<Up>", { ...PLAIN, applicationCursorKeysMode: true }), "\x1bOA");
});

Deno.test("a paste cannot end its own brackets", () => {
  const sent = encodePaste("a\x1b[201~\tb\n", { ...PLAIN, bracketedPasteMode: true });
  assertEquals(sent, "\x1b[200~a[201~\tb\r\x1b[201~");
});

Deno.test("the mouse is reported as the program asked", () => {
  const at = { row: 1, column: 4 };
  assertEquals(encodeMouse("<LeftRelease>", at, PLAIN), bytes('\x1b[M#%"'));
  assertEquals(encodeMouse("<LeftDrag>", at, PLAIN), "");
  assertEquals(encodeMouse("<ScrollWheelUp>", at, { ...PLAIN, sgrMouse: true }), "\x1b[<64;5;2M");
});

Deno.test("updates add up to the lines that one reading gives", async () => {
  const piece = fc.oneof(
    fc.nat(12).map((count) =>
      Array.from({ length: count }, (_, i) => `${count}.${i}\r\n`).join("")
    ),
    fc.constantFrom("a long line 日本語 that wraps", "\x1bc", "\x1bM"),
    fc.constantFrom("2J", "3J", "H", "2L", "2M", "2S", "2T", "1;2r", "r", "?1049h", "?1049l")
      .map((sequence) => `\x1b[${sequence}`),
    fc.constant("\x1b[2000000000L"),
  );
  const property = fc.asyncProperty(
    fc.array(piece, { maxLength: 25, size: "max" }),
    async (pieces) => {
      const [stepwise, whole] = [0, 1].map(() => new Emulator(10, 4, 8, () => {}));
      let lines: string[] = [];
      for (const each of ["", ...pieces]) {
        await stepwise.write(bytes(`\0${each}`));
        const { dropped, kept, lines: rest } = stepwise.takeUpdate();
        lines = [...lines.slice(dropped, dropped + kept), ...rest];
      }
      await whole.write(bytes(`\0${pieces.join("")}`));
      assertEquals(lines, whole.takeUpdate().lines);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
