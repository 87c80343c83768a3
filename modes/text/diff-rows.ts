// Differences as rows to show, in the manner of a unified diff.
import type { StyledText } from "../../core/mod.ts";
import type { Hunk } from "./diff.ts";

const MOST_ROWS = 2000, LONGEST_ROW = 500;

/** Hunks with `context` equal lines around each. `offset` is added to the line numbers shown. */
export function diffRows(
  hunks: readonly Hunk[],
  before: readonly string[],
  after: readonly string[],
  context: number,
  offset = 0,
): StyledText[] {
  const rows = (sign: string, face: string | undefined, lines: string[]) =>
    lines.values().map((line): StyledText => [{ text: sign + line.slice(0, LONGEST_ROW), face }]);
  function* all() {
    let shown = -1;
    for (const [index, { before: old, after: now }] of hunks.entries()) {
      const start = Math.max(0, shown, now.start - context);
      if (start > shown) yield* rows("@@ ", "picker.detail", [`line ${offset + now.start + 1}`]);
      yield* rows(" ", undefined, after.slice(start, now.start));
      yield* rows("-", "syntax.deleted", before.slice(old.start, old.end));
      yield* rows("+", "syntax.inserted", after.slice(now.start, now.end));
      shown = Math.min(now.end + context, hunks[index + 1]?.after.start ?? Infinity);
      yield* rows(" ", undefined, after.slice(now.end, shown));
    }
  }
  return all().take(MOST_ROWS).toArray();
}
