// Looks words up in a Hunspell dictionary, by taking their affixes off. `nspell` makes every form
// in advance instead. With npm's `dictionary-*` files, that took 5 times as long to load for English
// and 6 times for German, whose compounds ("Haustür") it then refused. French, which loads here in
// about a second, had not loaded after 25.
import { type Affix, parseRules, type Rules } from "./rules.ts";

/** One way to make a word. */
interface Form {
  readonly stem: readonly string[];
  readonly prefix?: Affix;
  /** The inner one comes first. */
  readonly suffixes: readonly Affix[];
}

/** Where a word stands in a compound. */
type Place = "COMPOUNDBEGIN" | "COMPOUNDMIDDLE" | "COMPOUNDEND";

/** A stem and its flags. Entries of several words are passed over, but not notes like `po:noun`. */
const ENTRY = /\n([^\s/]+)(?:\/(\S*)|(?!\S| +[^\s:]+(?:\s|$)))/g;

export const capitalised = (word: string): string => word.replace(/^./u, (c) => c.toUpperCase());

export class Dictionary {
  readonly rules: Rules;
  /** Each stem's flags as they are written, with a line break between those of its homonyms. */
  readonly stems = new Map<string, string>();

  constructor(aff: string, dic: string) {
    this.rules = parseRules(aff);
    for (const [, stem, flags = ""] of dic.matchAll(ENTRY)) {
      const earlier = this.stems.get(stem);
      this.stems.set(stem, earlier === undefined ? flags : `${earlier}\n${flags}`);
    }
  }

  /** Whether a word is right. It may have capitals where the dictionary has none. */
  has(written: string): boolean {
    const word = this.converted(written, "ICONV"), lower = word.toLowerCase();
    if (this.isFlagged(word, "FORBIDDENWORD")) return false;
    const recased = word === word.toUpperCase()
      ? [lower, capitalised(lower)]
      : word === capitalised(lower)
      ? [lower]
      : [];
    return this.#accepts(word, false) || recased.some((each) => this.#accepts(each, true));
  }

  /** Whether a word is made from a stem that is not to be suggested. */
  isOffensive(word: string): boolean {
    return this.#forms(word.toLowerCase()).some((form) => this.#flagged(form, "NOSUGGEST"));
  }

  /** Whether a stem has the flag that a setting names, in every meaning. */
  isFlagged(stem: string, setting: string): boolean {
    const meanings = this.flagsOf(stem), flag = this.rules.setting(setting);
    return meanings.length > 0 && meanings.every((flags) => flags.includes(flag));
  }

  flagsOf(stem: string): (readonly string[])[] {
    return this.stems.get(stem)?.split("\n").map(this.rules.flags) ?? [];
  }

  /** A word in the dictionary's own characters (ICONV), or back in the user's (OCONV). */
  converted(word: string, table: "ICONV" | "OCONV"): string {
    return this.rules.pairs(table).reduce(
      (word, [from, to]) => word.replaceAll(from, () => to),
      word,
    );
  }

