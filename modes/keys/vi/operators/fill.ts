// gq and gw.
import { type Editor, pos, type Position, type Task, Text } from "../../../../core/mod.ts";
import {
  commentLeaders,
  fillLines,
  firstNonBlank,
  indentStyle,
  keptLines,
  type Leader,
  leaderOf,
  leadingBlanks,
  nearestLine,
  textOption,
} from "../../../text/mod.ts";
import type { OperatorTable } from "../context.ts";
import { beginChange, markChanged, markLastChange } from "../cursor.ts";
import type { Operation } from "../grammar/operators.ts";

const WIDEST_BY_DEFAULT = 79;
const FOLLOWING_MARKS = "abcdefghijklmnopqrstuvwxyz<>";
/** A list item's marker is looked for this far into a line. */
const MARKER_REACH = 200;

/** The longest line that `textwidth` or `wrapmargin` allows; 0 if neither is set. */
export function lineLimit(e: Editor): number {
  const { options } = e.buffer, margin = options.get("wrapmargin");
  return options.get("textwidth") || margin && Math.max(0, e.window.textArea.width - margin);
}

/** With `n` in `formatoptions`, gives where the text of a list item starts, if a line is one. */
export function listMatcher(e: Editor): (line: string) => number | undefined {
  const source = e.options.get("formatoptions").includes("n") && textOption(e, "formatlistpat");
  const pattern = source ? e.search.compile(`\\m${source}`, { ignoreCase: false }) : undefined;
  return (line) => {
    const match = pattern?.next(Text.of(line.slice(0, MARKER_REACH)), pos(0));
    return match?.from.col === 0 && match.to.col < line.length ? match.to.col : undefined;
  };
}

/** Passes the lines through the program that an option names. Gives false if it names none. */
export function* filterThrough(
  e: Editor,
  option: "formatprg" | "equalprg",
  { from, to }: Operation,
): Task<boolean> {
  const program = textOption(e, option);
  if (program) yield* e.ex.task(`${from.line + 1},${to.line + 1}!${program}`);
  return program !== "";
}

/** Fills the lines. Gives the last of them, and where the cursor's text has gone. */
function fill(
  e: Editor,
  { buffer, from, to, origin }: Operation,
): { last: number; cursor: Position } {
  const range = { start: from.line, end: to.line + 1 }, filetype = buffer.options.get("filetype");
  const old = buffer.text.lines(range.start, range.end), leaders = commentLeaders(e, "q");
  const filled = fillLines(old, {
    ...indentStyle(e),
    width: lineLimit(e) || Math.max(1, Math.min(e.window.textArea.width - 1, WIDEST_BY_DEFAULT)),
    autoindent: e.options.get("autoindent"),
    joinspaces: e.options.get("joinspaces"),
    leaders,
    listItem: listMatcher(e),
    secondIndent: e.options.get("formatoptions").includes("2"),
    kept: filetype ? keptLines(buffer.text, range, filetype, leaders) : undefined,
  });
  const [before, after] = [old, filled].map((lines) => withoutLeaders(lines, leaders));
  function follow(at: Position): Position {
    if (at.line < from.line) return at;
    const { line, col } = sameText(before, after, pos(at.line - from.line, at.col));
    return pos(from.line + line, col);
  }
  beginChange(buffer, origin);
  if (filled.length !== old.length || filled.some((line, index) => line !== old[index])) {
    const marks = e.has("marks")
      ? [...FOLLOWING_MARKS].map((name) => ({ name, ...e.marks.get(name) }))
      : [];
    buffer.replaceLines(from.line, to.line + 1, filled);
    // As in Vim, marks take no notice of an indent that is only spelled anew.
    const lost = leadingBlanks(old[0]).length - leadingBlanks(filled[0]).length;
    for (const { name, position } of marks) {
      if (!position) continue;
      const at = follow(position), isOnFirst = position.line === from.line && at.line === from.line;
      e.marks.set(name, isOnFirst && lost !== 0 ? position : at);
    }
    const { line, col } = lastEdit(before, after);
    markLastChange(e, pos(from.line + line, col));
  }
  return { last: from.line + filled.length - 1, cursor: follow(origin) };
}

/** Vim joins a line and then breaks the result, so the last it does is a break or else a join. */
function lastEdit(old: string[], filled: string[]): Position {
  const hasText = (line: string) => line.trim() !== "", last = filled.findLastIndex(hasText);
  const isBroken = last > 0 && filled[last].trim().length <= old.findLast(hasText)!.trim().length;
  if (isBroken) return pos(last - 1, filled[last - 1].length);
  return pos(last + Number(old.filter(hasText).length > 1));
}

/** The lines with spaces for their leaders, which filling adds and removes as it does blanks. */
function withoutLeaders(lines: string[], leaders: readonly Leader[]): string[] {
  return lines.map((line) => line.slice(leaderOf(line, leaders).length).padStart(line.length));
}

/** Where a position is after its lines were filled: after as many non-blanks as before. */
function sameText(old: string[], filled: string[], at: Position): Position {
  if (at.line >= old.length) return pos(at.line + filled.length - old.length, at.col);
  const sameAbove = old.slice(0, at.line).every((line, index) => line === filled[index]);
  if (sameAbove && filled[at.line]?.startsWith(old[at.line].slice(0, at.col + 1))) return at;
  const head = old.slice(0, at.line).join("") + old[at.line].slice(0, at.col);
  const onBlank = !/\S/.test(old[at.line].charAt(at.col));
  const own = old[at.line].slice(0, at.col), inIndent = onBlank && own.trim() === "";
  const opens = inIndent && !old[at.line - 1]?.trim() && old[at.line].trim() !== "";
  // A blank keeps its distance from the text before it. The indent of a joined line has gone.
  const previous = inIndent ? old[at.line - 1] ?? "" : own;
  const distance = onBlank ? previous.length - previous.trimEnd().length + 1 : 0;
  let left = head.replace(/\s/g, "").length - Number(onBlank && !opens);
  for (const [line, content] of filled.entries()) {
    for (const { index } of content.matchAll(/\S/g)) {
      if (left-- <= 0) return pos(line, opens ? Math.min(at.col, index) : index + distance);
    }
  }
  return pos(filled.length - 1);
}

export function fillOperators(e: Editor): OperatorTable {
  return {
    "fill": {
      doc: "Fill paragraphs to textwidth, or pass them through formatprg, and go to their end.",
      keys: "gq",
      linewise: true,
      *run(operation) {
        const { buffer, start, shortened, to } = operation;
        const linesBelow = () => buffer.text.lineCount - to.line;
        const below = textOption(e, "formatprg") ? linesBelow() : 0;
        const last = (yield* filterThrough(e, "formatprg", operation))
          ? Math.max(start.line, to.line + linesBelow() - below)
          : fill(e, operation).last;
        e.cursor = firstNonBlank(
          buffer.text,
          nearestLine(buffer.text, shortened ? last + 1 : last),
        );
        markChanged(e, start, e.cursor);
      },
    },
    "fill-in-place": {
      doc: "Fill paragraphs to textwidth, and keep the cursor on its text.",
      keys: "gw",
      linewise: true,
      run(operation) {
        e.cursor = fill(e, operation).cursor;
      },
    },
  };
}
