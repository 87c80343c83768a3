// A long common subsequence of two lists of numbers, for diff.ts.
import { firstWhere } from "./binary-search.ts";

/** Told of each pair of indexes that match, in order. */
export type Keep = (i: number, j: number) => void;

type Ids = readonly number[];
type Pair = readonly [i: number, j: number];

/** The most edits that one search looks ahead: at first, and once that has not been enough. */
const EXACT = 600, GUESSING = 100;

/**
 * Myers's search, from one pair of indexes towards another. It gives the matches on the shortest
 * way there, or on the way that gets furthest with `most` edits, and where that way ends.
 */
function search(a: Ids, b: Ids, [i0, j0]: Pair, [i1, j1]: Pair, most: number) {
  // With d edits, of which k are deletions, reach[d][k] is the furthest index into `a`, or -1.
  const reach: number[][] = [],
    partner = (i: number, d: number, k: number) => i - i0 + j0 + d - 2 * k;
  const entry = (d: number, k: number): number => {
    if (d === 0) return i0;
    const left = k > 0 ? reach[d - 1][k - 1] : -1, up = k < d ? reach[d - 1][k] : -1;
    return Math.max(left >= 0 && left < i1 ? left + 1 : -1, partner(up, d, k) <= j1 ? up : -1);
  };
  let best = { d: 0, k: 0, sum: -1 };
  for (let d = 0; d <= most && best.sum < i1 + j1; d++) {
    const row: number[] = reach[d] = [];
    for (let k = 0; k <= d; k++) {
      let i = entry(d, k), j = partner(i, d, k);
      while (i >= 0 && i < i1 && j < j1 && a[i] === b[j]) i++, j++;
      row.push(i);
      if (i >= 0 && i + j > best.sum) best = { d, k, sum: i + j };
    }
  }
  const matches: Pair[] = [], last = reach[best.d][best.k];
  for (let { d, k } = best; d >= 0; d--) {
    const first = entry(d, k);
    for (let i = reach[d][k] - 1; i >= first; i--) matches.push([i, partner(i, d, k)]);
    if (d > 0 && k > 0 && reach[d - 1][k - 1] >= 0 && reach[d - 1][k - 1] + 1 === first) k--;
  }
  return { matches: matches.reverse(), end: [last, best.sum - last] as Pair };
}

/** The longest chain of items that each list has just once, and beside an item that matches too. */
function landmarks(a: Ids, b: Ids): Pair[] {
  const [inA, inB] = [a, b].map((ids) => {
    const places = new Map<number, number>();
    ids.forEach((id, index) => places.set(id, places.has(id) ? -1 : index));
    return places;
  });
  interface Link {
    readonly pair: Pair;
    readonly previous?: Link;
  }
  const tails: Link[] = [];
  for (const [id, i] of inA) {
    const j = inB.get(id) ?? -1;
    if (i < 0 || j < 0 || a[i - 1] !== b[j - 1] && a[i + 1] !== b[j + 1]) continue;
    const low = firstWhere(tails, ({ pair }) => pair[1] >= j);
    tails[low] = { pair: [i, j], previous: low > 0 ? tails[low - 1] : undefined };
  }
  const chain: Pair[] = [];
  for (let link = tails.at(-1); link; link = link.previous) chain.push(link.pair);
  return chain.reverse();
}

/** Finds what two lists have in common. Lists that differ much are first cut at their landmarks. */
export function matchItems(a: Ids, b: Ids, keep: Keep, checkpoint: () => void): void {
  const end: Pair = [a.length, b.length], whole = search(a, b, [0, 0], end, EXACT);
  if (whole.end[0] === a.length && whole.end[1] === b.length) {
    return whole.matches.forEach(([i, j]) => keep(i, j));
  }
  let from: Pair = [0, 0];
  for (const to of [...landmarks(a, b), end]) {
    while (from[0] < to[0] && from[1] < to[1]) {
      checkpoint();
      const found = search(a, b, from, to, GUESSING);
      for (const [i, j] of found.matches) keep(i, j);
      from = found.end;
    }
    if (to !== end) keep(...to);
    from = [to[0] + 1, to[1] + 1];
  }
}
