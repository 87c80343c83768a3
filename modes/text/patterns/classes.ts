// Sets of characters, written for JavaScript's patterns.
import { KEYWORD, wordClasses } from "../classes.ts";

/**
 * What a text may hold, and so what a translation must cope with. `"latin"` is nothing above U+00FF
 * and no CR: it needs no Unicode mode, which is faster and lets V8 tame patterns such as `(a+)+$`.
 * `"marked"` has combining marks, each of which belongs to the character before it.
 */
export type Dialect = "latin" | "wide" | "marked";

export const MARK = "[\\p{Mn}\\p{Me}]";
export const NOTHING = "[]";

/** One character, safe anywhere in a pattern. */
export function literal(char: string): string {
  if (/^\w$/.test(char)) return char;
  const code = char.codePointAt(0)!, hex = code.toString(16).padStart(2, "0");
  return code <= 0xff ? `\\x${hex}` : `\\u{${hex}}`;
}

/** The insides of a `[...]` for Latin-1, and what other scripts add to them. */
type CharSet = readonly [latin: string, wide?: string];

const BEYOND_LATIN = "[\\u{100}-\\u{10ffff}]";
const EMOJI = `[\\p{ExtPict}&&${BEYOND_LATIN}]`;
const SCRIPTS = [
  "[\\u3040-\\u309f]",
  "[\\u30a0-\\u30ff]",
  "[\\u3300-\\u9fff\\uf900-\\ufaff\\u{20000}-\\u{2fa1f}]",
  "[\\uac00-\\ud7a3]",
  EMOJI,
];
const LETTERS = `[[\\p{L}\\p{N}\\p{M}]--[\\0-\\xff]--[${SCRIPTS.join("")}]]`;

const NAMED: Record<string, CharSet> = {
  alnum: ["0-9A-Za-z"],
  alpha: ["A-Za-z"],
  backspace: ["\\x08"],
  blank: [" \\t"],
  cntrl: ["\\x01-\\t\\v-\\x1f\\x7f\\0"],
  digit: ["0-9"],
  escape: ["\\x1b"],
  fname: ["\\w\\x23-\\x25\\x2b-\\x2f=~\\xa0-\\xff", BEYOND_LATIN],
  graph: ["\\x21-\\x7e"],
  head: ["A-Za-z_"],
  ident: ["\\w\\xb5\\xc0-\\xff"],
  lower: ["a-z\\xb5\\xdf-\\xf6\\xf8-\\xff", "\\p{Ll}"],
  asciiLower: ["a-z"],
  asciiUpper: ["A-Z"],
  octal: ["0-7"],
  print: ["\\x20-\\x7e\\xa0-\\xff", `[${BEYOND_LATIN}--\\p{C}]`],
  punct: ["\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e"],
  return: ["\\r"],
  space: [" \\t\\v\\f\\r"],
  tab: ["\\t"],
  upper: ["A-Z\\xc0-\\xd6\\xd8-\\xde", "\\p{Lu}"],
  word: ["0-9A-Za-z_"],
  xdigit: ["0-9A-Fa-f"],
};

/** The class that a backslash and each of these letters stand for. */
export const CLASS_LETTERS: Record<string, string> = {
  a: "alpha",
  d: "digit",
  f: "fname",
  h: "head",
  i: "ident",
  k: "keyword",
  l: "asciiLower",
  o: "octal",
  p: "print",
  s: "blank",
  u: "asciiUpper",
  w: "word",
  x: "xdigit",
};

/** The insides of a `[...]` for a class, if there is one of that name. */
export function namedClass(name: string, dialect: Dialect, keyword: string): string | undefined {
  const set: CharSet | undefined = name === "keyword"
    ? [keyword, LETTERS + SCRIPTS.join("")]
    : Object.hasOwn(NAMED, name)
    ? NAMED[name]
    : undefined;
  return set && set[0] + (dialect === "latin" ? "" : set[1] ?? "");
}

/** The kinds of word character. A word ends where the kind changes, as from kanji to kana. */
export function wordKinds(dialect: Dialect, keyword: string): string[] {
  return dialect === "latin" ? [`[${keyword}]`] : [`[${keyword}${LETTERS}]`, ...SCRIPTS];
}

/** The insides of a `[...]` for a value of the option `iskeyword`, such as `@,48-57,_`. */
export function keywordClass(option: string): string {
  const kind = wordClasses(option);
  return latinClass((char) => char !== "\n" && kind(char) === KEYWORD);
}

/** The insides of a `[...]` for Latin-1, with the other case of each letter added. */
export function inBothCases(chars: string): string {
  const caseless = new RegExp(`[${chars}]`, "i");
  return latinClass((char) => caseless.test(char));
}

/** The insides of a `[...]` for the characters of Latin-1 that pass a test. */
function latinClass(test: (char: string) => boolean): string {
  const passed = Array.from({ length: 256 }, (_, code) => Number(test(String.fromCharCode(code))));
  const at = (code: number) => literal(String.fromCharCode(code));
  const runs = [...passed.join("").matchAll(/1+/g)];
  return runs.map((run) => `${at(run.index)}-${at(run.index + run[0].length - 1)}`).join("");
}

/** A letter with every accent that it can have, as `[[=a=]]` asks for. */
export function equivalents(char: string, dialect: Dialect): string {
  const base = char.normalize("NFD")[0], last = dialect === "latin" ? 0xff : 0x1eff;
  let all = literal(char) + (base <= "\xff" ? literal(base) : "");
  for (let code = 0xc0; code <= last; code++) {
    const other = String.fromCharCode(code);
    if (other.normalize("NFD")[0] === base) all += literal(other);
  }
  return all;
}
