// The state at the start of any line, read from the nearest place where it is known.
import type { Pieces } from "../../structure/mod.ts";
import { advance } from "./advance.ts";
import type { Dialect } from "./dialects.ts";
import { copy, frameOf, initial, type State } from "./state.ts";
import { type Token, tokensOf } from "./tokens.ts";

/** A state is kept for every so many lines. */
const INTERVAL = 32;
/** With none kept this near, reading starts after a closing brace at the margin, if there is one. */
const RUN_UP = 500;

interface Kept {
  readonly line: number;
  readonly state: State;
}

export class Reader {
  #kept: Kept[] = [];
  #line = 0;
  #state = initial();

  constructor(readonly pieces: Pieces, readonly dialect: Dialect, earlier?: Reader) {
    if (!earlier) return;
    const changed = pieces.parsed.firstChange(earlier.pieces.parsed);
    // A line can change what the one before is, as a tag does that implies an end tag.
    this.#kept = earlier.#kept.filter(({ line }) => line < changed);
  }

  /** It holds until the next call. */
  stateAt(line: number): State {
    if (line < this.#line || line > this.#line + INTERVAL) this.#resume(line);
    for (; this.#line < line; this.#line++) {
      if (this.#line >= (this.#kept.at(-1)?.line ?? 0) + INTERVAL) {
        this.#kept.push({ line: this.#line, state: copy(this.#state) });
      }
      this.#read(this.#line);
    }
    return this.#state;
  }

  tokens(line: number): Token[] {
    return tokensOf(this.pieces, line);
  }

  isDirective(tokens: readonly Token[]): boolean {
    return !!this.dialect.directives && tokens[0]?.text === "#" && tokens[0].leads;
  }

  #resume(wanted: number): void {
    const kept = this.#kept.findLast(({ line }) => line <= wanted);
    this.#line = kept?.line ?? 0;
    this.#state = kept ? copy(kept.state) : initial();
    const { pieces } = this, { parsed } = pieces;
    if (wanted - this.#line <= RUN_UP) return;
    for (let line = wanted - RUN_UP; line > this.#line; line--) {
      if (parsed.source[parsed.lineStart(line)] !== "}" || pieces.around(line)) continue;
      if (!/^\}[);]*$/.test(parsed.text.lineSlice(line, 0, 10))) continue;
      this.#line = line + 1;
      this.#state = initial();
    }
  }

  #read(line: number): void {
    const tokens = this.tokens(line), state = this.#state, { parsed } = this.pieces;
    const goesOn = parsed.source[parsed.lineStart(line + 1) - 2] === "\\";
    if (state.outside || !this.isDirective(tokens)) {
      advance(state, tokens, this.dialect);
      if (state.outside && !goesOn) this.#state = copy(state.outside);
      return;
    }
    const word = tokens[1]?.text ?? "", { conditionals } = state, before = conditionals.at(-1);
    if (word.startsWith("if")) state.conditionals = [...conditionals, copy(state)].slice(-50);
    else if (word === "endif") state.conditionals = conditionals.slice(0, -1);
    // Each branch may open the same brackets.
    else if (word.startsWith("el") && before) this.#state = { ...copy(before), conditionals };
    if (!goesOn) return;
    const macro = frameOf(tokens[0], "block", line);
    this.#state = { ...initial(), outside: this.#state };
    this.#state.frames.push(macro);
    // What follows `#define`, the name and any parameters is code already.
    const hasParameters = tokens[3]?.text === "(" && !tokens[3].blankBefore;
    const body = hasParameters ? tokens.findIndex(({ text }) => text === ")") + 1 : 3;
    if (word === "define" && body > 0) advance(this.#state, tokens.slice(body), this.dialect);
  }
}
