import { type Dispose, Table } from "../../../core/mod.ts";
import type { ExSpec } from "./api.ts";

/** An ex command in the table. */
export interface Declared extends ExSpec {
  /** As declared, such as `"m[ove]"`. */
  readonly name: string;
  readonly owner: string;
  /** Such as `"move"`. */
  readonly full: string;
  /** Such as `"m"`. */
  readonly shortest: string;
}

const NAME = /^([a-zA-Z][\w-]*|[!#&<=>@~])(?:\[([\w-]+)\])?$/;

export function declare(name: string, spec: ExSpec): Omit<Declared, "owner"> {
  const [, shortest, optional = ""] = NAME.exec(name) ?? [];
  if (!shortest) throw new RangeError(`Not a name for an ex command: ${name}`);
  if (typeof spec?.run !== "function") throw new TypeError(`:${name} needs a run function`);
  return { ...spec, name, shortest, full: shortest + optional };
}

/** The ex commands, found by any of their abbreviations. */
export class ExTable {
  readonly #table = new Table<Declared>();
  /** Grows whenever a name may have come to mean something else. */
  version = 0;

  add(command: Declared): Dispose {
    const remove = this.#table.define(command.full, command);
    this.version++;
    return () => {
      remove();
      this.version++;
    };
  }

  find(typed: string): Declared | undefined {
    return this.#table.get(typed) ??
      this.list().find(({ full, shortest }) =>
        typed.startsWith(shortest) && full.startsWith(typed)
      );
  }

  list(): Declared[] {
    return this.#table.values();
  }
}
