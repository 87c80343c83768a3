// Which cells a selection covers.
import {
  between,
  colAt,
  compare,
  nextChar,
  pos,
  type Position,
  type Selection,
  type Span,
  type Surface,
  type Text,
  type Window,
} from "../../../core/mod.ts";
import { cellsAt, columnAt, type Columns, virtualCells, virtualColumn } from "../../text/mod.ts";

/** A window, or what it would be with another of its cursors as the main one. */
type Holder = Pick<Window, "buffer" | "cursor" | "goal">;

/** No character, with all its marks, is longer than this. */
const LONGEST_CHAR = 128;

/** The index after the character at a position, or after the line's break. */
function after(text: Text, { line, col }: Position): number {
  return col + Math.max(1, nextChar(text.lineSlice(line, col, col + LONGEST_CHAR), 0));
}

/** The screen columns of a selection's ends, the earlier one first. */
function endCells(
  { buffer: { text, options }, cursor, goal }: Holder,
  selection: Selection,
): Columns[] {
  const { anchor, anchorColumn, inclusive } = selection, tabstop = options.get("tabstop");
  function cells(at: Position, aim: number | undefined): Columns {
    const { left, right } = anchorColumn === undefined
      ? cellsAt(text, at, tabstop)
      : virtualCells(text, at, virtualColumn(text, at, aim, tabstop), tabstop);
    return { left, right: inclusive ? right : left };
  }
  const ends = [cells(anchor, anchorColumn), cells(cursor, goal)];
  return (compare(anchor, cursor) || ends[0].left - ends[1].left) > 0 ? ends.reverse() : ends;
}

function blockColumns(window: Holder, selection: Selection): Columns {
  const [first, last] = endCells(window, selection);
  const right = window.goal === Infinity ? Infinity : Math.max(first.right, last.right);
  return { left: Math.min(first.left, last.left), right };
}

/** Paints a selection whose ends can be in any column cell by cell, tabs and all. */
export function paintVirtual(screen: Surface, window: Window, selection: Selection): void {
  const { text, options } = window.buffer, surface = screen.part(window.textArea);
  const { from, to } = between(selection.anchor, window.cursor), tabstop = options.get("tabstop");
  const [first, last] = endCells(window, selection), block = blockColumns(window, selection);
  window.rows().forEach((row, y) => {
    if (row.line < from.line || row.line > to.line || row.from < 0) return;
    const origin = columnAt(text, pos(row.line, row.from), tabstop) - window.cellIn(row, row.from);
    const end = origin + window.cellIn(row, row.from + row.text.length) + 1;
    const { left, right } = selection.kind === "block" ? block : {
      left: row.line === from.line ? first.left : 0,
      right: row.line === to.line ? last.right : Infinity,
    };
    surface.paint(y, left - origin, (right < Infinity ? right : end) - left, "selection");
  });
}

/** The part of a line that is selected. Nothing past `limit` is in view. */
export function selected(window: Holder, selection: Selection, line: number, limit: number) {
  const { text, options } = window.buffer;
  const [first, last] = [selection.anchor, window.cursor].sort(compare);
  if (line < first.line || line > last.line) return undefined;
  if (selection.kind === "line") return { from: 0, to: limit + 1 };
  if (selection.kind === "char") {
    const from = line === first.line ? first.col : 0;
    if (line < last.line) return { from, to: limit + 1 };
    return { from, to: selection.inclusive ? after(text, last) : last.col };
  }
  const { left, right } = blockColumns(window, selection);
  const content = `${text.lineSlice(line, 0, limit)} `;
  const at = (column: number) => colAt(content, column, options.get("tabstop"));
  return left < right ? { from: at(left), to: nextChar(content, at(right - 1)) } : undefined;
}

/** The selections of the cursors besides the main one, and those cursors themselves. */
export function otherCursors(window: Window, line: number, start: number, limit: number): Span[] {
  const { buffer } = window, spans: Span[] = [];
  for (const other of window.otherCursors({ start: line, end: line + 1 })) {
    const { position: cursor, selection, goal } = other;
    const part = selection && selected({ buffer, cursor, goal }, selection, line, limit);
    if (part) spans.push({ ...part, face: "selection" });
    if (cursor.line !== line || cursor.col < start || cursor.col > limit) continue;
    spans.push({ from: cursor.col, to: after(buffer.text, cursor), face: "cursor" });
  }
  return spans;
}
