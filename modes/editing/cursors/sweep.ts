// Runs one command at each of a window's cursors, from the first, and asks the user only once.
import {
  between,
  carried,
  compare,
  type Cursor,
  type Editor,
  Failure,
  isTask,
  type KeyInput,
  type KeyRequest,
  type Position,
  type Task,
  type Window,
} from "../../../core/mod.ts";
import type {} from "../marks/mod.ts";
import type {} from "../registers/mod.ts";
import { allCursors } from "./list.ts";

/** What a keymap does around each cursor's turn, to swap in what it keeps for that cursor. */
export interface Turns {
  /** The cursor is current. The mode is still the one that the cursor before it left. */
  enter(id: object): void;
  leave(id: object): void;
}

/** A command that has begun at one cursor. */
interface Turn {
  readonly id: object;
  readonly task: Task<unknown>;
  /** Where the cursor was when it began. */
  readonly start: Position;
  /** How many keys were waiting then. Any more were fed by the command. */
  readonly pending: number;
  /** How many of the user's keys and answers it has had. */
  keys: number;
  answers: number;
  /** What it goes on with. */
  key: string;
}

/** Stands in for a request for keys, where `ask` needs the user. */
class Question {
  constructor(readonly read: () => Task<unknown>) {}
}

const startOf = ({ position, selection }: Cursor) =>
  selection ? between(position, selection.anchor).from : position;

export class Sweep {
  readonly #window: Window;
  /** The cursors before the command, the main one first. */
  readonly cursors: readonly Cursor[];
  readonly #mode: string;
  #key: Editor["keys"]["last"];
  readonly #keys: KeyInput[] = [];
  readonly #answers: unknown[] = [];
  /** The mode that each cursor's turn ended in. */
  readonly #ended = new Map<object, string>();
  #origins: Map<object, Position> | undefined;
  #turn: Turn | undefined;
  #isAsking = false;
  /** The last turn, and how far it reached in the text as it was before the command. */
  #claim: { readonly id: object; readonly to: Position; end?: Cursor } | undefined;
  /** The cursor that the main one has merged into. */
  #mergedInto: object | undefined;
  #failure: Failure | undefined;
  #hasSucceeded = false;
  #result: unknown;

  constructor(
    private readonly e: Editor,
    private readonly turns: Turns,
    private readonly command: () => unknown,
  ) {
    this.#window = e.window;
    this.#mode = e.mode;
    this.#key = e.keys.last;
    this.cursors = allCursors(e.window);
  }

