import type { Window } from "../../../core/mod.ts";

/** An entry of the quickfix list. */
export interface QuickfixEntry {
  /** What the list says of it, on one line. If that is its place's line, it can be edited there. */
  readonly text: string;
  /** Where it leads. As compilers do, it counts lines, and a line's characters, from 1. */
  readonly place?: { readonly path: string; readonly line: number; readonly column?: number };
}

/** `e.quickfix`: the list of places that `:copen` shows and `:cnext` goes through. */
export interface Quickfix {
  /** What filled the list. */
  readonly title: string;
  /** What it holds. */
  readonly entries: readonly QuickfixEntry[];
  /**
   * Replaces the list, and makes its first place the current one. The cursor stays. With `window`,
   * it is that window's location list that is replaced.
   */
  set(
    entries: readonly QuickfixEntry[],
    options?: { readonly title?: string; readonly window?: Window },
  ): void;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** The quickfix list. */
    readonly quickfix: Quickfix;
  }
  interface OptionTypes {
    /** The command that `:make` runs. */
    makeprg: string;
    /** The command that `:grep` runs. */
    grepprg: string;
    /** How `:make` and `:cfile` find places in a program's output. */
    errorformat: string;
    /** The same for the output of `grepprg`. */
    grepformat: string;
  }
}
