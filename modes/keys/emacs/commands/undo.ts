// In Emacs an undo is itself undone by a later one, so no state of the text is ever out of reach.
// A buffer's history is a line of steps; this file remembers the way that was taken along it.
import { type Buffer, Failure, type Position, type Step } from "../../../../core/mod.ts";
import type { CommandTable, Session } from "../session.ts";

/** An edit. When the history has dropped its step, the edit is made again and gets a new one. */
interface Edit {
  step: Step;
}

interface Move {
  readonly edit: Edit;
  /** Whether it made the edit or took it back. */
  readonly forward: boolean;
  /** Where point goes when the move is reversed. */
  readonly point: Position | undefined;
}

class Trail {
  readonly moves: Move[] = [];
  /** How many of the moves the present run of undos has yet to reverse. */
  pending = 0;
  /** The edits that are in effect, as the history had them when last seen. */
  readonly #made: Edit[] = [];

  constructor(private readonly s: Session, private readonly buffer: Buffer) {}

  /** Notes what has happened to the history since, whoever did it. */
  catchUp(): void {
    const { done } = this.buffer.history, made = this.#made;
    while (made.length > 0 && made.at(-1)!.step !== done[made.length - 1]) {
      this.moves.push({ edit: made.pop()!, forward: false, point: undefined });
    }
    for (const step of done.slice(made.length)) {
      const edit = { step }, point = this.s.origins.get(step) ?? step.cursor;
      made.push(edit);
      this.moves.push({ edit, forward: true, point });
    }
  }

  reverse({ edit, forward, point }: Move): void {
    const { document } = this.s, { changes } = edit.step;
    const endings = document.endings.get(edit.step);
    if (forward) this.buffer.history.undo();
    else this.#redo(edit);
    if (forward) this.#made.pop();
    else this.#made.push(edit);
    if (endings) {
      document.endings.set(edit.step, endings);
      document.ending = forward ? endings.before : endings.after;
    }
    this.moves.push({ edit, forward: !forward, point: undefined });
    this.s.point = point ?? changes.at(forward ? 0 : -1)?.from ?? edit.step.cursor;
  }

  #redo(edit: Edit): void {
    const { buffer } = this, { history } = buffer;
    if (history.undone.at(-1) === edit.step) return void history.redo();
    history.begin(edit.step.cursor);
    for (const { from, to, inserted, linewise } of edit.step.changes) {
      if (buffer.text.isEmpty) buffer.setText(inserted);
      else if (linewise) buffer.replaceLines(from.line, to.line, inserted);
      else buffer.replace(from, to, inserted);
    }
    edit.step = history.open!;
    history.commit();
  }
}

export function undoCommands(): CommandTable {
  const trails = new WeakMap<Buffer, Trail>();

  function trailOf(s: Session): Trail {
    const { buffer } = s.e, trail = trails.get(buffer) ?? new Trail(s, buffer);
    trails.set(buffer, trail);
    buffer.history.commit();
    trail.catchUp();
    s.active = false;
    return trail;
  }

  return {
    "undo": {
      doc: "Undo a change; repeated, the ones before. After any other command it undoes the undos.",
      keys: ["<C-_>", "<C-/>", "<C-x>u"],
      run(s) {
        const trail = trailOf(s);
        if (s.previous !== "undo") trail.pending = trail.moves.length;
        if (trail.pending === 0) throw new Failure("Nothing more to undo");
        const count = s.argument?.kind === "number" ? s.count : 1;
        for (let left = Math.min(count, trail.pending); left > 0; left--) {
          const move = trail.moves[trail.pending - 1];
          trail.reverse(move);
          trail.pending--;
          s.e.message(move.forward ? "Undo" : "Redo");
        }
      },
    },
    "undo-redo": {
      doc: "Make the last change that was undone again.",
      keys: ["<C-M-_>"],
      run(s) {
        const trail = trailOf(s);
        for (let left = s.count; left > 0; left--) {
          const step = s.e.buffer.history.undone.at(-1);
          const move = trail.moves.findLast(({ edit }) => edit.step === step);
          if (!move) throw new Failure("Nothing to redo");
          trail.reverse(move);
        }
      },
    },
  };
}
