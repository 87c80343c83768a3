// Undo and redo bring the cursors back to where they were.
import { type Cursor, type Editor, isTask, type Step, type Task } from "../../../core/mod.ts";
import { allCursors } from "./list.ts";

/** The cursors in the text before a step, and in the text after it. */
const before = new WeakMap<Step, readonly Cursor[]>(), after = new WeakMap<Step, Cursor[]>();

/** Notes the cursors that the open step began with, unless that is known. */
export function noteStep({ buffer: { history: { open } } }: Editor, cursors: readonly Cursor[]) {
  if (open && !before.has(open)) before.set(open, cursors);
}

/** Runs a command that acts once, and places the cursors if it has undone or redone. */
export function* followingUndo(e: Editor, command: () => unknown): Task<unknown> {
  const { window, buffer } = e, { history } = buffer, cursors = allCursors(window);
  const { current, states: { length } } = history, last = history.done.at(-1);
  try {
    const result = command();
    return isTask(result) ? yield* result : result;
  } finally {
    if (window.buffer === buffer && history.current !== current && history.current <= length) {
      if (last) after.set(last, cursors);
      const undone = history.undone.at(-1), done = history.done.at(-1);
      const [early, late] = [undone && before.get(undone), done && after.get(done)];
      const known = history.current < current ? early ?? late : late ?? early;
      if (known) window.setCursors(known.map(({ position, id }) => ({ position, id })));
    }
  }
}
