// Abbreviations: words that turn into something else as they are typed.
import {
  type Editor,
  Failure,
  formatKeys,
  isPrintable,
  type Key,
  keysToText,
  parseKeys,
  previousChar,
  textToKeys,
} from "../../../../core/mod.ts";
import { BLANK, type Classify, countChars, KEYWORD, wordClasses } from "../../../text/mod.ts";
import type { Context } from "../context.ts";

/** Where an abbreviation applies: in insert mode, or on the command line and in searches. */
export type Where = "insert" | "prompt";

interface Abbreviation {
  readonly to: readonly Key[];
  readonly remap: boolean;
  /** `to` spells an expression, whose value is what the word becomes. */
  readonly isExpression: boolean;
}

type Table = Map<string, Abbreviation>;

const LONGEST = 100;

/** The end of some typed text: a keyword, or non-blanks that end in another character. */
function lastWord(typed: string, kind: Classify): string {
  const seen: boolean[] = [];
  let from = typed.length;
  while (from > 0) {
    const start = previousChar(typed, from), found = kind(typed.slice(start, from));
    if (found === BLANK || seen[0] && seen.length > 1 && seen[1] !== found >= KEYWORD) break;
    seen.push(found >= KEYWORD);
    from = start;
  }
  return typed.slice(from);
}

export class Abbreviations {
  /** By where they apply, and for those made with `<buffer>`, the buffer's number. */
  readonly #tables = new Map<string, Table>();
  /** An expansion is being typed, and must not set off another. */
  #expanding = false;
  #watchesPrompt = false;

  constructor(private readonly context: Context) {}

  get #kind(): Classify {
    return wordClasses(this.context.e.options.get("iskeyword"));
  }

  /** If `trigger` ends an abbreviation, replaces that and has the trigger come again after it. */
  expand(trigger: readonly Key[]): boolean {
    if (this.#tables.size === 0) return false;
    const { e: { cursor: { line, col }, buffer }, inserter } = this.context;
    const { start } = inserter.current;
    const from = Math.min(col, Math.max(col - LONGEST, start.line === line ? start.col : 0));
    return this.#expand("insert", buffer.text.lineSlice(line, from, col), trigger, (word) => {
      inserter.typeMany(Array(countChars(word)).fill("<BS>"));
    });
  }

  /** The same at the prompts for commands and searches. */
  #expandInPrompt(trigger: readonly Key[]): boolean {
    const line = this.context.e.prompt.current;
    if (!line || ![":", "/"].includes(line.question.history ?? "")) return false;
    const { text, cursor } = line;
    const typed = text.slice(0, cursor).replace(/^\s*'<,'>/, "").slice(-LONGEST);
    return this.#expand("prompt", typed, trigger, (word) => {
      line.replace(cursor - word.length, cursor, "");
    });
  }

  /** `:abbreviate`: defines one, or lists those that start with the argument. */
  define(places: readonly Where[], argument: string, remap: boolean, owner?: Editor): void {
    const { tables, word, rest, isExpression } = this.#parse(places, argument);
    if (rest === "") return this.#list(places, word);
    const isWord = [...word].map((char) => this.#kind(char) >= KEYWORD);
    if (isWord.at(-1) && new Set(isWord.slice(0, -1)).size > 1) {
      throw new Failure(`${word} cannot be an abbreviation: it mixes word and other characters`);
    }
    const abbreviation = { to: parseKeys(rest.replace(/\x16(.)/gs, "$1")), remap, isExpression };
    for (const table of tables) {
      table.set(word, abbreviation);
      owner?.onUnload(() => table.get(word) === abbreviation && table.delete(word));
    }
    if (places.includes("prompt")) this.#watchPrompt();
  }

  /** `:unabbreviate`: removes one, named by its word or by what it becomes. */
  remove(places: readonly Where[], argument: string): void {
    const { tables, word, rest } = this.#parse(places, argument), whole = `${word} ${rest}`.trim();
    const names = tables.flatMap((table) => [...table])
      .filter(([name, { to }]) => name === word || keysToText(to) === whole).map(([name]) => name);
    if (names.length === 0) throw new Failure(`No such abbreviation: ${whole}`);
    for (const table of tables) table.delete(names.includes(word) ? word : names[0]);
  }

  clear(places: readonly Where[], argument: string): void {
    for (const table of this.#parse(places, argument).tables) table.clear();
  }

  #table(where: Where, isLocal: boolean): Table {
    const key = isLocal ? `${where} ${this.context.e.buffer.id}` : where;
    if (!this.#tables.has(key)) this.#tables.set(key, new Map());
    return this.#tables.get(key)!;
  }

  #expand(
    where: Where,
    before: string,
    trigger: readonly Key[],
    erase: (word: string) => void,
  ): boolean {
    const { e } = this.context, { typed, remap } = e.keys.last, [key] = trigger;
    if (typed || !remap) this.#expanding = false;
    if (!remap || this.#expanding || e.options.get("paste")) return false;
    if (key && isPrintable(key) && this.#kind(key) >= KEYWORD) return false;
    const word = lastWord(before, this.#kind);
    const found = this.#table(where, true).get(word) ?? this.#table(where, false).get(word);
    if (!found) return false;
    const to = found.isExpression
      ? textToKeys(`${e.commands.run("expression.run", keysToText(found.to))}`)
      : found.to;
    erase(word);
    e.keys.feed(trigger, { remap: false });
    e.keys.feed(to, { remap: found.remap });
    this.#expanding = found.remap;
    return true;
  }

  #watchPrompt(): void {
    const { e } = this.context;
    if (this.#watchesPrompt || !e.has("prompt")) return;
    this.#watchesPrompt = true;
    for (const name of ["prompt.insert", "prompt.submit"]) {
      e.commands.wrap(name, ({ keys }, next) => {
        if (keys[0] === "<C-]>") return void this.#expandInPrompt([]);
        return keys.length === 1 && this.#expandInPrompt(keys) ? undefined : next();
      });
    }
  }

  #list(places: readonly Where[], start: string): void {
    const all = [true, false].flatMap((isLocal) =>
      places.flatMap((where) =>
        [...this.#table(where, isLocal)].map(([word, { to }]) => ({ where, word, to }))
      )
    ).filter(({ word }) => word.startsWith(start));
    const rows = Map.groupBy(all, ({ to }) => to).values().map(([{ where, word, to }, other]) =>
      `${other ? "!" : where === "insert" ? "i" : "c"}  ${word.padEnd(12)} ${
        formatKeys(to).replaceAll("<Space>", " ")
      }`
    );
    this.context.e.message([...rows].join("\n") || "No abbreviation found", "output");
  }

  #parse(
    places: readonly Where[],
    argument: string,
  ): { tables: Table[]; word: string; rest: string; isExpression: boolean } {
    const [, flags, word, rest] = /^\s*((?:<(?:buffer|silent|expr)>\s*)*)(\S*)\s*(.*)$/is.exec(
      argument,
    )!;
    const tables = places.map((where) => this.#table(where, /buffer/i.test(flags)));
    return { tables, word: keysToText(parseKeys(word)), rest, isExpression: /expr/i.test(flags) };
  }
}
