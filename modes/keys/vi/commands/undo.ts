// u, Ctrl-R and U
import { type Change, Failure, pos, type Step, type Text } from "../../../../core/mod.ts";
import { nearestLine } from "../../../text/mod.ts";
import type { CommandTable, Context } from "../context.ts";
import { goToLine, markChanged, noteJump } from "../cursor.ts";

/** The lines that a change leaves, when it is undone or made again. */
function linesLeft({ from, to, end, linewise }: Change, undone: boolean) {
  return { first: from.line, count: (undone ? to : end).line - from.line + (linewise ? 0 : 1) };
}

/** Leaves out each change within a line that the change before it has already touched. */
function withoutRetouches(changes: readonly Change[]): Change[] {
  return changes.filter(({ from, to, end, linewise }, index) => {
    const previous = changes[index - 1];
    const withinLine = !linewise && from.line === to.line && from.line === end.line;
    return !withinLine || previous?.linewise !== false || previous.end.line !== from.line;
  });
}

/** The cursor's line from before the step if it is by a changed one, or else the first changed. */
function lineAfter(text: Text, { changes, cursor }: Step, undone: boolean): number {
  const kept = withoutRetouches(changes), ordered = undone ? kept.reverse() : kept;
  let line = Infinity;
  for (const change of ordered) {
    const { first, count } = linesLeft(change, undone);
    if (first >= line) continue;
    if (cursor.line >= first - 1 && cursor.line <= first + count) line = cursor.line;
    else if (count > 0 || line === Infinity && change === ordered.at(-1)) line = first;
  }
  line = nearestLine(text, line === Infinity ? cursor.line : line);
  return line === cursor.line + 1 ? cursor.line : line;
}

function arrive({ e, grammar }: Context, step: Step, undone: boolean): void {
  const { text } = e.buffer,
    limit = grammar.operators.steps.has(step) ? step.cursor.line : Infinity;
  const line = Math.min(lineAfter(text, step, undone), limit);
  if (line === step.cursor.line) e.cursor = step.cursor;
  else goToLine(e, line);
  let first = Infinity, last = 0;
  for (const change of step.changes) {
    const left = linesLeft(change, undone);
    first = Math.min(first, left.first);
    last = Math.max(last, left.first + left.count - 1);
  }
  if (first === Infinity) return;
  markChanged(e, pos(nearestLine(text, first)), pos(nearestLine(text, Math.max(first, last))));
}

/** Undoes `count` steps, or with `redo` makes them again. */
export function travel(context: Context, count: number, redo: boolean): void {
  const { e } = context, { history } = e.buffer;
  let done = 0;
  if ((redo ? history.undone : history.done).length > 0) noteJump(e);
  for (let step; done < count && (step = redo ? history.redo() : history.undo()); done++) {
    arrive(context, step, !redo);
    e.checkpoint();
  }
  if (done === 0) e.message(`Already at the ${redo ? "newest" : "oldest"} change`);
  else e.message(`${done} change${done === 1 ? "" : "s"} ${redo ? "redone" : "undone"}`);
  if (done < count) throw new Failure();
}

export function undoCommands(context: Context): CommandTable {
  return {
    "undo": {
      doc: "Undo the last change.",
      keys: "u",
      run: ({ count }) => travel(context, count, false),
    },
    "redo": {
      doc: "Make the last undone change again.",
      keys: "<C-r>",
      run: ({ count }) => travel(context, count, true),
    },
    "undo-line": {
      doc: "Undo all the latest changes to one line.",
      keys: "U",
      run: () => context.grammar.lineUndo.undo(),
    },
  };
}
