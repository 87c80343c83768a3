// What a misspelt word may have been meant to be.
import { capitalised, type Dictionary } from "./dictionary.ts";

export interface Suggestion {
  readonly word: string;
  /** About how many slips it is away. */
  readonly cost: number;
}

/** How many of the stems that are most like the word have their forms tried. */
const LIKELY_STEMS = 60;
/** What some slips cost, where a wrong letter costs 1. */
const COST = {
  accent: 0.3,
  capital: 0.3,
  firstLetter: 0.3,
  repeat: 0.6,
  known: 0.65,
  swap: 0.7,
  vowel: 0.9,
  space: 1.4,
};

const bare = (char: string) => char.normalize("NFD")[0];

function costOfChange(a: string, b: string): number {
  if (a === b) return 0;
  if (bare(a) === bare(b)) return COST.accent;
  return /^[aeiouy]+$/.test(a + b) ? COST.vowel : 1;
}

/** The cheapest way to edit one word into another, both in lower case. */
function distance(a: string, b: string): number {
  const gap = (word: string, at: number) =>
    word[at] === word[at - 1] || word[at] === "'" ? COST.repeat : 1;
  const rows: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = rows[i] = [];
    for (let j = 0; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = i === 0 || j === 0 ? i + j : Math.min(
        rows[i - 1][j] + gap(a, i - 1),
        row[j - 1] + gap(b, j - 1),
        rows[i - 1][j - 1] + costOfChange(a[i - 1], b[j - 1]),
        isSwap ? rows[i - 2][j - 2] + COST.swap : Infinity,
      );
    }
  }
  return rows[a.length][b.length];
}

/** Every string that is one slip away. */
function* neighbours(word: string, letters: readonly string[]): Generator<string> {
  yield word;
  for (let at = 0; at <= word.length; at++) {
    const head = word.slice(0, at), tail = word.slice(at + 1);
    yield head + tail;
    yield head + tail.charAt(0) + word.charAt(at) + tail.slice(1);
    for (const letter of letters) yield* [head + letter + tail, head + letter + word.slice(at)];
  }
}

/** The stems that share the most pairs of letters with a word. */
function likelyStems({ stems }: Dictionary, word: string): string[] {
  const pairAt = (text: string, at: number) =>
    (text.charCodeAt(at - 1) | 32) << 14 ^ (text.charCodeAt(at) | 32);
  const pairs = new Set(Array.from({ length: word.length + 1 }, (_, at) => pairAt(word, at)));
  const scored: [stem: string, score: number][] = [];
  for (const stem of stems.keys()) {
    let shared = 0;
    for (let at = 0; at <= stem.length; at++) shared += Number(pairs.has(pairAt(stem, at)));
    if (3 * shared > word.length) {
      scored.push([stem, shared / (Math.max(stem.length, shared) + word.length)]);
    }
  }
  return scored.sort((a, b) => b[1] - a[1]).slice(0, LIKELY_STEMS).map(([stem]) => stem);
}

/** These stems, alone and with each suffix that they take. */
function inflected(dictionary: Dictionary, stems: string[]): string[] {
  const byFlag = Map.groupBy([...dictionary.rules.suffixes.values()].flat(), ({ flag }) => flag);
  return stems.flatMap((stem) => {
    const suffixes = dictionary.flagsOf(stem).flat().flatMap((flag) => byFlag.get(flag) ?? []);
    const forms = suffixes.filter(({ strip, fits }) => stem.endsWith(strip) && fits(stem))
      .map(({ strip, add }) => stem.slice(0, stem.length - strip.length) + add);
    return [stem, ...forms];
  });
}

/** The word with one of the language's usual mistakes put right. */
function* corrections({ rules }: Dictionary, word: string): Generator<string> {
  for (const [wrong, right] of rules.pairs("REP")) {
    const pattern = wrong.replace(/[^^$]+/g, RegExp.escape).replace(/(?<=.)\^/g, "\\^");
    for (const { index, 0: { length } } of word.matchAll(RegExp(pattern, "g"))) {
      yield word.slice(0, index) + right.replaceAll("_", " ") + word.slice(index + length);
    }
  }
}

/** The suggestions are in the dictionary's case, and in no order. */
export function suggestions(dictionary: Dictionary, written: string): Suggestion[] {
  const word = dictionary.converted(written, "ICONV").toLowerCase();
  const letters = [...new Set(dictionary.rules.setting("TRY").toLowerCase())];
  const costs = new Map<string, number>(), isSmall = written === written.toLowerCase();
  const isGood = (part: string) => dictionary.has(part) && !dictionary.isOffensive(part);

  function offer(candidate: string, cost?: number): void {
    const found = [candidate, capitalised(candidate)].find((each) => each.split(" ").every(isGood));
    // Some dictionaries list the halves of hyphenated words.
    if (!found || /^-|-$/.test(found)) return;
    const lower = found.toLowerCase();
    const total = (cost ?? distance(word, lower)) +
      (isSmall && found !== lower ? COST.capital : 0) +
      (bare(lower) === bare(word) ? 0 : COST.firstLetter);
    costs.set(found, Math.min(total, costs.get(found) ?? Infinity));
  }

  for (const each of new Set(neighbours(word, letters))) if (each) offer(each);
  for (const each of corrections(dictionary, word)) offer(each, COST.known);
  for (let at = 1; at < word.length - 1; at++) {
    offer(`${word.slice(0, at)} ${word.slice(at)}`, COST.space);
  }
  for (const each of new Set(inflected(dictionary, likelyStems(dictionary, word)))) {
    if (distance(word, each.toLowerCase()) <= word.length / 2) offer(each);
  }
  return [...costs].map(([found, cost]) => ({ word: dictionary.converted(found, "OCONV"), cost }));
}
