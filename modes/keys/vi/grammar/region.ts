// From a motion or a selection to the text that an operator works on.
import {
  between,
  compare,
  pos,
  type Position,
  type Range,
  type Selection,
  type Text,
  type Window,
} from "../../../../core/mod.ts";
import {
  after,
  atColumn,
  cellsAt,
  columnAt,
  type Columns,
  cut,
  foldEdge,
  inIndent,
  lineEnd,
  virtualCells,
  virtualColumn,
} from "../../../text/mod.ts";
import type { MotionSpan, Region } from "../api.ts";

export type Kind = Selection["kind"];

/** With `virtualedit`, the screen columns that two ends aim for. */
export interface Aims {
  readonly anchor: number | undefined;
  readonly cursor: number | undefined;
}

/** What a motion or a text object went over. */
export interface Reach {
  readonly from: Position;
  readonly to: Position;
  readonly span: MotionSpan;
  readonly exact?: boolean;
  readonly numbered?: boolean;
  /** It ended with `$`. */
  readonly toEnd?: boolean;
  readonly virtual?: Aims;
}

/** A region, with what the built-in operators need to know of how it was made. */
export interface Covered extends Region {
  /** Where the cursor is when the operator starts. */
  readonly start: Position;
  /** The later end of a selection of lines, and whether `$` put it there. */
  readonly end?: { readonly at: Position; readonly toEnd: boolean };
  /** With `virtualedit`, the column where it starts on its first line and ends on its last. */
  readonly cells?: Columns;
  /** A motion or a selection by characters made it, which ended with `$`. */
  readonly toEnd?: boolean;
  /** It covers nothing, not even an empty line. */
  readonly empty?: boolean;
  /** Its end was taken back from the start of a line. */
  readonly shortened?: boolean;
  /** A motion with `v`, `V` or Ctrl-V before it made it. */
  readonly forced?: boolean;
  /** Deleting it fills register 1, however small it is. */
  readonly numbered?: boolean;
}

/** A selection whose two ends are known. */
export interface Selected {
  readonly kind: Kind;
  readonly anchor: Position;
  readonly cursor: Position;
  readonly toEnd: boolean;
  /** If it was made from a shape: its width, which the cursor's line may be too short to show. */
  readonly width?: number;
  readonly virtual?: Aims;
}

export function wholeLines(text: Text, start: Position, last: number): Covered {
  return { kind: "line", from: pos(start.line), to: lineEnd(text, last), start };
}

/** The cells of a selection's two ends, the earlier one first. */
export function endCells(
  text: Text,
  { anchor, cursor, virtual }: Selected,
  tabstop: number,
): Columns[] {
  const cells = (at: Position, aim: number | undefined) =>
    virtual
      ? virtualCells(text, at, virtualColumn(text, at, aim, tabstop), tabstop)
      : cellsAt(text, at, tabstop);
  const first = cells(anchor, virtual?.anchor), second = cells(cursor, virtual?.cursor);
  return (compare(anchor, cursor) || first.left - second.left) > 0
    ? [second, first]
    : [first, second];
}

export function columnsOf(text: Text, selected: Selected, tabstop: number): Columns {
  const [first, second] = endCells(text, selected, tabstop);
  return { left: Math.min(first.left, second.left), right: Math.max(first.right, second.right) };
}

function block(text: Text, selected: Selected, tabstop: number): Covered {
  const { anchor, cursor, toEnd, width, virtual } = selected,
    { from, to } = between(anchor, cursor);
  const corners = width
    ? { ...selected, cursor: anchor, virtual: virtual && { ...virtual, cursor: virtual.anchor } }
    : selected;
  const { left, right } = columnsOf(text, corners, tabstop);
  const columns = { left, right: toEnd ? Infinity : width ? left + width : right };
  const start = atColumn(text, from.line, left, tabstop);
  const end = after(text, atColumn(text, to.line, columns.right - 1, tabstop));
  return { kind: "block", from: start, to: end, columns, start, cells: virtual && columns };
}

/** Characters whose ends may lie in a tab or past a line. They never take a last line's break. */
function virtualChars(
  text: Text,
  selected: Selected,
  inclusive: boolean,
  tabstop: number,
): Covered {
  const { from, to } = between(selected.anchor, selected.cursor);
  const [{ left }, last] = endCells(text, selected, tabstop),
    right = inclusive ? last.right : last.left;
  const end = right > columnAt(text, to, tabstop) ? after(text, to) : to;
  const empty = from.line === to.line && left === right;
  return { kind: "char", from, to: empty ? from : end, start: from, cells: { left, right }, empty };
}

/** An operator takes all of a closed fold at either end, unless it goes back by characters. */
export function overFolds(window: Window, reach: Reach, force: Kind | undefined): Reach {
  if (!window.hidesLines || force === "block") return reach;
  const { from, to } = between(reach.from, reach.to), isForward = compare(reach.from, reach.to) < 0;
  const isLinewise = force ? force === "line" : reach.span === "linewise";
  if (!isForward && !isLinewise) return reach;
  const isInclusive = reach.span === (force === "char" ? "exclusive" : "inclusive");
  const stopsBefore = to.col === 0 && !isLinewise && !isInclusive;
  const start = foldEdge(window, from, -1), end = stopsBefore ? to : foldEdge(window, to, 1);
  return isForward ? { ...reach, from: start, to: end } : { ...reach, from: end, to: start };
}

export function regionOfReach(
  text: Text,
  reach: Reach,
  force: Kind | undefined,
  tabstop: number,
): Covered {
  const { from, to } = between(reach.from, reach.to), { numbered, toEnd = false, virtual } = reach;
  const ends = { anchor: reach.from, cursor: reach.to, toEnd, virtual };
  if (force === "block") return block(text, { kind: force, ...ends }, tabstop);
  let { span } = reach;
  if (force === "char") span = span === "exclusive" ? "inclusive" : "exclusive";
  if (force === "line" || span === "linewise") {
    const cells = virtual && endCells(text, { kind: "line", ...ends }, tabstop)[0];
    return { ...wholeLines(text, from, to.line), cells };
  }
  if (virtual && (span === "inclusive" || to.col > 0 || to.line === from.line)) {
    const chars = virtualChars(text, { kind: "char", ...ends }, span === "inclusive", tabstop);
    return { ...chars, forced: !!force, numbered };
  }
  const region: Covered = { kind: "char", from, to, start: from, forced: !!force, numbered, toEnd };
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
  if (selected.virtual) return virtualChars(text, selected, true, tabstop);
  const takesBreak = !linewise && to.col >= text.lineLength(to.line) && text.hasLine(to.line + 1);
  const end = takesBreak ? pos(to.line + 1) : after(text, to);
  return {
    kind,
    from,
    to: end,
    start: from,
    empty: compare(from, end) === 0,
    toEnd: selected.toEnd,
  };
}

export function rangesOf(text: Text, { from, to, columns }: Region, tabstop: number): Range[] {
  if (!columns) return [{ from, to }];
  return text.lines(from.line, to.line + 1).map((line, index) => {
    const part = cut(line, columns, tabstop);
    return { from: pos(from.line + index, part.from), to: pos(from.line + index, part.to) };
  });
}
