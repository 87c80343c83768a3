// Typing over screen cells, as after `gR`: what is left of the line stays in its columns.
import { charWidth, nextChar, pos, type Position } from "../../../../core/mod.ts";
import { charAt, columnAt, lineEnd, spaces } from "../../../text/mod.ts";
import type { Insertion } from "./insertion.ts";

/** Goes to the next line without moving it. The rest of this one counts as typed over. */
export function breakOverCells(insertion: Insertion): void {
  const { e, buffer, replaced } = insertion, { cursor } = e, { text } = buffer;
  const end = lineEnd(text, cursor.line), adds = !text.hasLine(cursor.line + 1);
  replaced.push(text.read(cursor, end));
  buffer.replace(cursor, end, adds ? "\n" : "");
  if (adds) insertion.firstAdded = Math.min(insertion.firstAdded, cursor.line + 1);
  e.cursor = pos(cursor.line + 1);
}

/** Takes back `breakOverCells`. */
export function unbreakOverCells({ e, buffer, replaced, firstAdded }: Insertion): void {
  const { cursor } = e, end = lineEnd(buffer.text, cursor.line - 1);
  buffer.replace(end, cursor.line >= firstAdded ? cursor : end, replaced.pop() ?? "");
  e.cursor = end;
}

/** A tab stays until its last cell is typed over. A space stands for half a wide character. */
export function putOverCells(insertion: Insertion, typed: string): void {
  const { e, buffer, replaced } = insertion, tabstop = buffer.options.get("tabstop");
  for (const [index, part] of typed.split("\n").entries()) {
    if (index > 0) breakOverCells(insertion);
    const { cursor } = e, { text } = buffer;
    let column = columnAt(text, cursor, tabstop), reached = column, { col } = cursor;
    for (let at = 0; at < part.length; at = nextChar(part, at)) {
      column += charWidth(part.slice(at, nextChar(part, at)), column, tabstop);
      let old = "";
      for (let char; reached < column && (char = charAt(text, pos(cursor.line, col)));) {
        const next = reached + charWidth(char, reached, tabstop);
        if (char === "\t" && next > column) break;
        [old, col, reached] = [old + char, col + char.length, next];
      }
      replaced.push(old);
      reached = Math.max(reached, column);
    }
    buffer.replace(cursor, pos(cursor.line, col), part + spaces(reached - column));
    e.cursor = pos(cursor.line, cursor.col + part.length);
  }
}

/** Puts back what the character from `from` to the cursor was typed over. */
export function restoreCells({ e, buffer }: Insertion, from: Position, old: string): void {
  const { text, options } = buffer, { cursor } = e, tabstop = options.get("tabstop");
  const restored = text.replace(from, cursor, old), end = pos(from.line, from.col + old.length);
  const wider = columnAt(restored, end, tabstop) - columnAt(text, cursor, tabstop);
  const after = text.lineSlice(cursor.line, cursor.col, cursor.col + Math.max(0, wider));
  buffer.replace(from, pos(cursor.line, cursor.col + after.search(/[^ ]|$/)), old);
}
