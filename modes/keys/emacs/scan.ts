// Moving by characters, words and lines, as pure functions of a document and a position.
import { compare, pos, type Position } from "../../../core/mod.ts";
import { before, charAt, indentOf } from "../../text/mod.ts";
import type { Document } from "./document.ts";

/** One move in each direction. At the end of the text it stays where it is. */
export interface Unit {
  forward(document: Document, from: Position): Position;
  backward(document: Document, from: Position): Position;
}

/** Lines are read in pieces of this length, since one may be longer than the rest of the file. */
const PIECE = 512;
const PROSE = ["", "text", "markdown", "gitcommit"];

/** Moves by `count` units, backward if that is negative, and says how many there was no room for. */
export function travel(document: Document, unit: Unit, from: Position, count: number) {
  let at = from, short = Math.abs(count);
  for (; short > 0; short--) {
    document.checkpoint();
    const next = count > 0 ? unit.forward(document, at) : unit.backward(document, at);
    if (compare(next, at) === 0) break;
    at = next;
  }
  return { at, short };
}

/** The character after a position: "\n" at the end of a line, and "" at the end of the text. */
export function charAfter(document: Document, at: Position): string {
  return charAt(document.buffer.text, at) || (document.hasLine(at.line + 1) ? "\n" : "");
}

export function charBefore(document: Document, at: Position): string {
  if (at.col === 0) return at.line > 0 ? "\n" : "";
  const { text } = document.buffer;
  return text.read(before(text, at), at);
}

/** Goes forward over characters that pass a test. */
export function skipForward(document: Document, from: Position, test: RegExp): Position {
  for (let { line, col } = from;;) {
    document.checkpoint();
    const piece = document.buffer.text.lineSlice(line, col, col + PIECE);
    const chars = [...piece], cut = piece.length === PIECE;
    for (const char of cut ? chars.slice(0, -1) : chars) {
      if (!test.test(char)) return pos(line, col);
      col += char.length;
    }
    if (cut) continue;
    if (!test.test("\n") || !document.hasLine(line + 1)) return pos(line, col);
    line++;
    col = 0;
  }
}

export function skipBackward(document: Document, from: Position, test: RegExp): Position {
  for (let { line, col } = from;;) {
    document.checkpoint();
    const start = Math.max(0, col - PIECE);
    const chars = [...document.buffer.text.lineSlice(line, start, col)];
    for (const char of chars.slice(start > 0 ? 1 : 0).reverse()) {
      if (!test.test(char)) return pos(line, col);
      col -= char.length;
    }
    if (start > 0) continue;
    if (!test.test("\n") || line === 0) return pos(line, col);
    col = document.lineEnd(--line).col;
  }
}

export function isProse({ buffer }: Document): boolean {
  return PROSE.includes(buffer.options.get("filetype"));
}

export function isLisp({ buffer }: Document): boolean {
  return /lisp|scheme|clojure|racket/.test(buffer.options.get("filetype"));
}

/** The characters of words, as the inside of a class. In prose, "don't" is one word. */
export function wordChars(document: Document): string {
  return `\\p{L}\\p{N}\\p{M}$%${isProse(document) ? "'" : ""}`;
}

/** The same for symbols, which are words with what joins them, as in `foo_bar` or `foo-bar`. */
export function symbolChars(document: Document): string {
  if (!isLisp(document) && !isProse(document)) return "\\p{L}\\p{N}\\p{M}$_";
  return `${wordChars(document)}_+*/&|<>=\\-${isLisp(document) ? "!?:.~^\\\\" : ""}`;
}

function overWord(skip: typeof skipForward, document: Document, from: Position): Position {
  const chars = wordChars(document);
  const edge = skip(document, from, new RegExp(`[^${chars}]`, "u"));
  return skip(document, edge, new RegExp(`[${chars}]`, "u"));
}

export const CHAR: Unit = {
  forward(document, at) {
    const char = charAfter(document, at);
    return char === "\n" ? pos(at.line + 1) : pos(at.line, at.col + char.length);
  },
  backward(document, at) {
    const char = charBefore(document, at);
    return char === "\n" ? document.lineEnd(at.line - 1) : pos(at.line, at.col - char.length);
  },
};

export const WORD: Unit = {
  forward: (document, at) => overWord(skipForward, document, at),
  backward: (document, at) => overWord(skipBackward, document, at),
};

/** The start of the line `count` lines further on, or the end of the text if there is none. */
export function lineStart(document: Document, from: Position, count = 0): Position {
  return document.clamp(pos(from.line + count));
}

/** The blanks on both sides of a position, within its line. */
export function blanksAround(document: Document, at: Position) {
  return { from: skipBackward(document, at, /[ \t]/), to: skipForward(document, at, /[ \t]/) };
}

export function indentationEnd(document: Document, line: number): Position {
  return pos(line, indentOf(document.buffer.text, line).length);
}
