import { type Buffer, type LineRange, type Mark, pos, type Text } from "../../core/mod.ts";
import { countLines } from "./line-ranges.ts";

/** A buffer's text now, and the only lines of it that may differ from the text before. */
export interface Edit {
  readonly text: Text;
  readonly lines: LineRange;
}

/** Gathers a buffer's changes until they are asked for. */
export class Edits {
  readonly #follower: Mark;
  #version: number;
  #lines: LineRange | undefined;

  constructor(private readonly buffer: Buffer, changed?: () => void) {
    this.#version = buffer.version;
    this.#follower = buffer.mark(pos(0), (at, { from, to, end, linewise }) => {
      const old = this.#lines;
      this.#lines = {
        start: Math.min(from.line, old?.start ?? Infinity),
        end: Math.max(end.line + Number(!linewise), old ? old.end + end.line - to.line : 0),
      };
      this.#version++;
      changed?.();
      return at;
    });
  }

  take(): Edit | undefined {
    const { text, version } = this.buffer;
    // A reload can replace the text with no change to follow.
    const lines = version === this.#version ? this.#lines : { start: 0, end: Infinity };
    this.#version = version;
    this.#lines = undefined;
    return lines && { text, lines: { ...lines, end: Math.min(lines.end, countLines(text)) } };
  }

  dispose(): void {
    this.#follower.dispose();
  }
}
