// Items that match at a place rather than a character, such as `\%23l` and `\%>80v`.
import type { Position } from "../../../core/mod.ts";
import { NOTHING } from "./classes.ts";

/** The indexes in a line, from the first up to the second, at which such an item matches. */
export type Place = (line: number, text: string) => readonly [from: number, to: number];

export const NOWHERE = [0, 0] as const, EVERYWHERE = [0, Infinity] as const;

/** A place, or with `side` all that lies before or after it. */
function around(side: string, from: number, to: number): ReturnType<Place> {
  return side === "<" ? [0, from] : side === ">" ? [to, Infinity] : [from, to];
}

export function atLine(side: string, wanted: number): Place {
  const [from, to] = around(side, wanted, wanted + 1);
  return (line) => line >= from && line < to ? EVERYWHERE : NOWHERE;
}

export function atPosition(side: string, at: Position | undefined): Place {
  if (!at) return () => NOWHERE;
  return (line, text) =>
    line === at.line ? around(side, at.col, at.col + 1) : atLine(side, at.line)(line, text);
}

/** `measure` gives the column, in bytes or in cells, at which an index lies. */
export function atColumn(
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

/** What matches only between two indexes of a subject that is one line. */
export function placeSource(text: string, [from, to]: ReturnType<Place>): string {
  if (from >= to || from > text.length) return NOTHING;
  // A repeat counts code points.
  const count = (index: number) => [...text.slice(0, index)].length;
  return (from > 0 ? `(?<=[^]{${count(from)}})` : "") +
    (to <= text.length ? `(?<![^]{${count(to)}})` : "");
}
