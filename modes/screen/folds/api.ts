import type { LineRange, Window } from "../../../core/mod.ts";

/** A fold as plain data. */
export interface FoldRange extends LineRange {
  /** Whether it was closed or opened by hand. Without this, `foldlevel` decides. */
  readonly closed?: boolean;
}

/** `e.folds`: the folds that a window has in the buffer that it shows. */
export interface Folds {
  /** Its folds, in order, each before those inside it. */
  list(window: Window): FoldRange[];
  /**
   * Gives it these folds, which then follow edits. One without `closed` takes that from the fold it
   * replaces. Where `foldmethod` finds the folds itself, they only say which of those are closed.
   */
  set(window: Window, folds: readonly FoldRange[]): void;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** The folds of windows. */
    readonly folds: Folds;
  }
  interface OptionTypes {
    /** What makes the folds. */
    foldmethod: "manual" | "indent" | "marker" | "syntax" | "diff" | "expr";
    /** Closed folds hide their lines. */
    foldenable: boolean;
    /** Folds deeper than this are closed. */
    foldlevel: number;
    /** The `foldlevel` that a buffer starts with; -1 leaves it alone. */
    foldlevelstart: number;
    /** The width of the margin that shows the folds. */
    foldcolumn: number;
    /** The texts that start and end a fold, with a comma between. */
    foldmarker: string;
    /** Lines that start with one of these characters have no indent of their own for folding. */
    foldignore: string;
    /** A fold of no more rows than this is never shown closed. */
    foldminlines: number;
    /** How deep folds by indent and by syntax go. */
    foldnestmax: number;
    /** The kinds of command that open the fold they lead into. */
    foldopen: string;
    /** With `"all"`, folds close again when the cursor leaves them. */
    foldclose: string;
  }
}
