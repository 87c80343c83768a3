// Rectangles of screen columns, and what becomes of a tab or a wide character on their edge.
import { type Buffer, colAt, columnOf, displayWidth, nextChar } from "../../core/mod.ts";

export interface Columns {
  readonly left: number;
  readonly right: number;
}

/** The part of a line that some columns touch. */
export interface Cut {
  /** The characters that lie at least partly within the columns. */
  readonly from: number;
  readonly to: number;
  /** The cells of the first of them that lie left of the columns, and of the last right of them. */
  readonly outsideLeft: number;
  readonly outsideRight: number;
  /** The cells within the columns that they cover. */
  readonly cells: number;
  /** By how many cells the line ends before the columns begin. */
  readonly gap: number;
}

export const spaces = (count: number): string => " ".repeat(Math.max(0, count));

export function cut(line: string, { left, right }: Columns, tabstop: number): Cut {
  const from = colAt(line, left, tabstop), start = columnOf(line, from, tabstop);
  if (from === line.length) {
    return { from, to: from, outsideLeft: 0, outsideRight: 0, cells: 0, gap: left - start };
  }
  const to = nextChar(line, colAt(line, right - 1, tabstop)), end = columnOf(line, to, tabstop);
  const outsideRight = Math.max(0, end - right);
  const cells = end - outsideRight - left;
  return { from, to, outsideLeft: left - start, outsideRight, cells, gap: 0 };
}

/**
 * What a line has within the columns. Spaces stand for part of a character. `trims` drops
 * the blanks at its end, except for those of a first character that is cut.
 */
export function inside(line: string, columns: Columns, tabstop: number, trims = false): string {
  const { from, to, outsideLeft, outsideRight, cells, gap } = cut(line, columns, tabstop);
  if (gap > 0) return trims ? "" : spaces(columns.right - columns.left);
  const start = outsideLeft > 0 ? nextChar(line, from) : from;
  const end = outsideRight > 0 ? colAt(line, columns.right - 1, tabstop) : to;
  if (start > end) return spaces(cells);
  const lead = columnOf(line, start, tabstop) - columns.left;
  if (trims) return spaces(lead) + line.slice(start, end).replace(/(?<![ \t])[ \t]+$/, "");
  const trail = outsideRight > 0 ? columns.right - columnOf(line, end, tabstop) : 0;
  return spaces(lead) + line.slice(start, end) + spaces(trail);
}

/** A line with `content` in place of what it has within the columns. */
export function replaceInside(line: string, part: Cut, content: string): string {
  const { from, to, outsideLeft, outsideRight } = part;
  return line.slice(0, from) + spaces(outsideLeft) + content + spaces(outsideRight) +
    line.slice(to);
}

/** A line as the parts before and after a screen column. Spaces make the first reach it. */
export function splitAt(line: string, column: number, tabstop: number): [string, string] {
  const col = colAt(line, column, tabstop), head = line.slice(0, col);
  const missing = column - displayWidth(head, tabstop);
  const splitsTab = missing > 0 && line[col] === "\t";
  const tail = splitsTab
    ? spaces(columnOf(line, col + 1, tabstop) - column) + line.slice(col + 1)
    : line.slice(col);
  return [head + spaces(missing), tail];
}

/** Passes each line from `first` to `last` through a function. */
export function mapLines(
  buffer: Buffer,
  first: number,
  last: number,
  edit: (line: string, index: number) => string,
): void {
  buffer.rewrite(first, last + 1, (lines, start) => {
    const edited = lines.slice(0, -1).split("\n").map((line, i) => edit(line, start + i));
    return `${edited.join("\n")}\n`;
  });
}
