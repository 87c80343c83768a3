// Screen columns that no character starts in: those within a tab, and those past a line's end.
import { pos, type Position, type Text } from "../../core/mod.ts";
import { type Columns, spaces } from "./block.ts";
import { atColumn, cellsAt, charAt, columnAt } from "./places.ts";

/** No column lies further right than this. */
const LAST_COLUMN = 1e6;

const isHollow = (char: string): boolean => char === "" || char === "\t";

/** `column` if it lies in the tab or the line's end at a position, or else where that starts. */
export function virtualColumn(
  text: Text,
  at: Position,
  column: number | undefined,
  tabstop: number,
): number {
  const { left, right } = cellsAt(text, at, tabstop), char = charAt(text, at);
  if (column === Infinity) return char === "\t" ? right - 1 : left;
  const limit = char === "" ? LAST_COLUMN + 1 : char === "\t" ? right : left;
  return column !== undefined && column > left && column < limit ? column : left;
}

/** The cells of what is in a column: one of a tab or past the end, or all of a character's. */
export function virtualCells(text: Text, at: Position, column: number, tabstop: number): Columns {
  return isHollow(charAt(text, at))
    ? { left: column, right: column + 1 }
    : cellsAt(text, at, tabstop);
}

/** The column `count` steps right, or left if that is negative. */
export function stepColumns(
  text: Text,
  line: number,
  column: number,
  count: number,
  tabstop: number,
): number {
  const width = columnAt(text, pos(line, text.lineLength(line)), tabstop);
  const cells = (each: number) =>
    virtualCells(text, atColumn(text, line, each, tabstop), each, tabstop);
  for (; count > 0 && column < width; count--) column = cells(column).right;
  const passed = count > 0 ? count : Math.max(count, Math.min(0, width - column));
  for (column += passed, count -= passed; count < 0 && column > 0; count++) {
    column = cells(column - 1).left;
  }
  return Math.min(column, LAST_COLUMN);
}

/** The edit that makes a character start in a column: spaces for its tab, or up to it. */
export function filling(
  text: Text,
  line: number,
  column: number,
  tabstop: number,
): { from: Position; to: Position; blanks: string } {
  const from = atColumn(text, line, column, tabstop),
    { left, right } = cellsAt(text, from, tabstop);
  const char = charAt(text, from);
  if (char === "\t") return { from, to: pos(line, from.col + 1), blanks: spaces(right - left) };
  return { from, to: from, blanks: char === "" ? spaces(column - left) : "" };
}
