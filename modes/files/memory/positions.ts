import { type Buffer, type Editor, pos, type Position } from "../../../core/mod.ts";
import { nearestChar } from "../../text/mod.ts";
import { isThrowaway } from "../files/mod.ts";
import { MOST_RECENT, type Notes } from "./notes.ts";
import defer * as recent from "./recent.ts";
import { isSecret } from "./storage.ts";

/** Finding a line in a larger file would delay opening it. */
const LARGEST = 8 * 2 ** 20;

function isKept({ path, scratch, text, options }: Buffer, largest = LARGEST): boolean {
  return !!path && !scratch && text.size <= largest && options.get("saveposition") &&
    !isThrowaway(path);
}

/** Notes where this run ends, for the marks 0 to 9. */
export function noteExit({ buffer, cursor, files }: Editor, notes: () => Notes): void {
  const path = isKept(buffer) && !buffer.isNew && files.realPath(buffer.path!);
  if (path && !isSecret(path)) notes().addExit(path, cursor);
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
    e.cursor = nearestChar(buffer.text, pos(stored.line | 0, stored.col | 0));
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
      const path = isKept(buffer) && !buffer.isNew && e.files.realPath(buffer.path!);
      if (path && !isSecret(path)) notes().setPosition(path, cursor);
    }
    latest.clear();
    for (const [buffer, time] of [...visits, [e.buffer, Date.now()] as const].slice(-MOST_RECENT)) {
      const path = isKept(buffer, Infinity) && !buffer.isNew && e.files.realPath(buffer.path!);
      if (path && !isSecret(path)) notes().addVisit(path, time);
    }
    visits.clear();
  }
  e.addEventListener("close", note);
  e.defer("recent", () => recent.defineRecent(e, () => (note(), notes())));
  return note;
}
