// What differs between two lists of lines, or of words.
import type { LineRange } from "../../core/mod.ts";
import { type Keep, matchItems } from "./subsequence.ts";

/** The items `before` gave way to the items `after`. One of the two ranges may be empty. */
export interface Hunk {
  readonly before: LineRange;
  readonly after: LineRange;
}

type Items = readonly string[];

export const hunkOf = (a: number, aEnd: number, b: number, bEnd: number): Hunk => (
  { before: { start: a, end: aEnd }, after: { start: b, end: bEnd } }
);

/** Numbers the items, and leaves out those that the other list lacks, since they cannot match. */
function matchShared(before: Items, after: Items, keep: Keep, checkpoint: () => void): void {
  const ids = new Map<string, number>();
  const [a, b] = [before, after].map((items) =>
    items.map((item, index) => {
      if (index % 4096 === 0) checkpoint();
      return ids.get(item) ?? ids.set(item, ids.size).size - 1;
    })
  );
  const [inA, inB] = [[a, b], [b, a]].map(([own, other]) => {
    const isShared = new Uint8Array(ids.size), places: number[] = [];
    for (const id of other) isShared[id] = 1;
    own.forEach((id, index) => isShared[id] && places.push(index));
    return places;
  });
  matchItems(
    inA.map((i) => a[i]),
    inB.map((j) => b[j]),
    (i, j) => keep(inA[i], inB[j]),
    checkpoint,
  );
}

/**
 * Where equal items let an insertion or a deletion sit at several places, it joins a neighbour if
 * it can, and otherwise goes as far down as it can: a new function then ends with its own brace.
 */
function settled(hunks: readonly Hunk[], before: Items, after: Items): Hunk[] {
  const result: Hunk[] = [];
  let carried = { a: 0, b: 0 };
  hunks.forEach((hunk, index) => {
    let a = hunk.before.start - carried.a, b = hunk.after.start - carried.b;
    const aSize = hunk.before.end - a, bSize = hunk.after.end - b;
    const [items, start, size] = aSize > 0 ? [before, a, aSize] : [after, b, bSize];
    const slack = (room: number, first: number, step: number) => {
      let count = 0;
      if (aSize > 0 && bSize > 0) return count;
      for (let i = first; count < room && items[i] === items[i + size]; i += step) count++;
      return count;
    };
    const previous = result.at(-1), next = hunks[index + 1];
    const above = a - (previous?.before.end ?? 0);
    const below = (next?.before.start ?? before.length) - a - aSize;
    carried = { a: 0, b: 0 };
    if (previous && slack(above, start - 1, -1) === above) {
      const { before: x, after: y } = result.pop()!;
      return result.push(hunkOf(x.start, x.end + aSize, y.start, y.end + bSize));
    }
    const down = slack(below, start, 1);
    if (next && down === below) carried = { a: aSize, b: bSize };
    else result.push(hunkOf(a += down, a + aSize, b += down, b + bSize));
  });
  return result;
}

/**
 * The hunks that make `after` of `before`, in order, with at least one equal item between two.
 * They are the fewest changes possible up to a few hundred of those, and beyond that a good guess,
 * so that the time stays near linear. `checkpoint` is called often, and may throw.
 */
export function diff(before: Items, after: Items, checkpoint: () => void = () => {}): Hunk[] {
  let head = 0, aEnd = before.length, bEnd = after.length;
  while (head < aEnd && head < bEnd && before[head] === after[head]) head++;
  while (aEnd > head && bEnd > head && before[aEnd - 1] === after[bEnd - 1]) aEnd--, bEnd--;
  const hunks: Hunk[] = [];
  let a = head, b = head;
  const keep: Keep = (i, j) => {
    if (head + i > a || head + j > b) hunks.push(hunkOf(a, head + i, b, head + j));
    a = head + i + 1;
    b = head + j + 1;
  };
  matchShared(before.slice(head, aEnd), after.slice(head, bEnd), keep, checkpoint);
  keep(aEnd - head, bEnd - head);
  return settled(hunks, before, after);
}
