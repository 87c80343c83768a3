// Editing one line by screen columns.
import { colAt, columnOf, displayWidth, nextChar } from "../../../core/mod.ts";
import { type Columns, type IndentStyle, inside, spaces } from "../../text/mod.ts";

/** The blanks that lead from one column to another, with tabs unless `expandtab` is set. */
export function padding(from: number, to: number, { expandtab, tabstop }: IndentStyle): string {
  const tabs = expandtab ? 0 : Math.floor(to / tabstop) - Math.floor(from / tabstop);
  return tabs > 0 ? "\t".repeat(tabs) + spaces(to % tabstop) : spaces(to - from);
}

/**
 * A line as the parts before and after a column. A tab across the column is split, and a wide
 * character goes before it. With `pads`, a line that is too short is made to reach it.
 */
export function divide(line: string, column: number, style: IndentStyle, pads = false) {
  const { tabstop } = style, col = colAt(line, column, tabstop), head = line.slice(0, col);
  const reached = displayWidth(head, tabstop), next = nextChar(line, col);
  if (reached === column) return [head, line.slice(col)];
  if (col === line.length) return [pads ? head + padding(reached, column, style) : head, ""];
  if (line[col] !== "\t") return [line.slice(0, next), line.slice(next)];
  const rest = padding(column, columnOf(line, next, tabstop), style);
  return [head + spaces(column - reached), rest + line.slice(next)];
}

/** The parts of a line that are left and right of some columns. */
export function outside(line: string, columns: Columns, style: IndentStyle, pads = false) {
  const [head, rest] = divide(line, columns.left, style, pads);
  const [, tail] = divide(head + rest, columns.right, style);
  return { head, tail };
}

/** What a line has within some columns, as exactly that many cells and without tabs. */
export function rowOf(line: string, columns: Columns, tabstop: number): string {
  let plain = "";
  for (const [index, piece] of line.split("\t").entries()) {
    if (index > 0) plain += spaces(tabstop - displayWidth(plain, tabstop) % tabstop);
    plain += piece;
    if (plain.length > 4 * columns.right) break;
  }
  const row = inside(plain, columns, tabstop);
  return row + spaces(columns.right - columns.left - displayWidth(row, tabstop));
}
