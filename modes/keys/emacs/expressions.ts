// Balanced expressions: a symbol, a string, or brackets with all that is between them.
import { compare, Failure, pos, type Position, type Range } from "../../../core/mod.ts";
import type { Document } from "./document.ts";
import {
  CHAR,
  charAfter,
  isLisp,
  isProse,
  skipBackward,
  skipForward,
  symbolChars,
} from "./scan.ts";
import type { Session } from "./session.ts";

type Direction = 1 | -1;
type LiteralFinder = (at: Position) => Range & { readonly kind: "string" | "comment" } | undefined;

/** What was passed, and where that led. `depth` is 1 into brackets, -1 out of them, or else 0. */
interface Token {
  readonly depth: number;
  readonly end: Position;
}

const DEPTHS: Record<string, number> = { "(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1 };

export class Expressions {
  readonly #document: Document;
  readonly #symbol: RegExp;
  /** These belong to the expression after them, and are none by themselves. */
  readonly #quotes: RegExp;
  readonly #literalAt: LiteralFinder;

  constructor({ e, document }: Session) {
    const finder = e.commands.find("structure.literals") && e.commands.run("structure.literals");
    this.#document = document;
    this.#symbol = new RegExp(`[${symbolChars(document)}]`, "u");
    this.#quotes = isLisp(document) ? /['`,@#]/ : isProse(document) ? /'/ : /$^/;
    this.#literalAt = finder as LiteralFinder | undefined ?? (() => undefined);
  }

  /** Over `count` expressions; with `lists`, only those in brackets count. */
  over(from: Position, count: number, lists = false): Position {
    const direction = count < 0 ? -1 : 1;
    let at = from;
    for (let left = Math.abs(count); left > 0; left--) {
      const end = this.#scan(at, direction, 0, lists);
      if (!end) return direction < 0 ? pos(0) : this.#document.end;
      at = end;
    }
    return direction < 0 && !lists ? skipBackward(this.#document, at, this.#quotes) : at;
  }

  /** Out of the brackets or the string that a position is in. */
  up(from: Position, direction: Direction): Position {
    return this.#scan(from, direction, 1, true)!;
  }

  /** Into the next brackets. */
  down(from: Position, direction: Direction): Position {
    for (const { depth, end } of this.#tokens(from, direction)) {
      if (depth > 0) return end;
      if (depth < 0) break;
    }
    throw new Failure("There are no brackets to go into");
  }

  /** Goes on until the depth is 0. Gives nothing if the text ends before anything has begun. */
  #scan(from: Position, direction: Direction, depth: number, lists: boolean): Position | undefined {
    const isLeaving = depth > 0;
    for (const token of this.#tokens(from, direction)) {
      depth += token.depth;
      if (depth < 0) throw new Failure("There are no more expressions within these brackets");
      if (depth === 0 && (token.depth < 0 || !lists)) return token.end;
    }
    if (depth === 0) return undefined;
    throw new Failure(isLeaving ? "Point is not within brackets" : "A bracket has no partner");
  }

  *#tokens(from: Position, direction: Direction): Generator<Token> {
    const document = this.#document, forward = direction > 0, around = this.#literalAt(from);
    const farEnd = (range: Range) => forward ? range.to : range.from;
    // Within a string or a comment, its text is read as if it were code.
    let own = around && compare(around.from, from) < 0 ? around : undefined;
    for (let at = from;;) {
      document.checkpoint();
      if (own && direction * compare(at, farEnd(own)) >= 0) {
        if (own.kind === "string") yield { depth: -1, end: at };
        own = undefined;
      }
      const next = forward ? CHAR.forward(document, at) : CHAR.backward(document, at);
      if (compare(next, at) === 0) return;
      const place = forward ? at : next, char = charAfter(document, place);
      const literal = own ? undefined : this.#literalAt(place);
      at = next;
      if (literal) {
        at = farEnd(literal);
        if (literal.kind === "string") yield { depth: 0, end: at };
      } else if (DEPTHS[char] && !this.#isEscaped(place)) {
        yield { depth: direction * DEPTHS[char], end: at };
      } else if (DEPTHS[char] || this.#symbol.test(char) && !this.#quotes.test(char)) {
        at = this.#overSymbol(at, forward);
        yield { depth: 0, end: at };
      }
    }
  }

  /** A bracket after a backslash is part of a symbol, as in Lisp's `?\(`. */
  #overSymbol(from: Position, forward: boolean): Position {
    const document = this.#document;
    for (let at = from;;) {
      at = (forward ? skipForward : skipBackward)(document, at, this.#symbol);
      const next = forward ? CHAR.forward(document, at) : CHAR.backward(document, at);
      const place = forward ? at : next;
      if (!DEPTHS[charAfter(document, place)] || !this.#isEscaped(place)) return at;
      at = next;
    }
  }

  #isEscaped(at: Position): boolean {
    const document = this.#document;
    return !isProse(document) && (at.col - skipBackward(document, at, /\\/).col) % 2 === 1;
  }
}
