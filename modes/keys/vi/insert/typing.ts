// What characters, Return and Tab do in insert and replace mode.
import {
  type Buffer,
  displayWidth,
  type Editor,
  nextChar,
  pos,
  type Position,
} from "../../../../core/mod.ts";
import {
  atColumn,
  blanked,
  charAt,
  columnAt,
  commentLeaders,
  findBreak,
  indentOf,
  indentStyle,
  indentWidth,
  inIndent,
  isBlank,
  isBlankLine,
  LEADER_REACH,
  leaderBeside,
  leaderOf,
  leadingBlanks,
  makeIndent,
  setIndent,
  shifted,
  withoutEndBlanks,
} from "../../../text/mod.ts";
import { lineLimit, listMatcher } from "../operators/fill.ts";
import { putOverCells } from "./cells.ts";
import type { Insertion } from "./insertion.ts";

/** Listeners hear of typing only on lines shorter than this. */
const LONGEST_REINDENTED = 100;
/** A line longer than this is data, and typing does not break it. */
const LONGEST_BROKEN = 10_000;

/** The character in the same screen column of the line above or below. */
export function neighbourChar({ text, options }: Buffer, at: Position, direction: number): string {
  const tabstop = options.get("tabstop"), line = at.line + direction;
  if (!text.hasLine(line)) return "";
  return charAt(text, atColumn(text, line, columnAt(text, at, tabstop), tabstop));
}

/** Puts text at the cursor as it is; in replace mode, over as many characters of the line. */
export function putText(
  insertion: Insertion,
  text: string,
  overwrites = insertion.overwrites,
): void {
  const { e, buffer, replaced } = insertion, { cursor } = e;
  insertion.indented = false;
  if (insertion.replacesCells) return putOverCells(insertion, text);
  let end = cursor.col;
  for (let col = 0; insertion.overwrites && col < text.length; col = nextChar(text, col)) {
    const old = overwrites && text[col] !== "\n" ? charAt(buffer.text, pos(cursor.line, end)) : "";
    overwrites = old !== "";
    replaced.push(old);
    end += old.length;
  }
  e.cursor = buffer.replace(cursor, end === cursor.col ? cursor : pos(cursor.line, end), text);
}

/** Gives a new line its indent, which listeners may choose, and puts the cursor after it. */
export function indentNewLine(e: Editor, line: number, proposed: number): void {
  const { buffer } = e;
  const { width } = e.emit("indent", { buffer, line, reason: "open", width: proposed });
  e.cursor = pos(line, setIndent(buffer, line, width, indentStyle(e)).length);
}

/** As much of its line's indent as is before the cursor. */
export function indentBefore({ buffer, cursor }: Editor): string {
  return indentOf(buffer.text, cursor.line).slice(0, cursor.col);
}

export function blanksAfter({ text }: Buffer, { line, col }: Position): string {
  return leadingBlanks(text.lineSlice(line, col, col + 1000));
}

export function dropBlanksBefore(buffer: Buffer, { line, col }: Position): void {
  const head = buffer.text.lineSlice(line, 0, col);
  let start = head.length;
  while (isBlank(head[start - 1])) start--;
  buffer.delete(pos(line, start), pos(line, col));
}

function newLineOverCells(insertion: Insertion): void {
  const { e, buffer } = insertion, { cursor } = e, style = indentStyle(e);
  const indents = insertion.helps("autoindent"), wasIndented = insertion.indented;
  const indent = indents ? indentBefore(e) : "";
  putText(insertion, `\n${makeIndent(displayWidth(indent, style.tabstop), style)}`);
  if (wasIndented) dropBlanksBefore(buffer, cursor);
  insertion.indentEnd = e.cursor.col;
  insertion.indented = indents;
}

