// d, c and y
import { displayWidth, type Editor, pos, Text } from "../../../../core/mod.ts";
import {
  before,
  cut,
  indentOf,
  inIndent,
  inside,
  leadingBlanks,
  lineEnd,
  lineLeft,
  mapLines,
  onChar,
  replaceInside,
  sameByte,
  spaces,
} from "../../../text/mod.ts";
import type { Register } from "../../../editing/registers/mod.ts";
import type { Context, OperatorTable } from "../context.ts";
import {
  beginChange,
  goToLine,
  markChanged,
  markLastChange,
  place,
  reportLines,
} from "../cursor.ts";
import type { Operation } from "../grammar/operators.ts";
import { wholeLines } from "../grammar/region.ts";
import { isVirtual } from "../virtual.ts";
import { insertInBlock } from "./block-insert.ts";
import { filledIn, splitTabs } from "./virtual-ends.ts";

function contentOf(operation: Operation, trims: boolean): Register {
  const { buffer: { text, options }, kind, from, to, columns, cells } = operation;
  if (kind === "line") {
    return { kind, text: text.isEmpty ? Text.of("\n") : text.slice(from, pos(to.line + 1)) };
  }
  if (!columns) return { kind, text: cells ? filledIn(operation, cells) : text.slice(from, to) };
  const tabstop = options.get("tabstop"), lines = text.lines(from.line, to.line + 1);
  const { left } = columns, toEnd = columns.right === Infinity;
  const right = toEnd
    ? lines.reduce((widest, line) => Math.max(widest, displayWidth(line, tabstop)), left) + 1
    : columns.right;
  const padding = (line: string) => cells ? spaces(right - displayWidth(line, tabstop)) : "";
  const rows = lines.map((line) => inside(line + padding(line), { left, right }, tabstop, trims));
  return { kind, text: Text.of(rows.join("\n")), width: Math.max(1, right - left - Number(toEnd)) };
}

function store(e: Editor, operation: Operation, how: "yank" | "delete", trims = false): void {
  if (!e.has("registers") || operation.register === "_") return;
  e.registers.store(contentOf(operation, trims), how, operation.register, operation.numbered);
}

/** Stores and removes characters or a block. */
function remove(e: Editor, operation: Operation): void {
  const { buffer, from, to, columns } = operation;
  if (buffer.text.isEmpty) return;
  beginChange(buffer);
  if (operation.empty) return;
  store(e, operation, "delete");
  if (!columns) {
    const range = splitTabs(e, operation);
    buffer.delete(range.from, range.to);
    place(e, range.from, to.line === from.line ? operation.cells?.left : undefined);
    if (to.line > from.line) markLastChange(e, pos(from.line + 1));
    return markChanged(e, from, from);
  }
  const tabstop = buffer.options.get("tabstop");
  const { from: col, outsideLeft } = cut(buffer.line(from.line), columns, tabstop);
  const without = (line: string) => replaceInside(line, cut(line, columns, tabstop), "");
  mapLines(buffer, from.line, to.line, without);
  place(e, pos(from.line, col + outsideLeft), isVirtual(e) ? operation.cells?.left : undefined);
  markChanged(e, from, pos(to.line, from.col));
  markLastChange(e, e.cursor);
}

/** Whether a motion over several lines leaves only blanks of them, which then go too. */
function leavesBlanks({ buffer: { text }, kind, from, to, visual, forced }: Operation): boolean {
  if (kind !== "char" || visual || forced || from.line === to.line) return false;
  const blanks = leadingBlanks(text.lineSlice(to.line, to.col, to.col + 1000));
  return to.col + blanks.length === text.lineLength(to.line) && inIndent(text, from);
}

function deleteRegion(e: Editor, operation: Operation): void {
  const { buffer, kind, from, to, start } = operation, { text } = buffer;
  if (kind !== "line" && !leavesBlanks(operation)) {
    const onEmptyLine = from.line === to.line && text.lineLength(to.line) === 0;
    if (!onEmptyLine || operation.empty || text.isEmpty) remove(e, operation);
    return;
  }
  if (text.isEmpty) return;
  beginChange(buffer);
  store(e, { ...operation, ...wholeLines(text, start, to.line) }, "delete");
  buffer.replaceLines(from.line, to.line + 1, []);
  goToLine(e, lineLeft(e.window, from.line), () => operation.goal);
  e.window.goal = undefined;
  markChanged(e, start, start);
  reportLines(e, to.line - from.line + 1, "deleted");
}

function change(context: Context, operation: Operation): void {
  const { e, inserter } = context, { buffer, kind, from, to, start, columns } = operation;
  if (kind !== "line") {
    remove(e, operation);
    // As in Vim, typing starts before the last of the spaces that a cut tab leaves at a line's end.
    if (columns && !operation.cells && e.cursor.col > from.col) {
      e.cursor = onChar(buffer.text, e.cursor);
    }
    return columns ? insertInBlock(context, operation, columns.left, "change") : inserter.begin();
  }
  // Undo returns to the second line, as it does in Vim.
  beginChange(buffer, to.line > from.line ? sameByte(buffer.text, start, from.line + 1) : start);
  if (!buffer.text.isEmpty) store(e, operation, "delete");
  const indented = e.options.get("autoindent") && !e.options.get("paste");
  const kept = pos(from.line, indented ? indentOf(buffer.text, from.line).length : 0);
  buffer.replaceLines(from.line + 1, to.line + 1, []);
  buffer.delete(kept, lineEnd(buffer.text, from.line));
  e.cursor = kept;
  markLastChange(e, kept);
  if (to.line > from.line) context.grammar.lineUndo.forget();
  context.grammar.lineUndo.paused = false;
  inserter.begin({ indented });
}

function yank(e: Editor, operation: Operation, trims = false): void {
  const { buffer: { text }, kind, from, to } = operation;
  store(e, operation, "yank", trims);
  markChanged(e, from, kind === "line" ? to : before(text, to));
  if (kind !== "char" || to.line > from.line) reportLines(e, to.line - from.line + 1, "yanked");
}

export function deleteOperators(context: Context): OperatorTable {
  const { e } = context;
  return {
    "delete": {
      doc: "Delete text into a register.",
      keys: "d",
      run: (operation) => deleteRegion(e, operation),
    },
    "change": {
      doc: "Delete text into a register, and insert in its place.",
      keys: "c",
      run: (operation) => change(context, operation),
    },
    "yank": {
      doc: "Copy text into a register.",
      keys: "y",
      repeat: false,
      run: (operation) => yank(e, operation),
    },
    "yank-trimmed": {
      doc: "Like y, but leave out the blanks at the end of a block's rows.",
      keys: "zy",
      repeat: false,
      run: (operation) => yank(e, operation, true),
    },
  };
}
