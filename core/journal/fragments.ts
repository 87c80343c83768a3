import { advance, compare, pos, type Position } from "../position.ts";
import { Text } from "../text/text.ts";
import type { Edit } from "./records.ts";

/** A run of inserted text, and where it stood after the last edit. */
export interface Fragment {
  readonly at: Position;
  readonly text: Text;
}

/** `at`, counted from `start`. */
function relative(at: Position, start: Position): Position {
  return pos(at.line - start.line, at.line === start.line ? at.col - start.col : at.col);
}

/**
 * What some edits inserted and did not delete again, worked out without the text that they were
 * made to. Runs that touch are joined, so typing comes back as sentences and not as keys.
 */
export function fragmentsOf(edits: readonly Edit[]): Fragment[] {
  const fragments: Fragment[] = [];
  const endOf = ({ at, text }: Fragment) => advance(at, text.end);
  for (const { from, to, inserted } of edits) {
    let after = fragments.length;
    while (after > 0 && compare(fragments[after - 1].at, to) > 0) after--;
    let first = after;
    while (first > 0 && compare(endOf(fragments[first - 1]), from) >= 0) first--;
    const end = advance(from, inserted.end);
    for (let i = after; i < fragments.length; i++) {
      const { at, text } = fragments[i];
      if (at.line > to.line && end.line === to.line) break;
      fragments[i] = { at: advance(end, relative(at, to)), text };
    }
    const head = fragments[first], tail = fragments[after - 1];
    const keepsHead = first < after && compare(head.at, from) < 0;
    let text = keepsHead ? head.text.slice(pos(0), relative(from, head.at)) : Text.empty;
    text = text.concat(inserted);
    if (first < after) text = text.concat(tail.text.slice(relative(to, tail.at), tail.text.end));
    const joined = text.isEmpty ? [] : [{ at: keepsHead ? head.at : from, text }];
    fragments.splice(first, after - first, ...joined);
  }
  return fragments;
}
