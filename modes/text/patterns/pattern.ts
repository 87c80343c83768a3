// Finding a pattern's matches in a text.
import { compare, nextChar, type Position, type Text } from "../../../core/mod.ts";
import type { Match, Pattern, Replaced, Replacement } from "./api.ts";
import { replaceLines } from "./replace.ts";
import type { Scan, Scanner } from "./scanner.ts";

export class CompiledPattern implements Pattern {
  readonly isLocal: boolean;
  readonly reach: number;
  /** Whether it names a line, a column, a mark or the selection, and so must be compiled afresh. */
  readonly hasPlaces: boolean;
  readonly #scanner: Scanner;

  constructor(readonly source: string, scanner: Scanner) {
    const { reach, places } = scanner.latin;
    this.reach = reach;
    this.isLocal = reach === 0 && places.length === 0;
    this.hasPlaces = scanner.places.size > 0;
    this.#scanner = scanner;
  }

  next(text: Text, from: Position, endLine = Infinity): Match | undefined {
    for (const scan of this.#scanner.range(text, from.line, endLine)) {
      const [subject, matcher] = scan;
      const line = Math.max(subject.start, from.line), start = subject.startOf(line);
      const at = line > from.line ? start : Math.min(start + from.col, subject.endOf(line) + 1);
      if (!matcher.find(subject.string, at)) continue;
      if (subject.positionOf(matcher.attempt).line < Math.min(subject.end, endLine)) {
        return matchOf(scan);
      }
    }
  }

  previous(text: Text, from: Position): Match | undefined {
    for (const line of this.linesBackward(text, 0, from.line + 1)) {
      const scan = this.#scanner.line(text, line, Infinity), [subject, matcher] = scan;
      const end = subject.endOf(line);
      let at = subject.startOf(line), last: Match | undefined;
      while (matcher.find(subject.string, at) && matcher.attempt <= end) {
        const match = matchOf(scan);
        if (compare(match.from, from) >= 0) break;
        last = match;
        at = nextChar(subject.string, matcher.attempt);
      }
      if (last) return last;
    }
  }

  *lines(text: Text, start = 0, end = Infinity): Generator<number> {
    for (const scan of this.#scanner.range(text, start, end)) yield* linesIn(scan, start, end);
  }

  /** Like `lines`, but the last comes first. */
  *linesBackward(text: Text, start = 0, end = Infinity): Generator<number> {
    for (const scan of this.#scanner.range(text, start, end, true)) {
      yield* linesIn(scan, start, end).reverse();
    }
  }

  /** With `horizon`, a match that would cross more line breaks than that may be missed. */
  *inLine(text: Text, line: number, horizon = Infinity): Generator<Match> {
    const scan = this.#scanner.line(text, line, horizon), [subject, matcher] = scan;
    const { string } = subject, end = subject.endOf(line);
    let at = subject.startOf(line);
    do {
      if (!matcher.find(string, at) || matcher.attempt > end) return;
      at = matcher.to > matcher.from ? matcher.to : nextChar(string, matcher.to);
      yield matchOf(scan);
    } while (at < end);
  }

  replace(lines: string, replacement: Replacement, all: boolean): Replaced {
    if (!this.isLocal) throw new RangeError(`The pattern ${this.source} looks beyond its line`);
    return replaceLines(this.#scanner.matcherFor(lines), lines, replacement, all);
  }
}

function matchOf([subject, { from, to, groups }]: Scan): Match {
  return { from: subject.positionOf(from), to: subject.positionOf(to), groups };
}

function linesIn([subject, matcher]: Scan, start: number, end: number): number[] {
  const lines: number[] = [];
  let at = subject.startOf(Math.max(start, subject.start));
  while (matcher.find(subject.string, at)) {
    const { line } = subject.positionOf(matcher.attempt);
    if (line >= Math.min(end, subject.end)) break;
    lines.push(line);
    at = subject.endOf(line) + 1;
  }
  return lines;
}
