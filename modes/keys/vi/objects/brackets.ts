// i( a( and the other brackets
import { between, compare, type Position, type Text } from "../../../../core/mod.ts";
import { findUnmatched, indentOf, type Pair, Walker } from "../../../text/mod.ts";
import type { Extent, MotionContext } from "../api.ts";

const onIndent = (at: Walker): boolean => at.col < indentOf(at.text, at.line).length;

/** The `count`th opening bracket around a position; or if it is in no brackets, after it. */
function findOpening(
  { text, count, checkpoint }: MotionContext,
  from: Position,
  pair: Pair,
): Position | undefined {
  const search = { inQuotes: true, checkpoint };
  const outward = (at: Position) => findUnmatched(text, at, pair, -1, search);
  const onward = (at: Position) => findUnmatched(text, at, [pair[1], pair[0]], 1, search);
  const next = outward(from) ? outward : onward;
  let found: Position | undefined = from;
  for (let left = count; left > 0 && found; left--) found = next(found);
  return found;
}

/** What lies between two brackets. One that starts its line keeps that line out of it. */
function interior(text: Text, open: Position, close: Position) {
  const first = new Walker(text, open), last = new Walker(text, close);
  let ownLine = close.col === 0;
  first.nextChar();
  last.previousChar();
  while (onIndent(last)) {
    ownLine = true;
    if (last.col === 0 && last.line > 0 && text.lineLength(last.line - 1) === 0) {
      last.previous();
      break;
    }
    if (last.previousChar() !== "char") break;
  }
  return { from: first.position, last, ownLine };
}

export function selectBrackets(
  context: MotionContext,
  pair: Pair,
  around: boolean,
): Extent | undefined {
  const { text, selection, checkpoint } = context;
  const old = between(selection?.anchor ?? context.from, context.from);
  const at = new Walker(text, old.from);
  if (compare(old.from, old.to) === 0) {
    while (pair[0] === "{" && onIndent(at) && at.next() === "char");
    if (at.char === pair[0]) at.next();
  }
  for (let open = findOpening(context, at.position, pair); open;) {
    const close = findUnmatched(text, open, pair, 1, { checkpoint });
    if (!close) return undefined;
    if (around) return { from: open, to: close, inclusive: true };
    const { from, last, ownLine } = interior(text, open, close), end = last.position;
    if (!selection) {
      if (ownLine) last.nextChar();
      const isEmpty = !ownLine && compare(from, end) > 0;
      return { from, to: isEmpty ? from : last.position, inclusive: !ownLine && !isEmpty };
    }
    if (compare(from, old.from) < 0 || compare(old.to, end) < 0 || compare(from, end) === 0) {
      if (ownLine && last.char) last.next();
      return { from, to: last.position, inclusive: true };
    }
    // The selection would not grow, so it takes the brackets around these.
    at.moveTo(old.from);
    at.previousChar();
    const outer = findUnmatched(text, at.position, pair, -1);
    open = outer && compare(outer, open) !== 0 ? outer : undefined;
  }
}
