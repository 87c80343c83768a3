// Searching as Emacs does, with the patterns that vi uses.
import { compare, type Editor, type Position } from "../../../core/mod.ts";
import type { Match, Pattern } from "../../editing/search/mod.ts";
import type { Document } from "./document.ts";

interface Style {
  /** The query is a pattern, not plain text. */
  readonly regexp?: boolean;
  /** The default is to ignore case unless the query has a capital. */
  readonly ignoreCase?: boolean;
  /** A space matches any run of spaces and tabs. */
  readonly lax?: boolean;
}

export function hasCapital(query: string, regexp = false): boolean {
  const letters = regexp ? query.replace(/\\./g, "") : query;
  return letters !== letters.toLowerCase();
}

/** Gives a replacement the capitals of the text that it replaces. */
export function matchCase(old: string, text: string): string {
  const words = old.match(/[\p{L}\p{N}]+/gu) ?? [];
  if (!hasCapital(old)) return text;
  if (old === old.toUpperCase()) return text.toUpperCase();
  if (!words.every((word) => hasCapital(word[0]))) return text;
  return text.replace(/(?<![\p{L}\p{N}])\p{L}/gu, (letter) => letter.toUpperCase());
}

/** The pattern that matches exactly this text. */
export function literal(text: string): string {
  return `\\V${text.replaceAll("\\", "\\\\").replaceAll("\n", "\\n")}`;
}

export function compile(e: Editor, query: string, { regexp, ignoreCase, lax }: Style): Pattern {
  const plain = lax ? literal(query).replace(/ +/g, "\\s\\+") : literal(query);
  return e.search.compile(regexp ? query : plain, {
    ignoreCase: ignoreCase ?? !hasCapital(query, regexp),
  });
}

/** The first match that starts at or after `from`, or going backward, that ends by then. */
export function find(
  document: Document,
  pattern: Pattern,
  from: Position,
  backward: boolean,
): Match | undefined {
  const { text } = document.buffer;
  let match = backward ? pattern.previous(text, from) : pattern.next(text, from);
  while (backward && match && compare(match.to, from) > 0) {
    match = pattern.previous(text, match.from);
  }
  return match && document.hasLine(match.to.line) ? match : undefined;
}
