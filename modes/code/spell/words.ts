// Which parts of a line are words that a dictionary should know.

export interface Word {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** A longer run of letters is data. */
export const LONGEST_WORD = 60;

const LETTER = String
  .raw`[[\p{L}\p{M}\p{N}_]--[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}]]`;
const joinedBy = (joiners: string) => `${LETTER}+(?:[${joiners}]${LETTER}+)*`;

const WORD = RegExp(joinedBy("'’"), "gv");
/** Code in backticks, an address, an entity, or else a word with what may make it a name or a path. */
const TOKEN = RegExp(
  [
    "`[^`]*`",
    String.raw`\b[a-z]{2,10}://\S+`,
    String.raw`&\w+;`,
    String.raw`[\\@$%\/.]?` + joinedBy(String.raw`'’.@\/\-`),
  ].join("|"),
  "gv",
);

/** Scripts that are written without spaces are left out, and so is what has digits or `_`. */
export function wordsIn(line: string, isCode: boolean): Word[] {
  return [...line.matchAll(TOKEN)].flatMap(({ 0: token, index }) => {
    // `_this_` is emphasis.
    const text = token.replace(/^_+/, "").replace(/(?<!_)_+$/, ""),
      from = index + token.indexOf(text);
    const isWord = text.length <= LONGEST_WORD && /^[\p{L}\p{M}'’-]+$/u.test(text) &&
      !(isCode && (text !== token || /.\p{Lu}/u.test(text)));
    return isWord ? { text, from, to: from + text.length } : [];
  });
}

/** The word that a column is in, or else the next one. */
export function wordAt(line: string, col: number): Word | undefined {
  const found = line.matchAll(WORD).find(({ 0: text, index }) => index + text.length > col);
  return found && { text: found[0], from: found.index, to: found.index + found[0].length };
}

/** The word that a column is in, or else the one before it, or else the next. */
export function wordUpTo(line: string, col: number): Word | undefined {
  const start = [...line.matchAll(WORD)].findLast(({ index }) => index <= col)?.index;
  return wordAt(line, start ?? col);
}
