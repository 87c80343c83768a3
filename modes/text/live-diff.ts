// The differences between two texts, kept right as they change, at a cost that follows the change.
import type { LineRange, Text } from "../../core/mod.ts";
import { firstWhere } from "./binary-search.ts";
import type { Edit } from "./buffer-edits.ts";
import { diff, type Hunk, hunkOf } from "./diff.ts";
import { countLines, lengthOf, linesIn } from "./line-ranges.ts";

/** An edit of few lines in a hunk of many only widens that, since comparing it would hold up keys. */
const FEW_LINES = 50, MANY_LINES = 4000;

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
