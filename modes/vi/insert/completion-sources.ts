// What insert mode can complete: words, whole lines and the names of files.
import { type Editor, type Key, pos, type Position } from "../../../core/mod.ts";
import { type Classify, KEYWORD, wordClasses } from "../text/classes.ts";
import { indentOf } from "../text/indent.ts";
import { before, charAt } from "../text/places.ts";
import { Walker } from "../text/walker.ts";

/** One kind of thing to complete. */
export interface Source {
  readonly noun: string;
  /** A key that goes on to the next item, besides Ctrl-N and Ctrl-P. */
  readonly again?: Key;
  /** Where the part that has been typed starts. */
  start(e: Editor): Position;
  /** The candidates, in the order in which they are offered. */
  find(e: Editor, start: Position, prefix: string, direction: number): string[];
}

/** How much of each text is searched, to each side of the cursor. */
const MOST_CHARS = 2e6, MOST_LINES = 50_000;
const LONGEST_PATH = 1024;
const MOST_ITEMS = 1000;

/** The longer words that start with `prefix`, in order. */
function wordsIn(source: string, prefix: string, kind: Classify, ignoreCase: boolean): string[] {
  const words: string[] = [], fold = (text: string) => ignoreCase ? text.toLowerCase() : text;
  const wanted = fold(prefix);
  const fits = (word: string) =>
    word.length > Math.max(1, prefix.length) && kind(word) >= KEYWORD &&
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

/** The candidates, nearest first in the given direction, and then those of other buffers. */
function candidates(e: Editor, start: Position, prefix: string, direction: number): string[] {
  const { buffer, cursor } = e, kind = wordClasses(e.options.get("iskeyword"));
  const ignoreCase = e.has("search") && e.options.get("ignorecase");
  const find = (source: string) => wordsIn(source, prefix, kind, ignoreCase);
  const below = buffer.text.read(cursor, pos(cursor.line + MOST_LINES)).slice(0, MOST_CHARS);
  const above = buffer.text.read(pos(Math.max(0, cursor.line - MOST_LINES)), start).slice(
    -MOST_CHARS,
  );
  // The rest of the word that the cursor is in does not count.
  const rest = [...below.slice(0, 200)].findIndex((char) => kind(char) < KEYWORD);
  const here = [...find(below.slice(prefix ? Math.max(0, rest) : 0)), ...find(above)];
  const others = e.buffers.list().filter((other) => other !== buffer && other.listed)
    .flatMap(({ text }) => find(text.read(pos(0), pos(MOST_LINES)).slice(0, MOST_CHARS)));
  return [...new Set([...direction > 0 ? here : here.reverse(), ...others])].slice(0, MOST_ITEMS);
}

function wordStart({ buffer, cursor, options }: Editor): Position {
  const kind = wordClasses(options.get("iskeyword")), at = new Walker(buffer.text, cursor);
  const run = kind(charAt(buffer.text, before(buffer.text, cursor)));
  while (at.col > 0) {
    const here = at.position;
    at.previous();
    if (run < KEYWORD || kind(at.char) !== run) return here;
  }
  return at.position;
}

export const words: Source = { noun: "word", start: wordStart, find: candidates };

export const lines: Source = {
  noun: "line",
  again: "<C-l>",
  start: ({ buffer, cursor: { line, col } }) =>
    pos(line, Math.min(col, indentOf(buffer.text, line).length)),
  find({ buffer: { text } }, { line }, prefix) {
    const below = text.read(pos(line + 1), pos(line + MOST_LINES)).slice(0, MOST_CHARS);
    const above = text.read(pos(Math.max(0, line - MOST_LINES)), pos(line)).slice(-MOST_CHARS);
    const found = `${below}\n${above}`.split("\n").map((each) => each.trimStart())
      .filter((each) => each.length > prefix.length && each.startsWith(prefix));
    return [...new Set(found.reverse())].slice(0, MOST_ITEMS);
  },
};

export const files: Source = {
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
