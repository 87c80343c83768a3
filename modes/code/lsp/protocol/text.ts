// Texts as the protocol sees them: positions in UTF-16 units, differences, and edits.
import { firstWhere, sharedEnd, sharedStart } from "../../../text/mod.ts";
import { type Position, type Range, ServerError, type TextEdit } from "./types.ts";

/** A replacement, by offsets. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const isLowSurrogate = (text: string, at: number) => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/**
 * A text whose lines end in "\n", made fit to send, with every offset as it was. To a server a stray
 * "\r" would end a line, and half a surrogate pair is not JSON.
 */
export function sendable(text: string): string {
  return text.replaceAll("\r", " ").toWellFormed();
}

export function isRange(range: Range | undefined): range is Range {
  return [range?.start, range?.end].every((at) =>
    Number.isInteger(at?.line) && Number.isInteger(at?.character)
  );
}

/** The smallest single replacement that makes one text into the other, and splits no character. */
export function difference(old: string, now: string): Splice {
  let head = sharedStart(old, now);
  if (head > 0 && isLowSurrogate(old, head)) head--;
  let tail = sharedEnd(old, now, head);
  if (tail > 0 && isLowSurrogate(old, old.length - tail)) tail--;
  return { start: head, end: old.length - tail, text: now.slice(head, now.length - tail) };
}

/** Turns a text's positions into offsets, and back. */
export class Lines {
  readonly #starts = [0];

  constructor(readonly text: string) {
    for (let at = 0; (at = text.indexOf("\n", at) + 1) > 0;) this.#starts.push(at);
  }

  /** A position past the end of a line or of the text stands for that end. */
  offsetAt({ line, character }: Position): number {
    const starts = this.#starts, { text } = this;
    if (line < 0 || line >= starts.length) return line < 0 ? 0 : text.length;
    const end = (starts[line + 1] ?? text.length + 1) - 1;
    const offset = Math.min(starts[line] + Math.max(0, character), end);
    return text.codePointAt(offset - 1)! > 0xffff ? offset - 1 : offset;
  }

  positionAt(offset: number): Position {
    const line = Math.max(0, firstWhere(this.#starts, (start) => start > offset) - 1);
    return { line, character: offset - this.#starts[line] };
  }
}

/**
 * Edits as splices in the text's order, each cut down to what it changes. Those at one position
 * keep the order that they came in.
 */
export function splicesOf(lines: Lines, edits: readonly TextEdit[]): Splice[] {
  const splices = edits.map(({ range, newText }): Splice => {
    if (!isRange(range) || typeof newText !== "string") {
      throw new ServerError("sent an edit that is not one");
    }
    const [start, end] = [range.start, range.end].map((at) => lines.offsetAt(at));
    if (start > end) throw new ServerError("sent an edit that ends before it starts");
    return { start, end, text: newText.replace(/\r\n?/g, "\n") };
  }).sort((a, b) => a.start - b.start || a.end - b.end);
  if (splices.some(({ start }, i) => start < splices[i - 1]?.end)) {
    throw new ServerError("sent edits that overlap");
  }
  return splices.flatMap(({ start, end, text }) => {
    const old = sendable(lines.text.slice(start, end)), less = difference(old, text);
    return old === text ? [] : { ...less, start: start + less.start, end: start + less.end };
  });
}

export function spliced(text: string, splices: readonly Splice[]): string {
  const parts = splices.map((each, i) => text.slice(splices[i - 1]?.end, each.start) + each.text);
  return parts.join("") + text.slice(splices.at(-1)?.end);
}
