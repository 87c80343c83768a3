// Judges words, by the dictionaries of one `spelllang` and by the user's own list.
import { capitalised, type Dictionary } from "./hunspell/dictionary.ts";
import { suggestions } from "./hunspell/suggest.ts";
import type { OwnWords } from "./own-words.ts";
import { LONGEST_WORD, type Word, wordsIn } from "./words.ts";

const MOST_REMEMBERED = 50_000;

/** A suggestion with the capitals of the word that it is for. */
function recased(suggestion: string, word: string): string {
  if (word.length > 1 && word === word.toUpperCase()) return suggestion.toUpperCase();
  return word === capitalised(word) ? capitalised(suggestion) : suggestion;
}

export class Speller {
  readonly #known = new Map<string, boolean>();

  constructor(
    private readonly dictionaries: readonly Dictionary[],
    private readonly own: OwnWords,
  ) {}

  isRight(written: string): boolean {
    const word = written.normalize(), plain = word.replaceAll("’", "'");
    if (this.#known.size > MOST_REMEMBERED) this.#known.clear();
    return this.own.verdict(word) ?? this.own.verdict(plain.replace(/'s$/, "")) ??
      this.#known.getOrInsertComputed(
        word,
        () => this.dictionaries.some((each) => each.has(word) || plain !== word && each.has(plain)),
      );
  }

  /** The misspelt words of a line. In code, names such as `camelCase` are no words. */
  misspelt(line: string, isCode: boolean): Word[] {
    return wordsIn(line, isCode).flatMap((whole) => {
      const { text, from, to } = whole, parts = text.split("-");
      // The dictionaries list abbreviations with their dot.
      if (line[to] === "." && this.own.verdict(text) !== false && this.isRight(`${text}.`)) {
        return [];
      }
      if (parts.length > 1 && this.isRight(text)) return [];
      let at = from;
      return parts.map((text) => ({ text, from: at, to: (at += text.length + 1) - 1 }))
        .filter(({ text }) => text.length > 1 && !this.isRight(text));
    });
  }

  /** Other words that this one may have been meant for, the likeliest first. */
  suggest(word: string): string[] {
    if (word.length > LONGEST_WORD) return [];
    const ranked = this.dictionaries.flatMap((each) => suggestions(each, word.normalize()))
      .sort((a, b) => a.cost - b.cost).map((each) => recased(each.word, word));
    return [...new Set(ranked)].filter((each) => each !== word && this.own.verdict(each) !== false);
  }
}
