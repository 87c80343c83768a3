import { compare, pos, type Position } from "../position.ts";
import type { Layout } from "./layout.ts";
import type { Row } from "./row.ts";

const startOf = (row: Row): Position => pos(row.line, row.from);
const isSame = (a: Row, b: Row): boolean => a.line === b.line && a.from === b.from;

/**
 * The top row that shows the cursor with `margin` rows around it. A near cursor scrolls the least
 * that will do, and a far one is centred. The top is the start of a line wherever that is possible.
 */
export function topShowing(
  layout: Layout,
  top: Position,
  cursor: Position,
  height: number,
  margin: number,
): Position {
  const here = layout.rowAt(cursor), first = layout.rowAt(top);
  const wanted = Math.min(margin, (height - 1) >> 1);
  const current = here.from === 0 && here.last ? layout.walk(first, height).indexOf(here) : -1;
  if (current >= wanted && current < height - wanted) return startOf(first);

  const above = layout.walk(here, -height), below = layout.walk(here, height);
  const restOfLine = below.findLastIndex((row) => row.line === here.line);
  const startOfLine = above.findLastIndex((row) => row.line === here.line && row.from >= 0);
  const fits = restOfLine + startOfLine < height && above[startOfLine].from === 0;
  const least = Math.min(above.length - 1, Math.max(wanted, fits ? startOfLine : 0));
  const after = Math.max(Math.min(wanted, below.length - 1), fits ? restOfLine : 0);
  const most = Math.max(least, Math.min(above.length - 1, height - 1 - after));
  const offset = above.findIndex((row) => isSame(row, first));
  if (offset >= least && offset <= most) return startOf(first);

  const isAbove = compare(startOf(here), startOf(first)) < 0 || offset >= 0 && offset < least;
  // Near the end of the text there is less below the cursor to centre it for.
  const reach = Math.max(height + 1 >> 1, height + 1 - below.length);
  const isNear = offset >= 0 ||
    (isAbove
      ? (layout.walk(here, height >> 1).at(-1)!.line > first.line ||
        first.line - here.line < (height >> 1) - 1)
      : layout.walk(here, -(height + reach)).at(-1)!.line <= first.line);
  // As in Vim, the odd row goes above a cursor on the next page, and else below.
  const isOnNextPage = !isAbove && here.line - first.line <= 2 * height;
  // Centring leaves no empty rows after the end of the text.
  const centre = Math.max((isOnNextPage ? height : height - 1) >> 1, height - below.length);
  let chosen = isNear ? (isAbove ? least : most) : Math.max(least, Math.min(centre, most));
  if (layout.geometry.wrap) {
    const startsLine = (row: Row, i: number) => row.from <= 0 && i >= least && i <= most;
    const lower = above.findLastIndex((row, i) => i <= chosen && startsLine(row, i));
    const higher = above.findIndex(startsLine);
    chosen = lower >= 0 ? lower : higher >= 0 ? higher : chosen;
  }
  return startOf(above[chosen]);
}

/**
 * The first column to show, without `wrap`, so that the cells `from` up to `to` are in view with
 * `margin` more on each side.
 */
export function leftShowing(
  left: number,
  width: number,
  from: number,
  to: number,
  margin = 0,
): number {
  const wanted = Math.min(margin, (width - 1) >> 1);
  if (Math.max(0, from - wanted) >= left && to + wanted <= left + width) return left;
  return to + wanted <= width ? 0 : Math.max(0, from - (width >> 1));
}

/** Where the cursor was in a window of some height. */
export interface CursorHeight {
  readonly height: number;
  /** The cursor's row, if `share` was what put it there. */
  readonly row?: number;
  /** How far down the window the cursor is. It is kept so that growing back undoes shrinking. */
  readonly share?: number;
}

/** The top row that keeps the cursor as far down the window as it was, at a new height. */
export function topAtHeight(
  layout: Layout,
  top: Position,
  cursor: Position,
  old: CursorHeight,
  height: number,
): { top: Position; cursorHeight: CursorHeight } {
  const here = layout.rowAt(cursor), first = layout.rowAt(top);
  const was = layout.walk(first, old.height).findIndex((row) => isSame(row, here));
  const fits = top.line === 0 && top.col === 0 && layout.walk(first, height + 1).length <= height;
  if (was < 0 || fits) return { top, cursorHeight: { height } };
  const share = was === old.row ? old.share! : (was + 0.5) / old.height;
  const above = layout.walk(here, -Math.ceil(share * height));
  const row = above.findLastIndex((each) => each.from <= 0);
  return { top: row < 0 ? top : startOf(above[row]), cursorHeight: { height, row, share } };
}
