// How completions get into the text. vi has a typist of its own, so that `.` repeats them.
import { type Editor, pos, type Position } from "../../../core/mod.ts";

export interface Typist {
  /** At each cursor, takes back `erased` before it and `ahead` after it, and types `text`. */
  retype(erased: string, text: string, ahead?: string): void;
  newLine(): void;
  /** Makes changes away from the cursor, which are no part of the typing. */
  aside(edit: () => void): void;
  /** Runs an edit with each cursor in turn as the current one. */
  atEach(edit: () => void): void;
  /** Inserts text as it is. Tell the result what that and all typing since has become. */
  draft(text: string): (final: string) => void;
  /** Moves the cursor without ending the typing or its undo step. */
  moveTo(at: Position): void;
}

export function plainTypist(e: Editor): Typist {
  const insert = (text: string) => void (e.cursor = e.buffer.insert(e.cursor, text));
  function atEach(edit: () => void): void {
    for (const _ of e.window.eachCursor()) edit();
  }
  return {
    retype: (erased, text, ahead = "") =>
      atEach(() => {
        const { line, col } = e.cursor, from = pos(line, Math.max(0, col - erased.length));
        e.cursor = e.buffer.replace(from, pos(line, col + ahead.length), text);
      }),
    newLine: () => atEach(() => insert("\n")),
    aside: (edit) => edit(),
    atEach,
    draft: (text) => (insert(text), () => {}),
    moveTo: (at) => void (e.cursor = at),
  };
}
