// From the tokens of a Vim pattern to the source of a JavaScript one.
import { Failure } from "../../../core/mod.ts";
import {
  CLASS_LETTERS,
  type Dialect,
  inBothCases,
  literal,
  MARK,
  namedClass,
  wordKinds,
} from "./classes.ts";
import { type Collection, numbered, readCollection } from "./collection.ts";
import type { Token } from "./tokens.ts";

export interface Settings {
  readonly ignoreCase: boolean;
  /** The insides of a `[...]` for the word characters of Latin-1. */
  readonly keyword: string;
  /** What `~` stands for: the last replacement. */
  readonly tilde: string | undefined;
}

export interface Translation {
  /** Each `PLACE` in it stands for the next of `places`, which depend on where the text is. */
  readonly source: string;
  readonly places: readonly string[];
  /** What each of JavaScript's groups is for: `"1"` to `"9"`, `"zs"`, `"ze"` or something inner. */
  readonly groups: readonly string[];
  /** How many line breaks a match can cross. */
  readonly reach: number;
  readonly looksBehind: boolean;
}

// Literal text is always escaped, so none of these can come from the pattern.
export const PLACE = "\0";
const named = (name: string, source: string): string => `(\x01${name}\x01${source})`;
const reference = (name: string): string => `\x02${name}\x02`;

const LOOKS: Record<string, string> = { "=": "?=", "!": "?!", "<=": "?<=", "<!": "?<!" };
const REPEATS: Record<string, string> = { "*": "{}", "+": "{1,}", "=": "{0,1}", "?": "{0,1}" };
const MOST_REPEATS = 1e6;
const DEEPEST = 100;

