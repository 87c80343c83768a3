// `virtualedit`. A cursor in a tab or past the end of a line is one whose goal lies there: it needs
// no state of its own, and whatever sets the cursor puts it back on the text.
import type { Editor, Options, Position, Selection, Text } from "../../../core/mod.ts";
import {
  atColumn,
  cellsAt,
  charAt,
  columnAt,
  filling,
  onChar,
  stepColumns,
  virtualColumn,
} from "../../text/mod.ts";
import type { Target } from "./api.ts";

/** A motion's context has these. */
interface Situation {
  readonly options: Pick<Options, "get">;
  readonly selection?: Selection;
}

export function allows({ options }: Situation, where: "block" | "insert" | "onemore"): boolean {
  const value = options.get("virtualedit");
  return value !== "" && (value.includes(where) || value.includes("all"));
}

/** Whether a motion can end in any column. */
export function isVirtual({ options, selection }: Situation): boolean {
  return selection
    ? selection.anchorColumn !== undefined
    : options.get("virtualedit").includes("all");
}

/** The same for the cursor, in whatever mode. */
export function isVirtualNow(e: Editor): boolean {
  if (e.options.get("virtualedit") === "") return false;
  return e.mode === "insert" || e.mode === "replace" ? allows(e, "insert") : isVirtual(e.window);
}

/** Where a motion to a position ends: on a character, unless it may be at the end of the line. */
export function resting(context: Situation & { readonly text: Text }, at: Position): Position {
  return context.selection || allows(context, "onemore") ? at : onChar(context.text, at);
}

/** The column that the cursor is in, when it can be in any. */
export function cursorColumn({ window: { buffer, cursor, goal } }: Editor): number {
  return virtualColumn(buffer.text, cursor, goal, buffer.options.get("tabstop"));
}

/** How many cells right of its position the cursor is. */
export function overhang(e: Editor, isFree = isVirtualNow(e)): number {
  if (!isFree) return 0;
  return cursorColumn(e) - columnAt(e.buffer.text, e.cursor, e.options.get("tabstop"));
}

/** Where `count` steps to the right lead, or to the left if that is negative. */
export function byColumns(
  text: Text,
  from: Position,
  goal: number | undefined,
  count: number,
  tabstop: number,
): Target {
  const start = virtualColumn(text, from, goal, tabstop);
  const column = stepColumns(text, from.line, start, count, tabstop);
  return { position: atColumn(text, from.line, column, tabstop), goal: column };
}

/** Adds the spaces that make a column of a line part of the text, and gives its position. */
export function fillTo({ buffer }: Editor, line: number, column: number): Position {
  const tabstop = buffer.options.get("tabstop");
  const { from, to, blanks } = filling(buffer.text, line, column, tabstop);
  if (blanks) buffer.replace(from, to, blanks);
  return atColumn(buffer.text, line, column, tabstop);
}

export function showVirtualCursor(e: Editor): void {
  // The cursor stays where it shows, and does not jump to a column that it was aiming for.
  e.addEventListener("option", ({ name }) => {
    const { window } = e, { buffer: { text, options }, cursor } = window;
    if (name !== "virtualedit" || window.goal === Infinity) return;
    const keepsTab = isVirtual(e) && charAt(text, cursor) === "\t";
    window.goal = keepsTab
      ? window.goal ?? cellsAt(text, cursor, options.get("tabstop")).right - 1
      : undefined;
  });
  e.screen.addOverlay({
    order: -20,
    draw(screen) {
      if (!isVirtualNow(e)) return;
      const { window } = e, { cursor, textArea } = window, row = window.rowAt(cursor);
      const y = window.rows().findIndex(({ line, from }) => line === row.line && from === row.from);
      screen.part(textArea).setCursor(y, window.cellIn(row, cursor.col) + overhang(e));
    },
  });
}
