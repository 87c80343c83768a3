// Where a register's text goes, by its kind, and where that leaves the cursor.
import { displayWidth, type Editor, pos, type Position, Text } from "../../../../core/mod.ts";
import {
  after,
  atColumn,
  before,
  charAt,
  checkRepeat,
  columnAt,
  firstNonBlank,
  foldFirst,
  foldLast,
  indentOf,
  indentStyle,
  indentWidth,
  leadingBlanks,
  lineEnd,
  makeIndent,
  mapLines,
  nearestLine,
  repeatText,
  spaces,
  splitAt,
} from "../../../text/mod.ts";
import { firstLinesOfSteps } from "../../../editing/marks/mod.ts";
import type { Register } from "../../../editing/registers/mod.ts";
import type { Region } from "../api.ts";
import { markChanged, place, reportLines } from "../cursor.ts";
import { byColumns, cursorColumn, fillTo, isVirtual } from "../virtual.ts";

export interface How {
  /** After the cursor, rather than before it. */
  readonly after: boolean;
  /** The cursor ends just after the new text. */
  readonly beyond?: boolean;
  /** Lines take the indent of the cursor's. */
  readonly reindent?: boolean;
  /** The rows of a block are not padded to one width. */
  readonly ragged?: boolean;
  /** The selection that it replaces goes to no register. */
  readonly drops?: boolean;
}

/** Moves the indents of some lines alike, so that the first with text has the indent `model`. */
function reindent(e: Editor, model: string, first: number, last: number): void {
  const style = indentStyle(e), width = (line: string) => indentWidth(line, style.tabstop);
  const wanted = width(model);
  let extra: number | undefined;
  mapLines(e.buffer, first, last, (line) => {
    if (line === "") return line;
    extra ??= wanted - width(line);
    return makeIndent(Math.max(0, width(line) + extra), style) +
      line.slice(leadingBlanks(line).length);
  });
}

function putChars(e: Editor, text: Text, at: Position, how: How): void {
  if (text.isEmpty) return place(e, e.cursor);
  const { buffer } = e, model = how.reindent ? indentOf(buffer.text, at.line) : "";
  const end = buffer.insert(at, text), last = before(buffer.text, end);
  e.cursor = how.beyond ? end : end.line === at.line ? last : at;
  if (how.reindent && end.line > at.line) reindent(e, model, at.line + 1, end.line);
  markChanged(e, at, last);
}

function putLines(e: Editor, text: Text, line: number, how: How): void {
  const { buffer } = e, count = text.lineCount;
  const model = how.reindent ? indentOf(buffer.text, e.cursor.line) : "";
  buffer.replaceLines(line, line, text);
  if (how.reindent) reindent(e, model, line, line + count - 1);
  e.cursor = how.beyond
    ? pos(nearestLine(buffer.text, line + count))
    : firstNonBlank(buffer.text, line);
  markChanged(e, pos(line), before(buffer.text, lineEnd(buffer.text, line + count - 1)));
  reportLines(e, count, "added");
}

function putBlock(e: Editor, content: Register, at: Position, count: number, how: How): void {
  const { buffer } = e, tabstop = buffer.options.get("tabstop");
  const rows = content.text.toString().split("\n"), column = columnAt(buffer.text, at, tabstop);
  const width = content.width ?? rows.reduce((most, row) => Math.max(most, displayWidth(row)), 0);
  const last = at.line + rows.length - 1, lastThere = nearestLine(buffer.text, last);
  checkRepeat(rows.length * width, count);
  buffer.replaceLines(lastThere + 1, lastThere + 1, Array(last - lastThere).fill(""));
  let end = at;
  mapLines(buffer, at.line, last, (line, index) => {
    const row = rows[index - at.line];
    const missing = how.ragged ? 0 : width - displayWidth(row.replaceAll("\t", spaces(tabstop)));
    const padded = row + spaces(missing);
    const [head, tail] = splitAt(line, column, tabstop);
    const filled = head + padded.repeat(count - 1) + (tail ? padded : row);
    // The spaces left of a tab that it divides count as put.
    const dividesTab = tail !== "" && head + tail !== line;
    end = pos(index, filled.length + (dividesTab ? tabstop - column % tabstop : 0));
    return filled + tail;
  });
  e.cursor = how.beyond ? end : at;
  markChanged(e, at, before(buffer.text, end));
}

