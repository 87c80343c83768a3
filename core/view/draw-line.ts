import { charWidth, nextChar, spelledOut } from "./columns.ts";
import type { FaceStore } from "./faces.ts";
import type { Style } from "./grid.ts";
import type { Span } from "./drawers.ts";
import type { Row } from "./row.ts";
import { writeStyled } from "./styled.ts";
import type { Surface } from "./surface.ts";

/** Draws the visible rows of one line, starting at row `y`. Returns the cell after the last. */
export function drawLine(
  surface: Surface,
  y: number,
  rows: readonly Row[],
  spans: readonly Span[],
  faces: FaceStore,
  tabstop: number,
): number {
  const start = rows[0].from, last = rows[rows.length - 1];
  const length = last.from + last.text.length - start, { base } = faces;
  // One style for each unit, one for the cell after the line, and one for the rest of each row.
  const styles: Style[] = new Array(length + 2).fill(base);
  for (const { from, to, face } of spans) {
    const end = to === Infinity ? length + 2 : Math.min(to - start, length + 1);
    let below: Style | undefined, style = base;
    for (let i = Math.max(0, from - start); i < end; i++) {
      if (styles[i] !== below) style = faces.over(below = styles[i], face);
      styles[i] = style;
    }
  }
  let x = 0;
  for (const row of rows) {
    const { text } = row, offset = row.from - start;
    x = row.x;
    let inserted = 0, next = 0;
    const insertUpTo = (col: number) => {
      for (let insert; (insert = row.inserts?.[next]) && insert.col <= col; next++) {
        writeStyled(surface, y, x, insert.text);
        x += insert.width;
        inserted += insert.width;
      }
    };
    if (row.plain) {
      surface.putPlain(y, x, text, styles, offset);
      x += text.length;
    } else {
      for (let col = 0; col < text.length;) {
        insertUpTo(row.from + col);
        const char = text.slice(col, nextChar(text, col)), style = styles[offset + col];
        const width = charWidth(char, row.column + x - row.x - inserted, tabstop);
        const isSpecial = char !== "\t" && spelledOut(char) !== undefined;
        surface.put(y, x, char, width, isSpecial ? faces.over(style, "special") : style);
        col += char.length;
        x += width;
      }
      insertUpTo(Infinity);
    }
    if (row.last && styles[length] !== base) surface.put(y, x, "\t", 1, styles[length]);
    const rest = styles[length + 1], from = x + Number(row.last && styles[length] !== base);
    if (rest !== base) surface.put(y, from, "\t", surface.width - from, rest);
    y++;
  }
  return x;
}
