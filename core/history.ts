import { type Change, invert } from "./change.ts";
import { Failure } from "./failure.ts";
import type { Position } from "./position.ts";

/** The changes that one undo takes back. */
export interface Step {
  /** The changes in the order they were made. */
  readonly changes: readonly Change[];
  /** Where the cursor was when the step began. */
  readonly cursor: Position;
}

/** Why a change is being made. */
export type Cause = "edit" | "undo" | "redo";

interface OpenStep extends Step {
  readonly changes: Change[];
}

/** What a history needs from its buffer. */
export interface Subject {
  apply(change: Change, cause: Cause): void;
  /** A step has been undone or redone. */
  travelled(step: Step, cause: Cause): void;
  cursor(): Position;
  opened(): void;
  checkModifiable(): void;
  uninterrupted(run: () => void): void;
}

/**
 * A buffer's undo and redo. Changes gather in an open step until `commit`. The editor commits
 * around each typed key, except in modes that have `holdsUndo`.
 */
export class History {
  #done: Step[] = [];
  #undone: Step[] = [];
  #open: OpenStep | undefined;
  #origin: Change | undefined;
  #transactions = 0;
  readonly #subject: Subject;

  /** @internal */
  constructor(subject: Subject) {
    this.#subject = subject;
  }

  /** The steps that can be undone, oldest first; the open one is last. */
  get done(): readonly Step[] {
    return this.#done;
  }

  /** The steps that can be redone; the next is last. */
  get undone(): readonly Step[] {
    return this.#undone;
  }

  /** The step that is gathering changes, if there is one. */
  get open(): Step | undefined {
    return this.#open;
  }

  /** Opens a step now, even if no change follows. Does nothing while one is open. */
  begin(cursor?: Position): void {
    if (this.#open) return;
    this.#open = { changes: [], cursor: cursor ?? this.#subject.cursor() };
    this.#done.push(this.#open);
    this.#undone = [];
    this.#subject.opened();
  }

  /** Closes the open step, so that the next change is undone separately. */
  commit(): void {
    if (this.#transactions === 0) this.#open = undefined;
  }

  /** Takes back the last step and returns it, if there is one. Placing the cursor is up to you. */
  undo(): Step | undefined {
    return this.#travel(this.#done, this.#undone, "undo");
  }

  /** Makes the last undone step again and returns it, if there is one. */
  redo(): Step | undefined {
    return this.#travel(this.#undone, this.#done, "redo");
  }

  /** Puts steps that led to the buffer's original text, such as an earlier run's, before the rest. */
  prepend(steps: readonly Step[]): void {
    this.#done = [...steps, ...this.#done];
    this.#origin ??= lastChange(steps);
  }

  /** @internal Identifies the text's place in the history; `undefined` is the original text. */
  get state(): object | undefined {
    const last = lastChange(this.#done);
    return last === this.#origin ? undefined : last ?? this;
  }

  /** @internal */
  record(change: Change): void {
    this.begin();
    this.#open!.changes.push(change);
  }

  /** @internal */
  clear(): void {
    this.#done = [];
    this.#undone = [];
    this.#open = this.#origin = undefined;
  }

  /** @internal */
  atomically<T>(edit: () => T): T {
    const wasOpen = this.#open, kept = wasOpen?.changes.length ?? 0, undone = this.#undone;
    this.#transactions++;
    try {
      return edit();
    } catch (error) {
      const made = this.#open?.changes.splice(kept) ?? [];
      this.#applyAll(made.map(invert).reverse(), "undo");
      if (this.#open && !wasOpen) {
        this.#done.pop();
        this.#open = undefined;
        this.#undone = undone;
      }
      throw error;
    } finally {
      this.#transactions--;
    }
  }

  #travel(source: Step[], target: Step[], cause: Cause): Step | undefined {
    if (this.#transactions > 0) throw new Failure(`Cannot ${cause} inside a transaction`);
    this.#subject.checkModifiable();
    this.commit();
    const step = source.pop();
    if (!step) return undefined;
    target.push(step);
    const changes = cause === "undo" ? step.changes.map(invert).reverse() : step.changes;
    this.#applyAll(changes, cause);
    this.#subject.travelled(step, cause);
    return step;
  }

  #applyAll(changes: readonly Change[], cause: Cause): void {
    this.#subject.uninterrupted(() => {
      for (const change of changes) this.#subject.apply(change, cause);
    });
  }
}

function lastChange(steps: readonly Step[]): Change | undefined {
  return steps.findLast((step) => step.changes.length > 0)?.changes.at(-1);
}
