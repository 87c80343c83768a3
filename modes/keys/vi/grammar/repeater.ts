// `.`: a change is kept as its command and the answers that it got from the user.
import { type Call, type Editor, formatKeys, type Key, type Task } from "../../../../core/mod.ts";
import type { Prefix, Repeatable } from "../api.ts";
import type { Prefixes } from "./prefix.ts";
import type { Shape } from "./shape.ts";

/** One thing done in insert mode: a key, or text that goes in as it is. */
export type Input = Key | TextInput;

export interface TextInput {
  readonly text: string;
  /** The indent of the line that it was made for. On another, its later lines move to suit. */
  readonly indent?: string;
}

export class Recording implements Repeatable {
  readonly answers: unknown[] = [];
  /** The size of the selection that it worked on. */
  shape: Shape | undefined;
  /** The insertion that it began. */
  inputs: Input[] | undefined;
  /** The keys read after the command's own. */
  typed = "";

  constructor(readonly command: string, readonly call: Call, public prefix: Prefix) {}

  get label(): string {
    const { count, counted, register } = this.prefix;
    const inserted = (this.inputs ?? []).slice(0, 40)
      .map((input) => typeof input === "string" ? input : input.text.slice(0, 40));
    return (register ? `"${register}` : "") + (counted ? count : "") +
      (formatKeys(this.call.keys) || this.command) + this.typed + inserted.join("");
  }
}

/** A repeatable command that is running. */
interface Take {
  readonly recording: Recording;
  readonly replaying: boolean;
  readonly prefix: Prefix;
  /** The index of the next answer to replay. */
  next: number;
  /** The keys being read belong to an answer, and are not kept one by one. */
  asking?: boolean;
}

/** What a repeater needs of the grammar. */
interface Owner {
  /** Is called after each command, however that ends. */
  settle(): void;
  readonly cursors: { ask<T>(question: () => Task<T>): Task<T> } | undefined;
}

export class Repeater {
  last: Recording | undefined;
  /** The insertion in which Ctrl-O was typed. */
  interrupted: Recording | undefined;
  current: Take | undefined;
  #previous: Recording | undefined;
  #cued: Recording | undefined;

  constructor(
    private readonly e: Editor,
    private readonly prefixes: Prefixes,
    private readonly owner: Owner,
  ) {}

  /** Runs a command's body, as a new recording or as the replay that was asked for. */
  *run(command: string, call: Call, prefix: Prefix, body: Task<unknown>): Task {
    const outer = this.current, cued = this.#cued;
    const recording = cued ?? new Recording(command, call, prefix);
    this.#cued = undefined;
    this.current = { recording, replaying: !!cued, prefix, next: 0 };
    try {
      yield* body;
      // One that began an insertion is complete when that ends.
      if (!cued && this.last === recording && !recording.inputs) this.announce(recording);
    } finally {
      this.current = outer;
      this.owner.settle();
    }
  }

  /** Makes the running command, with its count and register, the one that `.` repeats. */
  keep(): void {
    const take = this.current;
    if (take?.replaying) take.recording.prefix = take.prefix;
    else if (take) this.note(take.recording);
  }

  note(change: Recording): void {
    if (change === this.last) return;
    this.#previous = this.last;
    this.last = change;
  }

  /** What `.` repeats: after Ctrl-O, the change before the insertion. */
  get repeated(): Recording | undefined {
    return this.last && this.last === this.interrupted ? this.#previous : this.last;
  }

  announce(change: Recording): void {
    this.e.emit("repeatable", { change });
  }

  /** Asks the user something; or in a replay, gives the answer from the first time. */
  *ask<T>(question: () => Task<T>): Task<T> {
    const take = this.current;
    if (take?.replaying) return take.recording.answers[take.next++] as T;
    const asking = this.owner.cursors?.ask(question) ?? question();
    if (!take) return yield* asking;
    take.asking = true;
    const answer = yield* asking;
    take.asking = false;
    take.recording.answers.push(answer);
    return answer;
  }

  /** A value as it is; or in a replay, as it was the first time. */
  recall<T>(value: T): T {
    const take = this.current;
    if (take?.replaying) return take.recording.answers[take.next++] as T;
    take?.recording.answers.push(value);
    return value;
  }

  /** Runs a task that reads keys. In a replay, it gets the same keys again. */
  *finish<T>(task: Task<T>): Task<T> {
    const take = this.current;
    if (!take) return yield* task;
    const { recording } = take;
    if (take.replaying) {
      this.e.keys.feed(recording.answers[take.next++] as Key[] ?? [], { remap: false });
      return yield* task;
    }
    const keys: Key[] = [];
    recording.answers.push(keys);
    try {
      for (let step = task.next();;) {
        if (step.done) return step.value;
        const key = yield step.value;
        if (key && !take.asking) keys.push(key);
        recording.typed += key;
        step = task.next(key);
      }
    } finally {
      task.return(undefined as T);
    }
  }

  *replay(change: Recording, prefix: Prefix): Task {
    const { command, call } = change;
    this.#cued = change;
    this.prefixes.pending = prefix;
    try {
      yield* this.e.commands.call(command, call);
    } finally {
      this.#cued = undefined;
      this.prefixes.take();
    }
  }
}
