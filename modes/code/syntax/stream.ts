// The engine for tokenizers that go line by line. It keeps their state every few lines.
import { StringStream } from "@codemirror/streamparser";
import type { Span, Text } from "../../../core/mod.ts";
import type { StreamGrammar } from "../filetype/mod.ts";
import { batchEnd, type Damage, type Engine, LONGEST_LINE } from "./engine.ts";
import { FACES } from "./tokens.ts";

/** Time that is left goes on this many more lines, so that scrolling finds them ready. */
const LINES_AHEAD = 64;
/** A line that is further on than this is left to another engine. */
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

/** The tokenizer's state at the start of a line. */
interface Checkpoint {
  readonly line: number;
  readonly state: unknown;
}

export class StreamEngine implements Engine {
  #checkpoints: Checkpoint[];

  constructor(
    private readonly grammar: StreamGrammar,
    private text: Text,
    private readonly first: number,
  ) {
    this.#checkpoints = [{ line: first, state: grammar.startState?.(INDENT_UNIT) ?? {} }];
  }

  update(text: Text, { start }: Damage): void {
    this.text = text;
    this.#checkpoints = this.#checkpoints.filter(({ line }) => line <= start);
  }

  reaches(line: number): boolean {
    return line - this.first < REACH;
  }

  covers(end: number): boolean {
    return end <= this.#checkpoints.at(-1)!.line;
  }

  work(end: number, deadline: number): void {
    do {
      const last = this.#checkpoints.at(-1)!, state = this.#copy(last.state);
      const next = batchEnd(this.text, last.line);
      for (let line = last.line; line < next; line++) this.#read(line, state);
      this.#checkpoints.push({ line: next, state });
    } while (!this.covers(end + LINES_AHEAD) && performance.now() < deadline);
  }

  spans(start: number, end: number): Span[][] {
    const from = this.#checkpoints.findLast(({ line }) => line <= start)!;
    const state = this.#copy(from.state);
    return Array.from({ length: end - from.line }, (_, i) => this.#read(from.line + i, state))
      .slice(start - from.line);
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
