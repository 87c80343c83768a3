import { between, type Position, type Text } from "../../../../core/mod.ts";
import { atColumn, columnAt, lineEnd, nearestLine, sameByte } from "../../../text/mod.ts";
import { columnsOf, endCells, type Kind, type Selected } from "./region.ts";

/** The size of a selection, by which `.` and `1v` select as much somewhere else. */
export interface Shape {
  readonly kind: Kind;
  readonly lines: number;
  /** Its width; for characters on several lines, the column after the last. */
  readonly columns: number;
  readonly isVirtual?: boolean;
}

export function shapeOf(text: Text, selected: Selected, tabstop: number): Shape {
  const { kind, anchor, cursor, toEnd } = selected, { from, to } = between(anchor, cursor);
  const lines = to.line - from.line + 1;
  return {
    kind,
    lines,
    isVirtual: !!selected.virtual,
    // Measuring costs as much as the line is long, and most selections are never repeated.
    get columns() {
      if (toEnd || kind === "line") return toEnd ? Infinity : 0;
      if (kind === "char" && lines > 1) return endCells(text, selected, tabstop)[1].right;
      const { left, right } = columnsOf(text, selected, tabstop);
      return right - left;
    },
  };
}

/** A selection of this shape that starts at `anchor`, counting its cells from `column` if given. */
export function selectShape(
  text: Text,
  anchor: Position,
  shape: Shape,
  tabstop: number,
  column?: number,
): Selected {
  const { kind, lines, columns } = shape, line = nearestLine(text, anchor.line + lines - 1);
  const toEnd = columns === Infinity;
  if (kind === "line") {
    const cursor = toEnd ? lineEnd(text, line) : sameByte(text, anchor, line);
    return { kind, anchor, cursor, toEnd, width: 0 };
  }
  const start = column ?? columnAt(text, anchor, tabstop),
    offset = kind === "char" && lines > 1 ? 0 : start;
  const virtual = shape.isVirtual ? { anchor: start, cursor: offset + columns - 1 } : undefined;
  const cursor = atColumn(text, line, offset + columns - 1, tabstop);
  return { kind, anchor, cursor, toEnd, virtual, width: kind === "block" ? columns : undefined };
}
