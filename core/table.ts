import type { Dispose } from "./scope.ts";

/**
 * Named entries where a later definition hides an earlier one until it is disposed. For plugins
 * that offer others a table of their own: `e.onUnload(table.define(name, entry))`.
 */
export class Table<T> {
  readonly #stacks = new Map<string, { entry: T }[]>();
  readonly #latest = new Map<string, T>();

  /** Adds an entry, hiding any other of that name. */
  define(name: string, entry: T): Dispose {
    const stack = this.#stacks.get(name) ?? [], slot = { entry };
    this.#stacks.set(name, stack);
    stack.push(slot);
    this.#latest.set(name, entry);
    return () => {
      if (!stack.includes(slot)) return;
      stack.splice(stack.indexOf(slot), 1);
      if (stack.length > 0) this.#latest.set(name, stack[stack.length - 1].entry);
      else this.#latest.delete(name);
    };
  }

  /** The latest entry of that name. */
  get(name: string): T | undefined {
    return this.#latest.get(name);
  }

  /** The latest entry of every name, in the order the names were first defined. */
  values(): T[] {
    return [...this.#latest.values()];
  }
}
