// What goes with a completion: its changes elsewhere, the rest of its text, and its snippet.
import { compare, type Editor, pos, type Position, type Task } from "../../../core/mod.ts";
import type { CompletionEdit } from "./api.ts";
import type { Offer } from "./offers.ts";
import type { Typist } from "./typist.ts";
import { waitFor } from "./waiting.ts";

/** Milliseconds for which typing waits for an item's edits, and for which they may come later. */
const PATIENCE = 300, LATEST = 10_000;

function apply(e: Editor, edits: readonly CompletionEdit[], typist: Typist): void {
  const { buffer } = e;
  // From the last, so that the positions of the others hold.
  const ordered = edits.toSorted((a, b) => compare(a.from, b.from)).reverse();
  typist.aside(() => {
    for (const { from, to, text } of ordered) {
      const isAtCursor = compare(to, e.cursor) === 0, end = buffer.replace(from, to, text);
      if (isAtCursor) e.cursor = end;
    }
  });
}

/** The edits that are clear of the completed text, as they are now that it has grown. */
function editsAround({ details: { edits = [] }, from, askedAt }: Offer, cursor: Position) {
  const shifted = ({ line, col }: Position) =>
    pos(line, line === askedAt.line ? col + cursor.col - askedAt.col : col);
  return edits.flatMap((edit) => {
    if (compare(edit.to, pos(askedAt.line, from)) <= 0) return edit;
    if (compare(edit.from, askedAt) <= 0) return [];
    return { ...edit, from: shifted(edit.from), to: shifted(edit.to) };
  });
}

/** Makes the edits before the completed text when they come, unless that part has changed by then. */
function applyLate(e: Editor, offer: Offer, typist: Typist, signal: AbortSignal): void {
  const { buffer } = e, start = pos(offer.askedAt.line, offer.from);
  const stop = e.addEventListener("change", (event) => {
    const isOutdated = event.cause !== "edit" || compare(event.change.from, start) < 0;
    if (event.buffer === buffer && isOutdated) giveUp();
  });
  const cancel = e.after(LATEST, giveUp);
  let isWanted = true;
  function giveUp(): void {
    isWanted = false;
    stop();
    cancel();
  }
  offer.resolve(signal).then(() =>
    e.after(0, () => {
      const edits = offer.details.edits?.filter(({ to }) => compare(to, start) <= 0) ?? [];
      const holds = isWanted && e.buffer === buffer;
      giveUp();
      if (holds && edits.length > 0) apply(e, edits, typist);
    })
  );
}

/**
 * Completes an offer whose preview is before the cursor. If the user only typed on, rather than
 * accept it `outright`, the preview stays as it is.
 */
export function* accept(e: Editor, offer: Offer, typist: Typist, outright: boolean): Task {
  const { signal } = new AbortController();
  if (!offer.isResolved) yield* waitFor(e, offer.resolve(signal), PATIENCE);
  const edits = editsAround(offer, e.cursor);
  if (!offer.isResolved && edits.length === 0) applyLate(e, offer, typist, signal);
  if (edits.length > 0) apply(e, edits, typist);
  if (!outright) return;
  const { preview, text, item: { snippet } } = offer, { line, col } = e.cursor;
  const ahead = e.buffer.text.lineSlice(line, col, col + offer.ahead);
  if (snippet === undefined || !e.commands.find("snippets.insert")) {
    return typist.retype("", text.slice(preview.length), ahead);
  }
  typist.retype(preview, "", ahead);
  yield* e.commands.call("snippets.insert", { args: [snippet, typist] });
}
