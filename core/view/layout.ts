// How lines become screen rows.
import type { Change } from "../change.ts";
import { pos, type Position } from "../position.ts";
import { safeCut } from "../text/leaf.ts";
import { Text } from "../text/text.ts";
import { charWidth, colAt, columnOf, isPlain, nextChar } from "./columns.ts";

/** The part of a line that one screen row shows. */
export interface Row {
  /** The line's index. */
  readonly line: number;
  /** Where in the line the row starts. */
  readonly from: number;
  /** The row's characters. */
  readonly text: string;
  /** Whether it reaches the end of the line. */
  readonly last: boolean;
  /** @internal The column within the line of its first character, which tabs depend on. */
  readonly column: number;
  /** @internal The cell of its first character: negative if that is partly scrolled off. */
  readonly x: number;
  /** @internal Whether it is all printable ASCII. */
  readonly plain: boolean;
}

export interface Geometry {
  readonly width: number;
  readonly tabstop: number;
  readonly wrap: boolean;
  readonly linebreak: boolean;
  /** Columns scrolled off to the left, without `wrap`. */
  readonly left: number;
}

/**
 * A longer line is wrapped in segments of this many units, each starting on a new row, so that
 * drawing the end of a huge line does not mean measuring all of it.
 */
const SEGMENT = 16384;

/** More remembered lines than this are forgotten all at once. */
const KEPT_LINES = 1000;

/** The rows of one window's text. It remembers them from frame to frame, until told of a change. */
export class Layout {
  /** For each line, the rows of each segment. */
  readonly #known = new Map<number, Row[][]>();
  #text = Text.empty;
  #cursor = pos(0);

  constructor(readonly geometry: Geometry) {}

