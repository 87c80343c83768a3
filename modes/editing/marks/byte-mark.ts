// As in Vim, a mark keeps its column in bytes when its line changes.
import {
  type Buffer,
  type Change,
  type Follow,
  type Mark,
  pos,
  type Position,
} from "../../../core/mod.ts";
import { atByteColumn, byteColumn, FARTHEST_BYTE, outsideChar } from "../../text/mod.ts";

/** A mark's position, and its column in bytes if that is what it keeps. */
export interface Spot {
  readonly at: Position | undefined;
  readonly byte?: number;
}

export class ByteMark {
  readonly #mark: Mark;
  #byte: number | undefined;

  /** `moving` is told where it was before each change. */
  constructor(private readonly buffer: Buffer, follow: Follow, moving?: (from: Spot) => void) {
    this.#mark = buffer.mark(pos(0), (at, change) => {
      moving?.(this.spot);
      if (!change.linewise && at.line > change.from.line && at.line <= change.to.line) {
        this.#byte = this.#joined(at.line, change, follow);
      }
      return follow(at, change);
    });
    this.#mark.position = undefined;
  }

  /** Never inside a character, though a typed accent or a change of its line may put its column there. */
  get position(): Position | undefined {
    const at = this.#mark.position, byte = this.#byte, { text } = this.buffer;
    if (!at || !(byte || at.col) || !text.hasLine(at.line)) return at;
    return byte ? atByteColumn(text, at.line, byte) : outsideChar(text, at);
  }

  get spot(): Spot {
    return { at: this.#mark.position, byte: this.#byte };
  }

  set spot({ at, byte }: Spot) {
    this.#mark.position = at;
    this.#byte = byte;
  }

  dispose(): void {
    this.#mark.dispose();
  }

  /** Its byte after a change has joined its line to an earlier one. */
  #joined(line: number, change: Change, follow: Follow): number | undefined {
    if (this.#byte === undefined || change.end.col > FARTHEST_BYTE) return undefined;
    const measure = (at: Position) => pos(at.line, byteColumn(this.buffer.text, at));
    const measured = { ...change, from: measure(change.from), end: measure(change.end) };
    return follow(pos(line, this.#byte), measured)?.col;
  }
}

export function inBytes({ text }: Buffer, at: Position | undefined): Spot {
  return { at, byte: at && at.col <= FARTHEST_BYTE ? byteColumn(text, at) : undefined };
}
