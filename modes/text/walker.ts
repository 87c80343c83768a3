// Going through a text one character at a time, at a cost that does not grow with the line.
import { charStart, nextChar, pos, type Position, type Text } from "../../core/mod.ts";

/** What a step came to: another character, the line's end, another line, or the text's edge. */
export type Stride = "char" | "end" | "line" | "edge";

/** Lines are read this far to each side. */
const REACH = 2048;
/** More than the longest character with all its marks. */
const MARGIN = 128;

/** A position that moves. It can rest at the end of a line, where `char` is `""`. */
export class Walker {
  line = -1;
  col = 0;
  /** The length of the line that it is on. */
  length = 0;
  /** Whether a step has been refused, at the start or the end of the text. */
  hitEdge = false;
  #part = "";
  #partStart = 0;

  constructor(readonly text: Text, at: Position) {
    this.moveTo(at);
  }

  get position(): Position {
    return pos(this.line, this.col);
  }

  /** The character here, with its combining marks. */
  get char(): string {
    const index = this.#index();
    return this.#part.slice(index, nextChar(this.#part, index));
  }

  get onEmptyLine(): boolean {
    return this.length === 0;
  }

  get onLastLine(): boolean {
    return !this.text.hasLine(this.line + 1);
  }

  moveTo({ line, col }: Position): void {
    if (line !== this.line) this.#enter(line);
    this.col = Math.min(col, this.length);
  }

  /** Steps forward, stopping at the end of each line too. */
  next(): Stride {
    if (this.col < this.length) {
      const index = this.#index();
      this.col = this.#partStart + nextChar(this.#part, index);
      return this.col < this.length ? "char" : "end";
    }
    if (this.onLastLine) return this.#refuse();
    this.#enter(this.line + 1);
    this.col = 0;
    return "line";
  }

  /** Steps back, stopping at the end of each line too. */
  previous(): Stride {
    if (this.col > 0) {
      const index = this.#index();
      this.col = this.#partStart + charStart(this.#part, index - 1);
      return "char";
    }
    if (this.line === 0) return this.#refuse();
    this.#enter(this.line - 1);
    this.col = this.length;
    return "line";
  }

  /** Like `next`, but passes over the end of a line that is not empty. */
  nextChar(): Stride {
    const stride = this.next();
    return stride === "end" ? this.next() : stride;
  }

  /** Like `previous`, but passes over the end of a line that is not empty. */
  previousChar(): Stride {
    const stride = this.previous();
    return stride === "line" && this.col > 0 ? this.previous() : stride;
  }

  #refuse(): Stride {
    this.hitEdge = true;
    return "edge";
  }

  #enter(line: number): void {
    this.line = line;
    this.#partStart = 0;
    this.#part = this.text.lineSlice(line, 0, REACH);
    this.length = this.#part.length < REACH ? this.#part.length : this.text.lineLength(line);
  }

  /** The index of `col` in the part of the line at hand, which moves along with it. */
  #index(): number {
    const { col } = this, start = this.#partStart, end = start + this.#part.length;
    if (start > 0 && col < start + MARGIN || end < this.length && col > end - MARGIN) {
      this.#partStart = Math.max(0, col - REACH);
      this.#part = this.text.lineSlice(this.line, this.#partStart, col + REACH);
    }
    return col - this.#partStart;
  }
}
