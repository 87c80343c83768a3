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
