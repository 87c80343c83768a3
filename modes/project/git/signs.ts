// The signs beside lines that differ from the index.
import {
  type Buffer,
  type Decoration,
  type DecorationLayer,
  type Editor,
  type LineRange,
  pos,
} from "../../../core/mod.ts";
import { firstWhere, type Hunk, lengthOf } from "../../text/mod.ts";

const SIGNS = {
  added: { text: "+", face: "git.added" },
  changed: { text: "~", face: "git.changed" },
  removed: { text: "_", face: "git.removed" },
  removedFirst: { text: "‾", face: "git.removed" },
};

function decorationOf({ before, after }: Hunk): Decoration {
  if (lengthOf(after) > 0) {
    const sign = lengthOf(before) > 0 ? SIGNS.changed : SIGNS.added;
    return { from: pos(after.start), to: pos(after.end - 1), sign };
  }
  const at = pos(Math.max(0, after.start - 1));
  return { from: at, to: at, sign: after.start > 0 ? SIGNS.removed : SIGNS.removedFirst };
}

export class Signs {
  readonly #layer: DecorationLayer;

  constructor(e: Editor) {
    // Under the signs of errors.
    this.#layer = e.decorations.layer({ order: -10 });
  }

  /** Makes the signs right again around some lines. The others have moved with the text. */
  update(buffer: Buffer, hunks: readonly Hunk[], lines: LineRange): void {
    const start = Math.max(0, lines.start - 1), end = lines.end + 1;
    const first = firstWhere(hunks, (hunk) => decorationOf(hunk).to.line >= start);
    const last = firstWhere(hunks, (hunk) => decorationOf(hunk).from.line >= end);
    this.#layer.replace(buffer, hunks.slice(first, last).map(decorationOf), { start, end });
  }

  clear(buffer: Buffer): void {
    this.#layer.clear(buffer);
  }
}
