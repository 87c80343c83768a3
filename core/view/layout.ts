// How a text becomes screen rows.
import type { Change } from "../change.ts";
import { pos, type Position } from "../position.ts";
import { Text } from "../text/text.ts";
import { colAt, columnOf } from "./columns.ts";
import { type Hidden, type Insert, insertedWidth, type Row, standIn } from "./row.ts";
import type { StyledText } from "./styled.ts";
import { type Geometry, SEGMENT, unwrapped, wrapped } from "./wrap.ts";

/** What decorations add to a line. */
export interface Additions {
  readonly inserts?: readonly Insert[];
  readonly above?: readonly StyledText[];
}

/** What a window shows besides its text, and what it leaves out. */
export interface Adornments {
  additions(line: number): Additions | undefined;
  hidden(line: number): Hidden | undefined;
  /** Rows above those of `additions`. They can change at any time, so they are never remembered. */
  aligning(line: number): readonly StyledText[] | undefined;
}

/** What is remembered of a line. A row is the same object for as long as it is right. */
interface Known extends Additions {
  readonly segments: Row[][];
  rowsAbove?: Row[];
  summary?: Row;
}

/** More remembered lines than this are forgotten all at once. */
const KEPT_LINES = 1000;

/** The rows of one window's text. It remembers them from frame to frame, until told of a change. */
export class Layout {
  readonly #known = new Map<number, Known>();
  #text = Text.empty;
  #cursor = pos(0);

  constructor(readonly geometry: Geometry, private readonly adornments: Adornments) {}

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

  /** The row that holds a position, or the nearest if that is hidden. A negative `col` is above. */
  rowAt({ line, col }: Position): Row {
    const hidden = this.adornments.hidden(line);
    if (!hidden) return col < 0 && this.#above(line, -col) || this.#textRow(line, col);
    if (hidden.summary !== undefined) return this.#summary(hidden);
    const shown = this.#shownLine(line, 1) ?? this.#shownLine(line, -1);
    return shown === undefined ? this.#textRow(line, Math.max(0, col)) : this.rowAt(pos(shown));
  }

  next(row: Row): Row | undefined {
    if (row.from < -1) return this.#above(row.line, -row.from - 1);
    if (row.from < 0) return this.#text.hasLine(row.line) ? this.rowAt(pos(row.line)) : undefined;
    if (!row.last && this.geometry.wrap) return this.#textRow(row.line, row.from + row.text.length);
    const after = row.end ?? row.line + 1, line = this.#shownLine(after, 1);
    if (line === undefined) return this.#above(after, Infinity);
    const first = this.rowAt(pos(line, -Infinity));
    // Hidden ranges that overlap must not lead back.
    return first.line < line ? this.next({ ...first, line }) : first;
  }

  previous(row: Row): Row | undefined {
    const { wrap } = this.geometry;
    if (row.from > 0 && wrap) return this.#textRow(row.line, row.from - 1);
    const count = 1 - Math.min(row.from, 0),
      above = row.end === undefined && this.#above(row.line, count);
    if (above && above.from === -count) return above;
    const line = this.#shownLine(row.line - 1, -1);
    if (line === undefined) return undefined;
    return this.rowAt(pos(line, wrap ? this.#text.lineLength(line) : 0));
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
    if (row.plain) return row.x + Math.max(0, Math.min(col - row.from, row.text.length));
    const { tabstop } = this.geometry, indent = row.column % tabstop;
    // A cursor after the line's end stays before what is inserted there.
    const inserted = insertedWidth(row.inserts, Math.min(col, row.from + row.text.length - 1));
    return row.x + columnOf(" ".repeat(indent) + row.text, indent + col - row.from, tabstop) -
      indent + inserted;
  }

  /** The index of the character in a cell of a row. */
  colAt(row: Row, cell: number): number {
    const { tabstop } = this.geometry, indent = row.column % tabstop;
    for (const { col, width } of row.inserts?.toReversed() ?? []) {
      const start = this.cellOf(row, col) - width;
      if (cell > start) cell = Math.max(start, cell - width);
    }
    const column = indent + Math.max(0, cell - row.x);
    const found = colAt(" ".repeat(indent) + row.text, column, tabstop) - indent;
    const limit = row.last ? row.text.length : row.text.length - 1;
    return row.from + Math.max(0, Math.min(found, limit));
  }

  /** The nearest line that has a row, from this one on in a direction. */
  #shownLine(line: number, direction: 1 | -1): number | undefined {
    while (line >= 0 && (this.#known.get(line)?.segments.length || this.#text.hasLine(line))) {
      const hidden = this.adornments.hidden(line);
      if (!hidden || hidden.summary !== undefined) return line;
      line = direction > 0 ? hidden.end : hidden.start - 1;
    }
  }

  #knownOf(line: number): Known {
    let known = this.#known.get(line);
    if (!known) this.#known.set(line, known = { segments: [], ...this.adornments.additions(line) });
    return known;
  }

  /** The row that is `count` above a line, or the highest there is. */
  #above(line: number, count: number): Row | undefined {
    const known = this.#knownOf(line), { above } = known;
    const own = above?.length ?? 0, more = count > own && this.adornments.aligning(line);
    if (more && more.length > 0) {
      count = Math.min(count, own + more.length);
      return standIn(line, -count, more[own + more.length - count]);
    }
    if (!above?.length) return undefined;
    count = Math.min(count, above.length);
    return (known.rowsAbove ??= [])[count] ??= standIn(line, -count, above[above.length - count]);
  }

  #summary({ start, end, summary }: Hidden): Row {
    const known = this.#knownOf(start), row = standIn(start, 0, summary!, end);
    return known.summary = Object.assign(known.summary ?? row, row);
  }

  #textRow(line: number, col: number): Row {
    if (col <= 0 || !this.geometry.wrap) return this.#rows(line, 0)[0];
    const rows = this.#rows(line, Math.floor(col / SEGMENT));
    if (rows.length === 0) return this.#textRow(line, this.#text.lineLength(line) - 1);
    if (col < rows[0].from) return this.#textRow(line, col - col % SEGMENT - 1);
    const row = rows.findLast((each) => each.from <= col)!;
    const beyond = !row.last && col >= row.from + row.text.length;
    return beyond ? this.#rows(line, Math.floor(col / SEGMENT) + 1)[0] : row;
  }

  #rows(line: number, segment: number): Row[] {
    const { segments, inserts } = this.#knownOf(line), { geometry } = this;
    return segments[segment] ??= geometry.wrap
      ? wrapped({ text: this.#text, line, inserts }, segment, geometry, this.#cursor)
      : [unwrapped({ text: this.#text, line, inserts }, geometry)];
  }
}
