// What the commands that work on lines have in common.
import { type Buffer, displayWidth, type Editor, pos, type Position } from "../../../core/mod.ts";
import { requireModifiable } from "../../common/mod.ts";
import { cellsAt, charAt, firstNonBlank, foldAt, onChar, sameByte } from "../../text/mod.ts";
import { firstLinesOfSteps, wholeLineSteps } from "../marks/mod.ts";

/** Lines from `start` up to `end`, counted from 0. */
export interface Lines {
  readonly start: number;
  readonly end: number;
}

/** Puts the cursor on the first character of a line that is not blank. */
export function goToLine(e: Editor, wanted: number): void {
  const { text } = e.buffer, { line } = text.clamp(pos(wanted));
  e.cursor = firstNonBlank(text, line);
}

/** Puts the cursor at a position, or on its line's last character if that comes first. */
export function goToChar(e: Editor, at: Position): void {
  const { text } = e.buffer;
  e.cursor = onChar(text, text.clamp(at));
}

/** The screen column that `j` aims for. On a tab, the cursor is in its last cell. */
export function goalOf({ window, buffer, cursor }: Editor): number {
  if (window.goal !== undefined) return window.goal;
  if (foldAt(window, cursor.line)) return window.left;
  const { left, right } = cellsAt(buffer.text, cursor, buffer.options.get("tabstop"));
  return charAt(buffer.text, cursor) === "\t" ? right - 1 : left;
}

/** Changes only the cursor's line: its column stays, and so does the one that `j` aims for. */
export function moveToLine(e: Editor, line: number): void {
  if (line === e.cursor.line) return;
  const goal = goalOf(e);
  goToChar(e, sameByte(e.buffer.text, e.cursor, line));
  e.window.goal = goal;
}

/** Opens an undo step. Undo returns to its cursor if that is in these lines, changed or not. */
export function beginOnLines({ history }: Buffer, { start, end }: Lines, cursor?: Position): void {
  history.begin(cursor);
  const step = history.open!;
  if (end - start > 1) wholeLineSteps.add(step);
  if (step.cursor.line < start - 1 || step.cursor.line > end) return;
  firstLinesOfSteps.set(step, Math.min(start, firstLinesOfSteps.get(step) ?? start));
}

/** Opens an undo step that `U` passes over. */
export function beginWholeLines(buffer: Buffer): void {
  requireModifiable(buffer);
  buffer.history.begin();
  wholeLineSteps.add(buffer.history.open!);
}

export function noteJump(e: Editor): void {
  if (e.has("marks")) e.marks.noteJump();
}

/** The marks in some lines of the current buffer, which go with them when they move. */
export function marksIn(e: Editor, { start, end }: Lines): { name: string; position: Position }[] {
  return (e.has("marks") ? e.marks.names() : []).flatMap((name) => {
    const { buffer, position } = e.marks.get(name)!;
    const isInside = buffer === e.buffer && position.line >= start && position.line < end;
    return isInside && !"[].".includes(name) ? [{ name, position }] : [];
  });
}

/** Sets `'.`, which Vim puts at the start of a command's first line, not at its last edit. */
export function markEdited(e: Editor, line: number): void {
  if (e.has("marks")) e.marks.set(".", pos(line));
}

/** Sets `'[` and `']`, at the start of their lines unless columns are given. */
export function markChanged(e: Editor, { start, end }: Lines, { from = 0, to = 0 } = {}): void {
  if (!e.has("marks")) return;
  e.marks.set("[", pos(start, from));
  e.marks.set("]", pos(Math.max(start, end - 1), to));
}

/** The value of an option that belongs to a plugin which may be off. */
export function optionOr<T>(e: Editor, name: string, fallback: T): T {
  return e.options.find(name) ? e.options.get(name) as T : fallback;
}

function listed(line: string): string {
  const spell = (char: string) => `^${String.fromCharCode(char.charCodeAt(0) ^ 0x40)}`;
  return `${line.replace(/[\0-\x1f\x7f]/g, spell)}$`;
}

/**
 * Shows lines and goes to the last. The flag `#` numbers them, and `l` spells out tabs and ends.
 */
export function printLines(e: Editor, { start, end }: Lines, flags: string): void {
  const numbered = flags.includes("#") || optionOr(e, "number", false);
  const spelled = flags.includes("l") || optionOr(e, "list", false);
  const width = numbered ? Math.max(3, displayWidth(`${e.buffer.lineCount}`)) : 0;
  for (const block of e.buffer.text.blocks(start, end)) {
    e.checkpoint((block.line - start) / (end - start));
    let lines = block.text.slice(0, -1).split("\n");
    if (spelled) lines = lines.map(listed);
    if (numbered) {
      lines = lines.map((line, i) => `${`${block.line + i + 1}`.padStart(width)} ${line}`);
    }
    e.message(lines.join("\n"), "output");
  }
  goToLine(e, end - 1);
}
