// Which window lies where.
import type { Area, Side, Window } from "../../../core/mod.ts";

const bottomOf = ({ top, height }: Area): number => top + height;
/** The first column of the next window: a divider lies between. */
const rightOf = ({ left, width }: Area): number => left + width + 1;

/** The screen cell of a window's cursor. */
function cursorCell(window: Window): { row: number; column: number } {
  window.reveal();
  const { cursor, textArea } = window, here = window.rowAt(cursor);
  const row = window.rows().findIndex(({ line, from }) => line === here.line && from === here.from);
  return {
    row: textArea.top + Math.max(0, row),
    column: textArea.left + window.cellIn(here, cursor.col),
  };
}

/** The window `count` steps to one side of another's cursor, or the last that there is. */
export function neighbour(all: Window[], start: Window, side: Side, count: number): Window {
  const cell = cursorCell(start);
  let window = start;
  for (; count > 0; count--) {
    const { area } = window;
    const { row, column } = {
      top: { ...cell, row: area.top - 1 },
      bottom: { ...cell, row: bottomOf(area) },
      left: { ...cell, column: area.left - 1 },
      right: { ...cell, column: rightOf(area) },
    }[side];
    const next = all.find(({ area }) =>
      row >= area.top && row < bottomOf(area) && column >= area.left && column < rightOf(area)
    );
    if (!next) break;
    window = next;
  }
  return window;
}

/** The windows that form one column or one row with this one, itself included, in order. */
export function siblings(all: Window[], window: Window): Window[] {
  const stacked = (a: Area, b: Area) => a.left === b.left && a.width === b.width;
  const abreast = (a: Area, b: Area) => a.top === b.top && a.height === b.height;
  const runs = [stacked, abreast].map((aligned) => {
    let first = all.indexOf(window), end = first + 1;
    while (first > 0 && aligned(all[first - 1].area, window.area)) first--;
    while (end < all.length && aligned(all[end].area, window.area)) end++;
    return all.slice(first, end);
  });
  return runs.find((run) => run.length > 1) ?? [window];
}
