// Matching brackets, as vi does: those in quotes or after a backslash are told apart.
import { pos, type Position, type Text } from "../../core/mod.ts";
import { scanLines } from "./scan.ts";

/** An opening bracket and its closing one. */
export type Pair = readonly [open: string, close: string];

/** Limits a search for a bracket. */
export interface BracketSearch {
  /** Give up after this many lines. */
  readonly lines?: number;
  /** Count the brackets in quotes too. */
  readonly inQuotes?: boolean;
  /** Look for a bracket that has a backslash before it. */
  readonly escaped?: boolean;
  /** Called often in a long search. */
  readonly checkpoint?: () => void;
}

export const MATCH_PAIRS = "(:),{:},[:]";

/** The pairs in a value of the option `matchpairs`. */
export function parsePairs(matchpairs: string): Pair[] {
  return [...matchpairs.matchAll(/(.):(.)(?:,|$)/gu)].map(([, open, close]) => [open, close]);
}

export function isEscaped(line: string, col: number): boolean {
  let start = col;
  while (line[start - 1] === "\\") start--;
  return (col - start) % 2 === 1;
}

/** Whether a line's double quotes pair up, so that it is clear what lies between them. */
function quotesPairUp(line: string): boolean {
  return !line.includes('"') || line.replace(/\\.|'"'|[^"]/g, "").length % 2 === 0;
}

/** How far to jump from a single quote to pass over a character constant such as '(' or '\)'. */
function constantLength(line: string, col: number, direction: 1 | -1): number {
  if (direction < 0) {
    return line[col - 2] === "'" ? 2 : line[col - 2] === "\\" && line[col - 3] === "'" ? 3 : 0;
  }
  return line[col + 1] === "\\" && line[col + 3] === "'" ? 3 : line[col + 2] === "'" ? 2 : 0;
}

/** The first unmatched closing bracket after a position, or opening one before it. */
export function findUnmatched(
  text: Text,
  from: Position,
  [open, close]: Pair,
  direction: 1 | -1,
  { lines = Infinity, inQuotes = false, escaped = false, checkpoint }: BracketSearch = {},
): Position | undefined {
  const [wanted, nested] = direction > 0 ? [close, open] : [open, close];
  let depth = 0;
  const hasBracket = (content: string) => content.includes(open) || content.includes(close);
  // With a limit, every line must come by, so that the search ends there.
  const mayMatter = (content: string) => lines < Infinity || hasBracket(content);
  for (const [line, index] of scanLines(text, from.line, direction, mayMatter, checkpoint)) {
    if (Math.abs(index - from.line) > lines) return undefined;
    if (!hasBracket(line)) continue;
    const heedQuotes = !inQuotes && quotesPairUp(line);
    let col = index === from.line ? from.col + direction : direction > 0 ? 0 : line.length - 1;
    for (let quoted = false; col >= 0 && col < line.length; col += direction) {
      const char = line[col];
      if (char === '"') quoted = heedQuotes && quoted !== !isEscaped(line, col);
      else if (char === "'") col += inQuotes ? 0 : direction * constantLength(line, col, direction);
      else if (char !== wanted && char !== nested) continue;
      else if (quoted || isEscaped(line, col) !== escaped) continue;
      else if (char === nested) depth++;
      else if (depth-- === 0) return pos(index, col);
    }
  }
}

/** The bracket that matches the one at a position, if there is one there and it has a match. */
export function matchBracket(
  text: Text,
  at: Position,
  matchpairs: string = MATCH_PAIRS,
  search: BracketSearch = {},
): Position | undefined {
  const char = text.lineSlice(at.line, at.col, at.col + 1);
  const pair = parsePairs(matchpairs).find((each) => each.includes(char));
  if (!pair) return undefined;
  const escaped = isEscaped(text.line(at.line), at.col);
  return findUnmatched(text, at, pair, char === pair[0] ? 1 : -1, { ...search, escaped });
}
