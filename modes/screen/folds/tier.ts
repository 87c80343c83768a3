// The folds of one depth, in order. They never overlap.
import type { LineRange } from "../../../core/mod.ts";

/** Its lines are right until the next edit: ask for it again after one. */
export interface Fold {
  start: number;
  end: number;
}

/** Spreading more than this into a call could overflow the stack. */
const MOST_ARGUMENTS = 1000;

/** An edit costs only the folds between it and the last place looked at, not all below it. */
export class Tier {
  #folds: Fold[] = [];
  /** The folds from this index on have yet to be moved by `#shift` lines. */
  #gap = 0;
  #shift = 0;

  get length(): number {
    return this.#folds.length;
  }

  at(index: number): Fold | undefined {
    if (index >= this.#gap && index < this.length) this.#moveGap(index + 1);
    return this.#folds[index];
  }

  /** The index of the fold that holds a line, or else of the first one below it. */
  indexAt(line: number): number {
    let low = 0;
    for (let high = this.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#folds[middle].end + (middle < this.#gap ? 0 : this.#shift) <= line) {
        low = middle + 1;
      } else high = middle;
    }
    return low;
  }

  holding(line: number): Fold | undefined {
    const fold = this.at(this.indexAt(line));
    return fold && fold.start <= line ? fold : undefined;
  }

  touching({ start, end }: LineRange): Fold[] {
    const first = this.indexAt(start);
    let last = first;
    while (last < this.length && this.at(last)!.start < end) last++;
    return this.#folds.slice(first, last);
  }

  /** Puts folds in place of those that touch some lines, and returns those. */
  replace(lines: LineRange, folds: readonly Fold[]): Fold[] {
    const index = this.indexAt(lines.start), old = this.touching(lines), all = this.#folds;
    this.#moveGap(index + old.length);
    if (folds.length < MOST_ARGUMENTS) all.splice(index, old.length, ...folds);
    else this.#folds = all.slice(0, index).concat(folds, all.slice(index + old.length));
    this.#gap = index + folds.length;
    return old;
  }

  /** Follows lines that were inserted before `line`. With `joins`, a fold that ends there gets them. */
  inserted(line: number, count: number, joins: boolean): void {
    let index = this.indexAt(line - Number(joins));
    const fold = this.at(index);
    if (fold && fold.start < line) {
      fold.end += count;
      index++;
    }
    this.#moveGap(index);
    this.#shift += count;
  }

  deleted(line: number, count: number): void {
    const lines = { start: line, end: line + count };
    const left = this.touching(lines).filter(({ start, end }) => start < line || end > lines.end);
    this.replace(lines, left);
    this.#shift -= count;
    for (const fold of left) {
      fold.start = Math.min(fold.start, line);
      fold.end = Math.max(line, fold.end - count);
    }
  }

  #moveGap(gap: number): void {
    const by = gap > this.#gap ? this.#shift : -this.#shift, end = Math.max(gap, this.#gap);
    for (let index = Math.min(gap, this.#gap); by !== 0 && index < end; index++) {
      this.#folds[index].start += by;
      this.#folds[index].end += by;
    }
    this.#gap = gap;
  }
}
