// What the kinds of parser have in common, and the limits that keep them cheap.
import type { Change, Span, Text } from "../../../core/mod.ts";

/** A line is coloured only this far. */
export const LONGEST_LINE = 5000;

/** The lines from `start` up to `oldEnd` have become those from `start` up to `newEnd`. */
export interface Damage {
  readonly start: number;
  readonly oldEnd: number;
  readonly newEnd: number;
}

/** Parses a text from one of its lines on, only as far as it is asked to. */
export interface Engine {
  /** Takes on an edited text. The damage does not start before the engine's first line. */
  update(text: Text, damage: Damage): void;
  /** Whether a line is near enough to the first for parsing up to it to be worth the wait. */
  reaches(line: number): boolean;
  /** Whether the lines before `end` are parsed. */
  covers(end: number): boolean;
  /**
   * Parses towards covering `end`, and returns at about the deadline if not before. If another thread
   * does the work, the promise says when to go on.
   */
  work(end: number, deadline: number): Promise<void> | void;
  /** The spans of each line from `start` up to `end`, which must be covered. */
  spans(start: number, end: number): Span[][];
}

/** Makes an engine that takes the line `first` for the start of the text. */
export type StartEngine = (text: Text, first: number) => Engine;

/** The end of a run of lines from `start` that is short enough to colour in one step. */
export function batchEnd(text: Text, start: number): number {
  let end = start;
  for (let size = 0; size < LONGEST_LINE / 2 && end - start < 40; end++) {
    size += text.lineLength(end);
  }
  return end;
}

export function damageOf({ from, to, end }: Change): Damage {
  return { start: from.line, oldEnd: to.line + 1, newEnd: end.line + 1 };
}

/** One damage that covers an earlier and a later one. */
export function combine(earlier: Damage | undefined, later: Damage): Damage {
  if (!earlier) return later;
  const end = Math.max(earlier.newEnd, later.oldEnd);
  return {
    start: Math.min(earlier.start, later.start),
    oldEnd: end + earlier.oldEnd - earlier.newEnd,
    newEnd: end + later.newEnd - later.oldEnd,
  };
}