  #accepts(word: string, isRecased: boolean): boolean {
    const isUsable = (form: Form) =>
      !this.#flagged(form, "ONLYINCOMPOUND") && !(isRecased && this.#flagged(form, "KEEPCASE"));
    if (this.isFlagged(word, "FORBIDDENWORD")) return false;
    return this.#forms(word).some(isUsable) || this.#isCompound(word);
  }

  #flagged({ stem, prefix, suffixes }: Form, setting: string): boolean {
    const flag = this.rules.setting(setting);
    return stem.includes(flag) || [prefix, ...suffixes].some((each) => each?.flags.includes(flag));
  }

  *#withoutPrefix(word: string): Generator<[rest: string, prefix?: Affix]> {
    yield [word];
    for (let length = 0; length < word.length; length++) {
      for (const prefix of this.rules.prefixes.get(word.slice(0, length)) ?? []) {
        const rest = prefix.strip + word.slice(length);
        if (prefix.fits(rest)) yield [rest, prefix];
      }
    }
  }

  /** A word without up to two suffixes, of which the inner must allow the outer. */
  *#withoutSuffixes(word: string, outer?: Affix): Generator<[stem: string, suffixes: Affix[]]> {
    if (!outer) yield [word, []];
    for (let at = word.length; at >= 0; at--) {
      for (const suffix of this.rules.suffixes.get(word.slice(at)) ?? []) {
        if (outer && !suffix.flags.includes(outer.flag)) continue;
        const rest = word.slice(0, at) + suffix.strip;
        const goesOn = !outer && this.rules.followers.has(suffix.flag);
        if (!(goesOn || this.stems.has(rest)) || !suffix.fits(rest)) continue;
        yield [rest, outer ? [suffix, outer] : [suffix]];
        if (goesOn) yield* this.#withoutSuffixes(rest, suffix);
      }
    }
  }

  *#forms(word: string): Generator<Form> {
    for (const [rest, prefix] of this.#withoutPrefix(word)) {
      for (const [base, suffixes] of this.#withoutSuffixes(rest)) {
        for (const stem of this.flagsOf(base)) {
          if (this.#isAllowed({ stem, prefix, suffixes })) yield { stem, prefix, suffixes };
        }
      }
    }
  }

  #isAllowed(form: Form): boolean {
    const { stem, prefix, suffixes } = form, [inner] = suffixes;
    const gives = (affix: Affix | undefined, flag: string) => !!affix?.flags.includes(flag);
    const takes = ({ flag }: Affix, others: readonly (Affix | undefined)[]) =>
      stem.includes(flag) || others.some((other) => gives(other, flag));
    if (prefix && !takes(prefix, suffixes) || inner && !takes(inner, [prefix])) return false;
    if (prefix && inner) {
      const isRooted = stem.includes(prefix.flag) || stem.includes(inner.flag);
      if (!isRooted || !prefix.combines || !inner.combines) return false;
    }
    const circumfix = this.rules.setting("CIRCUMFIX"), needsMore = this.rules.setting("NEEDAFFIX");
    if (suffixes.some((each) => gives(each, circumfix)) && !gives(prefix, circumfix)) return false;
    const affixes = prefix ? [prefix, ...suffixes] : suffixes;
    const isWhole = affixes.length > 0
      ? affixes.some((each) => !gives(each, needsMore))
      : !stem.includes(needsMore);
    return isWhole && !this.#flagged(form, "FORBIDDENWORD");
  }

  #isPart(word: string, place: Place): boolean {
    const permit = this.rules.setting("COMPOUNDPERMITFLAG");
    return this.#forms(word).some((form) => {
      const inward = [
        ...place !== "COMPOUNDBEGIN" && form.prefix ? [form.prefix] : [],
        ...place !== "COMPOUNDEND" ? form.suffixes : [],
      ];
      return (this.#flagged(form, place) || this.#flagged(form, "COMPOUNDFLAG")) &&
        inward.every(({ flags }) => flags.includes(permit));
    });
  }

  #isCompound(word: string): boolean {
    const { setting } = this.rules, shortest = Math.max(1, Number(setting("COMPOUNDMIN") || 3));
    if (!setting("COMPOUNDFLAG") && !setting("COMPOUNDBEGIN")) return false;
    /** Where a part may start. The loop also visits those that it adds. */
    const starts = new Set([0]);
    for (const from of starts) {
      if (from > 0 && this.#isPart(word.slice(from), "COMPOUNDEND")) return true;
      const place = from === 0 ? "COMPOUNDBEGIN" : "COMPOUNDMIDDLE";
      for (let to = from + shortest; to <= word.length - shortest; to++) {
        if (!starts.has(to) && this.#isPart(word.slice(from, to), place)) starts.add(to);
      }
    }
    return false;
  }
}
