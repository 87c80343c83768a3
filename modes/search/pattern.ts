// Running a pattern over a text, a block at a time.
import { compare, Failure, nextChar, pos, type Position, type Text } from "../../core/mod.ts";
import type { Match, Pattern, Replaced, Replacement } from "./api.ts";
import { type Dialect, MARK, NOTHING } from "./classes.ts";
import { Matcher } from "./matcher.ts";
import { type Place, placeSource } from "./places.ts";
import { replaceLines } from "./replace.ts";
import { Subject } from "./subject.ts";
import type { Token } from "./tokens.ts";
import { type Settings, translate, type Translation } from "./translate.ts";

/** What a pattern needs of the editor. */
export interface Surroundings {
  placeOf(item: string): Place;
  checkpoint(fraction?: number): void;
}

/** A match that can cross more lines than this is looked for in the whole text at once. */
const FAR = 200;
const LARGEST_WHOLE = 500e6;
const WIDE = /[^\0-\xff]/;
const NEEDS_WIDE = /\\u\{/;

export class CompiledPattern implements Pattern {
  readonly isLocal: boolean;
  readonly reach: number;
  /** Whether it names a line, a column, a mark or the selection, and so must be compiled afresh. */
  readonly hasPlaces: boolean;
  readonly #translate: (dialect: Dialect) => Translation;
  readonly #translations: Partial<Record<Dialect, Translation>> = {};
  readonly #matchers: Partial<Record<Dialect, Matcher>> = {};
  readonly #places: Map<string, Place>;
  readonly #ignoreCase: boolean;
  readonly #needsWide: boolean;
  readonly #isLiteral: boolean;
  readonly #checkpoint: Surroundings["checkpoint"];
  #whole: { text: Text; subject: Subject; matcher: Matcher } | undefined;

  constructor(readonly source: string, tokens: Token[], settings: Settings, around: Surroundings) {
    this.#translate = (dialect) =>
      this.#translations[dialect] ??= translate(tokens, dialect, settings);
    const latin = this.#translate("latin");
    const items = latin.places.filter((item) => item !== "^" && item !== "$");
    if (items.length > 0 && latin.reach > 0) {
      throw new Failure(`Cannot use \\%${items[0]} in a pattern that matches a line break`);
    }
    this.reach = latin.reach;
    this.isLocal = latin.reach === 0 && latin.places.length === 0;
    this.hasPlaces = items.length > 0;
    this.#places = new Map(items.map((item) => [item, around.placeOf(item)]));
    this.#ignoreCase = settings.ignoreCase;
    this.#needsWide = NEEDS_WIDE.test(latin.source);
    this.#isLiteral = tokens.every(({ special }) => !special);
    this.#checkpoint = around.checkpoint;
  }

  next(text: Text, from: Position, endLine = Infinity): Match | undefined {
    for (const [subject, matcher] of this.#subjects(text, from.line, endLine)) {
      const line = Math.max(subject.start, from.line), start = subject.startOf(line);
      const at = line > from.line ? start : Math.min(start + from.col, subject.endOf(line) + 1);
      if (!matcher.find(subject.string, at)) continue;
      if (subject.positionOf(matcher.attempt).line < Math.min(subject.end, endLine)) {
        return matchIn(subject, matcher);
      }
    }
  }

  previous(text: Text, from: Position): Match | undefined {
    for (const line of this.linesBackward(text, 0, from.line + 1)) {
      let last: Match | undefined;
      for (
        let match = this.next(text, pos(line), line + 1);
        match && compare(match.from, from) < 0;
      ) {
        last = match;
        if (match.from.line > line) break;
        match = this.next(text, pos(line, match.from.col + unitsAt(text, match.from)), line + 1);
      }
      if (last) return last;
    }
  }

  *lines(text: Text, start = 0, end = Infinity): Generator<number> {
    for (const [subject, matcher] of this.#subjects(text, start, end)) {
      yield* linesIn(subject, matcher, start, end);
    }
  }

  /** Like `lines`, but the last comes first. */
  *linesBackward(text: Text, start = 0, end = Infinity): Generator<number> {
    for (const [subject, matcher] of this.#subjects(text, start, end, true)) {
      yield* linesIn(subject, matcher, start, end).reverse();
    }
  }

  /** With `horizon`, a match that would cross more line breaks than that may be missed. */
  *inLine(text: Text, line: number, horizon = Infinity): Generator<Match> {
    const [subject, matcher] = Math.min(this.reach, horizon) > FAR
      ? this.#wholeText(text)
      : this.#around(text, `${text.line(line)}\n`, line, line + 1, horizon);
    const { string } = subject, end = subject.endOf(line);
    let at = subject.startOf(line);
    do {
      if (!matcher.find(string, at) || matcher.attempt > end) return;
      at = matcher.to > matcher.from ? matcher.to : nextChar(string, matcher.to);
      yield matchIn(subject, matcher);
    } while (at < end);
  }

  replace(lines: string, replacement: Replacement, all: boolean): Replaced {
    if (!this.isLocal) throw new RangeError(`The pattern ${this.source} looks beyond its line`);
    return replaceLines(this.#matcher(this.#dialectOf(lines)), lines, replacement, all);
  }

  #dialectOf(string: string): Dialect {
    if (!WIDE.test(string)) return this.#needsWide || string.includes("\r") ? "wide" : "latin";
    return !this.#isLiteral && new RegExp(MARK, "v").test(string) ? "marked" : "wide";
  }

  #matcher(dialect: Dialect, places?: string[]): Matcher {
    const flags = (dialect === "latin" ? "m" : "v") + (this.#ignoreCase ? "i" : "");
    if (places) return new Matcher(this.#translate(dialect), flags, places);
    return this.#matchers[dialect] ??= new Matcher(this.#translate(dialect), flags);
  }

  /** The lines from `start` up to `end`, with as many before and after as a match can see. */
  #around(
    text: Text,
    lines: string,
    start: number,
    end: number,
    horizon = Infinity,
  ): [Subject, Matcher] {
    const { places, looksBehind } = this.#translate("latin"), reach = Math.min(this.reach, horizon);
    const first = looksBehind && reach > 0 ? Math.max(0, start - 1) : start;
    const after = reach > 0
      ? [...text.blocks(end, end + reach)].map((block) => block.text).join("")
      : "";
    const string = (first < start ? `${text.line(first)}\n` : "") + lines + after;
    const sources = places.length === 0 ? undefined : places.map((item) => {
      if (item === "^") return first === 0 ? "(?<![^])" : NOTHING;
      if (item === "$") return text.hasLine(end + reach) ? NOTHING : "(?=\\n?(?![^]))";
      const line = lines.slice(0, -1);
      return placeSource(line, this.#places.get(item)!(start, line));
    });
    return [
      new Subject(string, first, start, end),
      this.#matcher(this.#dialectOf(string), sources),
    ];
  }

  #wholeText(text: Text): [Subject, Matcher] {
    if (this.#whole?.text !== text) {
      if (text.size > LARGEST_WHOLE) {
        throw new Failure(
          `A match of any number of lines needs a text under ${LARGEST_WHOLE / 1e6} MB`,
        );
      }
      const string = text.toString() + (text.endsWithBreak ? "" : "\n");
      const [subject, matcher] = this.#around(text, string, 0, text.lineCount, 0);
      this.#whole = { text, subject, matcher };
    }
    return [this.#whole.subject, this.#whole.matcher];
  }

  *#subjects(
    text: Text,
    start: number,
    end: number,
    backward = false,
  ): Generator<[Subject, Matcher]> {
    if (start >= end || !text.hasLine(start)) return;
    if (this.reach > FAR) return yield this.#wholeText(text);
    let done = 0;
    for (const block of backward ? text.blocksBackward(start, end) : text.blocks(start, end)) {
      this.#checkpoint((done += block.text.length) / text.size);
      if (!this.hasPlaces) {
        yield this.#around(text, block.text, block.line, block.end);
        continue;
      }
      const lines = [...block.text.slice(0, -1).split("\n").entries()];
      for (const [i, line] of backward ? lines.reverse() : lines) {
        yield this.#around(text, `${line}\n`, block.line + i, block.line + i + 1);
      }
    }
  }
}

function unitsAt(text: Text, { line, col }: Position): number {
  return Math.max(1, nextChar(text.lineSlice(line, col, col + 64), 0));
}

function matchIn(subject: Subject, { from, to, groups }: Matcher): Match {
  return { from: subject.positionOf(from), to: subject.positionOf(to), groups };
}

function linesIn(subject: Subject, matcher: Matcher, start: number, end: number): number[] {
  const lines: number[] = [];
  for (
    let at = subject.startOf(Math.max(start, subject.start));
    matcher.find(subject.string, at);
  ) {
    const { line } = subject.positionOf(matcher.attempt);
    if (line >= Math.min(end, subject.end)) break;
    lines.push(line);
    at = subject.endOf(line) + 1;
  }
  return lines;
}
