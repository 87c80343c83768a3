// The ends of a region of characters, where `virtualedit` lets them cut a tab or pass a line's end.
import type { Editor, Range, Text } from "../../../../core/mod.ts";
import { atColumn, charAt, columnAt, type Columns, filling } from "../../../text/mod.ts";
import type { Operation } from "../grammar/operators.ts";
import { fillTo } from "../virtual.ts";

/** A region of characters in a text where spaces stand for the tabs and line ends that it cuts. */
export function filledIn({ buffer, from, to }: Operation, { left, right }: Columns): Text {
  const tabstop = buffer.options.get("tabstop");
  let { text } = buffer;
  for (const [line, column] of [[to.line, right], [from.line, left]]) {
    const fill = filling(text, line, column, tabstop);
    if (columnAt(text, fill.from, tabstop) < column) {
      text = text.replace(fill.from, fill.to, fill.blanks);
    }
  }
  return text.slice(
    atColumn(text, from.line, left, tabstop),
    atColumn(text, to.line, right, tabstop),
  );
}

/** Makes spaces of the tabs that a region of characters cuts, and gives its ends then. */
export function splitTabs(e: Editor, { buffer, from, to, cells }: Operation): Range {
  if (!cells) return { from, to };
  const tabstop = buffer.options.get("tabstop");
  const at = (line: number, column: number) => atColumn(buffer.text, line, column, tabstop);
  for (const [line, column] of [[to.line, cells.right], [from.line, cells.left]]) {
    const isCut = columnAt(buffer.text, at(line, column), tabstop) < column;
    if (isCut && charAt(buffer.text, at(line, column)) === "\t") fillTo(e, line, column);
  }
  return { from: at(from.line, cells.left), to: at(to.line, cells.right) };
}
