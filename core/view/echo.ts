// A typed character is shown as soon as the buffer has it, however long listeners and drawers then
// take. The frame that follows puts right whatever else the key did.
import type { Buffer } from "../buffer.ts";
import type { Change } from "../change.ts";
import type { Position } from "../position.ts";
import type { Echo } from "./grid.ts";

/** Where the last frame showed the cursor in a buffer's text. */
export interface Caret {
  readonly buffer: Buffer;
  readonly at: Position;
  /** The cells to its right, in its window. */
  readonly room: number;
}

/** Latin, Greek and Cyrillic: letters that take one cell on every terminal. */
const ONE_CELL = /^[ -~\u00c0-\u024f\u0391-\u0482]+$/;

export function echoOf(caret: Caret, buffer: Buffer, change: Change): Echo | undefined {
  const { from, end, removed, inserted } = change, { at, room } = caret;
  const isHere = buffer === caret.buffer && from.line === at.line && from.col === at.col;
  if (!isHere || inserted.size > 2 || !removed.isEmpty || end.line !== from.line) return undefined;
  const rest = buffer.text.lineSlice(at.line, at.col, at.col + room + 1);
  const isOne = end.col === at.col + 1 && ONE_CELL.test(rest);
  return isOne && rest.length <= room ? { char: rest[0], tail: rest.slice(1) } : undefined;
}
