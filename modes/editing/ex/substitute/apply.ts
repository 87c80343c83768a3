// Making the replacements: many lines at a time where that is possible, and else match by match.
import {
  type Buffer,
  compare,
  countBreaks,
  type Editor,
  nextChar,
  pos,
  type Position,
  type Range,
  type Task,
  type Text,
} from "../../../../core/mod.ts";
import type { Match, Pattern, Replacement } from "../../search/mod.ts";
import { beginOnLines, beginWholeLines, type Lines } from "../lines.ts";
import { Patcher } from "./patcher.ts";

export interface Job {
  readonly pattern: Pattern;
  readonly replacement: Replacement;
  readonly range: Lines;
  /** Every match in a line, not just the first. */
  readonly all: boolean;
  /** Whether the replacement can hold a line break. */
  readonly splits: boolean;
  /** Is called at the first match, before anything has changed. */
  onMatch(): void;
}

export interface Outcome {
  /** Whether anything matched, replaced or not. */
  matched: boolean;
  count: number;
  lines: number;
  /** The first line that was changed. */
  first: number;
  /** The line in which the last replacement ends. */
  last: number;
  /** How many more lines there are now. */
  added: number;
}

/** What to do with a match: replace it, leave it, replace it and stop, or just stop. */
export type Verdict = "yes" | "no" | "last" | "quit";

const nothing = (): Outcome => ({
  matched: false,
  count: 0,
  lines: 0,
  first: 0,
  last: 0,
  added: 0,
});

/** As in Vim, undo will go to the start of the first line that is changed. */
function beginStep(buffer: Buffer, line: number): void {
  beginOnLines(buffer, { start: line, end: line + 1 }, pos(line));
  beginWholeLines(buffer);
}

function inOneLine(buffer: Buffer, job: Job): Outcome {
  const { pattern, replacement, range, all } = job;
  const line = range.start, old = buffer.line(line);
  const { text, count } = pattern.replace(`${old}\n`, replacement, all);
  if (count === 0) return nothing();
  job.onMatch();
  beginStep(buffer, line);
  const last = buffer.replace(pos(line), pos(line, old.length), text.slice(0, -1)).line;
  return { matched: true, count, lines: 1, first: line, last, added: last - line };
}

/** The fast way, for a pattern that `isLocal`. */
export function inBlocks(buffer: Buffer, job: Job): Outcome {
  const { pattern, replacement, range, all } = job, outcome = nothing();
  if (range.end - range.start === 1) return inOneLine(buffer, job);
  const [first] = pattern.lines(buffer.text, range.start, range.end);
  if (first === undefined) return outcome;
  let added = 0, last = { line: first, text: "", end: 0 };
  job.onMatch();
  beginStep(buffer, first);
  buffer.rewrite(first, range.end, (lines, line) => {
    const { text, count, lines: changed, end } = pattern.replace(lines, replacement, all);
    if (count === 0) return lines;
    outcome.count += count;
    outcome.lines += changed;
    last = { line: line + added, text, end };
    if (job.splits) added += countBreaks(text) - countBreaks(lines);
    return text;
  });
  return {
    ...outcome,
    matched: true,
    added,
    first,
    last: last.line + countBreaks(last.text.slice(0, last.end)),
  };
}

/** After lines are joined, such a pattern may no longer match where it would have. */
const LOOKS_BACK = /[\^<]/;

/** The lines of the current buffer that a mark, a jump or a window's cursor is on. */
function markedLines(e: Editor): number[] {
  const cursors = e.windows.all().map(({ buffer, cursor }) => ({ buffer, position: cursor }));
  const marks = e.has("marks")
    ? [...e.marks.names().map((name) => e.marks.get(name)!), ...e.marks.jumps().places]
    : [];
  return [...cursors, ...marks].filter(({ buffer }) => buffer === e.buffer).map(({ position }) =>
    position.line
  );
}

function afterChar(text: Text, { line, col }: Position): Position {
  return pos(line, col + Math.max(1, nextChar(text.lineSlice(line, col, col + 64), 0)));
}

/** How to go about it match by match. */
export interface Manner {
  /** Is asked about each match, with its place in the buffer by then. */
  readonly decide?: (place: Range) => Task<Verdict>;
  /** Replacements near each other may be made as one change. */
  readonly merge?: boolean;
}

/** The plain way, for any pattern. */
export function* oneByOne(e: Editor, job: Job, { decide, merge }: Manner): Task<Outcome> {
  const { buffer } = e, { pattern, replacement, range, all } = job, outcome = nothing();
  const looksBack = pattern.reach > 0 && LOOKS_BACK.test(pattern.source);
  const patcher = new Patcher(buffer, merge && !looksBack ? markedLines(e) : undefined);
  let at = pos(range.start), { end } = range, previous: Position | undefined;

  function replace(match: Match): void {
    const { line } = patcher.moved(match.from);
    beginStep(buffer, line);
    if (outcome.count === 0) outcome.first = line;
    if (outcome.count++ === 0 || line !== outcome.last) outcome.lines++;
    patcher.replace(
      match,
      typeof replacement === "string" ? replacement : replacement(match.groups),
    );
    outcome.last = patcher.now.line;
    outcome.added += patcher.now.line - line - (match.to.line - match.from.line);
  }

  for (let match; (match = pattern.next(patcher.text, at, end));) {
    e.checkpoint((at.line - range.start) / (end - range.start));
    const { from, to } = match, crosses = to.line > from.line;
    if (!patcher.text.hasLine(from.line)) break;
    let goesOn = all;
    if (previous && compare(to, previous) === 0 && compare(at, previous) === 0) {
      at = afterChar(patcher.text, at);
    } else {
      if (!outcome.matched) job.onMatch();
      outcome.matched = true;
      const verdict = decide
        ? yield* decide({ from: patcher.moved(from), to: patcher.moved(to) })
        : "yes";
      if (verdict === "yes" || verdict === "last") replace(match);
      if (verdict === "quit" || verdict === "last") break;
      // After lines are joined the search goes on, even without the flag g.
      if (crosses) goesOn = verdict === "yes";
      at = previous = goesOn ? to : from;
      if (crosses && goesOn && looksBack && patcher.now.col > 0 && patcher.text.hasLine(to.line)) {
        end += patcher.now.line - to.line;
        at = previous = patcher.now;
        patcher.rebase();
      }
    }
    const left = patcher.text.lineLength(at.line) - at.col;
    if (!goesOn || left < 0 || left === 0 && pattern.reach === 0) at = pos(at.line + 1);
  }
  patcher.flush();
  return outcome;
}

/** How many matches would be replaced, and in how many lines. */
export function* countMatches(e: Editor, job: Job): Task<{ count: number; lines: number }> {
  const { pattern, range, all } = job;
  let count = 0, lines = 0, last = -1;
  if (pattern.isLocal) {
    for (const block of e.buffer.text.blocks(range.start, range.end)) {
      e.checkpoint((block.line - range.start) / (range.end - range.start));
      const found = pattern.replace(block.text, "", all);
      count += found.count;
      lines += found.lines;
    }
    return { count, lines };
  }
  yield* oneByOne(e, { ...job, onMatch() {} }, {
    *decide({ from }) {
      count++;
      if (from.line !== last) lines++;
      last = from.line;
      return "no";
    },
  });
  return { count, lines };
}
