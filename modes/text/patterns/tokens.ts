// Splits a Vim pattern into tokens, so that nothing after this needs to know how magic it is.
import { Failure } from "../../../core/mod.ts";
import { collectionEnd } from "./delimit.ts";

/** A character that stands for itself, or else an item as `\v` would spell it, without its `\`. */
export interface Token {
  readonly text: string;
  readonly special: boolean;
}

export interface Tokens {
  readonly tokens: Token[];
  /** What `\c` or `\C` asks for. */
  readonly ignoreCase: boolean | undefined;
}

/** For each level of magic, the punctuation that is special without a backslash. */
const BARE: Record<string, string> = { v: "%&()*+.<=>?@[{|~^$", m: "*.[~^$", M: "^$", V: "" };
const PUNCTUATION = "%&()*+.<=>?@[{|~";
const LETTERS = /^[_1-9acdfhiklmnopsuvwxzACDFHIKLMOPSUVWXZ]$/;
export const CONTROLS: Record<string, string> = { e: "\x1b", t: "\t", r: "\r", b: "\b" };

/** A character by its number: decimal, octal, or hexadecimal of three lengths. */
export const NUMBERED =
  /d\d+|o[0-3]?[0-7]{1,2}|x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}/.source;

/** What belongs to the items that are longer than one character. */
const TAILS: Record<string, RegExp> = {
  "{": /-?\d*(?:,\d*)?\\?\}/y,
  "@": /\d*(?:<?[=!]|>)/y,
  "z": /[se]/y,
  "_": /[$^.[adfhiklopsuwxADFHIKLOPSUWX]/y,
  "%": new RegExp(`#=\\d|[([^$V#]|${NUMBERED}|[<>]?(?:(?:\\d+|\\.)[lcv]|'.)`, "y"),
};

const OPENERS = ["(", "%(", "|", "&"];
const BEFORE_END = /(?:\\[cCmMvV])*(?:$|\\[|&)n])/y;

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

export function tokenise(source: string, magic: boolean): Tokens {
  const tokens: Token[] = [];
  let level = magic ? "m" : "M", ignoreCase: boolean | undefined, at = 0;
  const nextChar = () => {
    const char = String.fromCodePoint(source.codePointAt(at)!);
    at += char.length;
    return char;
  };
  const follows = (texts: string[], back = 1) => {
    const token = tokens.at(-back);
    return !token || token.special && texts.includes(token.text);
  };

  function isSpecial(char: string, escaped: boolean): boolean {
    const isBare = BARE[level].includes(char);
    if (escaped && (char === "^" || char === "$")) return level === "V";
    if (escaped) return LETTERS.test(char) || PUNCTUATION.includes(char) && !isBare;
    if (!isBare) return false;
    if (char === "*") return !follows(OPENERS) && !(follows(["^"]) && follows(OPENERS, 2));
    if (level === "v") return true;
    if (char === "^") {
      const isAfterLine = /^%.+l$/.test(tokens.at(-1)?.text ?? "");
      return follows([...OPENERS, "n"], isAfterLine ? 2 : 1);
    }
    return char !== "$" || matchAt(BEFORE_END, source, at) !== undefined;
  }

  function item(char: string): Token {
    const tail = char in TAILS ? matchAt(TAILS[char], source, at) : "";
    if (tail === undefined) {
      throw new Failure(`Cannot use this in a pattern: \\${char}${source.slice(at, at + 2)}`);
    }
    at += tail.length;
    const text = char + tail;
    if (text !== "[" && text !== "_[") return { text, special: true };
    const end = collectionEnd(source, at);
    if (end < 0) return { text: "[", special: false };
    const content = source.slice(at, end);
    at = end + 1;
    return { text: text + content, special: true };
  }

  while (at < source.length) {
    const escaped = source[at] === "\\" && at + 1 < source.length;
    if (escaped) at++;
    const char = nextChar();
    if (!isSpecial(char, escaped)) {
      tokens.push({ text: escaped && CONTROLS[char] || char, special: false });
    } else if (char in BARE) level = char;
    else if (char === "c") ignoreCase = true;
    else if (char === "C") ignoreCase ??= false;
    else tokens.push(item(char));
  }
  // "\%#=1" chooses one of Vim's engines.
  return { tokens: tokens.filter((it) => !(it.special && it.text.startsWith("%#="))), ignoreCase };
}

/** Whether `smartcase` makes a pattern keep its case: it has a capital that is no escape's. */
export function hasCapital(source: string): boolean {
  const plain = source.replace(/\\[_%]?[^]/gu, "");
  return plain !== plain.toLowerCase();
}
