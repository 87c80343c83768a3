// How one line becomes screen rows.
import type { Position } from "../position.ts";
import { safeCut } from "../text/leaf.ts";
import type { Text } from "../text/text.ts";
import { charWidth, colAt, columnOf, displayWidth, isPlain, nextChar } from "./columns.ts";
import type { Insert, Row } from "./row.ts";

export interface Geometry {
  readonly width: number;
  readonly tabstop: number;
  readonly wrap: boolean;
  readonly linebreak: boolean;
  readonly breakindent: boolean;
  /** Columns scrolled off to the left, without `wrap`. */
  readonly left: number;
}

/**
 * A longer line is wrapped in segments of this many units, each starting on a new row, so that
 * drawing the end of a huge line does not mean measuring all of it.
 */
export const SEGMENT = 16384;

/** `breakindent` leaves at least this many cells for the text. */
const NARROWEST = 20;

/** A line to lay out. */
export interface Line {
  readonly text: Text;
  readonly line: number;
  /** In order. */
  readonly inserts: readonly Insert[] | undefined;
}

function within(inserts: Line["inserts"], from: number, to: number): Line["inserts"] {
  const found = inserts?.filter(({ col }) => col >= from && col < to);
  return found?.length ? found : undefined;
}

export function unwrapped({ text: all, line, inserts }: Line, geometry: Geometry): Row {
  const { left, width, tabstop } = geometry;
  // Combining marks can make a column many units long, but rarely more than this on average.
  const wanted = left * 4 + width * 8 + 256;
  const whole = all.lineSlice(line, 0, wanted);
  const from = colAt(whole, left, tabstop), column = columnOf(whole, from, tabstop);
  const to = nextChar(whole, colAt(whole, left + width - 1, tabstop));
  const last = to === whole.length && whole.length < wanted;
  const text = whole.slice(from, to);
  inserts = within(inserts, from, last ? Infinity : to);
  return {
    line,
    from,
    text,
    last,
    column,
    x: column - left,
    plain: !inserts && isPlain(text),
    inserts,
  };
}

/** The rows of one segment. A cursor after the end of a full row gets a row of its own. */
export function wrapped(
  { text: all, line, inserts }: Line,
  segment: number,
  geometry: Geometry,
  cursor: Position,
): Row[] {
  const base = Math.max(0, segment * SEGMENT - 1), limit = (segment + 1) * SEGMENT - base;
  const around = all.lineSlice(line, base, base + limit + 1);
  const start = segment === 0 ? 0 : safeCut(around, 1), isLast = around.length <= limit;
  const text = around.slice(start, isLast ? undefined : safeCut(around, limit));
  if (text === "" && segment > 0) return [];
  const rows: Row[] = [], offset = base + start;
  inserts = within(inserts, offset, isLast ? Infinity : offset + text.length);
  const plain = !inserts && isPlain(text);
  const indent = geometry.breakindent
    ? continuedAt(all.lineSlice(line, 0, geometry.width), geometry)
    : 0;
  const widths = inserts && widthsByCol(inserts, offset);
  for (let col = 0, column = 0, placed = 0, done = false; !done;) {
    const from = offset + col, x = from > 0 ? indent : 0, width = geometry.width - x;
    const { end, cells, inserted } = fit({ text, plain, widths }, col, column, width, geometry);
    const cursorHangs = isLast && cells + inserted >= width && end > col && cursor.line === line &&
      cursor.col >= offset + text.length;
    done = end === text.length && !cursorHangs;
    const last = done && isLast, first = placed;
    while (inserts?.[placed] && (last || inserts[placed].col < offset + end)) placed++;
    const own = placed > first ? inserts!.slice(first, placed) : undefined;
    rows.push({ line, from, text: text.slice(col, end), last, column, x, plain, inserts: own });
    col = end;
    column += cells;
  }
  return rows;
}

function continuedAt(start: string, { width, tabstop }: Geometry): number {
  const indent = displayWidth(/^[ \t]*/.exec(start)![0], tabstop);
  return Math.max(0, Math.min(indent, width - NARROWEST));
}

function widthsByCol(inserts: readonly Insert[], offset: number): Map<number, number> {
  const widths = new Map<number, number>();
  for (const { col, width } of inserts) {
    widths.set(col - offset, (widths.get(col - offset) ?? 0) + width);
  }
  return widths;
}

/** Where the row that starts at `col` ends. It takes one character even if that is too wide. */
function fit(
  { text, plain, widths }: { text: string; plain: boolean; widths?: Map<number, number> },
  col: number,
  column: number,
  width: number,
  { tabstop, linebreak }: Geometry,
): { end: number; cells: number; inserted: number } {
  let end = plain ? Math.min(text.length, col + width) : col, cells = end - col, inserted = 0;
  while (end < text.length && cells + inserted < width) {
    const next = nextChar(text, end), char = text.slice(end, next), before = widths?.get(end) ?? 0;
    const taken = charWidth(char, column + cells, tabstop);
    if (cells + inserted + before + (char === "\t" ? 1 : taken) > width && end > col) break;
    end = next;
    cells += taken;
    inserted += before;
  }
  if (!linebreak || end === text.length) return { end, cells, inserted };
  const kept = /^.*\S.*[ \t!@*\-+;:,./?](?![\u0300-\u036f])/s.exec(text.slice(col, end))?.[0];
  if (!kept) return { end, cells, inserted };
  const indent = column % tabstop, padded = " ".repeat(indent) + kept;
  return {
    end: col + kept.length,
    cells: columnOf(padded, padded.length, tabstop) - indent,
    inserted: 0,
  };
}
