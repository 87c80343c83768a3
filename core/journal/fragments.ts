import { advance, compare, pos, type Position, relative } from "../position.ts";
import type { Text } from "../text/text.ts";
import type { Edit } from "./records.ts";

/** A run of inserted text, and where it stood after the last edit. */
export interface Fragment {
  readonly at: Position;
  readonly text: Text;
}

/** A stretch of text of which only some parts are known. Their places count from its start. */
interface Stretch {
  readonly extent: Position;
  readonly parts: readonly Fragment[];
}

const START = pos(0);
const endOf = ({ at, text }: Fragment): Position => advance(at, text.end);

/** What some fragments have between two places, or after one, moved from there to `start`. */
function within(
  all: readonly Fragment[],
  start: Position,
  from: Position,
  to?: Position,
): Fragment[] {
  return all.flatMap((each) => {
    const first = compare(each.at, from) > 0 ? each.at : from;
    const last = to && compare(to, endOf(each)) < 0 ? to : endOf(each);
    if (compare(first, last) >= 0) return [];
    const text = each.text.slice(relative(first, each.at), relative(last, each.at));
    return { at: advance(start, relative(first, from)), text };
  });
}

function joined(all: readonly Fragment[]): Fragment[] {
  const runs: Fragment[] = [];
  for (const each of all) {
    const last = runs.at(-1);
    if (!last || compare(endOf(last), each.at) < 0) runs.push(each);
    else runs[runs.length - 1] = { at: last.at, text: last.text.concat(each.text) };
  }
  return runs;
}

/**
 * What some edits inserted and did not delete again, worked out without the text that they were
 * made to. Runs that touch are joined, so typing comes back as sentences and not as keys.
 */
export function fragmentsOf(edits: readonly Edit[]): Fragment[] {
  const fragments: Fragment[] = [];
  const wanted = new Set(edits.map(({ restores }) => restores)),
    removed = new Map<number, Stretch>();
  for (const [index, { from, to, inserted, restores }] of edits.entries()) {
    const { extent, parts } = restores === undefined
      ? { extent: inserted.end, parts: [{ at: START, text: inserted }] }
      : removed.get(restores)!;
    let after = fragments.length;
    while (after > 0 && compare(fragments[after - 1].at, to) > 0) after--;
    let first = after;
    while (first > 0 && compare(endOf(fragments[first - 1]), from) >= 0) first--;
    const end = advance(from, extent);
    for (let i = after; i < fragments.length; i++) {
      const { at, text } = fragments[i];
      if (at.line > to.line && end.line === to.line) break;
      fragments[i] = { at: advance(end, relative(at, to)), text };
    }
    const touched = fragments.slice(first, after);
    if (wanted.has(index)) {
      removed.set(index, { extent: relative(to, from), parts: within(touched, START, from, to) });
    }
    const runs = [
      ...within(touched, START, START, from),
      ...within(parts, from, START),
      ...within(touched, end, to),
    ];
    fragments.splice(first, touched.length, ...joined(runs));
  }
  return fragments;
}
