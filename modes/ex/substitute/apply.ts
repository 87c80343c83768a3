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
} from "../../../core/mod.ts";
import type { Match, Pattern, Replacement } from "../../search/mod.ts";
import type { Lines } from "../lines.ts";

export interface Job {
  readonly pattern: Pattern;
  readonly replacement: Replacement;
  readonly range: Lines;
  /** Every match in a line, not just the first. */
  readonly all: boolean;
}

export interface Outcome {
  /** Whether anything matched, replaced or not. */
  matched: boolean;
  count: number;
  lines: number;
  /** The line in which the last replacement ends. */
  last: number;
}

/** What to do with a match: replace it, leave it, replace it and stop, or just stop. */
export type Verdict = "yes" | "no" | "last" | "quit";

const nothing = (): Outcome => ({ matched: false, count: 0, lines: 0, last: 0 });

/** As in Vim, undo will go to the start of the first line that is changed. */
const beginStep = (buffer: Buffer, line: number): void => buffer.history.begin(pos(line));

function inOneLine(buffer: Buffer, { pattern, replacement, range, all }: Job): Outcome {
  const line = range.start, old = buffer.line(line);
  const { text, count } = pattern.replace(`${old}\n`, replacement, all);
  if (count === 0) return nothing();
  beginStep(buffer, line);
  buffer.replace(pos(line), pos(line, old.length), text.slice(0, -1));
  return { matched: true, count, lines: 1, last: line + countBreaks(text) - 1 };
}

/** The fast way, for a pattern that `isLocal`. `splits` says if a replacement can hold a line break. */
export function inBlocks(buffer: Buffer, job: Job, splits: boolean): Outcome {
  const { pattern, replacement, range, all } = job, outcome = nothing();
  if (range.end - range.start === 1) return inOneLine(buffer, job);
  const [first] = pattern.lines(buffer.text, range.start, range.end);
  if (first === undefined) return outcome;
  let added = 0, last = { line: first, before: "" };
  beginStep(buffer, first);
  buffer.rewrite(first, range.end, (lines, line) => {
    const { text, count, lines: changed, end } = pattern.replace(lines, replacement, all);
    if (count === 0) return lines;
    outcome.count += count;
    outcome.lines += changed;
    last = { line: line + added, before: text.slice(0, end) };
    if (splits) added += countBreaks(text) - countBreaks(lines);
    return text;
  });
  return { ...outcome, matched: true, last: last.line + countBreaks(last.before) };
}

/** After lines are joined, such a pattern may no longer match where it would have. */
const LOOKS_BACK = /[\^<]/;

/** The plain way, for any pattern. `decide` is asked about each match, with its place by then. */
export function* oneByOne(
  e: Editor,
  { pattern, replacement, range, all }: Job,
  decide?: (place: Range) => Task<Verdict>,
): Task<Outcome> {
  const { buffer } = e, outcome = nothing();
  // Matches are found in the text as it was. `was` and `now` are one place, there and in the buffer.
  let { text } = buffer, was = pos(0), now = pos(0);
  let at = pos(range.start), { end } = range, previous: Position | undefined, countedLine = -1;
  const moved = ({ line, col }: Position) =>
    line === was.line
      ? pos(now.line, now.col + col - was.col)
      : pos(now.line + line - was.line, col);

  function replace({ from, to, groups }: Match): void {
    const start = moved(from);
    beginStep(buffer, start.line);
    if (start.line !== countedLine) outcome.lines++;
    const inserted = typeof replacement === "string" ? replacement : replacement(groups);
    now = buffer.replace(start, moved(to), inserted);
    was = to;
    outcome.count++;
    outcome.last = countedLine = now.line;
  }

  for (let match; (match = pattern.next(text, at, end));) {
    e.checkpoint((at.line - range.start) / (end - range.start));
    const { from, to } = match;
    if (!text.hasLine(from.line)) break;
    let goesOn = all || to.line > from.line;
    if (previous && compare(to, previous) === 0 && compare(at, previous) === 0) {
      at = pos(
        at.line,
        at.col + Math.max(1, nextChar(text.lineSlice(at.line, at.col, at.col + 64), 0)),
      );
    } else {
      outcome.matched = true;
      const verdict = decide ? yield* decide({ from: moved(from), to: moved(to) }) : "yes";
      if (verdict === "yes" || verdict === "last") replace(match);
      if (verdict === "quit" || verdict === "last") break;
      if (verdict === "no" && to.line > from.line) goesOn = false;
      at = previous = verdict === "no" && !goesOn ? from : to;
      if (was === to && to.line > from.line && now.col > 0 && LOOKS_BACK.test(pattern.source)) {
        if (!text.hasLine(to.line)) break;
        end += now.line - was.line;
        text = buffer.text;
        at = previous = was = now;
      }
    }
    const length = text.lineLength(at.line);
    if (!goesOn || at.col > length || at.col === length && pattern.reach === 0) at = pos(at.line + 1);
  }
  return outcome;
}
