// Lezer counts in offsets, and the editor in lines.
import { pos, type Text } from "../../../core/mod.ts";

/** A text from one of its lines on, addressed by offset. It is read only as far as it is used. */
export class Source {
  readonly #unread: Iterator<string>;
  readonly #chunks: string[] = [];
  /** The offset of each chunk, and of the end of the last. */
  readonly #offsets = [0];
  /** The offset of each line that has been found. */
  #starts = [0];
  #lastUsed = 0;

  /** No offset is beyond `limit`: the text seems to end there. */
  constructor(text: Text, private readonly first: number, private readonly limit: number) {
    this.#unread = text.slice(pos(first), pos(first + limit)).chunks();
  }

  /** Takes over what an earlier source knows of the lines before `line`, which have not changed. */
  inherit(earlier: Source, line: number): void {
    this.#starts = earlier.#starts.slice(0, line - this.first + 1);
  }

  /** The offset, or that of the end if the text is shorter. */
  clamp(offset: number): number {
    const offsets = this.#offsets, wanted = Math.min(offset, this.limit);
    while (offsets.at(-1)! < wanted) {
      const next = this.#unread.next();
      if (next.done) return offsets.at(-1)!;
      this.#chunks.push(next.value);
      offsets.push(offsets.at(-1)! + next.value.length);
    }
    return wanted;
  }

  /** Where a line starts, or the end if there is no such line. */
  offsetOf(line: number): number {
    const starts = this.#starts;
    for (let at = starts.at(-1)!; starts.length <= line - this.first;) {
      const chunk = this.chunk(at), found = chunk.indexOf("\n");
      if (chunk === "") return at;
      at += found < 0 ? chunk.length : found + 1;
      if (found >= 0) starts.push(at);
    }
    return starts[line - this.first];
  }

  /** Some of the text from an offset on; `""` at the end. */
  chunk(from: number): string {
    if (this.clamp(from + 1) <= from) return "";
    const offsets = this.#offsets;
    let index = this.#lastUsed;
    while (offsets[index] > from) index--;
    while (offsets[index + 1] <= from) index++;
    this.#lastUsed = index;
    return this.#chunks[index].slice(from - offsets[index], this.limit - offsets[index]);
  }

  read(from: number, to: number): string {
    let result = "";
    for (let part; (part = this.chunk(from + result.length)) && from + result.length < to;) {
      result += part.slice(0, to - from - result.length);
    }
    return result;
  }
}
