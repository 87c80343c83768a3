import type { Dispose } from "../../../core/mod.ts";

/** Where a language's lines go deeper or come back. Brackets always count. */
export interface IndentRules {
  /** The line after one that matches goes a level deeper. Comments are left out of the match. */
  readonly opens?: RegExp;
  /** A line that matches goes a level back, as soon as it is typed. */
  readonly closes?: RegExp;
  /** The line after one that matches goes a level back, as after Python's `return`. */
  readonly ends?: RegExp;
  /** The line after one that matches goes on with its statement, a level deeper. */
  readonly continues?: RegExp;
  /** Lines that match line up with each other inside their braces, as `case` does. */
  readonly labels?: RegExp;
  /** A line lines up with what follows an open bracket in the line before, if anything does. */
  readonly aligns?: boolean;
  /** Indentation carries meaning, so `=` leaves it alone. */
  readonly significant?: boolean;
  /** The spaces in a level, for a file that shows no habit of its own; `"tab"` is always tabs. */
  readonly unit?: number | "tab";
}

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

/** A kind of file. Its name is the value of the `filetype` option. */
export interface Language {
  /** How its files' names end, without the dot: `["ts", "mts"]`. */
  readonly extensions?: readonly string[];
  /** Whole file names, or patterns for the absolute path. These come before extensions. */
  readonly filenames?: readonly (string | RegExp)[];
  /** The programs that a `#!` line may name, without a version: `["python"]`. */
  readonly interpreters?: readonly string[];
  /** Matches the first line of a file that nothing else identifies. */
  readonly firstLine?: RegExp;
  /** A comment, with `%s` for its text: `"// %s"`. */
  readonly comment?: string;
  /** A comment that may run over lines, if `comment` is another kind: `"(* %s *)"`. */
  readonly blockComment?: string;
  /** It is text for people: all of it is spelt, and `gq` knows its lists and quotations. */
  readonly prose?: boolean;
  /** Makes it code: `autoindent` goes on, and follows brackets and these rules. */
  readonly indent?: IndentRules;
  /** The `textwidth` that its files get, unless the user has set one. */
  readonly textwidth?: number;
  /** Its colours, or a function that loads them when they are first shown. */
  readonly grammar?: Grammar | (() => Grammar | Promise<Grammar>);
}

/** `e.languages`: the kinds of file that the editor knows. */
export interface Languages {
  /** Adds a language, or replaces one. Where two claim a file, the later one has it. */
  define(name: string, language: Language): Dispose;
  /** The language with this name. */
  find(name: string): Language | undefined;
  /** The names of all languages. */
  list(): string[];
  /** The name of the language that a file with this path and first line is in. */
  detect(path: string, firstLine?: string): string | undefined;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** The kinds of file that the editor knows. */
    readonly languages: Languages;
  }
}
