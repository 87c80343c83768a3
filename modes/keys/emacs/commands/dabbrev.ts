// M-/: completing a word from the others that start the same way.
import { Failure, pos, type Position } from "../../../../core/mod.ts";
import { matchCase } from "../find.ts";
import { skipBackward, symbolChars } from "../scan.ts";
import type { CommandTable, Session } from "../session.ts";

/** How much of each text is searched, to each side of point. */
const MOST_LINES = 50_000, MOST_CHARS = 2e6;
const LONGEST_START = 1000;

/** The longer words: before point, nearest first; then after it; then in the other buffers. */
function expansionsOf(s: Session, start: string, from: Position): Iterator<string> {
  const { e, point } = s, { text } = e.buffer, chars = symbolChars(s.document);
  const escaped = start.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  const pattern = new RegExp(`(?<![${chars}])(?=(${escaped}[${chars}]+))`, "giu");
  const wordsIn = (source: string) => Array.from(source.matchAll(pattern), (match) => match[1]);
  const below = (source: typeof text, at: Position) =>
    source.read(at, pos(at.line + MOST_LINES)).slice(0, MOST_CHARS);
  const others = e.buffers.list().filter((each) => each !== e.buffer && each.listed);
  function* all(): Generator<string> {
    const above = text.read(pos(Math.max(0, from.line - MOST_LINES)), from);
    if (s.count > 0) yield* wordsIn(above.slice(-MOST_CHARS)).reverse();
    yield* wordsIn(below(text, point).replace(new RegExp(`^[${chars}]+`, "u"), ""));
    for (const other of others) yield* wordsIn(below(other.text, pos(0)));
  }
  const seen = new Set<string>();
  return all().filter((word) => !seen.has(word.toLowerCase()) && !!seen.add(word.toLowerCase()));
}

/** A word takes the capitals of what it replaces, unless it has some of its own that fit. */
function inCaseOf(start: string, replaced: string, word: string): string {
  const isSmall = (text: string) => text === text.toLowerCase();
  const isCapitals = (text: string) => text === text.toUpperCase();
  const isPlain = (isSmall(word.slice(1)) || isCapitals(word.slice(1))) &&
    (isSmall(start) || isCapitals(start) && start.length > 1);
  const isKept = !/\p{L}/u.test(start) || !isPlain && word.startsWith(start);
  return isKept ? word : matchCase(replaced, word.toLowerCase());
}

export function dabbrevCommands(): CommandTable {
  let run: { from: Position; start: string; words: Iterator<string> } | undefined;

  /** After a word and some blanks or signs, what is looked for is the word that follows those. */
  function begin(s: Session): NonNullable<typeof run> {
    const { document, point } = s, chars = symbolChars(document);
    const end = skipBackward(document, point, new RegExp(`[^${chars}]`, "u"));
    const from = skipBackward(document, end, new RegExp(`[${chars}]`, "u"));
    const typed = document.slice(from, point);
    if (from.col === end.col || typed.size > LONGEST_START) {
      throw new Failure("There is no word before point to complete");
    }
    return { from, start: `${typed}`, words: expansionsOf(s, `${typed}`, from) };
  }

  return {
    "dabbrev-expand": {
      doc: "Complete the word before point from the nearest like it; repeated, from the next.",
      keys: ["<M-/>"],
      run(s) {
        const earlier = s.previous === s.kind ? run : undefined;
        run = undefined;
        const { from, start, words } = earlier ?? begin(s);
        const replaced = s.document.slice(from, s.point).toString();
        let next = words.next();
        for (let left = Math.abs(s.count); left > 1 && !next.done; left--) next = words.next();
        if (!next.done || earlier) {
          s.replace(from, s.point, next.done ? start : inCaseOf(start, replaced, next.value));
        }
        if (next.done) {
          throw new Failure(`No ${earlier ? "other " : ""}word starts with "${start}"`);
        }
        run = { from, start, words };
      },
    },
  };
}
