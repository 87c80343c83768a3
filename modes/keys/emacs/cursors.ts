// Several cursors: the commands that move and edit run at each, with its own mark and latest kill.
import { type Call, carried, type Position, type Run, type Task } from "../../../core/mod.ts";
import { followingUndo, noteStep, Sweep } from "../../editing/cursors/mod.ts";
import type { Session } from "./session.ts";

/** Each cursor's mark, and where the cursor was when that was noted. */
const marks = new WeakMap<object, { mark: Position; at: Position }>();

function restoreMark(s: Session, id: object): void {
  const kept = marks.get(id);
  if (kept && !s.active) s.mark = s.document.clamp(carried(kept.mark, kept.at, s.e.cursor));
}

export function* atEachCursor(s: Session, call: Call, run: Run): Task<unknown> {
  const { e } = s, { mark: shared } = s;
  const turns = {
    enter(id: object) {
      if (shared && !marks.has(id) && !s.active) s.mark = shared;
      restoreMark(s, id);
      if (s.previous === "kill") s.kills.takeRegister();
    },
    leave(id: object) {
      const { mark } = s;
      if (mark) marks.set(id, { mark, at: e.cursor });
    },
  };
  const sweep = new Sweep(e, turns, () => run(call));
  try {
    return yield* s.asOneCommand(sweep.run());
  } finally {
    noteStep(e, sweep.cursors);
    restoreMark(s, e.window.cursorId);
  }
}

export function undoing(s: Session, call: Call, run: Run): Task<unknown> {
  return s.asOneCommand(followingUndo(s.e, () => run(call)));
}
