import { colAt, displayWidth } from "../../core/mod.ts";

/** A text in at most `width` cells, which ends in "…" if it had to be cut. */
export function clipped(text: string, width: number): string {
  return displayWidth(text) <= width ? text : `${text.slice(0, colAt(text, width - 1))}…`;
}
