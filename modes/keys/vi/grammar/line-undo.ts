// What `U` goes back to: the line that was changed last, as it was before those changes began.
import {
  type Buffer,
  type Change,
  type Editor,
  Failure,
  pos,
  type Step,
  type Text,
} from "../../../../core/mod.ts";
import { wholeLineSteps } from "../../../editing/marks/mod.ts";
import { lineEnd } from "../../../text/mod.ts";
import { beginChange } from "../cursor.ts";

interface Original {
  readonly line: number;
  readonly col: number;
  /** A text that differs from the original by `change`, which saves reading the line now. */
  readonly text: Text;
  readonly change?: Change;
}

export class LineUndo {
  /** Changes that are part of one to several lines do not count. */
  paused = false;
  readonly #originals = new WeakMap<Buffer, Original>();
  /** The step in which a line was last broken. The rest of its changes do not count either. */
  #broken: Step | undefined;

  constructor(private readonly e: Editor) {
    e.addEventListener("change", ({ buffer, change, cause }) => {
      if (cause === "edit") this.#changed(buffer, change);
    });
    e.addEventListener("reload", ({ buffer }) => this.#originals.delete(buffer));
  }

  /** Notes the cursor's line as about to change, unless it is the one already noted. */
  note(): void {
    const { buffer, cursor: { line, col } } = this.e;
    if (this.#originals.get(buffer)?.line === line) return;
    this.#originals.set(buffer, { line, col, text: buffer.text });
  }

  /** Like `note`. The result takes that back if no change has begun since. */
  expect(): () => void {
    const { buffer } = this.e, { text } = buffer, earlier = this.#originals.get(buffer);
    this.note();
    const noted = this.#originals.get(buffer)!;
    return () => {
      if (buffer.text !== text || noted === earlier) return;
      const step = buffer.history.open;
      if (step) this.#originals.set(buffer, { ...noted, col: step.cursor.col });
      else if (earlier) this.#originals.set(buffer, earlier);
      else this.#originals.delete(buffer);
    };
  }

  /** Runs an edit of several lines. */
  ignoring(edit: () => void): void {
    this.paused = true;
    try {
      edit();
    } finally {
      this.paused = false;
    }
  }

  forget(): void {
    this.#originals.delete(this.e.buffer);
  }

  undo(): void {
    const { e } = this, { buffer, cursor } = e, original = this.#originals.get(buffer);
    if (!original || !buffer.text.hasLine(original.line)) throw new Failure();
    const { line, text, change, col } = original, now = buffer.text;
    const old = change ? text.replace(change.from, change.end, change.removed) : text;
    beginChange(buffer);
    buffer.replace(pos(line), lineEnd(now, line), old.slice(pos(line), lineEnd(old, line)));
    this.#originals.set(buffer, { line, text: now, col: cursor.line === line ? cursor.col : col });
    e.cursor = pos(line, col);
  }

  #changed(buffer: Buffer, change: Change): void {
    const { from: { line }, to, end, linewise } = change, step = buffer.history.open;
    const isOnLines = !!step && wholeLineSteps.has(step);
    if (linewise) {
      if (end.line === line || isOnLines && to.line === line) this.#originals.delete(buffer);
    } else if (end.line > line && !this.paused) {
      this.#originals.delete(buffer);
      this.#broken = step;
    } else if (to.line === line && !this.paused && !isOnLines && step !== this.#broken) {
      if (this.#originals.get(buffer)?.line === line) return;
      const col = step?.cursor.line === line ? step.cursor.col : 0;
      this.#originals.set(buffer, { line, col, text: buffer.text, change });
    }
  }
}
