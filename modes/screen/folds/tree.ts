// Nested folds, kept as one list for each depth. Depth 0 is Vim's level 1.
import type { LineRange } from "../../../core/mod.ts";
import type { FoldRange } from "./api.ts";
import { type Fold, Tier } from "./tier.ts";

/** Ranges by depth, each list in order. */
export type Tiers = FoldRange[][];

export const ALL_LINES: LineRange = { start: 0, end: Infinity };

const outerFirst = (a: LineRange, b: LineRange): number => a.start - b.start || b.end - a.end;

/** Sorts ranges into depths. One that sticks out of another is cut off there. */
export function nest(ranges: readonly FoldRange[]): Tiers {
  const tiers: Tiers = [], ends: number[] = [];
  for (const range of ranges.toSorted(outerFirst)) {
    while (ends.at(-1)! <= range.start) ends.pop();
    const end = Math.min(range.end, ends.at(-1) ?? Infinity);
    (tiers[ends.push(end) - 1] ??= []).push({ ...range, end });
  }
  return tiers;
}

export class FoldTree {
  /** Whether each fold is closed, for those that do not go by `foldlevel`. */
  readonly closed = new Map<Fold, boolean>();
  readonly #tiers: Tier[] = [];

  /** How deep the folds go. */
  get height(): number {
    return this.#tiers.findLastIndex(({ length }) => length > 0) + 1;
  }

  tier(depth: number): Tier {
    return this.#tiers[depth] ??= new Tier();
  }

  /** The folds that hold a line, from the outermost. */
  around(line: number): Fold[] {
    const folds: Fold[] = [];
    for (let fold; (fold = this.#tiers[folds.length]?.holding(line));) folds.push(fold);
    return folds;
  }

  /** The folds that touch some lines, by depth, from one depth on. */
  touching(lines: LineRange, depth = 0): Fold[][] {
    const found = this.#tiers.slice(depth).map((tier) => tier.touching(lines));
    return found.filter(({ length }) => length > 0);
  }

  list(lines = ALL_LINES): FoldRange[] {
    return this.touching(lines).flat().sort(outerFirst).map((fold) => {
      const closed = this.closed.get(fold);
      return closed === undefined ? { ...fold } : { ...fold, closed };
    });
  }

  /** Follows an edit that added lines before `line`, or removed some from there if negative. */
  follow(line: number, count: number, joins: boolean): void {
    for (const tier of this.#tiers) {
      if (count > 0) tier.inserted(line, count, joins);
      else tier.deleted(line, -count);
    }
  }

  /** Adds a fold, which grows to hold those that it overlaps. */
  add({ start, end, closed }: FoldRange): void {
    const depth = this.around(start).filter((fold) => fold.end >= end).length;
    const inner = this.tier(depth).touching({ start, end });
    const fold = {
      start: Math.min(start, inner[0]?.start ?? start),
      end: Math.max(end, inner.at(-1)?.end ?? end),
    };
    this.#put(fold, depth, [[fold], ...this.touching(fold, depth)]);
    if (closed !== undefined) this.closed.set(fold, closed);
  }

  /** Removes a fold. Those inside it move up, unless they go too. */
  remove(fold: Fold, depth: number, withInner: boolean): void {
    this.#put(fold, depth, withInner ? [] : this.touching(fold, depth + 1));
    this.closed.delete(fold);
  }

  /**
   * Replaces the folds within some lines. One that reaches either end of those goes on as the old
   * one there did, so the first and the last line must be as deep as they were.
   */
  mend(lines: LineRange, tiers: Tiers): void {
    for (let depth = 0; depth < Math.max(tiers.length, this.#tiers.length); depth++) {
      const tier = this.tier(depth), old = tier.touching(lines), ranges = tiers[depth] ?? [];
      const top = Math.min(lines.start, old[0]?.start ?? Infinity);
      const bottom = Math.max(lines.end, old.at(-1)?.end ?? 0);
      const folds = ranges.map(({ start, end }) => (
        { start: start === lines.start ? top : start, end: end === lines.end ? bottom : end }
      ));
      tier.replace(lines, folds);
      let next = 0;
      folds.forEach((fold, index) => {
        while (old[next]?.end <= fold.start) next++;
        const same = old[next + 1]?.end === fold.end && old[next].start < fold.start;
        const before = old[next + Number(same)];
        const closed = ranges[index].closed ??
          (before?.start < fold.end ? this.closed.get(before) : this.#stateOfNew(fold, depth));
        if (closed !== undefined) this.closed.set(fold, closed);
      });
      for (const fold of old) this.closed.delete(fold);
    }
  }

  /** As in Vim, a new fold in one that was opened is open, and otherwise like the one before it. */
  #stateOfNew({ start }: Fold, depth: number): boolean | undefined {
    if (this.closed.size === 0) return undefined;
    const parent = this.#tiers[depth - 1]?.holding(start), tier = this.tier(depth);
    const previous = tier.at(tier.indexAt(start) - 1), above = parent && this.closed.get(parent);
    const isSibling = previous && previous.start >= (parent?.start ?? 0);
    return above !== false && isSibling ? this.closed.get(previous) : above;
  }

  #put(lines: LineRange, depth: number, tiers: Fold[][]): void {
    const height = Math.max(depth + tiers.length, this.#tiers.length);
    for (let at = depth; at < height; at++) this.tier(at).replace(lines, tiers[at - depth] ?? []);
  }
}
