// Opening and closing folds, by Vim's rules.
import { Failure, type LineRange } from "../../../core/mod.ts";
import type { Folding } from "./folding.ts";

export interface Action {
  readonly opens: boolean;
  /** It takes every depth, and not just one. */
  readonly deep: boolean;
}

export const NO_FOLD = "No fold found";

/** Opens the outermost closed fold at a line, or closes the innermost open one. Says if it did. */
function change(folding: Folding, line: number, { opens, deep }: Action): boolean {
  const { tree } = folding, around = tree.around(line);
  const first = around.findIndex((fold, depth) => folding.isClosed(fold, depth));
  const open = first < 0 ? around : around.slice(0, first);
  for (const fold of open) tree.closed.set(fold, false);
  const inner = () => deep ? tree.touching(around[first], first + 1).flat() : [];
  const chosen = opens
    ? first < 0 ? [] : [around[first], ...inner()]
    : deep
    ? around
    : open.slice(-1);
  for (const fold of chosen) tree.closed.set(fold, !opens);
  return chosen.length > 0;
}

export function changeAt(folding: Folding, line: number, action: Action, count = 1): void {
  if (folding.tree.around(line).length === 0) throw new Failure(NO_FOLD);
  for (let left = action.deep ? 1 : count; left > 0 && change(folding, line, action);) left--;
}

export function changeIn(folding: Folding, lines: LineRange, action: Action): void {
  const { opens, deep } = action, after = (line: number) => folding.hiddenAt(line)?.end ?? line + 1;
  if (folding.tree.touching(lines).length === 0) throw new Failure(NO_FOLD);
  for (let line = lines.start; line < lines.end;) {
    const passed = opens ? after(line) : 0;
    change(folding, line, action);
    line = opens ? passed : deep ? line + 1 : after(line);
  }
}

/** Opens just enough folds to show a line. */
export function reveal(folding: Folding, line: number): void {
  if (folding.isAllOpen) return;
  const tree = folding.drawn;
  for (const fold of tree.around(line)) tree.closed.set(fold, false);
}

/** Lets `foldlevel` decide again for the open folds that do not hold a line. */
export function closeOthers(folding: Folding, line: number): void {
  if (!folding.hasChoices) return;
  const tree = folding.drawn, around = tree.around(line);
  for (const [fold, closed] of tree.closed) {
    if (!closed && !around.includes(fold)) tree.closed.delete(fold);
  }
}