export function newLine(insertion: Insertion, continuesComment = true): void {
  if (insertion.replacesCells) return newLineOverCells(insertion);
  const { e, buffer, replaced } = insertion, { cursor } = e, { text } = buffer;
  const head = text.lineSlice(cursor.line, 0, Math.min(cursor.col, LEADER_REACH));
  const leader = continuesComment ? leaderBeside(head, commentLeaders(e, "r")) : "";
  const indents = leader !== "" || insertion.helps("autoindent"), wasIndented = insertion.indented;
  const indent = indents ? indentBefore(e) : "";
  const blanks = indents ? blanksAfter(buffer, cursor) : "";
  e.cursor = buffer.replace(cursor, pos(cursor.line, cursor.col + blanks.length), "\n");
  const { line } = e.cursor, width = displayWidth(indent, buffer.options.get("tabstop"));
  if (leader) e.cursor = buffer.insert(e.cursor, leader);
  else if (indents) indentNewLine(e, line, insertion.heldIndent ?? width);
  if (wasIndented) dropBlanksBefore(buffer, cursor);
  if (insertion.overwrites) replaced.push(blanks, ...Array(e.cursor.col).fill(""));
  insertion.heldIndent = undefined;
  insertion.indentEnd = e.cursor.col;
  insertion.indented = indents;
}

/** The width at which typing breaks this line; 0 if it does not. */
export function breakWidth({ e, buffer, start, startLength, overwrites }: Insertion): number {
  const limit = lineLimit(e), { text, options } = buffer;
  if (limit === 0 || options.get("paste")) return 0;
  const flags = options.get("formatoptions"), { cursor } = e;
  if (flags.includes("l") && cursor.line === start.line && startLength > limit) return 0;
  if (overwrites && cursor.col < text.lineLength(cursor.line)) return 0;
  const inComment = leaderOf(text.lineSlice(cursor.line, 0, LEADER_REACH), commentLeaders(e, "c"));
  return inComment || flags.includes("t") ? limit : 0;
}

/** Breaks the line at blanks before the cursor, until the text up to it fits. */
function breakLine(insertion: Insertion, width: number, typed: string): void {
  const { e, buffer } = insertion, tabstop = buffer.options.get("tabstop");
  while (e.cursor.col < LONGEST_BROKEN) {
    const { line, col } = e.cursor, head = buffer.text.lineSlice(line, 0, col);
    if (displayWidth(head, tabstop) <= width) return;
    const leaders = commentLeaders(e, "c"), { length } = leaderOf(head, leaders);
    const start = length + (listMatcher(e)(head.slice(length)) ?? 0);
    const gap = findBreak(head, width, tabstop, start);
    if (!gap) return;
    const leader = leaderBeside(head.slice(0, gap.from), leaders) +
      blanked(head.slice(length, start));
    if (insertion.helps("autoindent") && gap.to === col - typed.length) {
      // The line breaks before the character goes in, and autoindent drops the blanks that follow.
      buffer.delete(e.cursor, pos(line, col + blanksAfter(buffer, e.cursor).length));
    }
    e.cursor = buffer.replace(pos(line, gap.from), pos(line, gap.to), `\n${leader}`);
    if (!leader && insertion.helps("autoindent")) {
      indentNewLine(e, line + 1, indentWidth(head, tabstop));
    }
    e.cursor = pos(line + 1, e.cursor.col + col - gap.to);
  }
}

/** Lets listeners indent a line anew for what was just typed, such as a closing bracket. */
function offerReindent({ e, buffer }: Insertion, char: string): void {
  const { line, col } = e.cursor, { text } = buffer, indent = indentOf(text, line);
  const closes = ")]}".includes(char) && col === indent.length + 1;
  const endsLine = col > indent.length && col <= LONGEST_REINDENTED &&
    col === text.lineLength(line);
  if (!closes && !endsLine) return;
  const old = displayWidth(indent, buffer.options.get("tabstop"));
  const { width } = e.emit("indent", { buffer, line, reason: "typed", char, width: old });
  if (width === old) return;
  e.cursor = pos(line, col - indent.length + setIndent(buffer, line, width, indentStyle(e)).length);
}

/** A slash straight after the star that a new line was given ends the block comment. */
function closeComment({ e, buffer }: Insertion): void {
  const { line, col } = e.cursor;
  if (!/^[ \t]*\* $/.test(buffer.text.lineSlice(line, 0, col))) return;
  e.cursor = buffer.replace(pos(line, col - 1), e.cursor, "");
}

