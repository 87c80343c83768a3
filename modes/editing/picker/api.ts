import type { Task } from "../../../core/mod.ts";

/** Describes a list to pick from. */
export interface Choices<T> {
  /** Shown before the query, such as `"File: "`. */
  readonly label: string;
  /**
   * What there is to pick. A generator is read a little at a time while the user types. It can
   * yield `undefined`, which is skipped, to let keys through while it finds nothing.
   */
  readonly items: Iterable<T | undefined>;
  /** The query to start with. */
  readonly query?: string;
  /** What is shown and matched for an item. The default is `String(item)`. */
  text?(item: T): string;
  /** Shown faintly after that, and not matched. */
  detail?(item: T): string;
}

/** `e.picker`: picking from a list by typing some of an item's letters. */
export interface Picker {
  /** Gives the item that the user picks, or `undefined`. Use it with `yield*`. */
  pick<T>(choices: Choices<T>): Task<T | undefined>;
  /** `pick` for async functions. */
  pickAsync<T>(choices: Choices<T>): Promise<T | undefined>;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** Picking from a list. */
    readonly picker: Picker;
  }
}
