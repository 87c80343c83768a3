// What can be completed without a language server: words, whole lines and the names of files.
import {
  type Editor,
  type Key,
  nextChar,
  pos,
  type Position,
  type Text,
  unlessFailure,
} from "../../../core/mod.ts";
import {
  before,
  charAt,
  type Classify,
  indentOf,
  KEYWORD,
  Walker,
  wordClasses,
} from "../../text/mod.ts";
import { MOST_ITEMS } from "./offers.ts";

/** One kind of thing to complete. */
export interface TextSource {
  readonly noun: string;
  /** A key that goes on to the next item, besides Ctrl-N and Ctrl-P. */
  readonly again?: Key;
  /** Where the part that has been typed starts. */
  start(e: Editor): Position;
  /** The candidates, in the order in which they are offered. */
  find(e: Editor, start: Position, prefix: string, direction: number): string[];
  /** What asking again with Ctrl-X completes: that which follows the completed text elsewhere. */
  readonly sequel?: { readonly find: TextSource["find"]; readonly onNewLine?: boolean };
}

/** How much of each text is searched, to each side of the cursor. */
const MOST_CHARS = 2e6, MOST_LINES = 50_000;
const LONGEST_PATH = 1024;
/** The same for the words that join the menu which opens by itself. Larger lines are data. */
const NEARBY_CHARS = 200_000, NEARBY_LINES = 1000;

/** The longer words that start with `prefix`, in order. */
function wordsIn(source: string, prefix: string, kind: Classify, ignoreCase: boolean): string[] {
  const words: string[] = [], fold = (text: string) => ignoreCase ? text.toLowerCase() : text;
  const wanted = fold(prefix);
  const fits = (word: string) =>
    word.length > prefix.length && nextChar(word, 0) < word.length && kind(word) >= KEYWORD &&
    fold(word).startsWith(wanted);
  for (const [run] of source.matchAll(/\S+/g)) {
    if (!fold(run).includes(wanted)) continue;
    let word = "";
    for (const char of `${run} `) {
      if (word && kind(char) !== kind(word)) {
        if (fits(word)) words.push(word);
        word = "";
      }
      word += char;
    }
  }
  return words;
}

/** What a search finds, nearest first in the given direction, and then in other buffers. */
function gather(
  e: Editor,
  start: Position,
  direction: number,
  find: (source: string, followsCursor?: boolean) => string[],
): string[] {
  const { buffer, cursor } = e;
  const below = buffer.text.read(cursor, pos(cursor.line + MOST_LINES)).slice(0, MOST_CHARS);
  const above = buffer.text.read(pos(Math.max(0, cursor.line - MOST_LINES)), start).slice(
    -MOST_CHARS,
  );
  const here = [...find(below, true), ...find(above)];
  const others = e.buffers.list().filter((other) => other !== buffer && other.listed)
    .flatMap(({ text }) => find(text.read(pos(0), pos(MOST_LINES)).slice(0, MOST_CHARS)));
  return [...new Set([...direction > 0 ? here : here.reverse(), ...others])].slice(0, MOST_ITEMS);
}

function longerWords(e: Editor, start: Position, prefix: string, direction: number): string[] {
  const kind = wordClasses(e.options.get("iskeyword"));
  const ignoreCase = e.has("search") && e.options.get("ignorecase");
  return gather(e, start, direction, (source, followsCursor) => {
    // The rest of the word that the cursor is in does not count.
    const rest = [...source.slice(0, 200)].findIndex((char) => kind(char) < KEYWORD);
    const from = prefix && followsCursor ? Math.max(0, rest) : 0;
    return wordsIn(source.slice(from), prefix, kind, ignoreCase);
  });
}

/** The phrase with each word that follows it. A line break between them becomes a space. */
function longerPhrases(e: Editor, start: Position, phrase: string, direction: number): string[] {
  const kind = wordClasses(e.options.get("iskeyword"));
  const isWord = (char = " ") => kind(char) >= KEYWORD;
  return gather(e, start, direction, (source) => {
    const found: string[] = [];
    for (let at = -1; (at = source.indexOf(phrase, at + 1)) >= 0;) {
      const end = at + phrase.length, next = [...source.slice(end, end + 200)];
      const from = next.findIndex((char) => isWord(char));
      if (from <= 0 || isWord(source[at - 1])) continue;
      const to = [...next, " "].findIndex((char, i) => i > from && !isWord(char));
      found.push(phrase + next.slice(0, to).join("").replace(/\s*\n\s*/g, " "));
    }
    return found;
  });
}

