// Vim's patterns on strings. Unlike a buffer, a string is one line, whatever line breaks it holds:
// those are matched as NUL, which no string of Vim's has.
import { Failure } from "../../../../core/mod.ts";
import { type Groups, keywordClass, Scanner, tokenise } from "../../../text/patterns/mod.ts";

export interface Found {
  readonly from: number;
  readonly to: number;
  readonly groups: Groups;
}

/** Looks for the first match from an index on. */
export type Finder = (at: number) => Found | undefined;

const KEPT = 64;
const scanners = new Map<string, Scanner>();
const WITH_BREAK: Record<string, string> = {
  "\n": "\0",
  "\\n": "\0",
  "\\_.": ".",
  "\\_s": "[ \t\0]",
  "\\_^": "^",
  "\\_$": "$",
};

function scannerOf(pattern: string, ignoreCase: boolean, keywords: string): Scanner {
  const key = `${ignoreCase} ${keywords}\n${pattern}`;
  if (scanners.has(key)) return scanners.get(key)!;
  const source = pattern.replaceAll("[:space:]", "$&\0").replace(
    /\\_?[^]|\n/g,
    (item) => WITH_BREAK[item] ?? item,
  )
    .replace(/\\\\|\\_\[(\^?)/g, (item, not) => not === undefined ? item : not ? "[^" : "[\0")
    .replace(/\\\\|\\%([$^])/g, (item, edge) => edge ?? item);
  const { tokens, ignoreCase: asked } = tokenise(source, true);
  const settings = { ignoreCase: asked ?? ignoreCase, keyword: keywordClass(keywords), tilde: "" };
  const scanner = new Scanner(tokens, settings, {
    placeOf(item) {
      throw new Failure(`Cannot use \\%${item} in a pattern for a string`);
    },
    checkpoint() {},
  });
  if (scanners.size >= KEPT) scanners.clear();
  scanners.set(key, scanner);
  return scanner;
}

export function finder(
  text: string,
  pattern: string,
  ignoreCase: boolean,
  keywords: string,
): Finder {
  const subject = `${text.replaceAll("\n", "\0")}\n`;
  const matcher = scannerOf(pattern, ignoreCase, keywords).matcherFor(subject);
  return (at) => {
    if (at > text.length || !matcher.find(subject, at)) return undefined;
    const groups = matcher.groups.map((group) => group?.replace("\n", "").replaceAll("\0", "\n"));
    return { from: matcher.from, to: Math.min(matcher.to, text.length), groups };
  };
}
