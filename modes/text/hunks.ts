// Finding hunks by the lines that they are on.
import type { LineRange } from "../../core/mod.ts";
import { firstWhere } from "./binary-search.ts";
import { lengthOf } from "./line-ranges.ts";

/**
 * The indexes, `start` up to `end`, of the hunks that some lines touch. `rangeOf` gives a hunk's
 * lines. One that has none is touched from either side, and a line between two takes the lower.
 */
export function hunksAt<T>(
  hunks: readonly T[],
  rangeOf: (hunk: T) => LineRange,
  lines: LineRange,
): LineRange {
  let start = firstWhere(hunks, (hunk) => rangeOf(hunk).end >= lines.start);
  let end = firstWhere(hunks, (hunk) => rangeOf(hunk).start > lines.end);
  const isFilled = (index: number) => start < end && lengthOf(rangeOf(hunks[index])) > 0;
  if (isFilled(start) && rangeOf(hunks[start]).end === lines.start) start++;
  if (isFilled(end - 1) && rangeOf(hunks[end - 1]).start === lines.end) end--;
  if (lengthOf(lines) === 1) start = Math.max(start, end - 1);
  return { start, end };
}

/** The line that is `count` of these further on, or back if negative, or the last that way. */
export function stepAmong(
  lines: readonly number[],
  from: number,
  count: number,
): number | undefined {
  const ahead = [...new Set(lines)].filter((line) => (line - from) * count > 0);
  return count > 0 ? ahead.slice(0, count).at(-1) : ahead.slice(count)[0];
}
