// The engine for tokenizers that go line by line. It keeps their state every few lines.
import { StringStream } from "@codemirror/streamparser";
import type { Span, Text } from "../../core/mod.ts";
import type { StreamGrammar } from "./api.ts";
import { type Damage, type Engine, LONGEST_LINE } from "./engine.ts";
import { FACES } from "./tokens.ts";

const LINES_PER_STATE = 32;
const REACH = 20_000;
const TAB_SIZE = 8, INDENT_UNIT = 2;
/** A tokenizer may change its state without reading anything, but not for ever. */
const MOST_EMPTY_TOKENS = 10;

function shallowCopy(state: unknown): unknown {
  if (typeof state !== "object" || !state) return state;
  return Object.fromEntries(
    Object.entries(state).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]),
  );
}

export class StreamEngine implements Engine {
  readonly #states: unknown[];

  constructor(
    private readonly grammar: StreamGrammar,
    private text: Text,
    private readonly first: number,
  ) {
    this.#states = [grammar.startState?.(INDENT_UNIT) ?? {}];
  }

  update(text: Text, { start }: Damage): void {
    this.text = text;
    this.#states.splice(this.#indexOf(start) + 1);
  }

  reaches(line: number): boolean {
    return line - this.first < REACH;
  }

  covers(end: number): boolean {
    return this.#indexOf(end - 1) < this.#states.length;
  }

  work(end: number, deadline: number): void {
    while (!this.covers(end)) {
      const state = this.#copy(this.#states.at(-1));
      const start = this.first + (this.#states.length - 1) * LINES_PER_STATE;
      for (let line = start; line < start + LINES_PER_STATE; line++) this.#read(line, state);
      this.#states.push(state);
      if (performance.now() > deadline) return;
    }
  }

  spans(start: number, end: number): Span[][] {
    const index = this.#indexOf(start), state = this.#copy(this.#states[index]);
    const from = this.first + index * LINES_PER_STATE;
    return Array.from({ length: end - from }, (_, i) => this.#read(from + i, state))
      .slice(start - from);
  }

  #indexOf(line: number): number {
    return Math.floor((line - this.first) / LINES_PER_STATE);
  }

  #copy(state: unknown): unknown {
    return this.grammar.copyState ? this.grammar.copyState(state) : shallowCopy(state);
  }

  /** Tokenizes a line, and moves `state` on to the next. */
  #read(line: number, state: unknown): Span[] {
    const content = this.text.lineSlice(line, 0, LONGEST_LINE), spans: Span[] = [];
    if (content === "") this.grammar.blankLine?.(state, INDENT_UNIT);
    // Where a line is cut short, a string would stay open and swallow the lines after it.
    if (content.length === LONGEST_LINE) state = this.#copy(state);
    const stream = new StringStream(content, TAB_SIZE, INDENT_UNIT);
    for (let empty = 0; !stream.eol();) {
      const from = stream.start = stream.pos, token = this.grammar.token(stream, state);
      empty = stream.pos > from ? 0 : empty + 1;
      if (empty > MOST_EMPTY_TOKENS) stream.pos = from + 1;
      if (!token || empty > 0) continue;
      const face = FACES.get(token) ?? FACES.get(token.split(/[ .]/)[0]) ?? `syntax.${token}`;
      spans.push({ from, to: Math.min(stream.pos, content.length), face });
    }
    return spans;
  }
}
