import type { Dispose } from "../../core/mod.ts";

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
  /** Indentation carries meaning, so `=` leaves it alone. */
  readonly significant?: boolean;
  /** The spaces in a level, for a file that shows no habit of its own; `"tab"` is always tabs. */
  readonly unit?: number | "tab";
}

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
  /** Makes it code: `autoindent` goes on, and follows brackets and these rules. */
  readonly indent?: IndentRules;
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

declare module "../../core/mod.ts" {
  interface Services {
    /** The kinds of file that the editor knows. */
    readonly languages: Languages;
  }
}
