// The rectangle that has point and the mark at two of its corners.
import { displayWidth, pos, type Position } from "../../../core/mod.ts";
import { type Columns, indentStyle, mapLines, spaces } from "../../text/mod.ts";
import { divide, outside, padding, rowOf } from "./columns.ts";
import type { Session } from "./session.ts";

/** Passes lines through a function, the one after the last line break too. */
function editLines(
  { document }: Session,
  first: number,
  last: number,
  edit: (line: string, index: number) => string,
): void {
  const { buffer } = document, isPast = buffer.text.isEmpty || !buffer.text.hasLine(last);
  const end = isPast ? last - 1 : last;
  if (first <= end) mapLines(buffer, first, end, (line, number) => edit(line, number - first));
  if (isPast) document.replace(pos(last), pos(last), edit("", last - first));
}

export class Rectangle {
  readonly first: number;
  readonly last: number;
  readonly #columns: Columns;
  readonly #style;

  constructor(private readonly s: Session) {
    const { from, to } = s.region, [left, right] = [s.column(from), s.column(to)];
    [this.first, this.last] = [from.line, to.line];
    this.#columns = { left: Math.min(left, right), right: Math.max(left, right) };
    this.#style = indentStyle(s.e);
  }

  /** Its text, with spaces for tabs and for what short lines lack. */
  rows(): string[] {
    return this.#lines().map((line) => rowOf(line, this.#columns, this.#style.tabstop));
  }

  /** Deletes it, and gives its text with the tabs that it had. */
  cut(pads: boolean): string[] {
    const { left, right } = this.#columns, style = this.#style;
    const rows = this.#lines().map((line) => {
      const [head, rest] = divide(line, left, style);
      if (displayWidth(head, style.tabstop) < left) return spaces(right - left);
      return divide(head + rest, right, style, true)[0].slice(head.length);
    });
    this.delete(pads);
    return rows;
  }

  delete(pads = false): void {
    this.#edit(true, pads, ({ head, tail }) => head + tail);
  }

  clear(pads: boolean): void {
    this.#edit(true, pads, ({ head, tail }) => tail || pads ? this.#widened(head) + tail : head);
  }

  open(pads: boolean): void {
    const { from } = this.s.region;
    this.#edit(false, pads, ({ head }, rest) => rest || pads ? this.#widened(head) + rest : head);
    this.s.point = from;
  }

  /** Puts text at the left edge of each row, and says where the last row's ends. */
  insert(textOf: (row: number) => string, replaces: boolean): Position {
    let col = 0;
    this.#edit(replaces, true, ({ head, tail }, rest, row) => {
      const start = head + textOf(row);
      col = start.length;
      return start + (replaces ? tail : rest);
    });
    return pos(this.last, col);
  }

  #lines(): string[] {
    const { document } = this.s;
    return Array.from({ length: this.last - this.first + 1 }, (_, index) => {
      document.checkpoint();
      return document.line(this.first + index);
    });
  }

  #widened(head: string): string {
    const style = this.#style;
    return head + padding(displayWidth(head, style.tabstop), this.#columns.right, style);
  }

  /** `rest` is all from the left edge on. With `removes`, the right corner goes to that edge. */
  #edit(
    removes: boolean,
    pads: boolean,
    edit: (parts: { head: string; tail: string }, rest: string, row: number) => string,
  ): void {
    const { s } = this, { document } = s, columns = this.#columns, style = this.#style;
    const [point, mark] = [s.point, s.requiredMark].map(({ line, col }) => {
      const old = document.line(line), edge = divide(old, columns.left, style)[0].length;
      const moves = !removes && s.column(pos(line, col)) > columns.left;
      return () => pos(line, moves ? col + document.line(line).length - old.length : edge);
    });
    editLines(s, this.first, this.last, (line, row) => {
      const [, rest] = divide(line, columns.left, style);
      return edit(outside(line, columns, style, pads), rest, row);
    });
    s.active = false;
    s.mark = mark();
    s.point = point();
  }
}

/** Inserts rows below each other from point on. The mark stays at the top, and point ends below. */
export function insertRectangle(s: Session, rows: readonly string[]): void {
  const { document, point } = s, column = s.column(), style = indentStyle(s.e);
  const last = point.line + rows.length - 1;
  let col = 0;
  const withRow = (line: string, index: number) => {
    const [head, tail] = divide(line, column, style, true);
    col = head.length + rows[index].length;
    return head + rows[index] + tail;
  };
  const present = document.clamp(pos(last)).line;
  editLines(s, point.line, present, withRow);
  let end = pos(present, col);
  for (let index = present + 1 - point.line; index < rows.length; index++) {
    const at = document.lineEnd(end.line);
    end = document.replace(at, at, (at.col > 0 ? "\n" : "") + withRow("", index));
  }
  s.active = false;
  s.pushMark(point);
  s.point = end;
}