  /** It fails only if it does at every cursor. */
  *run(): Task<unknown> {
    const { e } = this, window = this.#window, { buffer } = window;
    const joins = (["registers", "marks"] as const).filter((it) => e.has(it)).map((it) =>
      e[it].separate()
    );
    try {
      for (let isOver = false; !isOver && e.window === window && window.buffer === buffer;) {
        isOver = yield* this.#pass();
      }
    } finally {
      this.#turn?.task.return(undefined);
      if (e.window === window && window.buffer === buffer) this.#agree();
      for (const join of joins) join();
    }
    if (this.#failure && !this.#hasSucceeded) throw this.#failure;
    return this.#result;
  }

  /** Asks the user, with the main cursor current, unless an earlier cursor has had the answer. */
  *ask<T>(question: () => Task<T>): Task<T> {
    const turn = this.#turn;
    if (!turn || this.#isAsking) return yield* question();
    if (turn.answers === this.#answers.length) yield new Question(question) as KeyRequest;
    return this.#answers[turn.answers++] as T;
  }

  /** Says that this turn changes the text up to a position. The cursors in there merge with it. */
  claim(to: Position): void {
    const turn = this.#turn;
    if (turn) this.#claim = { id: turn.id, to: carried(to, turn.start, this.#originOf(turn.id)) };
  }

  #originOf(id: object): Position {
    this.#origins ??= new Map(this.cursors.map((cursor) => [cursor.id!, startOf(cursor)]));
    return this.#origins.get(id)!;
  }

  /** Goes through the cursors until one needs the user, and says whether none did. */
  *#pass(): Task<boolean> {
    const { e } = this, window = this.#window, paused = this.#turn;
    let wanted: { request: KeyRequest } | undefined;
    for (const id of window.eachCursor()) {
      if (this.#turn ? this.#turn.id !== id : this.#ended.has(id) || this.#merges(id)) continue;
      e.checkpoint();
      wanted = yield* this.#advance(this.#turn ??= this.#begin(id));
      if (wanted || e.window !== window) break;
    }
    if (wanted) yield* this.#read(wanted.request);
    else {
      // Its cursor has met another meanwhile.
      this.#turn?.task.return(undefined);
      this.#turn = undefined;
    }
    return !wanted && (!paused || this.#ended.size >= this.cursors.length);
  }

  #begin(id: object): Turn {
    const { e } = this, { cursor: position, selection } = e.window;
    this.turns.enter(id);
    if (e.mode !== this.#mode) e.mode = this.#mode;
    const start = startOf({ position, selection }), pending = e.keys.pending.length;
    return { id, task: this.#perform(pending), start, pending, keys: 0, answers: 0, key: "" };
  }

  /** Keys that a command feeds, as an abbreviation does, are for its own cursor. */
  *#perform(pending: number): Task {
    const { keys } = this.e, key = this.#key;
    if (keys.last !== key) {
      // Each turn starts from the same last key, which has a paste's text, and whether maps apply.
      keys.feed([key], { remap: key.remap });
      yield { literal: true };
      this.#key = keys.last;
    }
    try {
      const result = this.command();
      if (result instanceof Promise) this.#result = yield* keys.wait(result);
      else this.#result = isTask(result) ? yield* result : result;
      while (keys.pending.length > pending) yield* (yield* keys.stroke(this.e.mode)).run();
      this.#hasSucceeded = true;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.#failure = error;
      while (keys.pending.length > pending) yield { literal: true };
    }
  }

  /** Runs a turn to its end, or else gives what it needs the user for. */
  *#advance(turn: Turn): Task<{ request: KeyRequest } | undefined> {
    const { e } = this;
    for (let step; !(step = turn.task.next(turn.key)).done;) {
      const request = step.value;
      if (request instanceof Question) return { request };
      const isAnswered = request && "promise" in request || e.keys.pending.length > turn.pending;
      if (!isAnswered) {
        if (turn.keys === this.#keys.length) return { request };
        e.keys.feed([this.#keys[turn.keys++]], { remap: false });
      }
      turn.key = yield request;
    }
    this.#turn = undefined;
    this.#ended.set(turn.id, e.mode);
    if (this.#claim?.id === turn.id) {
      this.#claim.end = { position: e.cursor, selection: e.window.selection };
    } else this.#claim = undefined;
    this.turns.leave(turn.id);
  }

  *#read(request: KeyRequest): Task {
    const turn = this.#turn!;
    this.#isAsking = true;
    if (request instanceof Question) {
      this.#answers.push(yield* request.read());
      turn.key = "";
    } else {
      turn.key = yield request;
      turn.keys = this.#keys.push(this.e.keys.last);
    }
    this.#isAsking = false;
  }

  /** Puts a cursor that the last turn has claimed where that one ended. */
  #merges(id: object): boolean {
    const claim = this.#claim, window = this.#window;
    if (!claim?.end || compare(this.#originOf(id), claim.to) >= 0) return false;
    window.cursor = claim.end.position;
    window.selection = claim.end.selection;
    this.#ended.set(id, this.#ended.get(claim.id)!);
    if (id === this.cursors[0].id) this.#mergedInto = claim.id;
    return true;
  }

  /** If the command led to another mode, it drops the cursors at which it did not, as when `ci"` fails. */
  #agree(): void {
    const window = this.#window, ended = this.#ended, modes = new Set(ended.values());
    if (modes.size < 2 && !this.#mergedInto) return;
    const mode = [...modes].find((each) => each !== this.#mode) ?? this.#mode;
    const [main, ...others] = allCursors(window);
    const kept = [{ ...main, id: this.#mergedInto ?? main.id }, ...others]
      .filter(({ id }) => ended.get(id!) === mode);
    if (kept.length === 0) return;
    window.setCursors(kept);
    if (this.e.mode !== mode) this.e.mode = mode;
  }
}
