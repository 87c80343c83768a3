import type { Change } from "../../../../core/mod.ts";

/**
 * The lines that `:global` has still to visit. They follow edits, and one that is deleted or joined
 * to another is dropped. There may be millions, so an edit before or after them all costs nothing.
 */
export class LineQueue {
  /** From `#head` on, each of these plus `#shift` is a line. */
  readonly #lines: number[];
  #head = 0;
  #shift = 0;

  constructor(lines: number[]) {
    this.#lines = lines;
  }

  get size(): number {
    return this.#lines.length - this.#head;
  }

  /** Takes the next line. */
  shift(): number | undefined {
    return this.size > 0 ? this.#lines[this.#head++] + this.#shift : undefined;
  }

  /** Takes all but the last `kept` lines. The others move as if each had become `size` lines. */
  takeMost(kept: number, size: number): number[] {
    const count = Math.max(0, this.size - kept);
    const taken = this.#lines.slice(this.#head, this.#head + count).map((line) =>
      line + this.#shift
    );
    this.#head += count;
    this.#shift += count * (size - 1);
    return taken;
  }

  follow({ from, to, end, linewise }: Change): void {
    const added = end.line - to.line, own = linewise ? 0 : 1;
    if (added === 0) return;
    const lines = this.#lines;
    const firstGone = this.#indexOf(from.line + own), firstAfter = this.#indexOf(to.line + own);
    if (firstAfter === lines.length) {
      lines.length = firstGone;
      return;
    }
    const gone = firstAfter - firstGone;
    for (let i = firstGone - 1; i >= this.#head; i--) lines[i + gone] = lines[i] - added;
    this.#head += gone;
    this.#shift += added;
  }

  /** The index of the first entry that is not before a line. */
  #indexOf(line: number): number {
    const lines = this.#lines, wanted = line - this.#shift;
    let low = this.#head, high = lines.length;
    if (lines[low] >= wanted) return low;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (lines[middle] < wanted) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
