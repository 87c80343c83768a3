// What Ctrl-V, Ctrl-R and a paste put in the line.
import { charOfKey, type Editor, Failure, type Key, type Task } from "../../../core/mod.ts";
import type {} from "../registers/mod.ts";

const LARGEST_REGISTER = 10e6;
/** How far to look around the cursor, since a line can be megabytes long. */
const REACH = 4096;

/** Line breaks become ^M, as in Vim, so that what is put in stays one command. */
export function oneLine(text: string): string {
  return text.replace(/\n$/, "").replaceAll("\n", "\r");
}

const DECIMAL = { digit: /^\d$/, radix: 10, length: 3, max: 0xff };
const HEX = { digit: /^[\da-f]$/i, radix: 16, length: 2, max: 0x10ffff };
const OCTAL = { digit: /^[0-7]$/, radix: 8, length: 3, max: 0xff };
const CODES = new Map(Object.entries({
  o: OCTAL,
  O: OCTAL,
  x: HEX,
  X: HEX,
  u: { ...HEX, length: 4 },
  U: { ...HEX, length: 8 },
}));

/** Reads a key to be taken as it is, or a character's code: `065`, `x41`, `o101`, `u0041`. */
export function* readLiteral(e: Editor): Task<string> {
  const spell = (key: Key) =>
    key === "<Paste>"
      ? oneLine(e.keys.last.text ?? "")
      : charOfKey(key)?.replace("\n", "\0") ?? key;
  const first = yield { literal: true };
  const code = DECIMAL.digit.test(first) ? DECIMAL : CODES.get(first);
  if (!code) return spell(first);
  let digits = code === DECIMAL ? first : "";
  while (digits.length < code.length) {
    const key = yield { literal: true };
    if (code.digit.test(key)) digits += key;
    else if (digits === "") return spell(key);
    else {
      const { last } = e.keys, line = e.has("prompt") && e.prompt.current;
      // An Esc that was typed must still cancel a prompt, and one that is fed would submit.
      if (line && last.typed && key === "<Esc>") line.cancel();
      else e.keys.feed([last]);
      break;
    }
  }
  const value = Math.min(parseInt(digits, code.radix), code.max);
  return String.fromCodePoint(value).replace("\n", "\0");
}

/** Reads what follows Ctrl-K. Gives `undefined` if the user cancels. */
export function* readDigraph(e: Editor): Task<string | undefined> {
  if (!e.commands.find("digraph.read")) throw new Failure("The digraphs plugin is off");
  return (yield* e.commands.call("digraph.read")) as string | undefined;
}

/** Reads an expression, and fills the register `=` with its value. Gives false if the user cancels. */
export function* readExpression(e: Editor): Task<boolean> {
  return !!(yield* e.commands.call("expression.read"));
}

/** The first run of such characters that is under or after the buffer's cursor. */
function nearCursor({ buffer, cursor }: Editor, pattern: RegExp): string {
  const from = Math.max(0, cursor.col - REACH);
  for (
    const match of buffer.text.lineSlice(cursor.line, from, cursor.col + REACH).matchAll(pattern)
  ) {
    if (from + match.index + match[0].length > cursor.col) return match[0];
  }
  return "";
}

const FROM_BUFFER: Record<Key, (e: Editor) => string> = {
  "<C-w>": (e) => nearCursor(e, /[\p{L}\p{M}\p{N}_]+/gu) || nearCursor(e, /\S+/g),
  "<C-a>": (e) => nearCursor(e, /\S+/g),
  "<C-f>": (e) => nearCursor(e, /[\p{L}\p{M}\p{N}_/.\-+,#$%~=]+/gu),
  "<C-l>": (e) => e.buffer.text.lineSlice(e.cursor.line, 0, LARGEST_REGISTER),
};

/** Reads what follows Ctrl-R, and gives the text that it stands for. */
export function* readRegister(e: Editor): Task<string> {
  let key = yield;
  // In Vim these ask for the text as it is, which is the only way here.
  if (key === "<C-r>" || key === "<C-o>") key = yield;
  if (FROM_BUFFER[key]) return FROM_BUFFER[key](e);
  if (key === "=" && !(yield* readExpression(e))) return "";
  const text = key.length === 1 && e.has("registers") ? e.registers.get(key)?.text : undefined;
  if (!text) return "";
  if (text.size > LARGEST_REGISTER) throw new Failure(`Register ${key} is too large for a prompt`);
  return oneLine(text.toString());
}
