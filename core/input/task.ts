import type { Key } from "./notation.ts";

/** What a task waits for. Write it with `yield`; see `Task`. */
export type KeyRequest =
  | void
  | {
    /** Apply this mode's maps to the key first. */
    readonly maps?: string;
    /** Take the key even if it has an `always` binding, as Ctrl-V does. */
    readonly literal?: boolean;
  };

/**
 * A generator that reads keys, so that a command of several keys reads from top to bottom.
 * `const key = yield` waits for the next key, as typed. Use `yield*` for other tasks, such as
 * `e.keys.stroke(mode)` and `e.keys.wait(promise)`. If it is cancelled, its `finally` blocks run.
 */
export type Task<T = void> = Generator<KeyRequest, T, Key>;

/** Whether a command's result is a task. */
export function isTask(value: unknown): value is Task<unknown> {
  return (value as Task | undefined)?.[Symbol.toStringTag as never] === "Generator";
}
