// How completions get into the text. vi has a typist of its own, so that `.` repeats them.
import { type Editor, pos } from "../../../core/mod.ts";

export interface Typist {
  /** Takes back `erased`, which is before the cursor, and `ahead` after it, and types `text`. */
  retype(erased: string, text: string, ahead?: string): void;
  newLine(): void;
  /** Makes changes away from the cursor, which are no part of the typing. */
  aside(edit: () => void): void;
}

export function plainTypist(e: Editor): Typist {
  return {
    retype(erased, text, ahead = "") {
      const { line, col } = e.cursor;
      e.cursor = e.buffer.replace(
        pos(line, col - erased.length),
        pos(line, col + ahead.length),
        text,
      );
    },
    newLine: () => void (e.cursor = e.buffer.insert(e.cursor, "\n")),
    aside: (edit) => edit(),
  };
}
