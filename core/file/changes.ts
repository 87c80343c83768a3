// Whether a file still is what a buffer last read or wrote.
import { concat } from "../bytes.ts";
import type { FileInfo } from "../system.ts";
import { Text } from "../text/text.ts";
import { take } from "../text/tree.ts";
import { codecFor } from "./codecs.ts";
import type { Format } from "./format.ts";
import { load } from "./load.ts";
import { isUntouched, serialise } from "./serialise.ts";
import { memorySource } from "./stored.ts";

/** What a file held, in a form from which its bytes can be made again. */
export interface Snapshot {
  readonly text: Text;
  readonly format: Format;
}

/** Whether nothing about a file suggests a change. `ctime` counts only whole seconds. */
export function looksSame(then: FileInfo, now: FileInfo, withCtime: boolean): boolean {
  return now.id === then.id && now.mtime === then.mtime && (!withCtime || now.ctime === then.ctime);
}

export function spells({ text, format }: Snapshot, bytes: Uint8Array): boolean {
  let at = 0;
  for (const piece of serialise(text, format)) {
    for (let i = 0; i < piece.length; i++) if (piece[i] !== bytes[at++]) return false;
  }
  return at === bytes.length;
}

/** A CR may join the line break after it, and stray bytes or escapes may join up as characters. */
const DOUBTFUL = /[\r\x1b\ud800-\udfff]/u;

/** Whether reading a saved text gives that text again. It looks only at the parts that were edited. */
export function readsBack({ text, format }: Snapshot): boolean {
  const { root } = text, codec = codecFor(format.encoding);
  if (!root) return true;
  const leaves = [...text.leaves()];
  const survives = (from: number, to: number): boolean => {
    const part = new Text(take(root, from, to));
    const bom = format.bom && from <= 0, finalNewline = format.finalNewline || to < leaves.length;
    const bytes = Array.from(serialise(part, { ...format, bom, finalNewline }), (it) => it.slice());
    const read = load(memorySource(concat(bytes)), format).text;
    return `${read}` === (part.endsWithBreak ? `${part}` : `${part}\n`);
  };
  // At the ends, a U+FEFF may pass for a byte-order mark, and an empty line need a final newline.
  return survives(0, 1) && survives(leaves.length - 2, leaves.length) &&
    leaves.every((leaf, i) =>
      isUntouched(leaf, codec, format) || !DOUBTFUL.test(leaf.text) || survives(i - 1, i + 2)
    );
}
