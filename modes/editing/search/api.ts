import type { Dispose, Position, Range, Task, Text } from "../../../core/mod.ts";

/** The matched text, then the groups `\1` to `\9`. */
export type Groups = readonly (string | undefined)[];

/** What to put in place of a match: a text as it is, or a function that makes one. */
export type Replacement = string | ((groups: Groups) => string);

/** What `pattern.replace` did. */
export interface Replaced {
  /** The lines afterwards. */
  readonly text: string;
  /** How many matches were replaced. */
  readonly count: number;
  /** How many lines had one. */
  readonly lines: number;
  /** Where in `text` the last replacement ends. */
  readonly end: number;
}

/** A match. */
export interface Match extends Range {
  /** The matched text, then the groups `\1` to `\9`. */
  readonly groups: Groups;
}

/** A compiled pattern in Vim's language. */
export interface Pattern {
  /** The pattern as it was written. */
  readonly source: string;
  /** Whether a match depends on nothing but the text of one line. */
  readonly isLocal: boolean;
  /** How many line breaks a match can cross: 0 for most patterns, and `Infinity` for `\_.*`. */
  readonly reach: number;
  /** The first match that starts at or after `from`, and before the line `endLine`. */
  next(text: Text, from: Position, endLine?: number): Match | undefined;
  /** The last match that starts before `from`. */
  previous(text: Text, from: Position): Match | undefined;
  /** The lines from `start` up to `end` in which a match starts. */
  lines(text: Text, start?: number, end?: number): Iterable<number>;
  /** The matches that start in a line, each after the one before, as `n` visits them. */
  inLine(text: Text, line: number): Iterable<Match>;
  /**
   * Replaces the first match in each line, or all, as `:substitute` does: the fast way, made for
   * `buffer.rewrite`. It takes whole lines, each with its "\n". The pattern must be `isLocal`.
   */
  replace(lines: string, replacement: Replacement, all: boolean): Replaced;
}

/** Where a search lands, after its offset. */
export interface Landing {
  /** Where the cursor goes. */
  readonly position: Position;
  /** As a motion: a line offset is linewise, and an `e` offset inclusive. */
  readonly span: "exclusive" | "inclusive" | "linewise";
}

/**
 * vi remembers the last pattern that was searched for apart from that of the last `:substitute`.
 */
export type PatternKind = "search" | "substitute";

/** `e.search`: Vim's patterns, and the last search. What finds nothing throws a `Failure`. */
export interface Search {
  /** Compiles a pattern. Case follows the options unless you say. `""` is the last pattern. */
  compile(source: string, options?: { ignoreCase?: boolean }): Pattern;
  /** Like `compile`, and makes it the last pattern, for `n` and for the kinds given. */
  use(source: string, kinds: readonly PatternKind[], options?: { ignoreCase?: boolean }): Pattern;
  /** The last pattern of a kind. */
  recall(kind: PatternKind): Pattern;
  /** The last replacement of `:substitute`, which `~` stands for. */
  replacement: string | undefined;
  /** Finds a pattern in the current buffer as `/` does, without making it the last search. */
  locate(pattern: Pattern, from: Position, options?: { backward?: boolean; count?: number }): Match;
  /** Highlights a pattern instead of the last search, and one match above all, until disposed. */
  show(pattern: Pattern | undefined, current?: Range): Dispose;
  /** The last search, which `n` repeats and `hlsearch` shows. */
  last: { readonly source: string; readonly backward: boolean } | undefined;
  /** Reads what follows `/` or `?` at a prompt, showing matches as they are typed. */
  read(backward: boolean, count?: number): Task<string | undefined>;
  /** Searches for what follows `/` or `?`, offsets included, and makes that the last search. */
  find(
    query: string,
    from: Position,
    options?: { backward?: boolean; count?: number; smartcase?: boolean },
  ): Landing;
  /** Repeats the last search, as `n` does, or with `reverse` as `N` does. */
  again(from: Position, options?: { reverse?: boolean; count?: number }): Landing;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** Vim's patterns, and the last search. */
    readonly search: Search;
  }
  interface OptionTypes {
    /** Patterns ignore case. */
    ignorecase: boolean;
    /** With `ignorecase`, a pattern that has a capital letter keeps its case. */
    smartcase: boolean;
    /** Searches go on from the other end of the buffer. */
    wrapscan: boolean;
    /** `.`, `*`, `[` and `~` are special in a pattern without a backslash. */
    magic: boolean;
    /** The matches of the last search are highlighted. */
    hlsearch: boolean;
    /** Matches, and what `:substitute` would do, show while you type. */
    incsearch: boolean;
  }
}
