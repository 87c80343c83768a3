// Items that match at a place rather than a character: `\%23l`, `\%>80v`, `\%V`, `\%#`, `\%'m`.
import {
  between,
  colAt,
  columnOf,
  type Editor,
  Failure,
  nextChar,
  type Position,
} from "../../../core/mod.ts";
import type {} from "../marks/mod.ts";
import type {} from "../../keys/vi/mod.ts";
import { NOTHING } from "./classes.ts";

/** The indexes in a line, from the first up to the second, at which such an item matches. */
export type Place = (line: number, text: string) => readonly [from: number, to: number];

const NOWHERE = [0, 0] as const, EVERYWHERE = [0, Infinity] as const;

/** A place, or with `side` all that lies before or after it. */
function around(side: string, from: number, to: number): ReturnType<Place> {
  return side === "<" ? [0, from] : side === ">" ? [to, Infinity] : [from, to];
}

function atLine(side: string, wanted: number): Place {
  const [from, to] = around(side, wanted, wanted + 1);
  return (line) => line >= from && line < to ? EVERYWHERE : NOWHERE;
}

function atPosition(side: string, at: Position | undefined): Place {
  if (!at) return () => NOWHERE;
  return (line, text) =>
    line === at.line ? around(side, at.col, at.col + 1) : atLine(side, at.line)(line, text);
}

/** `measure` gives the column, in bytes or in cells, at which an index lies. */
function atColumn(
  side: string,
  wanted: number,
  measure: (text: string, col: number) => number,
): Place {
  function firstFrom(text: string, column: number): number {
    let low = 0, high = text.length + 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (measure(text, middle) < column) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  return (_, text) => around(side, firstFrom(text, wanted), firstFrom(text, wanted + 1));
}

function inSelection(e: Editor): Place {
  const start = e.marks.get("<")?.position, end = e.marks.get(">")?.position;
  const kind = e.window.selection?.kind ?? (e.has("vi") ? e.vi.lastSelectionKind : undefined) ??
    "char";
  const ends = e.window.selection ? [e.window.selection.anchor, e.cursor] : [start, end];
  if (!ends[0] || !ends[1]) return () => NOWHERE;
  const { from, to } = between(ends[0], ends[1]), tabstop = e.options.get("tabstop");
  const columns = [from, to].map(({ line, col }) => columnOf(e.buffer.line(line), col, tabstop));
  return (line, text) => {
    if (line < from.line || line > to.line) return NOWHERE;
    if (kind === "line") return EVERYWHERE;
    if (kind === "char") {
      return [line === from.line ? from.col : 0, line === to.line ? to.col + 1 : Infinity];
    }
    const left = colAt(text, Math.min(...columns), tabstop);
    return [left, nextChar(text, colAt(text, Math.max(...columns), tabstop))];
  };
}

/** The place that an item names now. It is given without its `\%`. */
export function placeOf(e: Editor, item: string): Place {
  if (item === "V") return inSelection(e);
  if (item === "#") return atPosition("", e.cursor);
  const [, side, what, unit] = /^([<>]?)(.+)(.)$/s.exec(item)!;
  if (what === "'") {
    const mark = e.marks.get(unit);
    return atPosition(side, mark?.buffer === e.buffer ? mark.position : undefined);
  }
  if (unit === "l") return atLine(side, what === "." ? e.cursor.line : Number(what) - 1);
  if (unit !== "c" && unit !== "v") throw new Failure(`Cannot use this in a pattern: \\%${item}`);
  const tabstop = e.options.get("tabstop"), encoder = new TextEncoder();
  const measure = (text: string, col: number) =>
    unit === "v" ? columnOf(text, col, tabstop) : encoder.encode(text.slice(0, col)).length;
  const column = what === "."
    ? measure(e.buffer.line(e.cursor.line), e.cursor.col)
    : Number(what) - 1;
  return atColumn(side, column, measure);
}

/** What matches only between two indexes of a subject that is one line. */
export function placeSource(text: string, [from, to]: ReturnType<Place>): string {
  if (from >= to || from > text.length) return NOTHING;
  // A repeat counts code points.
  const count = (index: number) => [...text.slice(0, index)].length;
  return (from > 0 ? `(?<=[^]{${count(from)}})` : "") +
    (to <= text.length ? `(?<![^]{${count(to)}})` : "");
}
