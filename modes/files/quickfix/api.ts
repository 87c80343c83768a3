/** An entry of the quickfix list. */
export interface QuickfixEntry {
  /** What the list says of it, on one line. */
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
  /** Replaces the list, and makes its first place the current one. The cursor stays. */
  set(entries: readonly QuickfixEntry[], options?: { readonly title?: string }): void;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** The quickfix list. */
    readonly quickfix: Quickfix;
  }
}
