// Taking down what the user asks, before anything is awaited.
import {
  between,
  type Buffer,
  type Editor,
  Failure,
  pos,
  type Position,
  type Range,
  type Task,
} from "../../../core/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import type {} from "../../keys/vi/mod.ts";
import { after, KEYWORD, textOption, toRunStart, Walker, wordClasses } from "../../text/mod.ts";

/** What a command is about: all as it was when the user asked. */
export interface Invocation {
  readonly buffer: Buffer;
  readonly version: number;
  readonly cursor: Position;
  /** The keyword at the cursor, if any. */
  readonly name: string;
  /** The selection, or the lines that were addressed. */
  readonly range: Range | undefined;
  readonly argument: string;
  /** The count before its key; 1 if there was none. */
  readonly count: number;
  /** It came from `:lsp`, and not from a key. */
  readonly isEx: boolean;
  /** It is to print its answer, as `:lsp` does in `--batch`. */
  readonly prints: boolean;
  /** The command that its key has without a server. */
  readonly fallback?: string;
  /** Whether the user is still where they asked, so that the answer may move or ask them. */
  isCurrent(): boolean;
}

/** The keyword that the cursor is on, or just after. */
function nameAtCursor(e: Editor): string {
  const { buffer, cursor } = e, kind = wordClasses(textOption(e, "iskeyword"));
  for (const col of [cursor.col, Math.max(0, cursor.col - 1)]) {
    const at = new Walker(buffer.text, pos(cursor.line, col));
    if (kind(at.char) < KEYWORD) continue;
    toRunStart(at, kind);
    const start = at.position;
    while (kind(at.char) >= KEYWORD) at.next();
    return buffer.text.read(start, at.position);
  }
  return "";
}

function wholeLines({ buffer }: Editor, first: number, last: number): Range {
  return { from: pos(first), to: pos(last, buffer.text.lineLength(last)) };
}

/** Gives the selection, and ends vi's. */
export function takeSelection(e: Editor): Range | undefined {
  const { selection } = e.window;
  if (!selection) return undefined;
  const { from, to } = between(selection.anchor, e.cursor);
  if (e.mode === "visual") e.mode = "normal";
  if (selection.kind !== "char") return wholeLines(e, from.line, to.line);
  return { from, to: selection.inclusive ? after(e.buffer.text, to) : to };
}

export function invocationOf(e: Editor, given: Partial<Invocation> = {}): Invocation {
  const { window, buffer, cursor } = e, { version } = buffer, mode = e.mode;
  const isCurrent = () =>
    e.window === window && e.buffer === buffer && buffer.version === version &&
    e.cursor.line === cursor.line && e.cursor.col === cursor.col && e.mode === mode;
  const count = e.has("vi") && e.vi.count || 1;
  const plain = { count, range: undefined, argument: "", isEx: false, prints: false };
  return { buffer, version, cursor, name: nameAtCursor(e), isCurrent, ...plain, ...given };
}

export function* readNewName(e: Editor, isEx: boolean): Task<string> {
  if (!e.has("prompt") || isEx && e.launch.batch) {
    throw new Failure(":lsp rename needs the new name");
  }
  const name = yield* e.prompt.read({ label: "New name: ", text: nameAtCursor(e) });
  if (!name) throw new Failure();
  return name;
}

/** Typed keys never wait for a server. A batch run and the rest of a macro do, as does `:lsp!`. */
export function* waitIfScripted(e: Editor, work: Promise<void>, insists = false): Task {
  if (insists || e.launch.batch || e.keys.pending.length > 0) yield* e.keys.wait(work);
  else work.catch(e.report).then(() => e.screen.invalidate());
}
