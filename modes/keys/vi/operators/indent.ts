// < > and =
import { displayWidth, type Editor, pos, type Text } from "../../../../core/mod.ts";
import {
  before,
  type Columns,
  cut,
  indentOf,
  type IndentStyle,
  indentStyle,
  isBlankLine,
  leadingBlanks,
  lineEnd,
  makeIndent,
  mapLines,
  noteFoldEntry,
  setIndent,
  shiftLines,
  spaces,
  withoutEndBlanks,
} from "../../../text/mod.ts";
import type { OperatorTable } from "../context.ts";
import { beginChange, goToLine, markChanged, markLastChange, reportLines } from "../cursor.ts";
import type { Operation } from "../grammar/operators.ts";
import { filterThrough } from "./fill.ts";

/** Widens or narrows the blanks at a block's left edge. */
function shiftInBlock(line: string, columns: Columns, steps: number, style: IndentStyle): string {
  const { tabstop, shiftwidth } = style, { from, gap } = cut(line, columns, tabstop);
  if (line === "" || gap > 0) return line;
  const end = from + leadingBlanks(line.slice(from)).length;
  const width = (col: number) => displayWidth(line.slice(0, col), tabstop);
  const goal = width(end) + steps * shiftwidth;
  if (steps > 0) {
    const head = withoutEndBlanks(line.slice(0, from));
    return head + makeIndent(goal, style, width(head.length)) + line.slice(end);
  }
  const target = Math.max(goal, Math.min(columns.left, width(end)));
  let kept = end;
  while (width(kept) > target) kept--;
  return line.slice(0, kept) + spaces(target - width(kept)) + line.slice(end);
}

function finish(e: Editor, { buffer: { text }, start, to }: Operation, what: string): void {
  markChanged(e, start, before(text, lineEnd(text, to.line)));
  markLastChange(e, pos(start.line));
  reportLines(e, to.line - start.line + 1, what);
}

function shift(e: Editor, operation: Operation, direction: 1 | -1): void {
  const { buffer, from, to, columns, count } = operation;
  const style = indentStyle(e), steps = direction * count;
  beginChange(buffer);
  if (columns) {
    mapLines(buffer, from.line, to.line, (line) => shiftInBlock(line, columns, steps, style));
    e.cursor = from;
  } else {
    shiftLines(buffer, from.line, to.line + 1, steps, style);
    goToLine(e, from.line, () => operation.goal);
    e.window.goal = undefined;
  }
  noteFoldEntry(e, "edit");
  finish(e, operation, "shifted");
}

/** A longer line is data, and its brackets are not counted. */
const LONGEST_BALANCED = 10_000;

/** How many brackets a line leaves open, and how many of earlier lines it closes. */
function bracketBalance(line: string): { opens: number; closes: number } {
  let opens = 0, closes = 0;
  if (line.length > LONGEST_BALANCED) return { opens, closes };
  for (const [token] of line.matchAll(/"(?:\\.|[^"\\])*"|'\\?.'|\/\/.*|[()[\]{}]/g)) {
    if (token.length > 1) continue;
    if ("([{".includes(token)) opens++;
    else if (opens > 0) opens--;
    else closes++;
  }
  return { opens, closes };
}

const STARTS_CLOSED = /^\s*[)\]}]/;

/** The indent of the line above, one step more inside a bracket and one less after it. */
function bracketIndent(text: Text, line: number, { tabstop, shiftwidth }: IndentStyle): number {
  let above = line - 1;
  while (above >= 0 && isBlankLine(text, above)) above--;
  if (above < 0) return 0;
  const previous = text.line(above), { opens, closes } = bracketBalance(previous);
  const steps = Math.sign(opens) - (STARTS_CLOSED.test(previous) ? 0 : Math.sign(closes)) -
    Number(STARTS_CLOSED.test(text.line(line)));
  return Math.max(0, displayWidth(indentOf(text, above), tabstop) + steps * shiftwidth);
}

function reindentLine(e: Editor, original: Text, line: number, style: IndentStyle): void {
  const { buffer } = e, { text } = buffer, isBlank = isBlankLine(text, line);
  if (text.lineLength(line) === 0) return;
  const width = isBlank ? 0 : bracketIndent(text, line, style);
  const event = e.emit("indent", { buffer, line, reason: "reindent", original, width });
  if (!event.defaultPrevented) setIndent(buffer, line, isBlank ? 0 : event.width, style);
}

function reindent(e: Editor, operation: Operation): void {
  const { buffer, from, to } = operation, style = indentStyle(e), original = buffer.text;
  beginChange(buffer);
  for (let line = from.line; line <= to.line; line++) {
    e.checkpoint((line - from.line) / (to.line - from.line + 1));
    reindentLine(e, original, line, style);
  }
  goToLine(e, from.line, () => operation.goal);
  finish(e, operation, "indented");
}

export function indentOperators(e: Editor): OperatorTable {
  const shifter = (keys: string, side: string, direction: 1 | -1) => ({
    doc: `Shift lines ${side} by shiftwidth.`,
    keys,
    linewise: true,
    keepsBlock: true,
    run: (operation: Operation) => shift(e, operation, direction),
  });
  return {
    "shift-right": shifter(">", "right", 1),
    "shift-left": shifter("<lt>", "left", -1),
    "reindent": {
      doc: "Indent lines as their language asks, or else by their brackets.",
      keys: "=",
      linewise: true,
      *run(operation) {
        if (!(yield* filterThrough(e, "equalprg", operation))) reindent(e, operation);
      },
    },
  };
}
