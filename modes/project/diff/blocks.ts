// How the lines of several texts stand side by side. Each text is a side, known by its index, and a
// slot is one place down the page, in which each side has a line or none.
import type { LineRange } from "../../../core/mod.ts";
import { firstWhere, type Hunk, lengthOf } from "../../text/mod.ts";

/** Where the sides differ. */
export interface Block {
  /** Each side's lines. */
  readonly ranges: readonly LineRange[];
  /** The slots that it takes: as many as its longest side has lines. */
  readonly slots: LineRange;
}

/** Joins the hunks between the first side and each other one, where they meet in the first. */
export function blocksOf(pairs: readonly (readonly Hunk[])[]): Block[] {
  const all = pairs.flatMap((hunks, index) => hunks.map((hunk) => ({ hunk, side: index + 1 })))
    .sort((a, b) => a.hunk.before.start - b.hunk.before.start);
  /** How many more lines each side has had than the first. */
  const leads = [0, ...pairs.map(() => 0)], blocks: Block[] = [];
  for (let next = 0, fillers = 0; next < all.length;) {
    const { start } = all[next].hunk.before, starts = leads.map((lead) => start + lead);
    let end = start;
    while (all[next]?.hunk.before.start <= end) {
      const { hunk: { before, after }, side } = all[next++];
      end = Math.max(end, before.end);
      leads[side] = after.end - before.end;
    }
    const ranges = leads.map((lead, side) => ({ start: starts[side], end: end + lead }));
    const size = Math.max(...ranges.map(lengthOf));
    blocks.push({ ranges, slots: { start: start + fillers, end: start + fillers + size } });
    fillers += size - (end - start);
  }
  return blocks;
}

export function blockAt(blocks: readonly Block[], side: number, line: number): Block | undefined {
  const block = blocks[firstWhere(blocks, ({ ranges }) => ranges[side].end > line)];
  return block?.ranges[side].start <= line ? block : undefined;
}

export function slotOf(blocks: readonly Block[], side: number, line: number): number {
  const block = blocks[firstWhere(blocks, ({ ranges }) => ranges[side].end > line)];
  if (block) return block.slots.start + line - block.ranges[side].start;
  const last = blocks.at(-1);
  return last ? last.slots.end + line - last.ranges[side].end : line;
}

/** A side's line in a slot. If it has none there, this is its next one. */
export function lineIn(
  blocks: readonly Block[],
  side: number,
  slot: number,
): { line: number; isThere: boolean } {
  const block = blocks[firstWhere(blocks, ({ slots }) => slots.end > slot)], last = blocks.at(-1);
  if (!block) {
    return { line: last ? last.ranges[side].end + slot - last.slots.end : slot, isThere: true };
  }
  const { start, end } = block.ranges[side], line = start + slot - block.slots.start;
  return { line: Math.min(line, end), isThere: line < end };
}

/** The stretches of a side's `count` lines that are over `context` lines from any block. */
export function unchanged(
  blocks: readonly Block[],
  side: number,
  count: number,
  context: number,
): LineRange[] {
  return Array.from({ length: blocks.length + 1 }, (_, index) => ({
    start: index > 0 ? blocks[index - 1].ranges[side].end + context : 0,
    end: index < blocks.length ? blocks[index].ranges[side].start - context : count,
  })).filter((range) => lengthOf(range) > 1);
}
