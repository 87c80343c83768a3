// Counting lines as a window shows them: a closed fold is one, and other hidden lines are none.
import { type Editor, type Hidden, pos, type Position, type Window } from "../../core/mod.ts";
import { lineEnd, nearestLine } from "./places.ts";

declare module "../../core/mod.ts" {
  interface Events {
    /**
     * A command has moved the cursor. Any fold there opens if `foldopen` lists `by`: one of
     * its kinds, such as `"search"`, or the name of a motion. `"edit"` always opens it.
     */
    enterfold: { readonly by: string };
  }
}

/** Says how the cursor got where it is, which may be in a fold. */
export function noteFoldEntry(e: Editor, by: string): void {
  if (e.window.hidesLines) e.emit("enterfold", { by });
}

/** The closed fold that a line is in. Lines that are hidden with no row for them are no fold. */
export function foldAt(window: Window, line: number): Hidden | undefined {
  const hidden = window.hidesLines ? window.hiddenAt(line) : undefined;
  return hidden?.summary === undefined ? undefined : hidden;
}

/** The first line of the closed fold that a line is in, or else that line. */
export const foldFirst = (window: Window, line: number): number =>
  foldAt(window, line)?.start ?? line;

/** The last line of the closed fold that a line is in, or else that line. */
export const foldLast = (window: Window, line: number): number =>
  (foldAt(window, line)?.end ?? line + 1) - 1;

/** The start or the end of the closed fold that a position is in, or else that position. */
export function foldEdge(window: Window, at: Position, direction: number): Position {
  const fold = foldAt(window, at.line);
  return !fold ? at : direction < 0 ? pos(fold.start) : lineEnd(window.buffer.text, fold.end - 1);
}

/** The line `count` shown lines below, or above if negative, or the last there is. */
export function shownLine(window: Window, line: number, count: number): number {
  const { text } = window.buffer;
  if (!window.hidesLines) return nearestLine(text, line + count);
  for (let left = Math.abs(count), next = line; left > 0;) {
    const around = window.hiddenAt(next);
    next = count > 0 ? around?.end ?? next + 1 : (around?.start ?? next) - 1;
    if (next < 0 || !text.hasLine(next)) break;
    const hidden = window.hiddenAt(next);
    if (hidden && hidden.summary === undefined) continue;
    line = hidden?.start ?? next;
    left--;
  }
  return line;
}

/** How many shown lines lie from one line to another; negative if that is above. */
export function shownDistance(window: Window, from: number, to: number): number {
  if (!window.hidesLines) return to - from;
  const end = foldFirst(window, Math.max(from, to));
  let count = 0;
  for (let line = Math.min(from, to); line < end;) {
    const hidden = window.hiddenAt(line);
    if (!hidden || hidden.summary !== undefined) count++;
    line = hidden?.end ?? line + 1;
  }
  return to < from ? -count : count;
}

/** Where the cursor goes when the lines from this one on are deleted. */
export function lineLeft(window: Window, line: number): number {
  const { text } = window.buffer;
  return text.hasLine(line) ? line : foldFirst(window, text.lineCount - 1);
}
