// How vi's marks follow edits: they keep to their line, and ignore changes within it.
import { type Change, pos, type Position } from "../../../core/mod.ts";
import { indentOf } from "../../text/mod.ts";

/** Gives `undefined` when the mark's line is deleted. */
export function followLine(at: Position, change: Change): Position | undefined {
  const { from, to, end, linewise } = change;
  if (at.line < from.line || at.line === from.line && !linewise) return at;
  if (at.line < to.line) return at.line < end.line ? at : undefined;
  if (at.line === to.line && !linewise) {
    // Vim allows for the indent that a join drops, but not for text deleted with the line break.
    const { removed } = change;
    const dropped = removed.size === to.col + 1 && indentOf(removed, 1).length === to.col
      ? to.col
      : 0;
    const col = end.col + at.col - dropped;
    return pos(end.line, col <= 0 ? 0 : Math.max(col, end.line === from.line ? from.col : 0));
  }
  return end.line === to.line ? at : pos(at.line + end.line - to.line, at.col);
}

/** Like `followOrStay`, but from within deleted characters it goes to the line that was joined there. */
export function followOrJoin(at: Position, change: Change): Position {
  const { end, linewise } = change;
  return linewise
    ? followOrStay(at, change)
    : followLine(at, change) ?? pos(end.line, end.col + at.col);
}

/** Moves from a deleted line to the last of the lines that replace it, or else to the next. */
export function followOrStay(at: Position, change: Change): Position {
  const { from, end, linewise } = change;
  return followLine(at, change) ??
    pos(linewise ? Math.max(from.line, end.line - 1) : end.line + 1, at.col);
}