  /** A cursor after the end of a full row needs a row of its own, so its line is laid out anew. */
  update(text: Text, cursor: Position): void {
    if (cursor !== this.#cursor) {
      this.#known.delete(this.#cursor.line);
      this.#known.delete(cursor.line);
    }
    if (this.#known.size > KEPT_LINES) this.#known.clear();
    this.#text = text;
    this.#cursor = cursor;
  }

  forget({ from, to, end }: Change): void {
    if (to.line === from.line && end.line === from.line) this.#known.delete(from.line);
    else if (this.#known.size > 0) this.#known.clear();
  }

  rowAt({ line, col }: Position): Row {
    if (col === 0 || !this.geometry.wrap) return this.#rows(line, 0)[0];
    const rows = this.#rows(line, Math.floor(col / SEGMENT));
    if (rows.length === 0) {
      return this.rowAt(pos(line, Math.max(0, this.#text.lineLength(line) - 1)));
    }
    if (col < rows[0].from) return this.rowAt(pos(line, col - col % SEGMENT - 1));
    const row = rows.findLast((each) => each.from <= col)!;
    const beyond = !row.last && col >= row.from + row.text.length;
    return beyond ? this.#rows(line, Math.floor(col / SEGMENT) + 1)[0] : row;
  }

  next(row: Row): Row | undefined {
    if (!row.last && this.geometry.wrap) {
      return this.rowAt(pos(row.line, row.from + row.text.length));
    }
    const line = row.line + 1;
    return this.#known.has(line) || this.#text.hasLine(line) ? this.#rows(line, 0)[0] : undefined;
  }

  previous(row: Row): Row | undefined {
    if (row.from > 0 && this.geometry.wrap) return this.rowAt(pos(row.line, row.from - 1));
    if (row.line === 0) return undefined;
    return this.rowAt(
      pos(row.line - 1, this.geometry.wrap ? this.#text.lineLength(row.line - 1) : 0),
    );
  }

  /** Up to `count` rows, starting with this one and going down, or up if `count` is negative. */
  walk(start: Row, count: number): Row[] {
    const rows: Row[] = [];
    for (let row: Row | undefined = start; row && rows.push(row) < Math.abs(count);) {
      row = count > 0 ? this.next(row) : this.previous(row);
    }
    return rows;
  }

  /** The cell of a row at which the character at `col` starts. */
  cellOf(row: Row, col: number): number {
    if (row.plain) return row.x + Math.min(col - row.from, row.text.length);
    const { tabstop } = this.geometry, indent = row.column % tabstop;
    return row.x + columnOf(" ".repeat(indent) + row.text, indent + col - row.from, tabstop) -
      indent;
  }

  /** The index of the character in a cell of a row. */
  colAt(row: Row, cell: number): number {
    const { tabstop } = this.geometry, indent = row.column % tabstop;
    const found = colAt(" ".repeat(indent) + row.text, indent + cell - row.x, tabstop) - indent;
    const limit = row.last ? row.text.length : row.text.length - 1;
    return row.from + Math.max(0, Math.min(found, limit));
  }

  #rows(line: number, segment: number): Row[] {
    let segments = this.#known.get(line);
    if (!segments) this.#known.set(line, segments = []);
    return segments[segment] ??= this.geometry.wrap
      ? this.#wrapped(line, segment)
      : [this.#unwrapped(line)];
  }

  #unwrapped(line: number): Row {
    const { left, width, tabstop } = this.geometry;
    // Combining marks can make a column many units long, but rarely more than this on average.
    const wanted = left * 4 + width * 8 + 256;
    const whole = this.#text.lineSlice(line, 0, wanted);
    const from = colAt(whole, left, tabstop), column = columnOf(whole, from, tabstop);
    const to = nextChar(whole, colAt(whole, left + width - 1, tabstop));
    const last = to === whole.length && whole.length < wanted;
    const text = whole.slice(from, to);
    return { line, from, text, last, column, x: column - left, plain: isPlain(text) };
  }

  #wrapped(line: number, segment: number): Row[] {
    const { width } = this.geometry, cursor = this.#cursor;
    const base = Math.max(0, segment * SEGMENT - 1), limit = (segment + 1) * SEGMENT - base;
    const around = this.#text.lineSlice(line, base, base + limit + 1);
    const start = segment === 0 ? 0 : safeCut(around, 1), isLast = around.length <= limit;
    const text = around.slice(start, isLast ? undefined : safeCut(around, limit));
    if (text === "" && segment > 0) return [];
    const rows: Row[] = [], plain = isPlain(text);
    for (let col = 0, column = 0, done = false; !done;) {
      const { end, cells } = this.#fit(text, col, column, plain), from = base + start + col;
      const cursorHangs = isLast && cells >= width && end > col &&
        cursor.line === line && cursor.col >= base + start + text.length;
      done = end === text.length && !cursorHangs;
      rows.push({
        line,
        from,
        text: text.slice(col, end),
        last: done && isLast,
        column,
        x: 0,
        plain,
      });
      col = end;
      column += cells;
    }
    return rows;
  }

  /** Where the row that starts at `col` ends. It takes one character even if that is too wide. */
  #fit(text: string, col: number, column: number, plain: boolean): { end: number; cells: number } {
    const { width, tabstop, linebreak } = this.geometry;
    let end = plain ? Math.min(text.length, col + width) : col, cells = end - col;
    while (end < text.length && cells < width) {
      const next = nextChar(text, end), char = text.slice(end, next);
      const taken = charWidth(char, column + cells, tabstop);
      if (cells + taken > width && end > col && char !== "\t") break;
      end = next;
      cells += taken;
    }
    if (!linebreak || end === text.length) return { end, cells };
    const kept = /^.*\S.*[ \t!@*\-+;:,./?](?![\u0300-\u036f])/s.exec(text.slice(col, end))?.[0];
    if (!kept) return { end, cells };
    const indent = column % tabstop, padded = " ".repeat(indent) + kept;
    return { end: col + kept.length, cells: columnOf(padded, padded.length, tabstop) - indent };
  }
}
