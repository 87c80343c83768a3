// Undoing a difference, by copying one side's lines over another's.
import { type Buffer, type Editor, Failure, type LineRange, pos } from "../../../core/mod.ts";
import { lengthOf, onChar, textIn } from "../../text/mod.ts";
import type { Block } from "./blocks.ts";
import type { Comparison } from "./comparison.ts";

export interface Copying {
  readonly direction: "get" | "put";
  /** The other buffer: its number, or a part of its name. */
  readonly other: string;
  /** Just these lines of the current buffer, rather than the whole difference at the cursor. */
  readonly lines?: LineRange;
}

function otherBuffer(own: Buffer, { buffers }: Comparison, { direction, other }: Copying): Buffer {
  const others = buffers.filter((each) => each !== own);
  if (others.length === 0) throw new Failure("No other buffer is being compared");
  const isNamed = ({ id, name }: Buffer) =>
    /^\d+$/.test(other) ? id === Number(other) : name.includes(other);
  const exact = others.filter(({ name }) => name === other);
  let found = exact.length > 0 ? exact : others.filter(isNamed);
  if (found.length > 1 && direction === "put") {
    found = found.filter(({ options }) => options.get("modifiable"));
  }
  if (found.length === 1) return found[0];
  if (found.length === 0 && other) throw new Failure(`No other compared buffer matches ${other}`);
  const choices = others.map(({ id, name }) => `${id} ${name}`).join(", ");
  throw new Failure(`Say which buffer, by number or name: ${choices}`);
}

/** The block that a line is in or just below, or else the filler under it. */
function blockNear(blocks: readonly Block[], side: number, line: number): Block[] {
  const near = blocks.find(({ ranges: { [side]: own } }) =>
    own.end >= line && own.start <= line + Number(lengthOf(own) === 0)
  );
  return near ? [near] : [];
}

/** A filler belongs to the line below it, and the one at the end to the last of `count` lines. */
function blocksIn(
  blocks: readonly Block[],
  side: number,
  lines: LineRange,
  count: number,
): Block[] {
  return blocks.filter(({ ranges: { [side]: { start, end } } }) =>
    Math.min(start, count - 1) < lines.end && Math.max(end, start + 1) > lines.start
  );
}

/** The parts of two sides of a block that stand beside some lines of the first. */
function within(own: LineRange, other: LineRange, lines: LineRange): LineRange[] {
  const skipped = Math.max(0, lines.start - own.start), start = own.start + skipped;
  const otherStart = Math.min(other.start + skipped, other.end);
  if (lines.end >= own.end) return [{ start, end: own.end }, { start: otherStart, end: other.end }];
  const otherEnd = Math.min(otherStart + lines.end - start, other.end);
  return [{ start, end: lines.end }, { start: otherStart, end: otherEnd }];
}

export function copy(e: Editor, comparison: Comparison, copying: Copying): void {
  const { buffer, cursor } = e, { blocks, buffers } = comparison, { direction, lines } = copying;
  const other = otherBuffer(buffer, comparison, copying);
  const side = buffers.indexOf(buffer), facing = buffers.indexOf(other);
  const chosen = lines
    ? blocksIn(blocks, side, lines, buffer.lineCount)
    : blockNear(blocks, side, cursor.line);
  const [source, target] = direction === "get" ? [other, buffer] : [buffer, other];
  let line = cursor.line;
  target.transaction(() => {
    for (const { ranges } of chosen.reverse()) {
      e.checkpoint();
      const parts = [ranges[side], ranges[facing]];
      const [own, theirs] = lines ? within(parts[0], parts[1], lines) : parts;
      const [from, to] = direction === "get" ? [theirs, own] : [own, theirs];
      target.replaceLines(to.start, to.end, textIn(source.text, from));
      if (target !== buffer || line < to.start) continue;
      const added = lengthOf(from) - lengthOf(to);
      line = line >= to.end ? line + added : Math.min(line, Math.max(to.start, to.end + added - 1));
    }
  });
  e.cursor = onChar(buffer.text, buffer.text.clamp(pos(line, cursor.col)));
}
