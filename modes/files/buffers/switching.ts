// Showing another buffer, and what must happen to the one that is left.
import type { Buffer, Editor, ReadOptions, Task } from "../../../core/mod.ts";
import { plural } from "../../text/mod.ts";
import {
  autowrite,
  noteJump,
  optionOr,
  Reader,
  readFileOptions,
  Unsaved,
} from "../../editing/ex/mod.ts";
import { isPrompting } from "../../editing/prompt/mod.ts";

/** Counting the lines of a larger file would read all of it. */
const LARGEST_COUNTED = 32 * 2 ** 20;

/** What a `!` does with changes that could not otherwise be left: drop them, or keep them hidden. */
export type Force = boolean | "hide";

/** What may come before the file in `:edit` and its kin. */
export interface Opening {
  readonly options: ReadOptions;
  /** The ex command after a `+`. */
  readonly command: string;
  readonly rest: string;
}

export function readOpening(argument: string): Opening {
  const reader = new Reader(argument), options = readFileOptions(reader);
  const plus = reader.word(/^\+(?:\\[^]|\S)*/);
  const command = plus === "+" ? "$" : plus.slice(1).replace(/\\([ \t\\|])/g, "$1");
  // A search starts before the first line, so that it can match there.
  return { options, command: command.replace(/^\//, "0;/"), rest: reader.rest };
}

function flagsOf(buffer: Buffer): string {
  return (buffer.modified ? " [Modified]" : "") + (buffer.isNew ? " [New]" : "") +
    (buffer.options.get("readonly") ? " [readonly]" : "");
}

/** Says which buffer this now is. */
export function announce(e: Editor): void {
  const { buffer } = e, { text } = buffer;
  // Opening it may have raised a question, which this should not come into the middle of.
  if (buffer.scratch || e.launch.batch || isPrompting(e)) return;
  const isCounted = !text.isEmpty && text.size <= LARGEST_COUNTED;
  e.message(
    `"${buffer.name}"${flagsOf(buffer)}${isCounted ? ` ${plural(text.lineCount, "line")}` : ""}`,
  );
}

/** What Ctrl-G says. */
export function describe(e: Editor): string {
  const { buffer, cursor } = e, start = `"${buffer.name}"${flagsOf(buffer)}`;
  if (buffer.text.isEmpty) return `${start} --No lines in buffer--`;
  const { lineCount } = buffer, percent = Math.floor((cursor.line + 1) * 100 / lineCount);
  return `${start} line ${cursor.line + 1} of ${lineCount} --${percent}%--`;
}

/** Whether leaving the current buffer would drop its changes, as it does without `hidden`. */
function wouldLose(e: Editor): boolean {
  const { buffer, window } = e;
  return buffer.modified && !optionOr(e, "hidden", true) &&
    e.windows.all().every((other) => other === window || other.buffer !== buffer);
}

/** Shows the buffer that `open` gives, if the current one may be left. */
export function show(e: Editor, open: () => Buffer, force = false): void {
  enter(e, open, force);
  announce(e);
}

function enter(e: Editor, open: () => Buffer, force: Force): void {
  const left = e.buffer, loses = force !== "hide" && wouldLose(e);
  if (loses && !force) throw new Unsaved(left);
  const buffer = open();
  if (buffer !== left) {
    noteJump(e);
    e.window.show(buffer);
    const isBlank = !left.path && !left.scratch && left.text.isEmpty && !left.modified;
    if (loses && left.path) e.buffers.reload(left);
    else if ((loses || isBlank) && e.windows.all().every((window) => window.buffer !== left)) {
      e.buffers.close(left);
    }
  }
}

/**
 * Like `show`, after `autowrite` has had its turn. It stays where it is if the buffer is current.
 */
export function* switchTo(e: Editor, target: Buffer | string, force: Force = false): Task {
  if (yield* switchQuietly(e, target, force)) announce(e);
}

/**
 * For a command that has a message of its own: with the buffer's too, it would wait for Enter.
 * Says whether it left the current buffer.
 */
export function* switchQuietly(
  e: Editor,
  target: Buffer | string,
  force: Force = false,
): Task<boolean> {
  const existing = typeof target === "string" ? e.buffers.find(target) : target;
  if (existing === e.buffer) return false;
  if (!force) yield* autowrite(e);
  enter(e, () => existing ?? e.buffers.open(target as string), force);
  return true;
}
