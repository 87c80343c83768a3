// Characters as people count them, and the screen columns that they take.
import { eastAsianWidth } from "get-east-asian-width";

const UNUSUAL = /[^ -~]/;

let patterns: { cluster: RegExp; invisible: RegExp; emoji: RegExp; mark: RegExp } | undefined;

/** Built on first use: ASCII never needs them, and `Intl.Segmenter` takes 10 ms to start. */
function unicode(): NonNullable<typeof patterns> {
  return patterns ??= {
    cluster: new RegExp(
      "[\\p{Cc}\\p{Cs}]|\\p{RI}{2}|" +
        "\\p{ExtPict}(?:[\\p{M}\\p{EMod}\\u{e0020}-\\u{e007f}]|\\u200d\\p{ExtPict}){0,32}|" +
        "[^][\\p{Mn}\\p{Me}\\u1160-\\u11ff]{0,32}",
      "uy",
    ),
    invisible: new RegExp("^[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\ufffe\\uffff]", "u"),
    emoji: new RegExp("^(?:\\p{RI}{2}|\\p{Emoji}\\ufe0f)", "u"),
    mark: new RegExp("^[\\p{Mn}\\p{Me}]", "u"),
  };
}

/** The index after the character at `col`, with its combining marks, or after a whole emoji. */
export function nextChar(line: string, col: number): number {
  if (col >= line.length) return line.length;
  if (line.charCodeAt(col) < 0x300 && !(line.charCodeAt(col + 1) >= 0x300)) return col + 1;
  const { cluster } = unicode();
  cluster.lastIndex = col;
  return cluster.test(line) ? cluster.lastIndex : col + 1;
}

/** The index at which the character that covers `col` starts. */
export function charStart(line: string, col: number): number {
  if (col <= 0 || col >= line.length) return Math.max(0, Math.min(col, line.length));
  if (line.charCodeAt(col) < 0x300) return col;
  // Characters can only be told apart going forward, so go back to a sure start first.
  let start = col;
  while (start > 0 && col - start < 256 && line.charCodeAt(start) >= 0x300) start--;
  if (start > 0 && line.codePointAt(start - 1)! > 0xffff) start--;
  for (let next; (next = nextChar(line, start)) <= col;) start = next;
  return start;
}

/** The index at which the character before `col` starts. */
export function previousChar(line: string, col: number): number {
  return charStart(line, Math.min(col, line.length) - 1);
}

/** How a character is spelled out if it must not reach the terminal: `^[`, `<ff>`, `<200b>`. */
export function spelledOut(char: string): string | undefined {
  const code = char.codePointAt(0)!;
  if (code < 0x20 || code === 0x7f) return `^${String.fromCharCode(code ^ 0x40)}`;
  if (code < 0x80 || !unicode().invisible.test(char)) return undefined;
  return `<${(code >> 8 === 0xdc ? code & 0xff : code).toString(16).padStart(2, "0")}>`;
}

/** A character as the terminal gets it. A mark with nothing to sit on is given a space. */
export function printable(char: string): string {
  return char.charCodeAt(0) >= 0x300 && unicode().mark.test(char) ? ` ${char}` : char;
}

/** The cells that one character takes when it starts at `column`. */
export function charWidth(char: string, column = 0, tabstop = 8): number {
  const code = char.codePointAt(0)!;
  if (code >= 0x20 && code < 0x7f && char.length === 1) return 1;
  if (code === 9) return tabstop - column % tabstop;
  const { emoji, mark } = unicode();
  return spelledOut(char)?.length ??
    (char.length > 1 && emoji.test(char) ? 2 : mark.test(char) ? 1 : eastAsianWidth(code));
}

/** The screen column, from 0, at which the character at `col` starts. */
export function columnOf(line: string, col: number, tabstop = 8): number {
  return walk(line, Math.min(col, line.length), Infinity, tabstop).column;
}

/** The index of the character that covers a screen column; the line's length if none does. */
export function colAt(line: string, column: number, tabstop = 8): number {
  return column === Infinity ? line.length : walk(line, line.length, column, tabstop).col;
}

/** The cells that a string takes. */
export function displayWidth(text: string, tabstop = 8): number {
  return columnOf(text, text.length, tabstop);
}

/** Whether every character is printable ASCII, so that indexes are columns. */
export function isPlain(text: string): boolean {
  return !UNUSUAL.test(text);
}

/** Goes along a line to the character that covers either limit. */
function walk(line: string, maxCol: number, maxColumn: number, tabstop: number) {
  let col = 0, column = 0;
  while (col < maxCol) {
    if (line.charCodeAt(col) < 0x7f && maxCol - col > 16) {
      // Skip plain text at the speed of a regular expression. Its last character may have marks.
      const ahead = line.slice(col, Math.min(maxCol, col + maxColumn - column));
      const found = ahead.search(UNUSUAL),
        run = Math.max(0, (found < 0 ? ahead.length : found) - 1);
      col += run;
      column += run;
    }
    const next = nextChar(line, col);
    const width = charWidth(line.slice(col, next), column, tabstop);
    if (next > maxCol || column + width > maxColumn) break;
    col = next;
    column += width;
  }
  return { col, column };
}
