// Matching brackets in code, where those in strings and comments do not count.
import type { Position } from "../../../core/mod.ts";
import { MATCH_PAIRS, parsePairs } from "../../text/mod.ts";
import { isLiteral, type Pieces } from "./pieces.ts";

/** So many characters are searched between two chances to interrupt. */
const STRETCH = 4000;

/** The offsets of some characters in the code between two offsets. */
function inCode(pieces: Pieces, chars: readonly string[], from: number, to: number): number[] {
  const { source } = pieces.parsed, found: number[] = [];
  const hidden = pieces.between(from, to).filter((each) => isLiteral(each) || each.kind === "text");
  let at = from;
  for (const gap of [...hidden, { from: to, to }]) {
    for (; at < gap.from; at++) if (chars.includes(source[at])) found.push(at);
    at = Math.max(at, gap.to);
  }
  return found;
}

/**
 * The partner of the first bracket in the code from a position to the end of its line, or `null` if
 * it has none. `undefined` leaves it to vi: there is no such bracket, or one comes first within the
 * string or comment that the position is in.
 */
export function findMatch(
  pieces: Pieces,
  from: Position,
  matchpairs = MATCH_PAIRS,
  checkpoint: () => void,
): Position | null | undefined {
  const { parsed } = pieces,
    { source } = parsed,
    pairs = parsePairs(matchpairs),
    all = pairs.flat();
  const start = parsed.offsetOf(from), end = parsed.lineStart(from.line + 1);
  const own = source.slice(start, Math.min(end, pieces.at(start)?.to ?? start));
  const isInside = pieces.at(start)?.from !== start;
  const [first] = inCode(pieces, all, start, end);
  if (first === undefined || isInside && all.some((char) => own.includes(char))) return undefined;
  const char = source[first], pair = pairs.find((each) => each.includes(char))!;
  const isForward = char === pair[0];
  let depth = 0;
  for (let edge = isForward ? first : first + 1; isForward ? edge < source.length : edge > 0;) {
    checkpoint();
    const next = isForward ? Math.min(source.length, edge + STRETCH) : Math.max(0, edge - STRETCH);
    const found = inCode(pieces, pair, Math.min(edge, next), Math.max(edge, next));
    for (const offset of isForward ? found : found.reverse()) {
      depth += source[offset] === char ? 1 : -1;
      if (depth === 0) return parsed.positionOf(offset);
    }
    edge = next;
  }
  return null;
}
