// The markers that a merge leaves where it could not choose.
import { countBreaks, type LineRange, type Text } from "../../../core/mod.ts";

/** From its first marker's line up to the line after its last. */
export interface Conflict extends LineRange {
  readonly ours: LineRange;
  /** What both started from, in the styles that show it. */
  readonly base: LineRange | undefined;
  readonly theirs: LineRange;
}

const MARKER = /(?<![^\n])(?:(<{7,}|\|{7,}|>{7,})(?=[ \n])|={7,}(?=\n))/g;

function* markersIn(text: Text, checkpoint?: () => void): Generator<[string, number]> {
  let hasBegun = false;
  for (let { text: block, line } of text.blocks()) {
    checkpoint?.();
    if (!(hasBegun ||= block.includes("<<<<<<<"))) continue;
    let counted = 0;
    for (const { 0: marker, index } of block.matchAll(MARKER)) {
      line += countBreaks(block.slice(counted, counted = index));
      yield [marker, line];
    }
  }
}

/** The markers of one conflict have one length. Those of another length inside it are its text. */
export function findConflicts(text: Text, checkpoint?: () => void): Conflict[] {
  const conflicts: Conflict[] = [];
  let open: { size: number; start: number; base?: number; middle?: number } | undefined;
  for (const [{ 0: char, length: size }, line] of markersIn(text, checkpoint)) {
    if (char === "<" && (!open || size === open.size)) open = { size, start: line };
    if (size !== open?.size) continue;
    const { start, base, middle } = open;
    if (char === "|" && middle === undefined) open.base ??= line;
    if (char === "=") open.middle ??= line;
    if (char !== ">" || middle === undefined) continue;
    conflicts.push({
      start,
      end: line + 1,
      ours: { start: start + 1, end: base ?? middle },
      base: base === undefined ? undefined : { start: base + 1, end: middle },
      theirs: { start: middle + 1, end: line },
    });
    open = undefined;
  }
  return conflicts;
}
