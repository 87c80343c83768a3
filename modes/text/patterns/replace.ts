// The right-hand side of `:substitute`, and putting it in.
import { nextChar } from "../../../core/mod.ts";
import type { Groups, Replaced, Replacement } from "./api.ts";
import type { Matcher } from "./matcher.ts";

/** Text, a group's number, or a change of case. */
type Part = string | number | { readonly change: string };

const ESCAPES: Record<string, string> = { r: "\n", n: "\0", t: "\t", b: "\b" };
const BARE: Record<string, string> = { "\r": "\n", "\n": "\0" };

/** A replacement with the previous one put in for each `~`. */
export function expandTilde(text: string, previous = "", magic = true): string {
  return text.replace(/\\[^]|~/g, (token) => token === (magic ? "~" : "\\~") ? previous : token);
}

function partOf(token: string, magic: boolean): Part {
  if (token === (magic ? "&" : "\\&")) return 0;
  if (token.length === 1 || token[0] !== "\\") return BARE[token] ?? token;
  const char = token.slice(1);
  if (/\d/.test(char)) return Number(char);
  return /[uUlLeE]/.test(char) ? { change: char } : ESCAPES[char] ?? char;
}

/** Vim changes case a character at a time, so "ß" stays as it is rather than becoming "SS". */
function recase(text: string, change: string): string {
  if (change === "") return text;
  const convert = (part: string) => /u/i.test(change) ? part.toUpperCase() : part.toLowerCase();
  if (!/[^\0-\x7f]/.test(text)) return convert(text);
  return text.replace(
    /[^]/gu,
    (char) => convert(char).length === char.length ? convert(char) : char,
  );
}

function withCase(parts: readonly Part[], groups: Groups): string {
  let result = "", one = "", all = "";
  for (const part of parts) {
    if (typeof part === "object") {
      if (/[ul]/.test(part.change)) one = part.change;
      else if (/[UL]/.test(part.change)) all = part.change;
      else one = all = "";
      continue;
    }
    const text = typeof part === "string" ? part : groups[part] ?? "";
    const cut = one ? nextChar(text, 0) : 0;
    result += recase(text.slice(0, cut), one) + recase(text.slice(cut), all);
    if (text) one = "";
  }
  return result;
}

/** Compiles a replacement in Vim's language, such as `\u\1-&\r`. */
export function compileReplacement(text: string, magic = true): Replacement {
  const tokens = text.match(/\\[^]|[^\\&\r\n]+|[^]/gu) ?? [];
  const parts = tokens.map((token) => partOf(token, magic));
  if (parts.every((part) => typeof part === "string")) return parts.join("");
  if (parts.some((part) => typeof part === "object")) return (groups) => withCase(parts, groups);
  return (groups) => {
    let result = "";
    for (const part of parts) result += typeof part === "number" ? groups[part] ?? "" : part;
    return result;
  };
}

/**
 * `String.replace` would do, but for Vim's rules: an empty match right after another is passed
 * over, and a line is finished as soon as its end is reached.
 */
export function replaceLines(
  matcher: Matcher,
  string: string,
  replacement: Replacement,
  all: boolean,
): Replaced {
  let text = "", copied = 0, count = 0, lines = 0, lineEnd = -1;
  for (let at = 0; matcher.find(string, at);) {
    const { from, to } = matcher;
    if (count > 0 && to === copied) at = nextChar(string, at);
    else {
      if (from > lineEnd) {
        lineEnd = string.indexOf("\n", to);
        lines++;
      }
      text += string.slice(copied, from) +
        (typeof replacement === "string" ? replacement : replacement(matcher.groups));
      at = copied = to;
      count++;
    }
    if (!all || at >= lineEnd) at = lineEnd + 1;
  }
  return { text: text + string.slice(copied), count, lines, end: text.length };
}
