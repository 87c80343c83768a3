// Placing the cursor as vi does.
import { type Buffer, compare, type Editor, type Position } from "../../../core/mod.ts";
import { requireModifiable } from "../../common/mod.ts";
import {
  atColumn,
  cellsAt,
  charAt,
  columnAt,
  firstNonBlank,
  foldAt,
  onChar,
  plural,
} from "../../text/mod.ts";
import { allows, isVirtualNow } from "./virtual.ts";

/** The screen column that moving up and down aims for. In a closed fold, that is its first. */
export function goalOf(e: Editor): number {
  const { goal, cursor, buffer, selection } = e.window;
  if (goal !== undefined) return goal;
  if (foldAt(e.window, cursor.line)) return e.window.left;
  const tabstop = buffer.options.get("tabstop");
  const atTabEnd = !isVirtualNow(e) && e.modes.find(e.mode)?.tabEnd &&
    charAt(buffer.text, cursor) === "\t" &&
    !(selection && compare(cursor, selection.anchor) <= 0);
  return atTabEnd
    ? cellsAt(buffer.text, cursor, tabstop).right - 1
    : columnAt(buffer.text, cursor, tabstop);
}

export function place(e: Editor, at: Position, goal?: number): void {
  e.cursor = at;
  e.window.goal = goal;
}

/** Takes the cursor off the end of its line, and out of the middle of a character. */
export function keepOnChar(e: Editor): void {
  const { cursor, goal, buffer } = e.window, at = onChar(buffer.text, cursor);
  if (at !== cursor && (!allows(e, "onemore") || charAt(buffer.text, cursor))) place(e, at, goal);
}

/** Goes to a line's first non-blank, or without `startofline` to the column `goal` gives. */
export function goToLine(e: Editor, line: number, goal = () => goalOf(e)): void {
  if (e.options.get("startofline")) place(e, firstNonBlank(e.buffer.text, line));
  else goToColumn(e, line, goal());
}

/** Goes as near to a screen column as the cursor can, and keeps aiming for it. */
export function goToColumn(e: Editor, line: number, goal: number): void {
  const { text, options } = e.buffer, at = atColumn(text, line, goal, options.get("tabstop"));
  place(e, goal < Infinity && allows(e, "onemore") ? at : onChar(text, at), goal);
}

/** Sets the marks `[` and `]`. */
export function markChanged(e: Editor, from: Position, to: Position): void {
  if (!e.has("marks")) return;
  e.marks.set("[", from);
  e.marks.set("]", to);
}

export function noteJump(e: Editor, from?: Position): void {
  if (e.has("marks")) e.marks.noteJump(from);
}

/** Says what happened to some lines, if they are more than the option `report`. */
export function reportLines(e: Editor, count: number, what: string): void {
  if (count > e.options.get("report")) e.message(`${plural(count, "line")} ${what}`);
}

/** Opens an undo step that returns to `cursor`, even if nothing then changes. */
export function beginChange(buffer: Buffer, cursor?: Position): void {
  requireModifiable(buffer);
  buffer.history.begin(cursor);
}

/** Sets the mark `.`, where it differs from the start of the last change. */
export function markLastChange(e: Editor, at: Position): void {
  if (e.has("marks")) e.marks.set(".", at);
}
