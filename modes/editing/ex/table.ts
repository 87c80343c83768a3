import { type Dispose, type Editor, Table } from "../../../core/mod.ts";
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
  /** Its name in `e.commands`, such as `"ex.move"`. */
  readonly id: string;
}

/** No bundled command's shortest name is longer. */
const LONGEST = 24;
const NAME = /^([a-zA-Z][\w-]*|[!#&<=>@~])(?:\[([\w-]+)\])?$/;

export function declare(name: string, spec: ExSpec): Omit<Declared, "owner"> {
  const [, shortest, optional = ""] = NAME.exec(name) ?? [];
  if (!shortest) throw new RangeError(`Not a name for an ex command: ${name}`);
  if (typeof spec?.run !== "function") throw new TypeError(`:${name} needs a run function`);
  const full = shortest + optional;
  return { ...spec, name, shortest, full, id: `ex.${full}` };
}

/** The ex commands, found by any of their abbreviations. */
export class ExTable {
  readonly #registered = new Table<Declared>();
  /** Asking this for a command's shortest name registers the command, if that has been put off. */
  readonly #shortest: Table<Declared>;
  /** Grows whenever a name may have come to mean something else. */
  version = 0;

  constructor(private readonly e: Editor) {
    this.#shortest = e.table("ex");
  }

  add(command: Declared): Dispose {
    const undo = [
      this.#registered.define(command.full, command),
      this.#shortest.define(command.shortest, command),
    ];
    this.version++;
    return () => {
      for (const dispose of undo) dispose();
      this.version++;
    };
  }

  find(typed: string): Declared | undefined {
    const exact = this.e.commands.find(`ex.${typed}`) && this.#registered.get(typed);
    if (exact) return exact;
    for (let length = Math.min(typed.length, LONGEST); length > 0; length--) {
      this.#shortest.get(typed.slice(0, length));
    }
    const fits = ({ full, shortest }: Declared) =>
      typed.startsWith(shortest) && full.startsWith(typed);
    const found = this.#registered.values().filter(fits);
    return found.length > 1 ? this.list().find(fits) : found[0];
  }

  /** In the order that they were declared, which decides between two that fit one abbreviation. */
  list(): Declared[] {
    return this.e.commands.list().flatMap(({ name }) =>
      name.startsWith("ex.") && this.#registered.get(name.slice(3)) || []
    );
  }
}
