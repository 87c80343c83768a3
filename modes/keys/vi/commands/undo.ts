// u, Ctrl-R and U, and moving about the undo tree
import { type Change, Failure, pos, type Step, type Text } from "../../../../core/mod.ts";
import { nearestLine, noteFoldEntry, timeAgo } from "../../../text/mod.ts";
import type { ExSpec } from "../../../editing/ex/mod.ts";
import { firstLinesOfSteps } from "../../../editing/marks/mod.ts";
import type { CommandTable, Context } from "../context.ts";
import { goalOf, goToLine, markChanged, noteJump, place } from "../cursor.ts";
import { byCount, bySeconds, byWrites, leaves, momentOf, noteArrival } from "./undo-tree.ts";

const UNITS: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86_400 };
const MOST_COMPARED = 100, LONGEST_COMPARED = 1000;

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

/** The first of some lines that differs between two texts. */
function firstDiffering(a: Text, b: Text, first: number, count: number): number | undefined {
  const head = (text: Text, line: number) => text.lineSlice(line, 0, LONGEST_COMPARED);
  for (let line = first; line < first + count; line++) {
    if (line - first === MOST_COMPARED || !a.hasLine(line) || !b.hasLine(line)) return line;
    if (head(a, line) !== head(b, line) || a.lineLength(line) >= LONGEST_COMPARED) return line;
  }
}

/** The cursor's line from before the step if it is by a changed one, or else the first changed. */
function lineAfter(old: Text, text: Text, { changes, cursor }: Step, undone: boolean): number {
  const kept = withoutRetouches(changes), ordered = undone ? kept.reverse() : kept;
  let line = Infinity;
  for (const change of ordered) {
    const { first, count } = linesLeft(change, undone);
    if (first >= line) continue;
    if (cursor.line >= first - 1 && cursor.line <= first + count) line = cursor.line;
    else {
      const isPlain = kept.length > MOST_COMPARED ||
        change.linewise && change[undone ? "inserted" : "removed"].isEmpty;
      const differing = isPlain && count > 0 ? first : firstDiffering(old, text, first, count);
      line = differing ?? (line === Infinity && change === ordered.at(-1) ? first : line);
    }
  }
  line = nearestLine(text, line === Infinity ? cursor.line : line);
  return line === cursor.line + 1 ? cursor.line : line;
}

/** `goal` is the column that `j` and `k` go on aiming for if the cursor returns to its old place. */
function arrive({ e }: Context, old: Text, step: Step, undone: boolean, goal?: number): void {
  const { text } = e.buffer, changed = lineAfter(old, text, step, undone);
  const line = changed >= (firstLinesOfSteps.get(step) ?? Infinity) ? step.cursor.line : changed;
  if (line === step.cursor.line) place(e, step.cursor, goal);
  else goToLine(e, line);
  noteFoldEntry(e, "undo");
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
function travel(context: Context, count: number, redo: boolean, goal?: number): void {
  const { e } = context, { history } = e.buffer;
  let done = 0, old = e.buffer.text;
  e.window.goal = goal;
  if ((redo ? history.undone : history.done).length > 0) noteJump(e);
  for (let step; done < count && (step = redo ? history.redo() : history.undo()); done++) {
    noteArrival(e.buffer, step, !redo);
    arrive(context, old, step, !redo, goal);
    old = e.buffer.text;
    e.checkpoint();
  }
  if (done === 0) e.message(`Already at the ${redo ? "newest" : "oldest"} change`);
  else e.message(`${done} change${done === 1 ? "" : "s"} ${redo ? "redone" : "undone"}`);
  if (done < count) throw new Failure();
}

/** Goes to a state on any branch. `direction` says which end was met, if that is the current one. */
function goTo(context: Context, number: number, direction = 0): void {
  const { e } = context, { buffer } = e, { history } = buffer, goal = goalOf(e);
  let [old, latest] = [buffer.text, buffer.text];
  const step = history.goTo(number, (step, undone) => {
    [old, latest] = [latest, buffer.text];
    noteArrival(buffer, step, undone);
    e.checkpoint();
  });
  if (step) {
    noteJump(e);
    arrive(context, old, step, step === history.undone.at(-1), goal);
  } else if (direction !== 0) {
    return e.message(`Already at the ${direction > 0 ? "newest" : "oldest"} change`);
  }
  const { states } = history, state = states[number - 1];
  e.message(
    state
      ? `At change ${number} of ${states.length}, ${timeAgo(state.time)}`
      : "At the original text",
  );
}

function byTime(context: Context, argument: string, direction: 1 | -1): void {
  const { buffer } = context.e, [, digits, unit] = /^(\d+)([smhdf]?)$/.exec(argument || "1") ?? [];
  if (!digits) throw new Failure(`Give a count, a time such as 10m, or writes as 1f: ${argument}`);
  const find = unit === "" ? byCount : unit === "f" ? byWrites : bySeconds;
  const amount = direction * Number(digits) * (UNITS[unit] ?? 1);
  if (amount !== 0) goTo(context, find(buffer.history, amount, momentOf(buffer)), direction);
}

export function undoExCommands(context: Context): Record<string, ExSpec> {
  const { e } = context;
  const inTime = (where: string, direction: 1 | -1): ExSpec => ({
    doc: `Go to ${where} text: by a count of changes, a time (10s, 5m, 2h, 1d) or writes (1f).`,
    argument: "text",
    run: ({ argument }) => byTime(context, argument, direction),
  });
  return {
    "u[ndo]": {
      doc: "Undo the last change. With a number, go to the text after that change, on any branch.",
      argument: "text",
      run({ argument }) {
        if (!/^\d*$/.test(argument)) throw new Failure(`Not the number of a change: ${argument}`);
        if (argument) goTo(context, Number(argument));
        else travel(context, 1, false, goalOf(e));
      },
    },
    "red[o]": {
      doc: "Make the last undone change again.",
      run: () => travel(context, 1, true, goalOf(e)),
    },
    "ea[rlier]": inTime("an older", -1),
    "lat[er]": inTime("a newer", 1),
    "undol[ist]": {
      doc: "List the last change of each branch of the undo tree.",
      run() {
        const rows = leaves(e.buffer.history), heading = "number changes  when               saved";
        e.message(rows.length > 0 ? [heading, ...rows].join("\n") : "Nothing to undo", "output");
      },
    },
  };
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
    "older": {
      doc: "Go to the text as it was before, on whichever branch of the undo tree.",
      keys: "g-",
      run: ({ count }) => byTime(context, `${count}`, -1),
    },
    "newer": {
      doc: "Go to the text as it was next, on whichever branch of the undo tree.",
      keys: "g+",
      run: ({ count }) => byTime(context, `${count}`, 1),
    },
    "undo-line": {
      doc: "Undo all the latest changes to one line.",
      keys: "U",
      run: () => context.grammar.lineUndo.undo(),
    },
  };
}
