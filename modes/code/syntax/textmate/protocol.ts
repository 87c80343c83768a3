// What the editor and the TextMate thread say to each other.
import type { Span } from "../../../../core/mod.ts";

/** Asks for the colours of some lines. All lines before them have been sent already. */
export interface Request {
  /** The number of the text, whose state at each line the thread keeps. */
  readonly text: number;
  readonly grammar: string;
  /** How many lines come before these. */
  readonly from: number;
  readonly lines: readonly string[];
}

/** Says that a text will not be asked about again. */
export interface Forget {
  readonly forget: number;
}

/** The colours of at least the first of the lines, or why there are none. */
export type Reply =
  | { readonly text: number; readonly spans: Span[][] }
  | { readonly text: number; readonly error: string };
