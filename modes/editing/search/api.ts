import type { Dispose, Position, Range, Task } from "../../../core/mod.ts";
import type { Match, Pattern } from "../../text/patterns/mod.ts";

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
