// i" a" and the other quotes, within one line
import { between, compare, pos, previousChar } from "../../../../core/mod.ts";
import { isBlank, isEscaped } from "../../../text/mod.ts";
import type { Extent, MotionContext } from "../api.ts";

type Quoted = readonly [open: number, close: number];

/** Finds one kind of quote in a line. -1 means none. */
class Quotes {
  constructor(readonly line: string, readonly quote: string) {}

  /** The string that opens at an index. */
  from(open: number): Quoted | undefined {
    const close = open < 0 ? -1 : this.closing(open + 1);
    return close < 0 ? undefined : [open, close];
  }

  opening(from: number): number {
    return this.line.indexOf(this.quote, from);
  }

  closing(from: number): number {
    for (let col = from; col < this.line.length; col++) {
      if (this.line[col] === "\\") col++;
      else if (this.line[col] === this.quote) return col;
    }
    return -1;
  }

  before(from: number): number {
    for (let col = from - 1; col >= 0; col--) {
      if (this.line[col] === this.quote && !isEscaped(this.line, col)) return col;
    }
    return -1;
  }

  /** The string that covers an index, pairing the quotes from the start of the line. */
  covering(col: number): Quoted | undefined {
    let string = this.from(this.opening(0));
    while (string && string[1] < col) string = this.from(this.opening(string[1] + 1));
    return string && string[0] <= col ? string : undefined;
  }
}

/** The string that a selection which ends at `col` grows over. */
function beyond(quotes: Quotes, col: number, forward: boolean): Quoted | undefined {
  if (quotes.line[col] !== quotes.quote) {
    const near = forward ? quotes.opening(col) : Math.max(0, quotes.before(col));
    return quotes.covering(near);
  }
  const near = forward ? quotes.opening(col + 1) : quotes.before(col);
  if (near < 0) return undefined;
  if (forward) return quotes.from(near) ?? [col, near];
  return quotes.before(near) < 0 ? [near, col] : [quotes.before(near), near];
}

function around(quotes: Quotes, col: number): Quoted | undefined {
  if (quotes.line[col] === quotes.quote) return quotes.covering(col);
  const open = quotes.before(col);
  return quotes.from(open < 0 ? quotes.opening(0) : open);
}

export function selectQuoted(
  context: MotionContext,
  quote: string,
  outer: boolean,
): Extent | undefined {
  const { text, from: cursor, count, selection } = context, anchor = selection?.anchor ?? cursor;
  if (anchor.line !== cursor.line) return undefined;
  const line = text.line(cursor.line), quotes = new Quotes(line, quote);
  const order = compare(anchor, cursor), old = between(anchor, cursor);
  const found = order === 0 ? around(quotes, cursor.col) : beyond(quotes, cursor.col, order < 0);
  if (!found) return undefined;

  let [start, end] = [found[0], found[1] + 1];
  const wasInside = order !== 0 && line[old.from.col - 1] === quote &&
    line[old.to.col + 1] === quote;
  if (outer && isBlank(line[end])) { while (isBlank(line[end])) end++; }
  else if (outer) { while (isBlank(line[start - 1])) start--; }
  else if (count < 2 && !wasInside) [start, end] = [start + 1, end - 1];
  const first = pos(cursor.line, start), last = pos(cursor.line, previousChar(line, end));
  if (!selection) return { from: first, to: pos(cursor.line, end) };
  if (order === 0) return { from: first, to: last, inclusive: true };

  // A selection that already holds a string keeps its anchor, and so spans several.
  const holdsQuote = line.slice(old.from.col, old.to.col + 1).includes(quote);
  const keepsAnchor = holdsQuote || !wasInside && line[anchor.col + order] === quote;
  const [near, far] = order < 0 ? [first, last] : [last, first];
  return { from: keepsAnchor ? anchor : near, to: far, inclusive: true };
}
