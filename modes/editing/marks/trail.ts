import { type Buffer, pos, type Position } from "../../../core/mod.ts";
import type { Place } from "./api.ts";
import { ByteMark, inBytes } from "./byte-mark.ts";
import { followOrStay } from "./follow.ts";

interface Stop {
  readonly buffer: Buffer;
  readonly mark: ByteMark;
}

const LONGEST = 100;

/** Places that were visited, oldest first: the jump list, and the change list. */
export class Trail {
  /** The place that stepping has reached; `length` until the first step. */
  index = 0;
  #stops: Stop[] = [];

  get length(): number {
    return this.#stops.length;
  }

  at(index: number): Place | undefined {
    const stop = this.#stops[index];
    return stop && { buffer: stop.buffer, position: stop.mark.position! };
  }

  listed(): { places: Place[]; index: number } {
    return { places: this.#stops.map((_, i) => this.at(i)!), index: this.index };
  }

  add(buffer: Buffer, position: Position): void {
    const mark = new ByteMark(buffer, (at, change) => {
      const moved = followOrStay(at, change);
      // As in Vim, a join that undo or redo makes leaves the column alone.
      return buffer.history.open ? moved : pos(moved.line, at.col);
    });
    mark.spot = inBytes(buffer, position);
    this.#stops.push({ buffer, mark });
    if (this.length > LONGEST) this.#stops.shift()!.mark.dispose();
    this.index = this.length;
  }

  moveLast(position: Position): void {
    this.#stops[this.length - 1].mark.spot = { at: position };
    this.index = this.length;
  }

  /** Keeps only the latest of the places on each line. */
  dropRepeats(): void {
    const lineOf = ({ buffer, mark }: Stop) => `${buffer.id}:${mark.spot.at!.line}`;
    const latest = new Map(this.#stops.map((stop) => [lineOf(stop), stop]));
    this.drop((stop) => latest.get(lineOf(stop)) !== stop);
  }

  drop(unwanted: (stop: Stop) => boolean): void {
    this.index -= this.#stops.slice(0, this.index).filter(unwanted).length;
    for (const { mark } of this.#stops.filter(unwanted)) mark.dispose();
    this.#stops = this.#stops.filter((stop) => !unwanted(stop));
  }
}
