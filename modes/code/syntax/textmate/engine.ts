// The engine for TextMate grammars. It sends lines to their thread, and keeps what comes back.
import type { Span, Text } from "../../../../core/mod.ts";
import { type Damage, type Engine, LONGEST_LINE, type StartEngine } from "../engine.ts";
import { ask, newText } from "./client.ts";
import index from "./index.json" with { type: "json" };

/** A line that is further on than this is left to another engine. */
const REACH = 3000;
/** This many more lines than asked for are coloured, so that scrolling finds them ready. */
const LINES_AHEAD = 64;
const MOST_LINES_AT_ONCE = 200;

const GRAMMARS = new Map(Object.entries(index.filetypes));

class TextMateEngine implements Engine {
  readonly #id = newText(this);
  /** The colours of each line from the first on. */
  readonly #lines: Span[][] = [];
  #asking: Promise<void> | undefined;
  /** How many lines from the first on have not changed since the thread was last asked. */
  #unchanged = Infinity;

  constructor(
    private readonly grammar: string,
    private text: Text,
    private readonly first: number,
  ) {}

  update(text: Text, { start }: Damage): void {
    this.text = text;
    this.#unchanged = Math.min(this.#unchanged, start - this.first);
    this.#lines.splice(this.#unchanged);
  }

  reaches(line: number): boolean {
    return line - this.first < REACH;
  }

  covers(end: number): boolean {
    return end - this.first <= this.#lines.length;
  }

  work(end: number): Promise<void> {
    return this.#asking ??= this.#ask(end + LINES_AHEAD).finally(() => this.#asking = undefined);
  }

  spans(start: number, end: number): Span[][] {
    return this.#lines.slice(start - this.first, end - this.first);
  }

  async #ask(end: number): Promise<void> {
    const from = this.#lines.length, start = this.first + from;
    const lines = Array.from(
      { length: Math.min(end - start, MOST_LINES_AT_ONCE) },
      (_, i) => this.text.lineSlice(start + i, 0, LONGEST_LINE),
    );
    this.#unchanged = Infinity;
    this.#lines.push(...await ask({ text: this.#id, grammar: this.grammar, from, lines }));
    this.#lines.splice(this.#unchanged);
  }
}

/** The engine for a file type, if a TextMate grammar is bundled for it. */
export function textMateEngine(filetype: string): StartEngine | undefined {
  const grammar = GRAMMARS.get(filetype);
  return grammar ? (text, first) => new TextMateEngine(grammar, text, first) : undefined;
}