const isRepeat = (token?: Token): boolean => !!token?.special && /^[*+=?{@]/.test(token.text);

class Translator {
  readonly places: string[] = [];
  reach = 0;
  looksBehind = false;
  #at = 0;
  #depth = 0;
  #groups = 0;
  #atomics = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly dialect: Dialect,
    private readonly settings: Settings,
  ) {}

  all(): string {
    const source = this.#alternatives();
    if (this.#at < this.tokens.length) throw new Failure("The pattern has a \\) without a \\(");
    const last = this.tokens.findLast((token) => !token.special)?.text ?? "";
    // An "e" does not match the start of an "é" that is written with a combining mark.
    const isWhole = this.dialect !== "latin" && last !== "";
    return isWhole ? `(?:${source})(?:(?!${MARK})|(?<![^\\n]))` : source;
  }

  /** V8 cannot tame a pattern that has the flag `i`, so for Latin-1 both cases are spelled out. */
  get #spellsCases(): boolean {
    return this.settings.ignoreCase && this.dialect === "latin";
  }

  #literal(char: string): string {
    const hasCases = this.#spellsCases && char <= "\xff" &&
      char.toLowerCase() !== char.toUpperCase();
    return hasCases ? `[${inBothCases(literal(char))}]` : literal(char);
  }

  #sees(...texts: string[]): boolean {
    const token = this.tokens[this.#at];
    return !!token?.special && texts.includes(token.text);
  }

  #take(text: string): boolean {
    const isNext = this.#sees(text);
    if (isNext) this.#at++;
    return isNext;
  }

  #alternatives(): string {
    if (++this.#depth > DEEPEST) throw new Failure("The pattern is nested too deeply");
    const branches: string[] = [];
    do {
      let branch = "", last = this.#sequence();
      for (; this.#take("&"); last = this.#sequence()) branch += `(?=${last})`;
      branches.push(branch + last);
    } while (this.#take("|"));
    this.#depth--;
    return branches.join("|");
  }

  #sequence(): string {
    let source = "";
    while (this.#at < this.tokens.length && !this.#sees("|", "&", ")")) source += this.#piece();
    return source;
  }

  #piece(): string {
    const before = this.reach, atom = this.#atom();
    if (!isRepeat(this.tokens[this.#at])) return atom;
    const { text } = this.tokens[this.#at++];
    if (isRepeat(this.tokens[this.#at])) throw new Failure("The pattern has a repeat of a repeat");
    if (text[0] === "@") return this.#look(atom, text.replace(/^@\d*/, ""));
    const [, lazy, from, comma, to] = /^\{(-?)(\d*)(,?)(\d*)/.exec(REPEATS[text] ?? text)!;
    const bounds = [Number(from), Number((comma ? to : from) || Infinity)];
    const least = Math.min(...bounds), most = Math.max(...bounds);
    if (least > MOST_REPEATS) throw new Failure(`A repeat can ask for at most ${MOST_REPEATS}`);
    if (this.reach > before) this.reach = before + (this.reach - before) * Math.max(1, most);
    return `(?:${atom}){${least},${most > MOST_REPEATS ? "" : most}}${lazy && "?"}`;
  }

  #look(atom: string, kind: string): string {
    this.looksBehind ||= kind[0] === "<";
    if (kind in LOOKS) return `(${LOOKS[kind]}${atom})`;
    // JavaScript has no atomic groups, but it never goes back into a look-ahead.
    const name = `atomic${this.#atomics++}`;
    return `(?=${named(name, atom)})${reference(name)}`;
  }

  #atom(): string {
    const token = this.tokens[this.#at++], { text } = token;
    if (!token.special) return this.#literal(text === "\n" ? "\0" : text);
    if (isRepeat(token)) throw new Failure(`In the pattern, ${text} follows nothing to repeat`);
    const isLatin = this.dialect === "latin";
    switch (text) {
      case "^":
      case "_^":
        return isLatin ? "^" : "(?<![^\\n])";
      case "$":
      case "_$":
        return isLatin ? "$" : "(?![^\\n])";
      case "n":
        this.reach++;
        return "\\n";
      case "<":
      case ">":
        return this.#boundary(text === "<");
      case "(":
        if (++this.#groups > 9) throw new Failure("A pattern can have at most nine \\( groups");
        return named(`${this.#groups}`, this.#group());
      case "%(":
        return `(?:${this.#group()})`;
      case "%[":
        return this.#optionalSequence();
      case "zs":
      case "ze":
        return named(text, "");
      case "~":
        if (this.settings.tilde === undefined) {
          throw new Failure("There is no replacement for ~ yet");
        }
        return [...this.settings.tilde].map((char) => this.#literal(char)).join("");
    }
    if (/^[1-9]$/.test(text)) {
      if (this.reach > 0) this.reach *= 2;
      return this.#spellsCases ? `(?i:${reference(text)})` : reference(text);
    }
    if (/^%[doxuU]/.test(text)) return this.#literal(numbered(text.slice(1)));
    if (text[0] !== "%") return this.#oneOf(text.replace(/^_/, ""), text[0] === "_");
    this.places.push(text.slice(1));
    return PLACE;
  }

  #group(): string {
    const source = this.#alternatives();
    if (!this.#take(")")) throw new Failure("The pattern has a \\( without a \\)");
    return source;
  }

  #optionalSequence(): string {
    const atoms: string[] = [];
    for (let token; (token = this.tokens[this.#at])?.text !== "]";) {
      if (!token || this.#sees("|", "&", ")", "%[") || atoms.length > DEEPEST) {
        throw new Failure("The pattern has a \\%[ without a ]");
      }
      atoms.push(this.#atom());
    }
    this.#at++;
    return atoms.reduceRight((rest, atom) => `(?:${atom}${rest})?`, "");
  }

  #boundary(isStart: boolean): string {
    const kinds = wordKinds(this.dialect, this.settings.keyword);
    const inner = this.tokens[isStart ? this.#at : this.#at - 2];
    // Beside a plain letter there is only one kind to look at, which keeps `*` fast.
    const isPlain = inner?.special === false && /^[a-zA-Z]$/.test(inner.text) &&
      !(isStart && isRepeat(this.tokens[this.#at + 1]));
    const each = (isPlain ? kinds.slice(0, 1) : kinds)
      .map((kind) => isStart ? `(?<!${kind})(?=${kind})` : `(?<=${kind})(?!${kind})`);
    return `(?:${each.join("|")})`;
  }

  #collection(text: string): Collection {
    const { dialect, settings: { keyword } } = this;
    if (text === ".") return { negated: true, chars: "", classes: "", lineBreak: false };
    if (text[0] === "[") return readCollection(text.slice(1), dialect, keyword);
    const name = CLASS_LETTERS[text.toLowerCase()];
    if (!name) throw new Failure(`Cannot use this in a pattern: \\${text}`);
    const classes = namedClass(name, dialect, keyword)!;
    return { negated: /[ADHLOSUWX]/.test(text), chars: "", classes, lineBreak: false };
  }

  /** Any one character of a class or a collection. */
  #oneOf(text: string, orBreak: boolean): string {
    const collection = this.#collection(text), { negated, classes, lineBreak } = collection;
    const isLatin = !collection.chars.includes("\\u{");
    const chars = this.#spellsCases && isLatin ? inBothCases(collection.chars) : collection.chars;
    let source = negated ? `[^${chars}${classes}\\n]` : `[${chars}${classes}]`;
    if (this.settings.ignoreCase && classes && !this.#spellsCases) {
      const exact = `(?-i:[${classes}])`;
      source = negated ? `(?!${exact})[^${chars}\\n]` : `(?:${exact}|[${chars}])`;
    }
    if (/^[FIKP]$/.test(text)) source = `(?!\\d)${source}`;
    // As in Vim, a dot takes the marks that a letter before it in the pattern has left.
    const start = text === "." && this.tokens[this.#at - 2]?.special === false ? "" : `(?!${MARK})`;
    if (this.dialect === "marked") source = `${start}${source}${MARK}*(?!${MARK})`;
    if (!orBreak && !(lineBreak && !negated)) return source;
    this.reach++;
    return `(?:${source}|\\n)`;
  }
}

export function translate(
  tokens: readonly Token[],
  dialect: Dialect,
  settings: Settings,
): Translation {
  const translator = new Translator(tokens, dialect, settings), groups = ["0"];
  const source = translator.all()
    .replace(/\x01(\w+)\x01/g, (_, name) => {
      groups.push(name);
      return "";
    })
    .replace(/\x02(\w+)\x02/g, (_, name) => {
      if (!groups.includes(name)) throw new Failure(`The pattern has no group for \\${name}`);
      return `(?:\\${groups.indexOf(name)})`;
    });
  const { places, reach, looksBehind } = translator;
  return { source, groups, places, reach, looksBehind };
}
