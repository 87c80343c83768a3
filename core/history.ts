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

/** A step's place in the undo tree. It stands for the text that the step led to. */
export interface UndoState extends Step {
  /** Steps are numbered from 1, in the order they were made. 0 is the text before all of them. */
  readonly number: number;
  /** The number of the state that it was made in. */
  readonly parent: number;
  /** When it began, in milliseconds since 1970. */
  readonly time: number;
}

interface Node extends UndoState {
  readonly changes: Change[];
  number: number;
  parent: number;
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
 * around each typed key, except in modes that have `holdsUndo`. A change after an undo starts a
 * branch, and `goTo` reaches the steps on the others.
 */
export class History {
  #states: Node[] = [];
  #done: Node[] = [];
  #undone: Node[] = [];
  #saves: number[] = [];
  /** For a state that was left by undo: the step that redo takes from there. */
  readonly #redos = new WeakMap<object, Node>();
  #open: Node | undefined;
  #origin: Change | undefined;
  /** The `state` that the text was in when its steps were last forgotten. */
  #cleared: object | undefined;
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

  /** Every step on every branch, oldest first: the one numbered `n` is at index `n - 1`. */
  get states(): readonly UndoState[] {
    return this.#states;
  }

  /** The number of the state that the text is in. */
  get current(): number {
    return this.#done.at(-1)?.number ?? 0;
  }

  /** For each time that the buffer was saved, oldest first, the number of the state it was in. */
  get saves(): readonly number[] {
    return this.#saves;
  }

  /** Opens a step now, even if no change follows. Does nothing while one is open. */
  begin(cursor?: Position): void {
    if (this.#open) return;
    this.#open = {
      changes: [],
      cursor: cursor ?? this.#subject.cursor(),
      number: this.#states.length + 1,
      parent: this.current,
      time: Date.now(),
    };
    this.#states.push(this.#open);
    this.#done.push(this.#open);
    if (this.#undone.length > 0) this.#undone = [];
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

  /**
   * Undoes and redoes the way to a state, and returns the last step that it passed, if any.
   * `passed` is told of each, and can stop it there by throwing.
   */
  goTo(number: number, passed?: (step: Step, undone: boolean) => void): Step | undefined {
    if (number !== 0 && !this.#states[number - 1]) {
      throw new Failure(`There is no change number ${number}`);
    }
    const way: Node[] = [];
    let last: Step | undefined;
    // A state's number is greater than its parent's, so the two ends meet where their branches do.
    while (number !== this.current) {
      if (number < this.current) {
        last = this.undo()!;
        passed?.(last, true);
      } else number = way[way.push(this.#states[number - 1]) - 1].parent;
    }
    if (way.some((step, i) => step !== this.#undone.at(i - way.length))) {
      this.#checkTravel("redo");
      this.#undone = [...this.#redoChain(way[0]), ...way];
    }
    for (const _ of way) {
      last = this.redo()!;
      passed?.(last, false);
    }
    return last;
  }

  /** Puts steps that led to the buffer's original text, such as an earlier run's, before the rest. */
  prepend(steps: readonly Step[]): void {
    const time = this.#states[0]?.time ?? Date.now();
    this.graft(steps.map((step, i) => ({ ...step, number: i + 1, parent: i, time })), steps.length);
  }

  /** The same for a tree of them, given as `states` and `saves` give it. The original text is state `original`. */
  graft(states: readonly UndoState[], original: number, saves: readonly number[] = []): void {
    const { length } = states,
      nodes = states.map((state): Node => ({ ...state, changes: [...state.changes] }));
    if (
      nodes.some(({ number, parent }, i) => number !== i + 1 || !(parent >= 0 && parent <= i)) ||
      ![original, ...saves].every((number) => number >= 0 && number <= length)
    ) {
      throw new RangeError("Undo states must be numbered from 1, and each must follow its parent");
    }
    const moved = (number: number) => number === 0 ? original : number + length;
    for (const node of this.#states) {
      node.number = moved(node.number);
      node.parent = moved(node.parent);
    }
    this.#saves = [...saves, ...this.#saves.map(moved)];
    for (const node of nodes) this.#redos.set(nodes[node.parent - 1] ?? this, node);
    const path: Node[] = [];
    for (let node = nodes[original - 1]; node; node = nodes[node.parent - 1]) path.push(node);
    if (this.#states.length === 0) this.#undone = this.#redoChain(path[0] ?? this);
    this.#states = [...nodes, ...this.#states];
    this.#done = [...path.reverse(), ...this.#done];
    this.#origin ??= lastChange(path);
  }

  /** The steps that redo would take from a state, as `undone` lists them. */
  #redoChain(from: object): Node[] {
    const chain: Node[] = [];
    for (let next = this.#redos.get(from); next; next = this.#redos.get(next)) chain.push(next);
    return chain.reverse();
  }

  /** @internal Identifies the text's place in the history. */
  get state(): object | undefined {
    const last = lastChange(this.#done);
    return last === this.#origin ? this.#cleared : last ?? this;
  }

  /** @internal */
  record(change: Change): void {
    this.begin();
    this.#open!.changes.push(change);
  }

  /** @internal */
  noteSave(): void {
    this.#saves.push(this.current);
  }

  /** Forgets every step, as a buffer that a program keeps filling must. */
  clear(): void {
    this.#cleared = this.state;
    this.#saves = [];
    this.#states = [];
    this.#redos.delete(this);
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
        this.#states.pop();
        this.#done.pop();
        this.#open = undefined;
        this.#undone = undone;
      }
      throw error;
    } finally {
      this.#transactions--;
    }
  }

  #checkTravel(cause: Cause): void {
    if (this.#transactions > 0) throw new Failure(`Cannot ${cause} inside a transaction`);
    this.#subject.checkModifiable();
  }

  #travel(source: Node[], target: Node[], cause: Cause): Step | undefined {
    this.#checkTravel(cause);
    this.commit();
    const step = source.pop();
    if (!step) return undefined;
    target.push(step);
    this.#redos.set(this.#states[step.parent - 1] ?? this, step);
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
