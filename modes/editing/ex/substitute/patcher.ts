import {
  type Buffer,
  countBreaks,
  pos,
  type Position,
  type Range,
  type Text,
} from "../../../../core/mod.ts";

/** Replacements that are this near each other may become one change, of up to this size. */
const NEAR_LINES = 20;
const LARGEST_CHANGE = 32_000;

/**
 * Replaces ranges, given in order and as they were in `text`, in a buffer that changes meanwhile.
 */
export class Patcher {
  /** The text that ranges refer to. */
  text: Text;
  /** The end of the last replacement: in `text`, and in the buffer. */
  was = pos(0);
  now = pos(0);
  /** Replacements that have not been made yet, as one: a range of the buffer, and its new text. */
  #waiting: { from: Position; to: Position; text: string } | undefined;
  /** The line of `text` in which those begin. */
  #firstLine = 0;
  /** What `was` and `now` were when the buffer last changed. */
  #movedFrom = { was: pos(0), now: pos(0) };

  /** With `marked`, the lines of `text` that have marks, near replacements elsewhere are merged. */
  constructor(private readonly buffer: Buffer, private readonly marked?: readonly number[]) {
    this.text = buffer.text;
  }

  /** Where a position of `text` that follows the last replacement is, or will be, in the buffer. */
  moved(at: Position): Position {
    return shifted(at, this.was, this.now);
  }

  replace({ from, to }: Range, inserted: string): void {
    if (this.#waiting && !this.#mayMerge(from, to, this.#waiting.text)) this.flush();
    if (!this.#waiting) this.#firstLine = from.line;
    const start = this.moved(from), breaks = countBreaks(inserted);
    const gap = this.#waiting ? this.text.read(this.was, from) : "";
    this.#waiting = {
      from: this.#waiting?.from ?? start,
      to: shifted(to, this.#movedFrom.was, this.#movedFrom.now),
      text: (this.#waiting?.text ?? "") + gap + inserted,
    };
    const col = breaks > 0
      ? inserted.length - inserted.lastIndexOf("\n") - 1
      : start.col + inserted.length;
    this.was = to;
    this.now = pos(start.line + breaks, col);
    if (!this.marked) this.flush();
  }

  /** Makes the replacements that are waiting. */
  flush(): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    if (waiting) this.buffer.replace(waiting.from, waiting.to, waiting.text);
    this.#movedFrom = { was: this.was, now: this.now };
  }

  /** Makes ranges refer to the buffer's text as it is now. */
  rebase(): void {
    this.flush();
    this.text = this.buffer.text;
    this.was = this.now;
    this.flush();
  }

  #mayMerge(from: Position, to: Position, waiting: string): boolean {
    return waiting.length < LARGEST_CHANGE && from.line - this.was.line <= NEAR_LINES &&
      !this.marked!.some((line) => line >= this.#firstLine && line <= to.line);
  }
}

function shifted({ line, col }: Position, was: Position, now: Position): Position {
  return line === was.line
    ? pos(now.line, now.col + col - was.col)
    : pos(now.line + line - was.line, col);
}
