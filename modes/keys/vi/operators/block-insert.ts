// I and A in visual mode: what is typed on a block's first line is added to the others.
import { displayWidth, pos } from "../../../../core/mod.ts";
import {
  after,
  atColumn,
  charAt,
  columnAt,
  lineEnd,
  mapLines,
  splitAt,
} from "../../../text/mod.ts";
import type { Context, OperatorTable } from "../context.ts";
import { markChanged, markLastChange } from "../cursor.ts";
import type { Operation } from "../grammar/operators.ts";
import { fillTo, resting } from "../virtual.ts";

/** Appending pads a short line to reach the column; otherwise such a line is left alone. */
export function insertInBlock(
  { e, grammar, inserter }: Context,
  { buffer, from, to, count, cells }: Operation,
  column: number,
  how: "insert" | "append" | "change",
): void {
  const tabstop = buffer.options.get("tabstop");
  if (cells && column < Infinity && columnAt(buffer.text, e.cursor, tabstop) < column) {
    e.cursor = fillTo(e, from.line, column);
  }
  const { line, col } = e.cursor, pads = how === "append" || how === "change" && cells;
  const length = buffer.text.lineLength(line);
  inserter.begin({
    count: how === "change" ? 1 : count,
    onEnd() {
      // Typing before a tab that the block's edge divides moves that edge into what was typed.
      const start = how === "insert" ? atColumn(buffer.text, line, column, tabstop).col : col;
      const added = buffer.text.lineLength(line) - length - (start - col);
      if (e.cursor.line !== line || added <= 0) return;
      const typed = buffer.text.lineSlice(line, start, start + added), { cursor } = e;
      const extend = (other: string) => {
        if (column === Infinity) return other + typed;
        if (!pads && displayWidth(other, tabstop) < column) return other;
        return splitAt(other, column, tabstop).join(typed);
      };
      const [first, last] = [..."[]"].map((name) => e.has("marks") && e.marks.get(name)?.position);
      grammar.lineUndo.ignoring(() => mapLines(buffer, line + 1, to.line, extend));
      if (first && last) {
        markChanged(e, first, how === "change" || to.line === line ? last : pos(to.line, last.col));
      }
      if (to.line > line) markLastChange(e, pos(line + 1));
      e.cursor = how === "change" ? cursor : from;
    },
  });
}

function insertBefore(context: Context, operation: Operation): void {
  const { columns, count } = operation;
  if (columns) return insertInBlock(context, operation, columns.left, "insert");
  context.inserter.begin({ count });
}

/** As in Vim, the text goes before the last character if that is in column one, or came by `$`. */
function appendToLines(
  { e, grammar, inserter }: Context,
  { buffer: { text }, end, count }: Operation,
): void {
  const { at, toEnd } = end!;
  const passes = grammar.repeater.recall(
    !toEnd && (at.col > 0 || displayWidth(charAt(text, at)) > 1),
  );
  const last = resting({ text, options: e.options }, at);
  const takesBreak = last.col > 0 && charAt(text, last) === "" && text.hasLine(at.line + 1);
  e.cursor = !passes ? last : takesBreak ? pos(at.line + 1) : after(text, last);
  inserter.begin({ count });
}

function appendAfter(context: Context, operation: Operation): void {
  const { e } = context, { buffer, from, columns } = operation;
  if (!columns) return appendToLines(context, operation);
  const tabstop = buffer.options.get("tabstop"), last = lineEnd(buffer.text, from.line);
  const missing = columns.right - columnAt(buffer.text, last, tabstop);
  e.cursor = after(buffer.text, atColumn(buffer.text, from.line, columns.right - 1, tabstop));
  if (operation.cells) e.cursor = atColumn(buffer.text, from.line, columns.right, tabstop);
  else if (missing > 0 && missing < Infinity) e.cursor = buffer.insert(last, " ".repeat(missing));
  insertInBlock(context, operation, columns.right, "append");
}

export function blockInsertOperators(context: Context): OperatorTable {
  const modes = ["visual"];
  return {
    "insert-before": {
      doc: "Insert before the selected lines, or before a block on each of its lines.",
      keys: "I",
      widens: true,
      modes,
      run: (operation) => insertBefore(context, operation),
    },
    "append-after": {
      doc: "Insert at the end of the selection, or after a block on each of its lines.",
      keys: "A",
      widens: true,
      modes,
      run: (operation) => appendAfter(context, operation),
    },
  };
}