/** Where characters go. With `virtualedit`, spaces may have to make that place. */
function placeFor(e: Editor, how: How): Position {
  const { buffer: { text, options }, cursor } = e, tabstop = options.get("tabstop");
  if (!isVirtual(e)) return how.after ? after(text, cursor) : cursor;
  const { goal } = byColumns(text, cursor, e.window.goal, Number(how.after), tabstop);
  const at = atColumn(text, cursor.line, goal!, tabstop);
  return columnAt(text, at, tabstop) < goal! ? fillTo(e, cursor.line, goal!) : at;
}

export function put(e: Editor, content: Register, count: number, how: How): void {
  const { cursor } = e, isOnText = charAt(e.buffer.text, cursor) !== "";
  // Even nothing makes spaces of a tab, but it moves the cursor only past the end of the line.
  const makesRoom = content.text.isEmpty && content.kind === "char" && isVirtual(e);
  const column = makesRoom ? cursorColumn(e) : 0;
  const at = content.kind === "line" ? cursor : placeFor(e, how);
  if (makesRoom) {
    return place(
      e,
      isOnText ? atColumn(e.buffer.text, at.line, column, e.options.get("tabstop")) : at,
    );
  }
  if (content.kind === "block") return putBlock(e, content, at, count, how);
  const text = repeatText(content.text, count);
  if (content.kind === "char") return putChars(e, text, at, how);
  const line = how.after ? foldLast(e.window, cursor.line) + 1 : foldFirst(e.window, cursor.line);
  putLines(e, text, line, how);
  // Undo returns to the cursor, though the lines went beyond a closed fold.
  const { open } = e.buffer.history;
  if (open && line > cursor.line + 1) firstLinesOfSteps.set(open, cursor.line);
}

/** Puts a register where a selection has just been deleted. */
export function putInPlaceOf(
  e: Editor,
  region: Region,
  content: Register,
  count: number,
  how: How,
): void {
  const { buffer } = e, { kind, from, to } = region, tabstop = buffer.options.get("tabstop");
  if (kind === "line" || content.kind === "line") {
    const lines = content.kind === "line" ? content.text : content.text.concat("\n");
    const wasEmptied = kind === "line" && buffer.text.isEmpty;
    if (kind === "char") buffer.insert(from, "\n");
    const line = kind === "char"
      ? from.line + 1
      : kind === "block" && how.after
      ? to.line + 1
      : from.line;
    putLines(e, repeatText(lines, count), line, how);
    if (!wasEmptied) return;
    buffer.replaceLines(buffer.lineCount - 1, buffer.lineCount, []);
    markChanged(e, pos(0), before(buffer.text, lineEnd(buffer.text, buffer.lineCount - 1)));
    return;
  }
  // Where a block cut a tab, the cursor is after the spaces that are left of it.
  const start = buffer.text.clamp(kind === "block" && e.cursor.col > from.col ? e.cursor : from);
  if (content.kind === "block") return putBlock(e, content, start, count, how);
  const text = repeatText(content.text, count);
  if (kind === "block" && text.end.line === 0) {
    const column = columnAt(buffer.text, start, tabstop), row = text.toString();
    mapLines(buffer, from.line + 1, to.line, (line) => {
      const { col } = atColumn(Text.of(line), 0, column, tabstop);
      return displayWidth(line, tabstop) < column
        ? line
        : line.slice(0, col) + row + line.slice(col);
    });
  }
  putChars(e, text, start, how);
}
