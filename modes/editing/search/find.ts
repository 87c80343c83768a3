// Where `/`, `?` and `n` land: the rules for the first line, wrapping, counts and offsets.
import {
  compare,
  Failure,
  nextChar,
  pos,
  type Position,
  previousChar,
  type Text,
} from "../../../core/mod.ts";
import type { CompiledPattern, Match } from "../../text/patterns/mod.ts";
import type { Landing } from "./api.ts";

/** What follows a pattern: lines from the match, or characters from its start or its end. */
export interface Offset {
  readonly from: "line" | "start" | "end";
  readonly by: number;
}

export const NO_OFFSET: Offset = { from: "start", by: 0 };

export interface Hunt {
  readonly pattern: CompiledPattern;
  readonly backward: boolean;
  readonly count: number;
  readonly offset: Offset;
  readonly wrap: boolean;
  /** Look no further than this many lines. */
  readonly within?: number;
}

export interface Found extends Landing {
  readonly match: Match;
  readonly wrapped: boolean;
}

/** Reads an offset such as `e-1`, and gives what follows it. */
export function readOffset(text: string): { offset: Offset; rest: string } {
  const [whole, letter, number] = /^([esb]?)([+-]?\d*)/.exec(text)!;
  const by = Number(/^[+-]$/.test(number) ? `${number}1` : number);
  const from = letter === "e" ? "end" : letter || !number ? "start" : "line";
  return { offset: { from, by }, rest: text.slice(whole.length) };
}

/** The length of the character at a position, or of the one before it. */
function charLength(text: Text, { line, col }: Position, before = false): number {
  if (!before) return nextChar(text.lineSlice(line, col, col + 64), 0);
  const part = text.lineSlice(line, Math.max(0, col - 64), col);
  return part.length - previousChar(part, part.length);
}

/** Moves over characters, not counting line ends. It `fell` if an end of the text came first. */
function walk(text: Text, at: Position, count: number): { at: Position; fell: boolean } {
  for (; count > 0; count--) {
    at = pos(at.line, at.col + charLength(text, at));
    if (at.col < text.lineLength(at.line)) continue;
    if (!text.hasLine(at.line + 1)) return { at, fell: true };
    at = pos(at.line + 1);
  }
  for (; count < 0; count++) {
    if (at.col === 0 && at.line === 0) return { at, fell: true };
    if (at.col === 0) at = pos(at.line - 1, text.lineLength(at.line - 1));
    at = pos(at.line, at.col - charLength(text, at, true));
  }
  return { at, fell: false };
}

function lastChar(text: Text, { from, to }: Match): Position {
  if (compare(from, to) === 0) return from;
  if (to.col === 0) return pos(to.line - 1, text.lineLength(to.line - 1));
  return pos(to.line, to.col - charLength(text, to, true));
}

function firstAfter(text: Text, pattern: CompiledPattern, at: Position, byEnd: boolean) {
  const length = text.lineLength(at.line), least = at.col + Math.max(1, charLength(text, at));
  for (const match of pattern.inLine(text, at.line)) {
    const { from, to } = match;
    if ((byEnd ? to : from).line > at.line) return match;
    // The cursor cannot be on a line's end, so a match there counts as one on its last character.
    if ((byEnd ? to.col - 1 : from.col - Number(from.col === length)) >= least) return match;
  }
}

function lastBefore(
  text: Text,
  pattern: CompiledPattern,
  line: number,
  at?: Position,
  byEnd = false,
) {
  let last: Match | undefined;
  for (const match of pattern.inLine(text, line)) {
    if (at && compare(byEnd ? pos(match.to.line, match.to.col - 1) : match.from, at) >= 0) break;
    last = match;
  }
  return last;
}

function ahead(text: Text, { pattern, within = Infinity }: Hunt, at: Position, byEnd: boolean) {
  const here = text.hasLine(at.line) && at.col < Infinity && firstAfter(text, pattern, at, byEnd);
  return here || pattern.next(text, pos(at.line + 1), at.line + within);
}

function behind(text: Text, { pattern, within = Infinity }: Hunt, at: Position, byEnd: boolean) {
  const end = at.col > 0 ? at.line + 1 : at.line;
  for (const line of pattern.linesBackward(text, Math.max(0, at.line - within), end)) {
    const match = lastBefore(text, pattern, line, at, byEnd);
    if (match) return match;
  }
}

function fromOtherEnd(text: Text, { pattern, backward }: Hunt, at: Position): Match | undefined {
  if (!backward) return pattern.next(text, pos(0), at.line + 1);
  const [line] = pattern.linesBackward(text, Math.max(0, at.line));
  return line === undefined ? undefined : lastBefore(text, pattern, line);
}

function notFound({ pattern, wrap, backward }: Hunt): Failure {
  const where = wrap ? "" : backward ? " before the top" : " before the bottom";
  return new Failure(`Pattern not found${where}: ${pattern.source}`);
}

/** Where a search starts, so that one with an offset does not find the same match again. */
function startOf(text: Text, from: Position, { from: kind, by }: Offset): Position {
  if (kind === "line" || by === 0 || from.col === Infinity) return from;
  const { at, fell } = walk(text, from, -by);
  return !fell ? at : pos(by > 0 ? -1 : at.line + 1);
}

/** Searches from a position, whose line may be -1 for "before the first". */
export function find(text: Text, from: Position, hunt: Hunt): Found {
  const { offset, backward } = hunt, byEnd = offset.from === "end";
  const landedAt = new Map<string, number>();
  let at = startOf(text, from, offset), match!: Match, wrapped = false;
  for (let done = 0; done < hunt.count; done++) {
    let next = backward
      ? behind(text, hunt, at, byEnd)
      : ahead(text, hunt, at, byEnd && done === 0);
    if (!next && hunt.wrap) {
      next = fromOtherEnd(text, hunt, at);
      wrapped = true;
      // A count of a billion goes round and round: leave out the whole rounds.
      const place = `${at.line}:${at.col}`, round = done - (landedAt.get(place) ?? done);
      landedAt.set(place, done);
      if (round > 0) done += Math.floor((hunt.count - 1 - done) / round) * round;
    }
    if (!next) throw notFound(hunt);
    match = next;
    at = byEnd ? lastChar(text, match) : match.from;
  }
  at = text.clamp(text.hasLine(at.line) ? at : pos(at.line, Infinity));
  if (offset.from === "line") {
    return { match, wrapped, position: text.clamp(pos(at.line + offset.by)), span: "linewise" };
  }
  const position = walk(text, at, offset.by).at;
  return { match, wrapped, position, span: byEnd ? "inclusive" : "exclusive" };
}
