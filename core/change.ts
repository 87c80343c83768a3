import { advance, compare, pos, type Position } from "./position.ts";
import { Text } from "./text/text.ts";
import { charStart } from "./view/columns.ts";

/** One edit. Undo, marks, the journal and every plugin learn of edits through these values. */
export interface Change {
  /** Where it starts. */
  readonly from: Position;
  /** Where the removed text ended. */
  readonly to: Position;
  /** Where the inserted text ends. */
  readonly end: Position;
  /** The text taken out. */
  readonly removed: Text;
  /** The text put in. */
  readonly inserted: Text;
  /** Whether whole lines were replaced by whole lines. Then all three columns are 0. */
  readonly linewise: boolean;
}

/** The change that puts `inserted` between two exact positions of `text`. */
export function changeOf(
  text: Text,
  from: Position,
  to: Position,
  inserted: Text,
  linewise: boolean,
): Change {
  const removed = from === to ? Text.empty : text.slice(from, to);
  return { from, to, end: advance(from, inserted.end), removed, inserted, linewise };
}

export function invert({ from, to, end, removed, inserted, linewise }: Change): Change {
  return { from, to: end, end: to, removed: inserted, inserted: removed, linewise };
}

/** More than the longest character with all its marks. */
const AROUND = 80;

/** The start of the inserted character that has come to cover a position. */
function onInserted(at: Position, { from, inserted }: Change): Position {
  const line = at.line - from.line, col = line === 0 ? at.col - from.col : at.col;
  if (col === 0 || col === Infinity) return at;
  const start = Math.max(0, col - AROUND), near = inserted.lineSlice(line, start, col + 2);
  const back = col - start < near.length ? col - start - charStart(near, col - start) : 0;
  return back === 0 ? at : pos(at.line, at.col - back);
}

/**
 * Where a position is after a change. Text inserted exactly there goes after it, unless `stick` is
 * `"after"`. Inside replaced text it keeps its line and column as far as the new text reaches,
 * but never lies inside a character.
 */
export function mapPosition(
  at: Position,
  change: Change,
  stick: "before" | "after" = "before",
): Position {
  const { from, to, end, linewise } = change, fromStart = compare(at, from);
  if (fromStart < 0) return at;
  const fromEnd = compare(at, to);
  if (fromEnd < 0) {
    if (compare(at, end) < 0) return onInserted(at, change);
    return linewise ? pos(Math.max(from.line, end.line - 1)) : end;
  }
  if (fromStart === 0 && stick === "before" && !linewise) return at;
  if (at.line === to.line) return pos(end.line, end.col + at.col - to.col);
  return end.line === to.line ? at : pos(at.line + end.line - to.line, at.col);
}
