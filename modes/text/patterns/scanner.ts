// Cuts a text into strings that a pattern can be matched against, and picks a translation for each.
import { type Block, Failure, type Text } from "../../../core/mod.ts";
import { type Dialect, MARK, NOTHING } from "./classes.ts";
import { Matcher } from "./matcher.ts";
import { type Place, placeSource } from "./places.ts";
import { Subject } from "./subject.ts";
import type { Token } from "./tokens.ts";
import { type Settings, translate, type Translation } from "./translate.ts";

/** What a pattern needs of the editor. */
export interface Surroundings {
  placeOf(item: string): Place;
  checkpoint(fraction?: number): void;
}

/** Part of a text, and the matcher that suits it. */
export type Scan = readonly [Subject, Matcher];

/** A match that can cross more lines than this is looked for in the whole text at once. */
const FAR = 200;
const LARGEST_WHOLE = 500e6;
const WIDE = /[^\0-\xff]/;

export class Scanner {
  /** The translation for Latin-1. All but its source holds for the others too. */
  readonly latin: Translation;
  /** The lines, columns, marks and selection that the pattern names. */
  readonly places = new Map<string, Place>();
  readonly #translations: Partial<Record<Dialect, Translation>>;
  readonly #matchers: Partial<Record<Dialect, Matcher>> = {};
  readonly #needsWide: boolean;
  #whole: { text: Text; scan: Scan } | undefined;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly settings: Settings,
    private readonly around: Surroundings,
  ) {
    const latin = this.latin = translate(tokens, "latin", settings);
    this.#translations = { latin };
    this.#needsWide = latin.source.includes("\\u{");
    for (const item of latin.places.filter((each) => each !== "^" && each !== "$")) {
      if (latin.reach > 0) {
        throw new Failure(`Cannot use \\%${item} in a pattern that matches a line break`);
      }
      this.places.set(item, around.placeOf(item));
    }
  }

  /** The matcher for a string. `places` gives the source for each of the translation's. */
  matcherFor(string: string, places?: string[]): Matcher {
    const dialect = this.#dialectOf(string), { tokens, settings } = this;
    const translation = this.#translations[dialect] ??= translate(tokens, dialect, settings);
    const flags = dialect === "latin" ? "m" : settings.ignoreCase ? "vi" : "v";
    if (places) return new Matcher(translation, flags, places);
    return this.#matchers[dialect] ??= new Matcher(translation, flags);
  }

  /**
   * A scan in which to find the matches that start in one line, and cross at most `horizon` more.
   */
  line(text: Text, line: number, horizon: number): Scan {
    const reach = Math.min(this.latin.reach, horizon);
    if (reach > FAR) return this.#wholeText(text);
    return this.#withContext(text, { text: `${text.line(line)}\n`, line, end: line + 1 }, reach);
  }

  /** Scans that cover the lines from `start` up to `end`, and maybe more. */
  *range(text: Text, start: number, end: number, backward = false): Generator<Scan> {
    const { reach } = this.latin;
    if (start >= end || !text.hasLine(start)) return;
    if (reach > FAR) return yield this.#wholeText(text);
    let done = 0;
    for (const block of backward ? text.blocksBackward(start, end) : text.blocks(start, end)) {
      this.around.checkpoint((done += block.text.length) / text.size);
      const parts = this.places.size > 0 ? singleLines(block) : [block];
      for (const part of backward ? parts.reverse() : parts) {
        yield this.#withContext(text, part, reach);
      }
    }
  }

  #dialectOf(string: string): Dialect {
    if (!WIDE.test(string)) return this.#needsWide || string.includes("\r") ? "wide" : "latin";
    const isLiteral = this.tokens.every(({ special }) => !special);
    return !isLiteral && new RegExp(MARK, "v").test(string) ? "marked" : "wide";
  }

  /** A block, with as many lines before and after it as a match can see. */
  #withContext(text: Text, { text: lines, line, end }: Block, reach: number): Scan {
    const { places, looksBehind } = this.latin;
    const first = looksBehind && reach > 0 ? Math.max(0, line - 1) : line;
    let string = first < line ? `${text.line(first)}\n${lines}` : lines;
    for (const after of text.blocks(end, end + reach)) string += after.text;
    const sources = places.map((item) => {
      if (item === "^") return first === 0 ? "(?<![^])" : NOTHING;
      if (item === "$") return text.hasLine(end + reach) ? NOTHING : "(?=\\n?(?![^]))";
      const only = lines.slice(0, -1);
      return placeSource(only, this.places.get(item)!(line, only));
    });
    const matcher = this.matcherFor(string, places.length > 0 ? sources : undefined);
    return [new Subject(string, first, line, end), matcher];
  }

  #wholeText(text: Text): Scan {
    if (this.#whole?.text === text) return this.#whole.scan;
    if (text.size > LARGEST_WHOLE) {
      const limit = `${LARGEST_WHOLE / 1e6} MB`;
      throw new Failure(`A pattern that can match any number of lines needs a text under ${limit}`);
    }
    const all = text.toString() + (text.endsWithBreak ? "" : "\n");
    const scan = this.#withContext(text, { text: all, line: 0, end: text.lineCount }, 0);
    this.#whole = { text, scan };
    return scan;
  }
}

function singleLines({ text, line }: Block): Block[] {
  return text.split(/(?<=\n)/).map((each, i) => ({
    text: each,
    line: line + i,
    end: line + i + 1,
  }));
}
