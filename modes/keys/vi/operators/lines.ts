// Operators on whole lines: filling, joining and filtering.
import { type Editor, Failure, pos, type Position, type Task } from "../../../../core/mod.ts";
import {
  commentLeaders,
  fillLines,
  firstNonBlank,
  indentStyle,
  joinLines,
  lineEnd,
  nearestLine,
} from "../../../text/mod.ts";
import type { Context, OperatorTable } from "../context.ts";
import { beginChange, markChanged, markLastChange } from "../cursor.ts";
import type { Operation } from "../grammar/operators.ts";

const WIDEST_BY_DEFAULT = 79;
const FOLLOWING_MARKS = "abcdefghijklmnopqrstuvwxyz<>";

/** The longest line that `textwidth` or `wrapmargin` allows; 0 if neither is set. */
export function lineLimit(e: Editor): number {
  const { options } = e.buffer, margin = options.get("wrapmargin");
  return options.get("textwidth") || margin && Math.max(0, e.window.textArea.width - margin);
}

/** Fills the lines. Gives the last of them, and where the cursor's text has gone. */
function fill(
  e: Editor,
  { buffer, from, to, origin }: Operation,
): { last: number; cursor: Position } {
  const old = buffer.text.lines(from.line, to.line + 1);
  const filled = fillLines(old, {
    ...indentStyle(e),
    width: lineLimit(e) || Math.min(e.window.textArea.width - 1, WIDEST_BY_DEFAULT),
    autoindent: e.options.get("autoindent"),
    joinspaces: e.options.get("joinspaces"),
    leaders: commentLeaders(e, "q"),
  });
  function follow(at: Position): Position {
    if (at.line < from.line) return at;
    const { line, col } = sameText(old, filled, pos(at.line - from.line, at.col));
    return pos(from.line + line, col);
  }
  beginChange(buffer, origin);
  if (filled.length !== old.length || filled.some((line, index) => line !== old[index])) {
    const marks = e.has("marks")
      ? [...FOLLOWING_MARKS].map((name) => ({ name, ...e.marks.get(name) }))
      : [];
    buffer.replaceLines(from.line, to.line + 1, filled);
    for (const { name, position } of marks) if (position) e.marks.set(name, follow(position));
  }
  return { last: from.line + filled.length - 1, cursor: follow(origin) };
}

/** Where a position is after its lines were filled: after as many non-blanks as before. */
function sameText(old: string[], filled: string[], at: Position): Position {
  if (at.line >= old.length) return pos(at.line + filled.length - old.length, at.col);
  const sameAbove = old.slice(0, at.line).every((line, index) => line === filled[index]);
  if (sameAbove && filled[at.line]?.startsWith(old[at.line].slice(0, at.col + 1))) return at;
  const head = old.slice(0, at.line).join("") + old[at.line].slice(0, at.col);
  const onBlank = !/\S/.test(old[at.line].charAt(at.col));
  let left = head.replace(/\s/g, "").length - Number(onBlank);
  for (const [line, content] of filled.entries()) {
    for (const { index } of content.matchAll(/\S/g)) {
      if (left-- <= 0) return pos(line, index + Number(onBlank));
    }
  }
  return pos(filled.length - 1);
}

/** Joins `count` lines from the cursor's, as `J` does. */
export function join(e: Editor, count: number, spaces: boolean): void {
  const { buffer, cursor: { line } } = e, seam = lineEnd(buffer.text, line);
  if (count <= 2 && !buffer.text.hasLine(line + 1)) throw new Failure();
  const last = nearestLine(buffer.text, line + Math.max(count, 2) - 1);
  beginChange(buffer);
  const style = {
    spaces,
    joinspaces: e.options.get("joinspaces"),
    leaders: commentLeaders(e, "j"),
  };
  e.cursor = last === line ? pos(line) : joinLines(buffer, line, last + 1, style);
  markChanged(e, seam, lineEnd(buffer.text, line));
  markLastChange(e, pos(line + 1));
}

function* filter({ e, grammar: { repeater } }: Context, { from, to, visual }: Operation): Task {
  const lines = to.line === from.line ? ".!" : `.,.+${to.line - from.line}!`;
  const command = yield* repeater.ask(function* () {
    const start = visual ? "'<,'>!" : lines;
    yield* e.ex.prompt(start);
    const line = e.registers.get(":")?.text.toString();
    return line?.startsWith(start) ? line.slice(start.length) : undefined;
  });
  if (repeater.current?.replaying && command) yield* e.ex.task(lines + command);
}

export function lineOperators(context: Context): OperatorTable {
  const { e } = context;
  const joiner = (keys: string, doc: string, spaces: boolean) => ({
    doc,
    keys,
    modes: ["visual"],
    linewise: true,
    run: ({ from, to }: Operation) => join(e, to.line - from.line + 1, spaces),
  });
  return {
    "fill": {
      doc: "Fill paragraphs to textwidth, and go to their end.",
      keys: "gq",
      linewise: true,
      run(operation) {
        const { buffer, start, shortened } = operation, { last } = fill(e, operation);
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
    "join-selection": joiner("J", "Join the selected lines, with a space between them.", true),
    "join-selection-as-is": joiner("gJ", "Join the selected lines as they are.", false),
    "filter": {
      doc: "Pass lines through a shell command.",
      keys: "!",
      linewise: true,
      run: (operation) => filter(context, operation),
    },
  };
}
