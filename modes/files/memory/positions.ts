import { type Buffer, charStart, type Editor, pos, type Position } from "../../../core/mod.ts";
import type {} from "../../editing/marks/mod.ts";
import { isThrowaway } from "../files/mod.ts";
import type { Notes } from "./notes.ts";
import defer * as recent from "./recent.ts";

/** Finding a line in a larger file would delay opening it. */
const LARGEST = 8 * 2 ** 20;

function isKept({ path, scratch, text, options }: Buffer, largest = LARGEST): boolean {
  return !!path && !scratch && text.size <= largest && options.get("saveposition") &&
    !isThrowaway(path);
}

/** Sets the marks 0 to 9 where earlier runs ended. The result notes where this one does. */
export function rememberExits(e: Editor, notes: () => Notes): () => void {
  e.addEventListener("start", () => {
    if (!e.has("marks") || !e.options.get("saveposition")) return;
    notes().exits().forEach((exit, index) => e.marks.setInFile({ name: `${index}`, ...exit }));
  });
  return () => {
    const { buffer, cursor } = e;
    if (isKept(buffer) && !buffer.isNew) notes().addExit(buffer.path!, cursor);
  };
}

/** Puts the cursor back in files that are opened. The result notes where it has been since. */
export function rememberPositions(e: Editor, notes: () => Notes): () => void {
  const unvisited = new WeakSet<Buffer>(), latest = new Map<Buffer, Position>();
  /** When each buffer was last left, the latest last. */
  const visits = new Map<Buffer, number>();
  let started = false;

  function restore(): void {
    const { buffer, cursor } = e;
    if (!unvisited.delete(buffer) || !isKept(buffer) || cursor.line > 0 || cursor.col > 0) return;
    const stored = notes().position(e.files.realPath(buffer.path!));
    if (!stored) return;
    // The file may have changed since, and the cursor must still land on a character.
    const { line, col } = buffer.text.clamp(pos(stored.line | 0, stored.col | 0));
    const text = buffer.text.lineSlice(line, 0, col + 1);
    e.cursor = pos(line, charStart(text, Math.min(col, text.length - 1)));
  }

  e.addEventListener("start", () => started = true);
  e.addEventListener("open", ({ buffer }) => {
    if (started || !e.launch.positioned) unvisited.add(buffer);
    restore();
  });
  e.addEventListener("focus", ({ previous }) => {
    visits.delete(previous);
    visits.set(previous, Date.now());
    restore();
  });
  e.addEventListener("cursormove", ({ window, cursor }) => latest.set(window.buffer, cursor));

  function note(): void {
    for (const { buffer, cursor } of [...e.windows.all(), e.window]) latest.set(buffer, cursor);
    for (const [buffer, cursor] of latest) {
      if (isKept(buffer) && !buffer.isNew) {
        notes().setPosition(e.files.realPath(buffer.path!), cursor);
      }
    }
    latest.clear();
    for (const [buffer, time] of [...visits, [e.buffer, Date.now()] as const]) {
      if (!isKept(buffer, Infinity) || buffer.isNew) continue;
      notes().addVisit(e.files.realPath(buffer.path!), time);
    }
    visits.clear();
  }
  e.addEventListener("close", note);
  e.defer("recent", () => recent.defineRecent(e, () => (note(), notes())));
  return note;
}
