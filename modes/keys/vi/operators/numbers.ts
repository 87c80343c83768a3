// Ctrl-A and Ctrl-X
import { type Editor, Failure, pos, type Position } from "../../../../core/mod.ts";
import { addToNumber, lineEnd } from "../../../text/mod.ts";
import type { CommandTable, Context, OperatorTable } from "../context.ts";
import { beginChange, markChanged, markLastChange } from "../cursor.ts";
import type { Operation } from "../grammar/operators.ts";
import { convertRegion } from "./characters.ts";

/** No number reaches further back from the cursor than this. */
const LONGEST = 200;

function addAtCursor({ e, grammar }: Context, amount: number): void {
  const { buffer, cursor: { line, col } } = e, base = Math.max(0, col - LONGEST);
  const rest = buffer.text.lineSlice(line, base, buffer.text.lineLength(line));
  beginChange(buffer);
  grammar.lineUndo.note();
  const sum = addToNumber(rest, col - base, amount, e.options.get("nrformats"));
  // As in Vim, an empty line does not end a macro.
  if (!sum && rest === "") return;
  if (!sum) throw new Failure();
  const from = pos(line, base + sum.from);
  const end = buffer.replace(from, pos(line, base + sum.to), sum.text);
  e.cursor = pos(line, end.col - 1);
  markChanged(e, from, e.cursor);
  markLastChange(e, pos(line));
}

function addInSelection(e: Editor, operation: Operation, sign: number, growing: boolean): void {
  const { buffer, count, kind, from, to, toEnd } = operation;
  const formats = e.options.get("nrformats");
  let found = 0, first: Position | undefined, last = from;
  beginChange(buffer);
  // As in Vim, after `$` the last number is not cut off where the selection ends.
  const isOpen = kind === "char" && toEnd;
  const region = isOpen ? { kind, from, to: lineEnd(buffer.text, to.line) } : operation;
  convertRegion(buffer, region, (text, { line, col }) => {
    const sum = addToNumber(text, 0, sign * count * (growing ? found + 1 : 1), formats);
    if (!sum || isOpen && line === to.line && col + sum.from >= to.col) return text;
    found++;
    first ??= pos(line, col + sum.from);
    last = pos(line, col + sum.from + sum.text.length - 1);
    return text.slice(0, sum.from) + sum.text + text.slice(sum.to);
  });
  e.cursor = from;
  if (first) markChanged(e, first, last);
  if (found > 0) markLastChange(e, pos(from.line));
}

export function numberCommands(context: Context): CommandTable {
  return {
    "increment": {
      doc: "Add the count to the number at or after the cursor.",
      keys: "<C-a>",
      repeat: "always",
      run: ({ count }) => addAtCursor(context, count),
    },
    "decrement": {
      doc: "Subtract the count from the number at or after the cursor.",
      keys: "<C-x>",
      repeat: "always",
      run: ({ count }) => addAtCursor(context, -count),
    },
  };
}

export function numberOperators(e: Editor): OperatorTable {
  const adder = (keys: string, sign: number, growing: boolean) => ({
    doc: `${sign > 0 ? "Add the count to" : "Subtract the count from"} the first selected number ` +
      `of each line${growing ? ", once more for each line" : ""}.`,
    keys,
    modes: ["visual"],
    run: (operation: Operation) => addInSelection(e, operation, sign, growing),
  });
  return {
    "increment-each": adder("<C-a>", 1, false),
    "decrement-each": adder("<C-x>", -1, false),
    "increment-sequence": adder("g<C-a>", 1, true),
    "decrement-sequence": adder("g<C-x>", -1, true),
  };
}
