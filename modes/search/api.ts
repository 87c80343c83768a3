import type { Dispose, Position, Range, Task, Text } from "../../core/mod.ts";

/** A match. */
export interface Match extends Range {
  /** The matched text, then the groups `\1` to `\9`. */
  readonly groups: readonly (string | undefined)[];
}

/** A compiled pattern in Vim's language. */
export interface Pattern {
  /** The pattern as it was written. */
  readonly source: string;
  /** The first match that starts at or after `from`, and before the line `endLine`. */
  next(text: Text, from: Position, endLine?: number): Match | undefined;
  /** The last match that starts before `from`. */
  previous(text: Text, from: Position): Match | undefined;
  /** The lines from `start` up to `end` in which a match starts. */
  lines(text: Text, start?: number, end?: number): Iterable<number>;
  /** The matches that start in a line, each after the one before, as `n` visits them. */
  inLine(text: Text, line: number): Iterable<Match>;
}

/** Where a search lands, after its offset. */
export interface Landing {
  /** Where the cursor goes. */
  readonly position: Position;
  /** As a motion: a line offset is linewise, and an `e` offset inclusive. */
  readonly span: "exclusive" | "inclusive" | "linewise";
}

/** `e.search`: Vim's patterns, and the last search. What finds nothing throws a `Failure`. */
export interface Search {
  /** Compiles a pattern. Case follows the options unless you say. `""` is the last pattern. */
  compile(source: string, options?: { ignoreCase?: boolean }): Pattern;
  /** The last pattern that was searched for, or the last that `:substitute` used. */
  recall(kind: "search" | "substitute"): Pattern;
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

declare module "../../core/mod.ts" {
  interface Services {
    /** Vim's patterns, and the last search. */
    readonly search: Search;
  }
}
