// Motions that depend on what the window shows.
import type { Editor, Position, Row, Window } from "../../../../core/mod.ts";
import {
  atColumn,
  columnAt,
  foldAt,
  foldLast,
  isBlank,
  onChar,
  shownLine,
  Walker,
} from "../../../text/mod.ts";
import type { MotionContext, MotionSpec, Target } from "../api.ts";
import { isVirtual, resting } from "../virtual.ts";
import { lineMotions, onLine } from "./lines.ts";

/** The last of a window's rows that ends a line. Those between lines, as a diff's, end none. */
export function lastWhole({ options }: Window, rows: readonly Row[]): Row {
  const wraps = options.get("wrap");
  return rows.findLast((row) => row.last || !wraps && row.from >= 0) ?? rows[0];
}

/** The first and the last line that are wholly in view. */
export function linesInView({ window }: Editor): { first: number; last: number; rows: Row[] } {
  window.reveal();
  const rows = window.rows();
  return { first: rows[0].line, last: lastWhole(window, rows).line, rows };
}

/** A line in view, kept far enough from the edges that going there does not scroll. */
function inView(e: Editor, pick: (view: ReturnType<typeof linesInView>, count: number) => number) {
  return (context: MotionContext): Target | undefined => {
    const view = linesInView(e), { first, last } = view;
    const margin = context.operator
      ? 0
      : Math.min(e.options.get("scrolloff"), (Math.min(last - first, view.rows.length - 1)) >> 1);
    const top = first === 0 ? 0 : shownLine(e.window, first, margin);
    const bottom = context.text.hasLine(foldLast(e.window, last) + 1)
      ? shownLine(e.window, last, -margin)
      : last;
    return onLine(
      context,
      Math.max(top, Math.min(pick(view, context.count), foldLast(e.window, bottom))),
    );
  };
}

function byRows(e: Editor, context: MotionContext, count: number): Target | undefined {
  const { window } = e, { text, from, options } = context, { width } = window.textArea;
  const here = window.rowAt(from), row = window.rowAt(from, count), goal = context.goal();
  const cell = Math.min(goal === Infinity ? goal : goal % width, width - 1);
  const stays = row.line === here.line && count > 0;
  // A closed fold's row shows none of its text, but the cursor keeps a column there.
  const at = foldAt(window, row.line)
    ? atColumn(text, stays ? from.line : row.line, cell, options.get("tabstop"))
    : window.positionIn(row, cell);
  const position = resting(context, at);
  const start = columnAt(text, { line: row.line, col: row.from }, options.get("tabstop"));
  const short = window.rowAt(from, count - Math.sign(count));
  const failed = [here, short].some((other) => other.line === row.line && other.from === row.from);
  if (goal === Infinity) return { position, goal, failed, span: "inclusive" };
  return { position, goal: start - start % width + cell, failed };
}

export function screenMotions(e: Editor): Record<string, MotionSpec> {
  const jump = { span: "linewise", jump: true } as const;
  const inRow = ({ text, from }: MotionContext, cell: number, down = 0) =>
    onChar(text, e.window.positionIn(e.window.rowAt(from, down), cell));
  function toCell(context: MotionContext, cell: number, down = 0): Position | Target {
    if (!isVirtual(context)) return inRow(context, cell, down);
    const { window } = e,
      row = window.rowAt(context.from, down),
      position = window.positionIn(row, cell);
    const column = columnAt(context.text, position, context.options.get("tabstop"));
    return { position, goal: column + cell - window.cellIn(row, position.col) };
  }
  const vertical = (keys: string[], name: "up" | "down", direction: number): MotionSpec => ({
    doc: `Go ${name} by screen rows.`,
    keys,
    move(context) {
      if (e.options.get("wrap")) {
        return byRows(e, context, direction * Math.min(context.count, 1e6));
      }
      const target = lineMotions[name].move(context) as Target | undefined;
      return target && { ...target, span: "linewise" };
    },
  });
  return {
    "window-top": {
      doc: "Go to the top line of the window.",
      keys: "H",
      move: inView(e, ({ first }, count) => shownLine(e.window, first, count - 1)),
      ...jump,
    },
    "window-middle": {
      doc: "Go to the middle line of the window.",
      keys: "M",
      move: inView(e, ({ rows }) => rows[(rows.length - 1) >> 1].line),
      ...jump,
    },
    "window-bottom": {
      doc: "Go to the bottom line of the window.",
      keys: "L",
      move: inView(
        e,
        ({ last }, count) => foldLast(e.window, shownLine(e.window, last, 1 - count)),
      ),
      ...jump,
    },
    "row-down": vertical(["gj", "g<Down>"], "down", 1),
    "row-up": vertical(["gk", "g<Up>"], "up", -1),
    "row-start": {
      doc: "Go to the start of the screen row.",
      keys: ["g0", "g<Home>"],
      move: (context) => inRow(context, 0),
    },
    "row-first-non-blank": {
      doc: "Go to the first non-blank of the screen row.",
      keys: "g^",
      move(context) {
        const at = new Walker(context.text, inRow(context, 0));
        while (isBlank(at.char)) at.next();
        return onChar(context.text, at.position);
      },
    },
    "row-middle": {
      doc: "Go to the middle of the screen row.",
      keys: "gm",
      move: (context) => toCell(context, e.window.textArea.width >> 1),
    },
    "row-end": {
      doc: "Go to the end of the screen row.",
      keys: ["g$", "g<End>"],
      span: "inclusive",
      move: (context) =>
        toCell(context, e.window.textArea.width - 1, Math.min(context.count - 1, 1e6)),
    },
  };
}
