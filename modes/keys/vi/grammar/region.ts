// From a motion or a selection to the text that an operator works on.
import {
  between,
  compare,
  pos,
  type Position,
  type Range,
  type Selection,
  type Text,
} from "../../../../core/mod.ts";
import {
  after,
  atColumn,
  cellsAt,
  type Columns,
  cut,
  inIndent,
  lineEnd,
  nearestLine,
  onChar,
} from "../../../text/mod.ts";
import type { MotionSpan, Region } from "../api.ts";

export type Kind = Selection["kind"];

/** What a motion or a text object went over. */
export interface Reach {
  readonly from: Position;
  readonly to: Position;
  readonly span: MotionSpan;
  readonly exact?: boolean;
  readonly jump?: boolean;
  /** It ended with `$`. */
  readonly toEnd?: boolean;
}

/** A region, with what the built-in operators need to know of how it was made. */
export interface Covered extends Region {
  /** Where the cursor is when the operator starts. */
  readonly start: Position;
  /** The later end of a selection of lines, and whether `$` put it there. */
  readonly end?: { readonly at: Position; readonly toEnd: boolean };
  /** It covers nothing, not even an empty line. */
  readonly empty?: boolean;
  /** Its end was taken back from the start of a line. */
  readonly shortened?: boolean;
  /** A motion with `v`, `V` or Ctrl-V before it made it. */
  readonly forced?: boolean;
  /** A jump made it. */
  readonly jump?: boolean;
}

/** A selection whose two ends are known. */
export interface Selected {
  readonly kind: Kind;
  readonly anchor: Position;
  readonly cursor: Position;
  readonly toEnd: boolean;
  /** If it was made from a shape: its width, which the cursor's line may be too short to show. */
  readonly width?: number;
}

/** The size of a selection, by which `.` and `1v` select as much somewhere else. */
export interface Shape {
  readonly kind: Kind;
  readonly lines: number;
  /** Its width; for characters on several lines, the column after the last. */
  readonly columns: number;
}

export function wholeLines(text: Text, start: Position, last: number): Covered {
  return { kind: "line", from: pos(start.line), to: lineEnd(text, last), start };
}

function columnsBetween(text: Text, a: Position, b: Position, tabstop: number): Columns {
  const first = cellsAt(text, a, tabstop), second = cellsAt(text, b, tabstop);
  return { left: Math.min(first.left, second.left), right: Math.max(first.right, second.right) };
}

function block(text: Text, selected: Selected, tabstop: number): Covered {
  const { anchor, cursor, toEnd, width } = selected, { from, to } = between(anchor, cursor);
  const { left, right } = columnsBetween(text, anchor, width ? anchor : cursor, tabstop);
  const columns = { left, right: toEnd ? Infinity : width ? left + width : right };
  const start = atColumn(text, from.line, left, tabstop);
  const end = after(text, atColumn(text, to.line, columns.right - 1, tabstop));
  return { kind: "block", from: start, to: end, columns, start };
}

export function regionOfReach(
  text: Text,
  reach: Reach,
  force: Kind | undefined,
  tabstop: number,
): Covered {
  const { from, to } = between(reach.from, reach.to), { jump, toEnd = false } = reach;
  if (force === "block") {
    return block(text, { kind: force, anchor: from, cursor: to, toEnd }, tabstop);
  }
  let { span } = reach;
  if (force === "char") span = span === "exclusive" ? "inclusive" : "exclusive";
  if (force === "line" || span === "linewise") return wholeLines(text, from, to.line);
  const region: Covered = { kind: "char", from, to, start: from, forced: !!force, jump };
  if (span === "inclusive") return { ...region, to: after(text, to) };
  if (to.col > 0 || to.line === from.line || reach.exact) {
    return { ...region, empty: compare(from, to) === 0 };
  }
  const shorter = inIndent(text, from)
    ? wholeLines(text, from, to.line - 1)
    : { ...region, to: lineEnd(text, to.line - 1) };
  return { ...shorter, shortened: true };
}

/** With `linewise`, a selection that ends on a line's break does not reach into the next line. */
export function regionOfSelection(
  text: Text,
  selected: Selected,
  tabstop: number,
  linewise = false,
): Covered {
  const { kind, anchor, cursor } = selected;
  if (kind === "block") return block(text, selected, tabstop);
  const startsLine = kind === "line" && selected.width === undefined;
  const { from, to } = between(startsLine ? pos(anchor.line) : anchor, cursor);
  if (kind === "line") {
    return { ...wholeLines(text, from, to.line), end: { at: to, toEnd: selected.toEnd } };
  }
  const takesBreak = !linewise && to.col >= text.lineLength(to.line) && text.hasLine(to.line + 1);
  const end = takesBreak ? pos(to.line + 1) : after(text, to);
  return { kind, from, to: end, start: from, empty: compare(from, end) === 0 };
}

export function shapeOf(text: Text, selected: Selected, tabstop: number): Shape {
  const { kind, anchor, cursor, toEnd } = selected, { from, to } = between(anchor, cursor);
  const lines = to.line - from.line + 1;
  return {
    kind,
    lines,
    // Measuring costs as much as the line is long, and most selections are never repeated.
    get columns() {
      if (toEnd || kind === "line") return toEnd ? Infinity : 0;
      if (kind === "char" && lines > 1) return cellsAt(text, to, tabstop).right;
      const { left, right } = columnsBetween(text, from, to, tabstop);
      return right - left;
    },
  };
}

/** A selection of this shape that starts at `anchor`. */
export function selectShape(text: Text, anchor: Position, shape: Shape, tabstop: number): Selected {
  const { kind, lines, columns } = shape, line = nearestLine(text, anchor.line + lines - 1);
  const toEnd = columns === Infinity;
  if (kind === "line") {
    return { kind, anchor, cursor: onChar(text, pos(line, anchor.col)), toEnd, width: 0 };
  }
  const offset = kind === "char" && lines > 1 ? 0 : cellsAt(text, anchor, tabstop).left;
  const cursor = atColumn(text, line, offset + columns - 1, tabstop);
  return { kind, anchor, cursor, toEnd, width: kind === "block" ? columns : undefined };
}

export function rangesOf(text: Text, { from, to, columns }: Region, tabstop: number): Range[] {
  if (!columns) return [{ from, to }];
  return text.lines(from.line, to.line + 1).map((line, index) => {
    const part = cut(line, columns, tabstop);
    return { from: pos(from.line + index, part.from), to: pos(from.line + index, part.to) };
  });
}
