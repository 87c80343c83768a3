// What these name in the editor at present: `\%23l`, `\%>80v`, `\%V`, `\%#`, `\%'m`.
import { between, colAt, columnOf, type Editor, Failure, nextChar } from "../../../core/mod.ts";
import {
  atColumn,
  atLine,
  atPosition,
  EVERYWHERE,
  NOWHERE,
  type Place,
} from "../../text/patterns/mod.ts";
import { lastSelectionKinds } from "../marks/mod.ts";

function inSelection(e: Editor): Place {
  const start = e.marks.get("<")?.position, end = e.marks.get(">")?.position;
  const kind = e.window.selection?.kind ?? lastSelectionKinds.get(e.buffer) ??
    "char";
  const ends = e.window.selection ? [e.window.selection.anchor, e.cursor] : [start, end];
  if (!ends[0] || !ends[1]) return () => NOWHERE;
  const { from, to } = between(ends[0], ends[1]), tabstop = e.options.get("tabstop");
  const columns = [from, to].map(({ line, col }) => columnOf(e.buffer.line(line), col, tabstop));
  return (line, text) => {
    if (line < from.line || line > to.line) return NOWHERE;
    if (kind === "line") return EVERYWHERE;
    if (kind === "char") {
      return [line === from.line ? from.col : 0, line === to.line ? to.col + 1 : Infinity];
    }
    const left = colAt(text, Math.min(...columns), tabstop);
    return [left, nextChar(text, colAt(text, Math.max(...columns), tabstop))];
  };
}

/** The place that an item names now. It is given without its `\%`. */
export function placeOf(e: Editor, item: string): Place {
  if (item === "V") return inSelection(e);
  if (item === "#") return atPosition("", e.cursor);
  const [, side, what, unit] = /^([<>]?)(.+)(.)$/s.exec(item)!;
  if (what === "'") {
    const mark = e.marks.get(unit);
    return atPosition(side, mark?.buffer === e.buffer ? mark.position : undefined);
  }
  if (unit === "l") return atLine(side, what === "." ? e.cursor.line : Number(what) - 1);
  if (unit !== "c" && unit !== "v") throw new Failure(`Cannot use this in a pattern: \\%${item}`);
  const tabstop = e.options.get("tabstop"), encoder = new TextEncoder();
  const measure = (text: string, col: number) =>
    unit === "v" ? columnOf(text, col, tabstop) : encoder.encode(text.slice(0, col)).length;
  const column = what === "."
    ? measure(e.buffer.line(e.cursor.line), e.cursor.col)
    : Number(what) - 1;
  return atColumn(side, column, measure);
}