/** The other lines without their indent, from the one below round to the one above. */
function otherLines({ buffer: { text } }: Editor, line: number): string[] {
  const below = text.read(pos(line + 1), pos(line + MOST_LINES)).slice(0, MOST_CHARS);
  const above = text.read(pos(Math.max(0, line - MOST_LINES)), pos(line)).slice(-MOST_CHARS);
  return `${below}\n${above}`.split("\n").map((each) => each.trimStart());
}

const nearestAbove = (found: string[]): string[] =>
  [...new Set(found.reverse())].slice(0, MOST_ITEMS);

function nextLines(e: Editor, { line }: Position): string[] {
  const previous = e.buffer.line(line - 1).trimStart();
  return nearestAbove(
    otherLines(e, line).filter((each, i, all) => each && all[i - 1] === previous),
  );
}

/** The words around the cursor, nearest first. */
export function nearbyWords({ buffer: { text, options }, cursor }: Editor, start: Position) {
  const kind = wordClasses(options.get("iskeyword"));
  const above = text.slice(pos(Math.max(0, start.line - NEARBY_LINES)), start);
  const below = text.slice(cursor, pos(cursor.line + NEARBY_LINES));
  const wordsOf = (part: Text) =>
    part.size > NEARBY_CHARS ? [] : wordsIn(part.toString(), "", kind, false);
  return [...new Set([...wordsOf(above).reverse(), ...wordsOf(below)])];
}

/** The names in the folder that the text before the cursor names, if it has a slash. */
export function pathsAtCursor(e: Editor): { from: number; names: string[] } {
  const start = files.start(e), typed = e.buffer.text.read(start, e.cursor);
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1), from = start.col + folder.length;
  const paths = /[^/]/.test(folder) && unlessFailure(() => files.find(e, start, folder, 1)) || [];
  return { from, names: paths.map((path) => path.slice(folder.length)) };
}

export function wordStart({ buffer, cursor, options }: Editor): Position {
  const kind = wordClasses(options.get("iskeyword")), at = new Walker(buffer.text, cursor);
  const run = kind(charAt(buffer.text, before(buffer.text, cursor)));
  while (at.col > 0) {
    const here = at.position;
    at.previous();
    if (run < KEYWORD || kind(at.char) !== run) return here;
  }
  return at.position;
}

export const words: TextSource = {
  noun: "word",
  start: wordStart,
  find: longerWords,
  sequel: { find: longerPhrases },
};

export const lines: TextSource = {
  noun: "line",
  again: "<C-l>",
  start: ({ buffer, cursor: { line, col } }) =>
    pos(line, Math.min(col, indentOf(buffer.text, line).length)),
  find: (e, { line }, prefix) =>
    nearestAbove(
      otherLines(e, line).filter((each) => each.length > prefix.length && each.startsWith(prefix)),
    ),
  sequel: { find: nextLines, onNewLine: true },
};

export const files: TextSource = {
  noun: "file",
  again: "<C-f>",
  start({ buffer, cursor: { line, col } }) {
    const head = buffer.text.lineSlice(line, Math.max(0, col - LONGEST_PATH), col);
    return pos(line, col - /[-\w/.+~@\xa1-\uffff]*$/.exec(head)![0].length);
  },
  find(e, _, prefix) {
    const folder = prefix.slice(0, prefix.lastIndexOf("/") + 1),
      begun = prefix.slice(folder.length);
    return e.files.list(folder || ".")
      .filter(({ name }) => name.startsWith(begun) && (begun !== "" || name[0] !== "."))
      .map(({ name, kind }) => folder + name + (kind === "directory" ? "/" : ""))
      .filter((path) => !/\p{Cc}/u.test(path)).sort().slice(0, MOST_ITEMS);
  },
};
