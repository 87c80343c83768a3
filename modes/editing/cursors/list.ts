// A window's cursors as a list.
import { type Cursor, Failure, type Position, type Window } from "../../../core/mod.ts";

const MOST_CURSORS = 100_000;

export function mainCursor({ cursor, selection, goal, cursorId }: Window): Cursor {
  return { position: cursor, selection, goal, id: cursorId };
}

/** The main one, and then the others in order. */
export function allCursors(window: Window): Cursor[] {
  return [mainCursor(window), ...window.otherCursors()];
}

export function checkCursorCount(count: number): void {
  if (count > MOST_CURSORS) throw new Failure(`A window can have at most ${MOST_CURSORS} cursors`);
}

/** Adds a cursor as the main one. If one of several is there already, it goes instead. */
export function toggleCursor(window: Window, position: Position): void {
  const all = allCursors(window);
  const rest = all.filter(({ position: { line, col } }) =>
    line !== position.line || col !== position.col
  );
  if (rest.length === all.length) rest.unshift({ position });
  checkCursorCount(rest.length);
  if (rest.length > 0) window.setCursors(rest);
}
