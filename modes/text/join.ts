import { type Buffer, pos, type Position, Text } from "../../core/mod.ts";
import { LEADER_REACH, leaderOf, leadOf } from "./comments.ts";
import { indentOf, leadingBlanks } from "./indent.ts";
import type { Leader } from "./leaders.ts";

/** How lines are joined. */
export interface JoinStyle {
  /** Put a space in place of each line's indent, as `J` does. The default is true. */
  readonly spaces?: boolean;
  /** Put two after a sentence. */
  readonly joinspaces?: boolean;
  /** What starts a comment. With `spaces`, a comment that is joined to another loses it. */
  readonly leaders?: readonly Leader[];
}

/** Up to this many lines are joined one by one, which lets their marks follow. */
const FEW = 100;

/** What goes between a line that ends in `before` and one that, without its indent, is `after`. */
export function gapBetween(before: string, after: string, joinspaces = false): string {
  if (before === "" || after === "" || after[0] === ")" || before.endsWith("\t")) return "";
  const spaced = before.endsWith(" ");
  const extra = joinspaces && /[.?!] ?$/.test(before) ? " " : "";
  return spaced ? extra : ` ${extra}`;
}

/** Joins the lines from `start` up to `end`, and returns where the last two met. */
export function joinLines(
  buffer: Buffer,
  start: number,
  end: number,
  { spaces = true, joinspaces = false, leaders = [] }: JoinStyle = {},
): Position {
  const { text } = buffer;
  let length = text.lineLength(start), seam = length;
  let tail = text.lineSlice(start, Math.max(0, length - 2), length);

  const headOf = (line: number) => leaders.length > 0 ? text.lineSlice(line, 0, LEADER_REACH) : "";
  let inComment = leaderOf(headOf(start), leaders) !== "";

  /** How much of the next line's start is a leader that the line before it makes needless. */
  function needless(head: string): number {
    const { text, leader } = leadOf(head, leaders), wasInComment = inComment;
    inComment = !!leader;
    const isDelimiter = leader?.end && !leader.flags.includes("m");
    return wasInComment && !isDelimiter ? text.length : 0;
  }

  /** Notes that a line of `size` units is added, and gives the gap before it. */
  function advance(first: string, last: string, size: number): string {
    const gap = spaces ? gapBetween(tail, first, joinspaces) : "";
    seam = length;
    length += gap.length + size;
    // After an empty line, the end of the one before it no longer counts.
    tail = size > 0 ? last : length > 0 ? "x" : "";
    return gap;
  }

  if (end - start <= FEW) {
    for (let line = start + 1; line < end && text.hasLine(line); line++) {
      const skip = spaces ? needless(headOf(line)) || indentOf(text, line).length : 0;
      const size = text.lineLength(line);
      const last = text.lineSlice(line, Math.max(skip, size - 2), size);
      const gap = advance(text.lineSlice(line, skip, skip + 1), last, size - skip);
      buffer.replace(pos(start, seam), pos(start + 1, skip), gap);
    }
    return pos(start, seam);
  }
  const from = pos(start, length);
  let joined = Text.empty;
  for (const block of text.blocks(start + 1, end)) {
    const parts = block.text.slice(0, -1).split("\n").map((line) => {
      const rest = spaces ? line.slice(needless(line) || leadingBlanks(line).length) : line;
      return advance(rest, rest.slice(-2), rest.length) + rest;
    });
    joined = joined.concat(parts.join(""));
  }
  buffer.replace(from, pos(end - 1, Infinity), joined);
  return pos(start, seam);
}
