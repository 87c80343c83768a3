// Making and deleting folds: by hand, or by writing and deleting markers.
import { type Editor, Failure, type LineRange } from "../../../core/mod.ts";
import type { Folding } from "./folding.ts";
import { addMarker, commentIn, deleteMarker, splitMarkers } from "./markers.ts";
import { NO_FOLD } from "./opening.ts";
import type { Fold } from "./tier.ts";

/** The window's markers, or `undefined` if its folds are manual. Other methods refuse. */
export function markersOf({ window: { options } }: Folding, verb: string): string[] | undefined {
  const method = options.get("foldmethod");
  if (method === "marker") return splitMarkers(options.get("foldmarker"));
  if (method !== "manual") throw new Failure(`Cannot ${verb} a fold with foldmethod=${method}`);
}

export function create(e: Editor, folding: Folding, { start, end }: LineRange): void {
  const markers = markersOf(folding, "create"), { buffer, tree } = folding;
  if (!markers) return tree.add({ start, end, closed: true });
  addMarker(buffer, start, markers[0], commentIn(e, buffer));
  addMarker(buffer, end - 1, markers[1], commentIn(e, buffer));
}

/** Deletes the fold that shows at each line: a closed one, or else the innermost. */
export function remove(e: Editor, folding: Folding, lines: LineRange, deep: boolean): void {
  const markers = markersOf(folding, "delete"), { buffer, tree } = folding;
  const found: { fold: Fold; depth: number }[] = [];
  for (let line = lines.start; line < lines.end;) {
    const around = tree.around(line), closed = folding.closedDepth(around);
    const depth = closed < 0 ? around.length - 1 : closed, fold = around[depth];
    line = fold?.end ?? tree.tier(0).at(tree.tier(0).indexAt(line))?.start ?? Infinity;
    if (fold) found.push({ fold, depth });
  }
  if (found.length === 0) throw new Failure(NO_FOLD);
  const gone = new Set<Fold>();
  for (const { fold, depth } of found) {
    for (const each of deep ? tree.touching(fold, depth).flat().reverse() : [fold]) gone.add(each);
    if (!markers) tree.remove(fold, depth, deep);
  }
  if (!markers) return;
  for (const { start, end } of [...gone].map((fold) => ({ ...fold }))) {
    deleteMarker(buffer, start, markers[0], commentIn(e, buffer));
    deleteMarker(buffer, end - 1, markers[1], commentIn(e, buffer));
  }
}

/** Runs `:move`, which leaves the cursor on the last moved line, and takes manual folds along. */
export function moving(folding: Folding, lines: LineRange, move: () => unknown): unknown {
  if (folding.isAutomatic) return move();
  const { window, buffer, tree } = folding, { version } = buffer;
  const inside = tree.list(lines).filter(({ start, end }) =>
    start >= lines.start && end <= lines.end
  );
  const result = move(), by = window.cursor.line + 1 - lines.end;
  if (buffer.version === version) return result;
  for (const fold of inside) tree.add({ ...fold, start: fold.start + by, end: fold.end + by });
  return result;
}
