// Abbreviations: words that turn into something else as they are typed.
import {
  type Editor,
  Failure,
  formatKeys,
  isPrintable,
  type Key,
  keysToText,
  parseKeys,
} from "../../../../core/mod.ts";
import {
  BLANK,
  type Classify,
  countChars,
  KEYWORD,
  Walker,
  wordClasses,
} from "../../../text/mod.ts";
import type { Context } from "../context.ts";

interface Abbreviation {
  readonly to: readonly Key[];
  readonly remap: boolean;
}

const LONGEST = 100;

export class Abbreviations {
  readonly #global = new Map<string, Abbreviation>();
  /** Those made with `<buffer>`, by the buffer's number. */
  readonly #local = new Map<number, Map<string, Abbreviation>>();
  /** An expansion is being typed, and must not set off another. */
  #expanding = false;

  constructor(private readonly context: Context) {}

  get #kind(): Classify {
    return wordClasses(this.context.e.options.get("iskeyword"));
  }

  /** If `trigger` ends an abbreviation, replaces that and has the trigger come again after it. */
  expand(trigger: readonly Key[]): boolean {
    if (this.#global.size + this.#local.size === 0) return false;
    const { e, inserter } = this.context, { typed, remap } = e.keys.last, [key] = trigger;
    if (typed || !remap) this.#expanding = false;
    if (!remap || this.#expanding || e.options.get("paste")) return false;
    if (key && isPrintable(key) && this.#kind(key) >= KEYWORD) return false;
    const word = this.#wordBefore();
    const found = this.#local.get(e.buffer.id)?.get(word) ?? this.#global.get(word);
    if (!found) return false;
    inserter.typeMany(Array(countChars(word)).fill("<BS>"));
    e.keys.feed(trigger, { remap: false });
    e.keys.feed(found.to, { remap: found.remap });
    this.#expanding = found.remap;
    return true;
  }

  /** `:abbreviate`: defines one, or lists those that start with the argument. */
  define(argument: string, remap: boolean, owner?: Editor): void {
    const { e } = this.context, { table, word, rest } = this.#parse(argument);
    if (rest === "") {
      const all = [...this.#local.get(e.buffer.id) ?? [], ...this.#global];
      const rows = all.filter(([name]) => name.startsWith(word))
        .map(([name, { to }]) => `${name.padEnd(12)} ${formatKeys(to).replaceAll("<Space>", " ")}`);
      return e.message(rows.join("\n") || "No abbreviation found", "output");
    }
    const isWord = [...word].map((char) => this.#kind(char) >= KEYWORD);
    if (isWord.at(-1) && new Set(isWord.slice(0, -1)).size > 1) {
      throw new Failure(`${word} cannot be an abbreviation: it mixes word and other characters`);
    }
    const abbreviation = { to: parseKeys(rest.replace(/\x16(.)/gs, "$1")), remap };
    table.set(word, abbreviation);
    owner?.onUnload(() => table.get(word) === abbreviation && table.delete(word));
  }

  /** `:unabbreviate`: removes one, named by its word or by what it becomes. */
  remove(argument: string): void {
    const { table, word, rest } = this.#parse(argument), whole = `${word} ${rest}`.trim();
    const name = table.has(word)
      ? word
      : [...table].find(([, { to }]) => keysToText(to) === whole)?.[0];
    if (name === undefined) throw new Failure(`No such abbreviation: ${whole}`);
    table.delete(name);
  }

  clear(argument: string): void {
    this.#parse(argument).table.clear();
  }

  #parse(argument: string): { table: Map<string, Abbreviation>; word: string; rest: string } {
    const [, flags, word, rest] = /^\s*((?:<(?:buffer|silent)>\s*)*)(\S*)\s*(.*)$/is.exec(
      argument,
    )!;
    const { id } = this.context.e.buffer, isLocal = /buffer/i.test(flags);
    if (isLocal && !this.#local.has(id)) this.#local.set(id, new Map());
    const table = isLocal ? this.#local.get(id)! : this.#global;
    return { table, word: keysToText(parseKeys(word)), rest };
  }

  /** What was typed before the cursor: a keyword, or non-blanks that end in another character. */
  #wordBefore(): string {
    const { e: { cursor, buffer: { text } }, inserter: { current: { start } } } = this.context;
    const kind = this.#kind, at = new Walker(text, cursor), seen: boolean[] = [];
    const limit = Math.max(cursor.col - LONGEST, start.line === cursor.line ? start.col : 0);
    let from = cursor.col;
    while (at.col > limit) {
      at.previous();
      const isWord = kind(at.char) >= KEYWORD;
      if (kind(at.char) === BLANK || seen[0] && seen.length > 1 && seen[1] !== isWord) break;
      seen.push(isWord);
      from = at.col;
    }
    return text.lineSlice(cursor.line, from, cursor.col);
  }
}
