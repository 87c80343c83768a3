// The part of an undo tree that is worth storing.
import type { History, UndoState } from "../../../core/mod.ts";

/** The steps that led to the text have these limits, and all other branches have them again. */
const MOST_STEPS = 1000;
const MOST_CHANGES = 20_000;
const MOST_TEXT = 500_000;

/** What `history.graft` takes. */
export interface Tree {
  readonly states: readonly UndoState[];
  /** The state that the file is in. */
  readonly current: number;
  readonly saves: readonly number[];
}

/** Says of one step after another whether it still fits. */
function allowance(): (state: UndoState) => boolean {
  let steps = 0, count = 0, size = 0;
  return ({ changes }) => {
    if (++steps > MOST_STEPS || (count += changes.length) > MOST_CHANGES) return false;
    for (const { removed, inserted } of changes) size += removed.size + inserted.size;
    return size <= MOST_TEXT;
  };
}

/** The newest states that fit, numbered afresh. The cost is that of those alone. */
export function keptTree({ states, current, saves }: History): Tree {
  const chosen = new Set<UndoState>();
  let root = current;
  for (const fits = allowance(); root > 0 && fits(states[root - 1]);) {
    chosen.add(states[root - 1]);
    root = states[root - 1].parent;
  }
  for (let index = states.length - 1, fits = allowance(); index >= root; index--) {
    if (!chosen.has(states[index]) && !fits(states[index])) break;
    chosen.add(states[index]);
  }
  const numbers = new Map([[root, 0]]), kept: UndoState[] = [];
  for (const state of [...chosen].sort((a, b) => a.number - b.number)) {
    const parent = numbers.get(state.parent), number = kept.length + 1;
    if (parent === undefined) continue;
    numbers.set(state.number, number);
    // A copy, since the last step may still be gathering changes.
    kept.push({ ...state, number, parent, changes: [...state.changes] });
  }
  return {
    states: kept,
    current: numbers.get(current)!,
    saves: saves.slice(-MOST_STEPS).flatMap((state) => numbers.get(state) ?? []),
  };
}
