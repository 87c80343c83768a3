// Columns as compilers and lists of places count them: in code points, from 1.
import { pos, type Position, type Text } from "../../core/mod.ts";
import { onChar } from "./places.ts";

export function charColumn(text: Text, { line, col }: Position): number {
  return [...text.lineSlice(line, 0, col)].length + 1;
}

/** The reverse of `charColumn`, or the line's last character if that comes first. */
export function atCharColumn(text: Text, line: number, column: number): Position {
  const count = Math.max(0, column - 1);
  return onChar(
    text,
    pos(line, [...text.lineSlice(line, 0, 2 * count)].slice(0, count).join("").length),
  );
}
