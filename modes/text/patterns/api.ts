import type { Position, Range, Text } from "../../../core/mod.ts";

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
