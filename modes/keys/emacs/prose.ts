// Paragraphs, sentences and pages. They are not vi's: a line of blanks parts paragraphs too, and a
// full stop ends a sentence only before two spaces or the end of a line.
import { compare, pos, type Position } from "../../../core/mod.ts";
import type { Document } from "./document.ts";
import { CHAR, indentationEnd, skipBackward, skipForward, type Unit } from "./scan.ts";

const SENTENCE_END = /[.?!…][\]"'”’)}»]*(?=$| $|\t| {2})|[。．？！]+/g;
const SPACE = /[ \t\n]/;

export function isBlank(document: Document, line: number): boolean {
  const end = skipForward(document, pos(line), /[ \t\f]/);
  return end.col === document.lineEnd(line).col;
}

/** The first line from `line` on, going by `step`, that is not as blank as `blank`. */
function pass(document: Document, line: number, step: 1 | -1, blank: boolean): number {
  while (document.hasLine(line) && isBlank(document, line) === blank) line += step;
  return line;
}

export const PARAGRAPH: Unit = {
  forward(document, { line }) {
    return document.clamp(pos(pass(document, pass(document, line, 1, true), 1, false)));
  },
  backward(document, from) {
    const follows = (line: number) => line > 0 && document.lineEnd(line - 1).col === 0;
    if (from.col === 0 && follows(from.line) && !isBlank(document, from.line)) {
      return pos(from.line - 1);
    }
    const last = pass(document, CHAR.backward(document, from).line, -1, true);
    const first = pass(document, last, -1, false) + 1;
    return pos(follows(first) ? first - 1 : first);
  },
};

/** Where each sentence that ends in a line does so. */
function sentenceEnds(document: Document, line: number, from = 0): Position[] {
  return [...document.line(line).slice(from).matchAll(SENTENCE_END)]
    .map((match) => pos(line, from + match.index + match[0].length));
}

export const SENTENCE: Unit = {
  forward(document, from) {
    const endsHere = (line: number) => !document.hasLine(line + 1) || isBlank(document, line + 1);
    const isOver = endsHere(from.line) && compare(from, document.lineEnd(from.line)) === 0;
    let line = pass(document, isOver ? from.line + 1 : from.line, 1, true);
    for (; document.hasLine(line); line++) {
      const [end] = sentenceEnds(document, line, line === from.line ? from.col : 0);
      if (end || endsHere(line)) return end ?? document.lineEnd(line);
    }
    const { end } = document, lastBreak = end.col === 0 ? CHAR.backward(document, end) : end;
    return compare(lastBreak, isOver ? pos(from.line + 1) : from) > 0 ? lastBreak : end;
  },
  backward(document, from) {
    const text = skipBackward(document, from, SPACE);
    for (let { line } = text;; line--) {
      const start = sentenceEnds(document, line).map((end) => skipForward(document, end, SPACE))
        .findLast((each) => compare(each, text) < 0);
      if (start) return start;
      if (line > 0 && !isBlank(document, line - 1)) continue;
      const first = indentationEnd(document, line);
      return compare(first, text) < 0 ? first : pos(0);
    }
  },
};

/** Pages are parted by a form feed at the start of a line. */
export const PAGE: Unit = {
  forward(document, from) {
    const start = from.col === 0 ? from.line : from.line + 1;
    for (const { text, line } of document.buffer.text.blocks(start)) {
      const index = text.split("\n").findIndex((each) => each[0] === "\f");
      if (index >= 0) return pos(line + index, 1);
    }
    return document.end;
  },
  backward(document, from) {
    const end = from.col > 1 ? from.line + 1 : from.line;
    for (const { text, line } of document.buffer.text.blocksBackward(0, end)) {
      const index = text.split("\n").findLastIndex((each) => each[0] === "\f");
      if (index >= 0) return pos(line + index, 1);
    }
    return pos(0);
  },
};
