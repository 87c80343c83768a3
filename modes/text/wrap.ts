import { colAt, nextChar } from "../../core/mod.ts";

/** Cuts one line into rows that fit a width. Together they are the line. */
export function wrap(line: string, width: number): string[] {
  const rows: string[] = [];
  do {
    const end = Math.max(colAt(line, width), nextChar(line, 0));
    rows.push(line.slice(0, end));
    line = line.slice(end);
  } while (line !== "");
  return rows;
}

/** A text with its line breaks spelled out, so that in a list it cannot pose as several rows. */
export const oneRow = (text: string): string => text.replaceAll("\n", "^J");
