// Positions within a line. None of these reads more of a long line than it must.
import {
  charStart,
  charWidth,
  colAt,
  columnOf,
  nextChar,
  pos,
  type Position,
  type Text,
} from "../../core/mod.ts";
import { indentOf } from "./indent.ts";

/** More than the longest character with all its marks. */
const AROUND = 80;

/** The character at a position, with its marks; `""` at the end of a line. */
export function charAt(text: Text, { line, col }: Position): string {
  const ahead = text.lineSlice(line, col, col + AROUND);
  return ahead.slice(0, nextChar(ahead, 0));
}

/** The position after the character at `at`, on the same line. */
export function after(text: Text, at: Position): Position {
  return pos(at.line, at.col + charAt(text, at).length);
}

/** The position of the character before `at`, on the same line. */
export function before(text: Text, { line, col }: Position): Position {
  const start = Math.max(0, col - AROUND), behind = text.lineSlice(line, start, col);
  return pos(line, start + charStart(behind, behind.length - 1));
}

export function lineEnd(text: Text, line: number): Position {
  return pos(line, text.lineLength(line));
}

/** The start of the character that a position is inside; any other position as it is. */
export function outsideChar(text: Text, at: Position): Position {
  if (at.col === 0 || text.lineSlice(at.line, at.col, at.col + 1) < "\u0300") return at;
  const start = before(text, after(text, at));
  return start.col < at.col ? start : at;
}

/** The start of the character at a position, or of the last if it is at the end of its line. */
export function onChar(text: Text, at: Position): Position {
  const isAtEnd = at.col > 0 && text.lineSlice(at.line, at.col, at.col + 1) === "";
  return isAtEnd ? before(text, lineEnd(text, at.line)) : outsideChar(text, at);
}

/** A line's first non-blank, or its last character if it has only blanks. */
export function firstNonBlank(text: Text, line: number): Position {
  return onChar(text, pos(line, indentOf(text, line).length));
}

/** Whether nothing but blanks lies before a position on its line. */
export function inIndent(text: Text, at: Position): boolean {
  return indentOf(text, at.line).length >= at.col;
}

export function isBlankLine(text: Text, line: number): boolean {
  return indentOf(text, line).length === text.lineLength(line);
}

/** The nearest line that there is. */
export function nearestLine(text: Text, line: number): number {
  return line <= 0 ? 0 : text.hasLine(line) ? line : text.lineCount - 1;
}

/** The screen column at which a position starts. */
export function columnAt(text: Text, { line, col }: Position, tabstop: number): number {
  return col === 0 ? 0 : columnOf(text.lineSlice(line, 0, col), col, tabstop);
}

/** The screen columns of the character at a position. The end of a line takes one. */
export function cellsAt(
  text: Text,
  at: Position,
  tabstop: number,
): { left: number; right: number } {
  const left = columnAt(text, at, tabstop);
  return { left, right: left + charWidth(charAt(text, at) || " ", left, tabstop) };
}

/** The character that covers a screen column, or the end of the line if none does. */
export function atColumn(text: Text, line: number, column: number, tabstop: number): Position {
  if (column === Infinity) return lineEnd(text, line);
  return pos(line, colAt(text.lineSlice(line, 0, column * 8 + AROUND), column, tabstop));
}

/** The characters in a string, not counting their marks. */
export function countChars(text: string): number {
  let count = 0;
  for (let col = 0; col < text.length; col = nextChar(text, col)) count++;
  return count;
}

/** The character nearest to a position that was noted in an earlier text. */
export function nearestChar(text: Text, at: Position): Position {
  const { line, col } = text.clamp(at);
  return before(text, pos(line, Math.min(col + 1, text.lineLength(line))));
}
