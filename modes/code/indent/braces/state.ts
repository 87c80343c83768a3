// What is open at a place in the code. It holds lines, never widths, so indenting leaves it true.
import type { Token } from "./tokens.ts";

/** A statement, or one item of a list. */
export interface Item {
  readonly first: Token;
  /** The line that it is indented like. */
  readonly line: number;
  /** The first token after the last `=`, `=>`, `?` or `:`; or else the first of all. */
  value: Token;
  /** The line that the operand began on, for the operators of each rank. */
  operands: readonly number[];
  /** The keyword whose block the next `{` opens. */
  header?: { readonly word: string; readonly line: number };
  /** The last line that began with a method in the current chain. */
  chain?: number;
  /** For each `?` that has no `:` yet: the line that its condition began on, and itself. */
  questions: readonly { readonly line: number; readonly mark: Token }[];
  /** It is in a `where` clause, or has come to the `=>` of a match arm. */
  part?: "where" | "arm";
}

/** An `if`, an `else` or a loop, whose body may have no braces. */
export interface Control {
  readonly word: string;
  readonly line: number;
}

export type Role =
  | "block"
  | "switch"
  | "match"
  /** The braces of a `namespace`, whose content need not be indented. */
  | "namespace"
  /** Arguments, or the braces of data. */
  | "list"
  /** Parentheses around one expression. */
  | "group"
  /** A start tag, what is in an element, or a style sheet: no line continues another. */
  | "markup"
  | "style";

/** The inside of a bracket, an element or a macro; or the whole file. */
export interface Frame {
  readonly opener: Token | undefined;
  readonly role: Role;
  /** The line that its closing bracket is indented like. */
  readonly anchor: number;
  /** The last line that began in it, or else its anchor. */
  current: number;
  /** Its first token. */
  first?: Token;
  /** The last line that began with an ordinary item. */
  sibling?: number;
  /** The last line that began with `case`. */
  label?: number;
  item?: Item;
  /** Those whose body the item is. */
  controls: readonly Control[];
  /** Those of the statement before, which an `else` may go on with. */
  finished: readonly Control[];
  /** The last control waits for this. */
  awaits?: "condition" | "body";
}

/** Two lines, of which the second shows how much deeper than the first the file has such a line. */
export type Habit = readonly [outer: number, inner: number];

export interface State {
  frames: Frame[];
  last?: Token;
  /** The last line with code has nothing but closing brackets. */
  onlyClosed?: boolean;
  /** How the file indented its last `case`, and its last `{` on a line of its own. */
  caseHabit?: Habit;
  braceHabit?: Habit;
  /** The state at each `#if` that is open, for its `#else`. */
  conditionals: readonly State[];
  /** The state before the directive that is being continued. */
  outside?: State;
}

export function frameOf(opener: Token | undefined, role: Role, anchor: number): Frame {
  return { opener, role, anchor, current: anchor, controls: [], finished: [] };
}

/** The anchor of the whole file. */
export const NO_LINE = -1;

export const initial = (): State => (
  { frames: [frameOf(undefined, "block", NO_LINE)], conditionals: [] }
);

export const top = ({ frames }: State): Frame => frames[frames.length - 1];

export function copy(state: State): State {
  const frames = state.frames.map((frame) => ({ ...frame, item: frame.item && { ...frame.item } }));
  return { ...state, frames };
}
