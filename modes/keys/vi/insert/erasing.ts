// Backspace, Ctrl-W, Ctrl-U and Delete in insert and replace mode.
import { compare, pos, type Position } from "../../../../core/mod.ts";
import {
  after,
  atByteColumn,
  before,
  BLANK,
  byteColumn,
  charAt,
  columnAt,
  FARTHEST_BYTE,
  indentOf,
  inIndent,
  isBlank,
  lineEnd,
  Walker,
  wordClasses,
} from "../../../text/mod.ts";
import { firstLinesOfSteps } from "../../../editing/marks/mod.ts";
import { restoreCells, unbreakOverCells } from "./cells.ts";
import type { Insertion } from "./insertion.ts";
import { putText } from "./typing.ts";

export type Unit = "char" | "word" | "line";

function allows({ buffer }: Insertion, what: "indent" | "eol" | "start" | "nostop"): boolean {
  const value = buffer.options.get("backspace");
  return value.includes(what) || what === "start" && value.includes("nostop");
}

function canErase(insertion: Insertion, cursor: Position): boolean {
  if (cursor.col === 0 && (cursor.line === 0 || !allows(insertion, "eol"))) return false;
  if (!allows(insertion, "start") && compare(cursor, insertion.start) <= 0) return false;
  return cursor.col === 0 || cursor.col > insertion.indentEnd || allows(insertion, "indent");
}

/** Erases back to a column. In replace mode, what was typed over comes back. */
function eraseTo(insertion: Insertion, col: number): void {
  const { e, buffer, replaced } = insertion;
  if (!insertion.overwrites) return buffer.delete(pos(e.cursor.line, col), e.cursor);
  while (e.cursor.col > col) {
    const { cursor } = e, from = before(buffer.text, cursor), old = replaced.pop();
    if (old !== undefined && insertion.replacesCells) restoreCells(insertion, from, old);
    else if (old !== undefined) buffer.replace(from, cursor, old);
    e.cursor = from;
  }
}

function eraseBreak(insertion: Insertion): void {
  const { e, buffer, start } = insertion,
    { cursor } = e,
    end = lineEnd(buffer.text, cursor.line - 1);
  const isOlder = cursor.line <= start.line;
  insertion.indented = false;
  if (insertion.replacesCells && !isOlder) return unbreakOverCells(insertion);
  const blanks = insertion.replaced.pop() ?? "";
  if (cursor.line === start.line) {
    insertion.start = end;
    // Undo returns to the old cursor if that is by these two lines, whatever changes after.
    buffer.history.begin(insertion.seen.cursor);
    const step = buffer.history.open!;
    if (step.cursor.line <= cursor.line + 1) firstLinesOfSteps.set(step, end.line);
    else firstLinesOfSteps.delete(step);
  }
  if (!insertion.overwrites || !isOlder) buffer.replace(end, cursor, blanks);
  e.cursor = end;
}

/** Erases blanks back to the previous multiple of `step` columns. */
function eraseSoftTab(insertion: Insertion, step: number): void {
  const { e, buffer } = insertion, tabstop = buffer.options.get("tabstop");
  const column = () => columnAt(buffer.text, e.cursor, tabstop);
  const goal = Math.floor((column() - 1) / step) * step;
  while (column() > goal && isBlank(charAt(buffer.text, before(buffer.text, e.cursor)))) {
    eraseTo(insertion, e.cursor.col - 1);
  }
  const { indented } = insertion;
  if (column() < goal) putText(insertion, " ".repeat(goal - column()), false);
  insertion.indented = indented;
}

/** As in Vim, the start keeps its column in bytes when the text before it is typed anew. */
function startOf({ buffer: { text }, start, original }: Insertion): Position {
  if (start !== original.start || start.col > FARTHEST_BYTE || !text.hasLine(start.line)) {
    return start;
  }
  return atByteColumn(text, start.line, byteColumn(original.text, start));
}

/** The column at which erasing a word or a line ends. */
function reach(insertion: Insertion, unit: Unit): number {
  const { e: { cursor }, buffer: { text, options }, earlierStart: earlier, inputs } = insertion;
  const start = earlier && (earlier.lasts || inputs.length === 0) ? earlier.at : startOf(insertion);
  const pauses = start.line === cursor.line && start.col < cursor.col &&
    !allows(insertion, "nostop");
  const limit = pauses ? start.col : 0;
  if (unit === "line") {
    const indent = insertion.helps("autoindent") ? indentOf(text, cursor.line).length : 0;
    return Math.max(limit, indent < cursor.col ? indent : 0);
  }
  const kind = wordClasses(options.get("iskeyword")), at = new Walker(text, cursor);
  for (let word = BLANK; at.col > limit;) {
    const { col } = at;
    at.previous();
    if (word !== BLANK && kind(at.char) !== word) return col;
    word = kind(at.char);
  }
  return at.col;
}

/** Returns false if there is nothing that may be erased. */
export function erase(insertion: Insertion, unit: Unit, previous: unknown): boolean {
  const { e, buffer } = insertion, { cursor } = e, { text } = buffer;
  if (!canErase(insertion, cursor)) return false;
  const from = before(text, cursor), char = charAt(text, from);
  const indenting = isBlank(char) && inIndent(text, cursor);
  // A space that was just typed goes by itself, except in an indent with smarttab.
  const isSoft = char === "\t" || char === " " && previous !== " " ||
    indenting && insertion.helps("smarttab");
  const step = unit === "char" && isSoft ? insertion.softTab(indenting) : 0;
  if (cursor.col === 0) eraseBreak(insertion);
  else if (step > 0) eraseSoftTab(insertion, step);
  else eraseTo(insertion, unit === "char" ? from.col : reach(insertion, unit));
  if (e.cursor.col <= 1) insertion.indented = false;
  return true;
}

export function eraseForward(insertion: Insertion): void {
  const { e: { cursor }, buffer } = insertion, next = after(buffer.text, cursor);
  const atEnd = next.col === cursor.col;
  insertion.indented = false;
  if (atEnd && (!allows(insertion, "eol") || !buffer.text.hasLine(cursor.line + 1))) return;
  buffer.delete(cursor, atEnd ? pos(cursor.line + 1) : next);
}
