// Colours the conflicts of the buffers that have some, as they are edited.
import { type Buffer, type Decoration, type Dispose, type Editor, pos } from "../../../core/mod.ts";
import { type Conflict, findConflicts } from "./find.ts";

/** Milliseconds from an edit to the search. Meanwhile the colours move with the text. */
const DELAY = 40;

function* decorationsOf(conflict: Conflict): Generator<Decoration> {
  const over = (first: number, last: number, name: string): Decoration => (
    { from: pos(first), to: pos(last), lineFace: `conflict.${name}` }
  );
  yield over(conflict.start, conflict.start, "marker");
  for (const part of ["ours", "base", "theirs"] as const) {
    const lines = conflict[part];
    if (!lines) continue;
    if (lines.start < lines.end) yield over(lines.start, lines.end - 1, part);
    yield over(lines.end, lines.end, "marker");
  }
}

/** Gives a function to call for a buffer that may have conflicts. It is followed from then on. */
export function colourer(e: Editor, largest: number): (buffer: Buffer) => void {
  const layer = e.decorations.layer(), followed = new WeakSet<Buffer>();
  const due = new Map<Buffer, Dispose>();

  function colour(buffer: Buffer): void {
    due.get(buffer)?.();
    due.delete(buffer);
    const conflicts = buffer.text.size > largest ? [] : findConflicts(buffer.text);
    layer.replace(buffer, conflicts.values().flatMap(decorationsOf));
    if (conflicts.length > 0) followed.add(buffer);
  }
  e.addEventListener("change", ({ buffer }) => {
    if (followed.has(buffer) && !due.has(buffer)) {
      due.set(
        buffer,
        e.after(DELAY, () => colour(buffer)),
      );
    }
  });
  e.addEventListener("close", ({ buffer }) => (due.get(buffer)?.(), due.delete(buffer)));
  return colour;
}
