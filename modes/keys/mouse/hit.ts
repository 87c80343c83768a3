// What lies under the pointer.
import { type KeyInput, pos, type Position, type Text, type Window } from "../../../core/mod.ts";

export type Cell = NonNullable<KeyInput["mouse"]>;

export interface Hit {
  readonly window: Window;
  /** Its text, the status line under it, or the divider on its right. */
  readonly part: "text" | "bottom" | "right";
}

/** How far a word is looked for, since a line can be megabytes long. */
const REACH = 1000;

export function hitAt(windows: Window[], { row, column }: Cell): Hit | undefined {
  for (const window of windows) {
    const { top, left, width, height } = window.area;
    if (row < top || row >= top + height || column < left || column > left + width) continue;
    if (column === left + width) return { window, part: "right" };
    return { window, part: row < top + window.textArea.height ? "text" : "bottom" };
  }
}

/** The position at a cell. One row above or below the window's text is the row that comes next. */
export function positionAt(window: Window, { row, column }: Cell): Position {
  window.reveal();
  const { top, left, height } = window.textArea;
  const found = window.rows()[row - top] ??
    window.rowAt(window.top, Math.max(-1, Math.min(row - top, height)));
  return window.positionIn(found, Math.max(0, column - left));
}

/** The ends of the word, the run of blanks or the run of other characters at a position. */
export function wordAt(text: Text, { line, col }: Position): [Position, Position] {
  const start = Math.max(0, col - REACH), around = text.lineSlice(line, start, col + REACH);
  const runs = [...around.matchAll(/[\p{L}\p{M}\p{N}_]+|\s+|[^\p{L}\p{M}\p{N}_\s]+/gu)];
  const run = runs.findLast(({ index }) => start + index <= col);
  const from = start + (run?.index ?? 0);
  return [pos(line, from), pos(line, from + (run?.[0].length ?? 0))];
}
