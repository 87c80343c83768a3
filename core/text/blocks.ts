// Going through a text many lines at a time.
import { CHUNK, countBreaks } from "./leaf.ts";
import { leafAt, locate, type Node } from "./tree.ts";

/** A run of whole lines, each with its "\n". */
export interface Block {
  /** The lines. */
  readonly text: string;
  /** The index of the first. */
  readonly line: number;
  /** The index of the line after the last. */
  readonly end: number;
}

/** Blocks start this small, since most searches end nearby, and grow to whole leaves. */
const FIRST_SIZE = 512;

export function* blocksOf(root: Node, start: number, end: number): Generator<Block> {
  let { index, offset } = locate(root, start, 0);
  let line = start, goal = FIRST_SIZE;
  // What has been read and not handed out, and the line breaks in it.
  let pending = "", breaks = 0;
  while (index < root.count) {
    const leaf = leafAt(root, index), { text } = leaf;
    const lineEnd = goal < CHUNK ? text.indexOf("\n", offset + goal) : -1;
    const stop = lineEnd >= 0 ? lineEnd + 1 : Math.max(offset, text.lastIndexOf("\n") + 1);
    const part = text.slice(offset, stop);
    const found = offset === 0 && lineEnd < 0 ? leaf.breaks : countBreaks(part);
    if (line + breaks + found >= end) {
      const length = offsetOfLine(part, end - line - breaks);
      return yield { text: pending + part.slice(0, length), line, end };
    }
    pending += part;
    breaks += found;
    if (found > 0 && pending.length >= goal / 2) {
      yield { text: pending, line, end: line + breaks };
      line += breaks;
      pending = "";
      breaks = 0;
      goal = Math.min(goal * 4, CHUNK);
    }
    if (lineEnd >= 0) offset = stop;
    else {
      pending += text.slice(stop);
      offset = 0;
      index++;
    }
  }
  if (pending === "") return;
  if (!pending.endsWith("\n")) {
    pending += "\n";
    breaks++;
  }
  yield { text: pending, line, end: line + breaks };
}

/** Where the line with this index starts in a string that has that many breaks. */
export function offsetOfLine(text: string, line: number): number {
  let offset = 0;
  while (line-- > 0) offset = text.indexOf("\n", offset) + 1;
  return offset;
}
