// The differences between two texts, kept right as they change, at a cost that follows the change.
import { type Buffer, type LineRange, type Mark, pos, type Text } from "../../core/mod.ts";
import { firstWhere } from "./binary-search.ts";
import { diff, type Hunk, hunkOf } from "./diff.ts";

/** An edit of few lines in a hunk of many only widens that, since comparing it would hold up keys. */
const FEW_LINES = 50, MANY_LINES = 4000;

/** The lines that a text really has: none if it is empty. */
export const countLines = (text: Text): number => text.isEmpty ? 0 : text.lineCount;

export const lengthOf = ({ start, end }: LineRange): number => end - start;

export const linesIn = (text: Text, { start, end }: LineRange): string[] =>
  text.isEmpty ? [] : text.lines(start, end);

/** The same lines as a text, which keeps their own line endings. */
export const textIn = (text: Text, { start, end }: LineRange): Text =>
  text.slice(pos(start), pos(end));

/** A buffer's text now, and the only lines of it that may differ from the text before. */
export interface Edit {
  readonly text: Text;
  readonly lines: LineRange;
}

/** Gathers a buffer's changes until they are asked for. */
export class Edits {
  readonly #follower: Mark;
  #version: number;
  #lines: LineRange | undefined;

  constructor(private readonly buffer: Buffer, changed?: () => void) {
    this.#version = buffer.version;
    this.#follower = buffer.mark(pos(0), (at, { from, to, end, linewise }) => {
      const old = this.#lines;
      this.#lines = {
        start: Math.min(from.line, old?.start ?? Infinity),
        end: Math.max(end.line + Number(!linewise), old ? old.end + end.line - to.line : 0),
      };
      this.#version++;
      changed?.();
      return at;
    });
  }

  take(): Edit | undefined {
    const { text, version } = this.buffer;
    // A reload can replace the text with no change to follow.
    const lines = version === this.#version ? this.#lines : { start: 0, end: Infinity };
    this.#version = version;
    this.#lines = undefined;
    return lines && { text, lines: { ...lines, end: Math.min(lines.end, countLines(text)) } };
  }

  dispose(): void {
    this.#follower.dispose();
  }
}

const moved = ({ start, end }: LineRange, by: number) => ({ start: start + by, end: end + by });

export class LiveDiff {
  /** It stays the same array for as long as the same lines differ. */
  hunks: readonly Hunk[] = [];
  /** Whether a large hunk may hold lines that are equal. `compareAll` mends that. */
  isRough = false;

  /** Lines count as equal if `simplify` makes them so. */
  constructor(
    readonly texts: Record<keyof Hunk, Text>,
    private readonly simplify?: (line: string) => string,
  ) {}

  compareAll(checkpoint?: () => void): this {
    const { before, after } = this.texts;
    this.hunks = this.#compare(hunkOf(0, countLines(before), 0, countLines(after)), checkpoint);
    this.isRough = false;
    return this;
  }

  /** Takes in an edit of one side. Returns the lines there that were compared again. */
  edited(side: keyof Hunk, { text, lines }: Edit): LineRange {
    const { hunks } = this, other = side === "after" ? "before" : "after";
    const added = countLines(text) - countLines(this.texts[side]);
    this.texts[side] = text;
    const first = firstWhere(hunks, (hunk) => hunk[side].end >= lines.start);
    const last = firstWhere(hunks, (hunk) => hunk[side].start > lines.end - added);
    const touched = hunks.slice(first, last);
    const start = Math.min(lines.start, touched[0]?.[side].start ?? Infinity);
    const end = Math.max(lines.end - added, touched.at(-1)?.[side].end ?? 0);
    const lead = (hunk?: Hunk) => hunk ? hunk[other].end - hunk[side].end : 0;
    const own = { start, end: end + added };
    const facing = { start: start + lead(hunks[first - 1]), end: end + lead(hunks[last - 1]) };
    const sides = (own: LineRange, facing: LineRange): Hunk =>
      side === "after" ? { before: facing, after: own } : { before: own, after: facing };

    const isRough = lengthOf(lines) + Math.abs(added) <= FEW_LINES &&
      lengthOf(own) + lengthOf(facing) > MANY_LINES;
    this.isRough ||= isRough;
    const found = isRough ? [sides(own, facing)] : this.#compare(sides(own, facing));
    if (added !== 0 || !areSame(found, touched)) {
      const rest = hunks.slice(last).map((hunk) => sides(moved(hunk[side], added), hunk[other]));
      this.hunks = hunks.slice(0, first).concat(found, rest);
    }
    return own;
  }

  #compare(part: Hunk, checkpoint?: () => void): Hunk[] {
    const sizes = [lengthOf(part.before), lengthOf(part.after)];
    if (sizes.includes(0)) return sizes.some(Boolean) ? [part] : [];
    const [old, now] = (["before", "after"] as const).map((side) => {
      const lines = linesIn(this.texts[side], part[side]);
      return this.simplify ? lines.map(this.simplify) : lines;
    });
    return diff(old, now, checkpoint).map(({ before, after }) => (
      { before: moved(before, part.before.start), after: moved(after, part.after.start) }
    ));
  }
}

function areSame(a: readonly Hunk[], b: readonly Hunk[]): boolean {
  const isSame = (x: LineRange, y: LineRange) => x.start === y.start && x.end === y.end;
  return a.length === b.length &&
    a.every(({ before, after }, i) => isSame(before, b[i].before) && isSame(after, b[i].after));
}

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
