import { pos, type Position } from "../../../core/mod.ts";

/** Whole lines as one string to match against, and the way between its offsets and positions. */
export class Subject {
  /** The line that was looked at last, and where it starts and ends. Matches come in order. */
  #line: number;
  #start = 0;
  #end: number;

  /** `string` begins with the line `first`. Matches may start from the line `start` up to `end`. */
  constructor(
    readonly string: string,
    readonly first: number,
    readonly start: number,
    readonly end: number,
  ) {
    this.#line = first;
    this.#end = this.#endOf(0);
  }

  /** Where a line starts. */
  startOf(line: number): number {
    while (this.#line > line) this.#up();
    while (this.#line < line && this.#start < this.string.length) this.#down();
    return this.#start;
  }

  /** Where a line's break is. */
  endOf(line: number): number {
    this.startOf(line);
    return this.#end;
  }

  positionOf(offset: number): Position {
    while (offset < this.#start) this.#up();
    while (offset > this.#end) this.#down();
    return pos(this.#line, offset - this.#start);
  }

  #down(): void {
    this.#line++;
    this.#start = this.#end + 1;
    this.#end = this.#endOf(this.#start);
  }

  #up(): void {
    this.#line--;
    this.#end = this.#start - 1;
    this.#start = this.#end === 0 ? 0 : this.string.lastIndexOf("\n", this.#end - 1) + 1;
  }

  #endOf(start: number): number {
    return start < this.string.length ? this.string.indexOf("\n", start) : start;
  }
}
