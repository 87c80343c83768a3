// The list of what was skipped in sourced files.
import type { Task } from "../../../../core/mod.ts";
import type { Interpreter } from "../interpreter.ts";

const MOST_NOTES = 2000;

export class Origin {
  /** `file:line` for the line that is being sourced. */
  place: string | undefined;
  /** How many lines have been skipped since the outermost file began. */
  count = 0;
  readonly #notes = new Set<string>();

  constructor(private readonly ex: Interpreter) {}

  /** Notes something that was skipped, for `:messages` to list. */
  skip(place: string, why: string, lines = 1): void {
    const { e } = this.ex, notes = this.#notes;
    if (notes.size === 0 && e.commands.find("ex.messages")) {
      e.commands.wrap("ex.messages", function* (_, next): Task {
        yield* next.task();
        e.message(["Skipped:", ...notes].join("\n  "), "output");
      });
    }
    if (notes.size < MOST_NOTES) notes.add(`${place}: ${why.slice(0, 200)}`);
    this.count += lines;
  }
}

const origins = new WeakMap<Interpreter, Origin>();

export function originOf(ex: Interpreter): Origin {
  if (!origins.has(ex)) origins.set(ex, new Origin(ex));
  return origins.get(ex)!;
}
