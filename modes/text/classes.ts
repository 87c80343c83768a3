// The kinds of character that words are made of. A word is a run of one kind.
import { Failure } from "../../core/mod.ts";

export const BLANK = 0, PUNCTUATION = 1, KEYWORD = 2;
export const KEYWORD_CHARS = "@,48-57,_,192-255";

/** Gives a character's kind. The end of a line, `""`, is blank. */
export type Classify = (char: string) => number;

/** Beyond Latin-1, the first of these that a character matches gives its kind. */
const RANGES: [RegExp, number][] = [
  [/^[\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u3000]/, BLANK],
  [/^(?:\p{Extended_Pictographic}|\p{Regional_Indicator})/u, 3],
  [/^[\u2070-\u207f]/, 4],
  [/^[\u2080-\u2094]/, 5],
  [/^[\u2800-\u28ff]/, 6],
  [/^[\u3040-\u309f]/, 7],
  [/^[\u30a0-\u30ff]/, 8],
  [/^[\u3300-\u9fff\uf900-\ufaff\u{20000}-\u{2fa1f}]/u, 9],
  [/^[\uac00-\ud7a3]/, 10],
  [/^[\p{P}\p{S}\u200c-\u27ff]/u, PUNCTUATION],
];

const kindBeyondLatin: Classify = (char) =>
  RANGES.find(([range]) => range.test(char))?.[1] ?? KEYWORD;

function keywordTable(iskeyword: string): Uint8Array {
  const table = new Uint8Array(256).fill(PUNCTUATION);
  const code = (end: string) => /^\d/.test(end) ? Number(end) : end.charCodeAt(0);
  const item = /(\^(?=.))?(\d+|.)(?:-(\d+|.))?(?:,|$)/y;
  while (item.lastIndex < iskeyword.length) {
    const [, without, first, last] = item.exec(iskeyword) ?? [];
    const letters = first === "@" && last === undefined;
    const [from, to] = letters || !first ? [0, 255] : [code(first), code(last ?? first)];
    if (!first || to > 255 || from > to) {
      throw new Failure(`Not a list of characters: ${iskeyword}`);
    }
    for (let each = from; each <= to; each++) {
      const char = String.fromCharCode(each);
      if (letters && char.toUpperCase() === char.toLowerCase()) continue;
      table[each] = without ? PUNCTUATION : KEYWORD;
    }
  }
  table[0x20] = table[0x09] = table[0xa0] = BLANK;
  return table;
}

const known = new Map<string, Classify>();

/** The kinds that `w` goes by, for a value of the option `iskeyword`. */
export function wordClasses(iskeyword: string): Classify {
  let classify = known.get(iskeyword);
  if (!classify) {
    const table = keywordTable(iskeyword);
    classify = (char) => char === "" ? BLANK : table[char.charCodeAt(0)] ?? kindBeyondLatin(char);
    known.set(iskeyword, classify);
  }
  return classify;
}

/** The kinds that `W` goes by: blank or not. */
export const bigWordClasses: Classify = (char) => Math.min(wordClasses("")(char), PUNCTUATION);

export const isBlank = (char: string | undefined): boolean => char === " " || char === "\t";