export function typeChar(insertion: Insertion, char: string): void {
  if (char === "/" && insertion.indented) closeComment(insertion);
  const width = isBlank(char) ? 0 : breakWidth(insertion);
  putText(insertion, char);
  if (width > 0) breakLine(insertion, width, char);
  if (insertion.helps("autoindent")) offerReindent(insertion, char);
}

export function typeTab(insertion: Insertion): void {
  const { e, buffer } = insertion, { cursor } = e, style = indentStyle(e), { tabstop } = style;
  const soft = insertion.softTab(inIndent(buffer.text, cursor));
  if (soft === 0 && !style.expandtab) return putText(insertion, "\t");
  const column = columnAt(buffer.text, cursor, tabstop), step = soft || tabstop;
  const goal = column + step - column % step;
  putText(insertion, " ");
  putText(insertion, " ".repeat(goal - column - 1), false);
  if (style.expandtab) return;
  // The blanks before the cursor become as many tabs as will fit.
  // Replacing leaves alone those from before it began.
  const { start } = insertion, typed = buffer.text.lineSlice(cursor.line, 0, e.cursor.col);
  const kept = insertion.overwrites && start.line === cursor.line ? start.col : 0;
  const head = typed.slice(0, kept) + withoutEndBlanks(typed.slice(kept));
  const blanks = makeIndent(goal, style, displayWidth(head, tabstop));
  if (!blanks.includes("\t") || head.length + blanks.length > e.cursor.col) return;
  const from = pos(cursor.line, head.length);
  // In replace mode, Backspace over the last of them brings back all that the others replaced.
  const merged = insertion.replaced.splice(-(e.cursor.col - from.col - blanks.length + 1));
  if (insertion.overwrites) insertion.replaced.push(merged.join(""));
  e.cursor = buffer.replace(from, e.cursor, blanks);
  if (insertion.start.line === from.line && insertion.start.col > from.col) insertion.start = from;
}

/** Ctrl-T and Ctrl-D. After a typed `0` or `^`, Ctrl-D removes that and the whole indent. */
export function shiftLine(insertion: Insertion, direction: 1 | -1, previous: unknown): void {
  const { e, buffer, replaced } = insertion, style = indentStyle(e), { tabstop } = style;
  const { line } = e.cursor,
    old = indentOf(buffer.text, line),
    oldWidth = displayWidth(old, tabstop);
  const removesAll = direction < 0 && (previous === "0" || previous === "^") && e.cursor.col > 0;
  if (removesAll) {
    const typed = pos(line, e.cursor.col - 1);
    buffer.replace(typed, e.cursor, replaced.pop() ?? "");
    e.cursor = typed;
    if (previous === "^") insertion.heldIndent = oldWidth;
  }
  const { col } = e.cursor;
  const width = removesAll ? 0 : shifted(oldWidth, direction, style.shiftwidth, true);
  const grown = setIndent(buffer, line, width, style).length - old.length;
  if (col >= old.length) e.cursor = pos(line, col + grown);
  else {
    // Within the indent, the cursor keeps its distance from the text, even if that takes spaces.
    const goal = Math.max(0, width - oldWidth + displayWidth(old.slice(0, col), tabstop));
    const at = atColumn(buffer.text, line, goal, tabstop);
    e.cursor = buffer.insert(at, " ".repeat(goal - columnAt(buffer.text, at, tabstop)));
  }
  const follow = (index: number) =>
    col <= old.length || index === 0 ? 0 : Math.max(0, index + grown);
  if (insertion.start.line === line) insertion.start = pos(line, follow(insertion.start.col));
  insertion.indentEnd = follow(insertion.indentEnd);
  if (insertion.overwrites && col <= old.length) {
    const moved = e.cursor.col - col;
    if (moved > 0) replaced.push(...Array(moved).fill(""));
    else replaced.length = Math.max(0, replaced.length + moved);
  }
  insertion.indented &&= isBlankLine(buffer.text, line);
}
