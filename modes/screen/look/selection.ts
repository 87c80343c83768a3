// Shows each window's selection.
import {
  colAt,
  columnOf,
  compare,
  type Editor,
  nextChar,
  type Position,
  type Selection,
  type Span,
  type Text,
  type Window,
} from "../../../core/mod.ts";

/** No character, with all its marks, is longer than this. */
const LONGEST_CHAR = 128;

/** The index after the character at a position, or after the line's break. */
function after(text: Text, { line, col }: Position): number {
  return col + Math.max(1, nextChar(text.lineSlice(line, col, col + LONGEST_CHAR), 0));
}

/** The screen columns from `left` up to `right` that a block covers. */
function blockColumns(window: Window, first: Position, last: Position, inclusive: boolean) {
  const { text, options } = window.buffer;
  const column = (line: number, col: number) =>
    columnOf(`${text.lineSlice(line, 0, col)} `, col, options.get("tabstop"));
  const starts = [first, last].map((at) => column(at.line, at.col));
  const ends = inclusive ? [first, last].map((at) => column(at.line, after(text, at))) : starts;
  const right = window.goal === Infinity ? Infinity : Math.max(...ends);
  return { left: Math.min(...starts), right };
}

/** The part of a line that is selected. Nothing past `limit` is in view. */
function selected(window: Window, selection: Selection, line: number, limit: number) {
  const { text, options } = window.buffer;
  const [first, last] = [selection.anchor, window.cursor].sort(compare);
  if (line < first.line || line > last.line) return undefined;
  if (selection.kind === "line") return { from: 0, to: limit + 1 };
  if (selection.kind === "char") {
    const from = line === first.line ? first.col : 0;
    if (line < last.line) return { from, to: limit + 1 };
    return { from, to: selection.inclusive ? after(text, last) : last.col };
  }
  const { left, right } = blockColumns(window, first, last, selection.inclusive);
  const content = `${text.lineSlice(line, 0, limit)} `;
  const at = (column: number) => colAt(content, column, options.get("tabstop"));
  return left < right ? { from: at(left), to: nextChar(content, at(right - 1)) } : undefined;
}

export function showSelection(e: Editor): void {
  e.faces.define("selection", { reverse: true });
  e.screen.addHighlighter({
    order: 80,
    spans(window, line, _from, to): Span[] | undefined {
      const { selection } = window;
      const part = selection && selected(window, selection, line, to);
      return part && [{ ...part, face: "selection" }];
    },
  });
}
