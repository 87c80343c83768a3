import type { Change } from "./change.ts";
import type { Position } from "./position.ts";

/** Says where a mark goes when a change is made; `undefined` unsets the mark. */
export type Follow = (at: Position, change: Change) => Position | undefined;

/** A position in a buffer that follows edits. Made by `buffer.mark()`. */
export class Mark {
  /** Where it is now. It may lie past the end of a line or of the text: see `text.clamp`. */
  position: Position | undefined;
  /** @internal */
  readonly follow: Follow;
  readonly #marks: Set<Mark>;

  /** @internal */
  constructor(marks: Set<Mark>, position: Position, follow: Follow) {
    this.position = position;
    this.follow = follow;
    this.#marks = marks.add(this);
  }

  /** Stops following edits. Every live mark adds a little to the cost of each edit. */
  dispose(): void {
    this.#marks.delete(this);
  }
}
