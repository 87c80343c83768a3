// The count and the register that are typed before a command.
import {
  charOfKey,
  type Editor,
  Failure,
  type Key,
  type Stroke,
  type Task,
} from "../../../../core/mod.ts";
import { readDigraph, readExpression } from "../../../editing/prompt/mod.ts";
import type { Prefix } from "../api.ts";

const LARGEST_COUNT = 999_999_999;
const NONE: Prefix = { count: 1, counted: false, register: undefined };

/** A prefix with another count multiplied in, as in `2d3w`. */
export function multiplied(prefix: Prefix, count: number | undefined): Prefix {
  if (count === undefined) return prefix;
  return { ...prefix, count: Math.min(prefix.count * count, LARGEST_COUNT), counted: true };
}

export class Prefixes {
  /** What has been typed for the next command. */
  pending = NONE;
  /** The keys of the command so far, for the status line. */
  shown = "";
  /** The digits of a count that is still being read, and the prefix of the last command. */
  #digits = "";
  #taken = NONE;

  constructor(private readonly e: Editor) {
    e.commands.define("vi.count", {
      doc: "Start a count for the next command.",
      run: ({ keys }) => this.#count(keys[0] ?? "1"),
    });
    e.commands.define("vi.register", {
      doc: "Name the register for the next command.",
      run: () => this.#register(),
    });
    e.commands.define("vi.prefix", {
      doc:
        "Give the count and the register that are being typed, or with true, those of the last command.",
      run: ({ args: [isOfLast] }) =>
        isOfLast ? this.#taken : multiplied(this.pending, Number(this.#digits) || undefined),
    });
    for (const digit of "123456789") {
      e.keys.bind(["normal", "visual", "operator"], digit, "vi.count");
    }
    e.keys.bind(["normal", "visual"], '"', "vi.register");
  }

  /** Gives the prefix to the command that it was typed for. */
  take(): Prefix {
    const { pending } = this;
    this.pending = NONE;
    return this.#taken = pending;
  }

  /** Shows keys as part of the command, while a task reads the rest. */
  *showing<T>(keys: string, task: Task<T>): Task<T> {
    const { shown } = this;
    this.shown += keys;
    try {
      return yield* task;
    } finally {
      this.shown = shown;
    }
  }

  /** Reads the rest of a count, and the keys that follow it. */
  *readCount(digits: string): Task<{ count: number | undefined; stroke: Stroke }> {
    for (;;) {
      const stroke = yield* this.showing(digits, this.#afterDigits(digits)), [key] = stroke.keys;
      if (/^\d$/.test(key) && (digits || key !== "0")) digits += key;
      else if (key === "<Del>" && digits) digits = digits.slice(0, -1);
      else return { count: digits ? Math.min(Number(digits), LARGEST_COUNT) : undefined, stroke };
    }
  }

  /** A map of `0` must not break a count such as 10. */
  *#afterDigits(digits: string): Task<Stroke> {
    const { keys, mode } = this.e;
    this.#digits = digits;
    try {
      if (keys.lookup(mode, "0").map) {
        const key: Key = yield;
        keys.feed([key], { remap: keys.last.remap && key !== "0" });
      }
      return yield* keys.stroke(mode);
    } finally {
      this.#digits = "";
    }
  }

  *#count(first: string): Task {
    try {
      const { count, stroke } = yield* this.readCount(first);
      this.pending = multiplied(this.pending, count);
      yield* this.showing(`${count ?? ""}`, stroke.run());
    } finally {
      this.pending = NONE;
    }
  }

  *#register(): Task {
    const { e } = this;
    try {
      const register = yield* this.showing('"', readRegisterName(e));
      if (register === undefined) return;
      if (!e.registers.has(register)) throw new Failure();
      const stroke = yield* this.showing(`"${register}`, e.keys.stroke(e.mode));
      this.pending = { ...this.pending, register };
      yield* this.showing(`"${register}`, stroke.run());
    } finally {
      this.pending = NONE;
    }
  }
}

/** Reads the character that a command wants, such as a mark's name. Esc gives `undefined`. */
export function* readName(): Task<string | undefined> {
  const key = yield;
  if (key === "<Esc>") return undefined;
  const char = charOfKey(key);
  if (char === undefined) throw new Failure();
  return char;
}

/** Reads a register's name, and for `=` the expression that fills it. */
export function* readRegisterName(e: Editor, given?: string): Task<string | undefined> {
  const name = given ?? (yield* readName());
  return name !== "=" || (yield* readExpression(e)) ? name : undefined;
}

/** Reads what follows Ctrl-K where one character is wanted, which a special key's name is not. */
export function* readOneDigraph(e: Editor): Task<string | undefined> {
  const char = yield* readDigraph(e);
  if (char && [...char].length > 1) throw new Failure();
  return char;
}
