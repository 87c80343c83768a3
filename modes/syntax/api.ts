import type { Buffer, Span } from "../../core/mod.ts";
import type {} from "../filetype/api.ts";

/** Colours whatever matches a pattern. At each place, the first rule that matches wins. */
export interface TokenRule {
  /** Matched within one line, so `^` and `$` are its ends. */
  readonly match: RegExp;
  /** What it is: `"keyword"` gets the face `"syntax.keyword"`. */
  readonly token: string;
  /** The token goes on, over lines if need be, up to and with the next match of this. */
  readonly end?: RegExp;
}

/** The line that a stream parser reads: CodeMirror's `StringStream`, of which this is a part. */
export interface LineStream {
  /** The line. */
  readonly string: string;
  /** How far it has been read. */
  pos: number;
  /** Whether nothing has been read. */
  sol(): boolean;
  /** Whether all has been read. */
  eol(): boolean;
  /** Reads one character. */
  next(): string | void;
  /** Reads the rest. */
  skipToEnd(): void;
  /** Reads a string or a pattern, if that comes next. */
  match(pattern: string | RegExp): boolean | RegExpMatchArray | null;
}

/** A tokenizer that goes line by line, such as those of `@codemirror/legacy-modes`. */
export interface StreamGrammar<State = unknown> {
  /** Reads one token, changes `state` as needed, and names the token as a rule does. */
  token(stream: LineStream, state: State): string | null;
  /** The state at the start of the text. */
  startState?(indentUnit: number): State;
  /** Copies a state. By default its fields are copied, and the arrays among them. */
  copyState?(state: State): State;
  /** Is told of an empty line. */
  blankLine?(state: State, indentUnit: number): void;
}

/** A Lezer grammar. */
export interface LezerGrammar {
  /** The parser, such as that of `@lezer/python`. */
  readonly parser: object;
  /** From the copy of `@lezer/highlight` that the parser uses: no other can read its tags. */
  highlightTree(...args: never[]): void;
}

/** Any of the ways to colour a language. */
export type Grammar = readonly TokenRule[] | StreamGrammar | LezerGrammar;

/** `e.syntax`: syntax colours. */
export interface Syntax {
  /**
   * The colours that a line has now, in order. It never waits for a parser, so a line that was
   * just changed or has not been shown may have old colours or none.
   */
  spans(buffer: Buffer, line: number): readonly Span[];
}

declare module "../filetype/api.ts" {
  interface Language {
    /** Its colours, or a function that loads them when they are first shown. */
    readonly grammar?: Grammar | (() => Grammar | Promise<Grammar>);
  }
}

declare module "../../core/mod.ts" {
  interface Services {
    /** Syntax colours. */
    readonly syntax: Syntax;
  }
  interface OptionTypes {
    /** Colour the text by its syntax. */
    syntax: boolean;
  }
}
