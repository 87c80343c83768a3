// Checks what a plugin gives to be drawn. A fault that was found only while drawing would have no
// owner to remove, and would stop every frame.
import { checkPosition, compare, pos, type Range } from "../position.ts";
import type { Hidden } from "./row.ts";
import type { StyledPart, StyledText } from "./styled.ts";

type Drawn = "face" | "lineFace" | "sign" | "inline" | "after" | "above" | "hides";

const isFace = (face: unknown) => !face || typeof face === "string";
const isPart = (part?: Partial<StyledPart>) => typeof part?.text === "string" && isFace(part.face);
const isText = (text: unknown) =>
  typeof text === "string" || Array.isArray(text) && text.every(isPart);

const TEXT = "a string or an array of { text, face }";

function demand(holds: unknown, what: string, wanted: string): void {
  if (!holds) throw new TypeError(`Not ${wanted}: ${what}`);
}

export function checkDecoration(decoration: Range & Partial<Record<Drawn, unknown>>): void {
  const { from, to, face, lineFace, sign, inline, after, above, hides } = decoration;
  checkPosition(from);
  checkPosition(to);
  if (compare(from, to) > 0) {
    throw new RangeError(`${to.line}:${to.col} comes before ${from.line}:${from.col}`);
  }
  demand(isFace(face), "a decoration's face", "a face's name");
  demand(isFace(lineFace), "a decoration's lineFace", "a face's name");
  demand(!sign || isPart(sign), "a decoration's sign", "a { text, face }");
  demand(!inline || isText(inline), "a decoration's inline", TEXT);
  demand(!after || isText(after), "a decoration's after", TEXT);
  demand(!hides || hides === true || isText(hides), "a decoration's hides", TEXT);
  const hasRows = above === undefined || Array.isArray(above) && above.every(isText);
  demand(hasRows, "a decoration's above", "an array of rows");
}

export function checkHidden({ start, end, summary }: Hidden): void {
  checkPosition(pos(start));
  checkPosition(pos(end));
  demand(summary === undefined || isText(summary), "a hider's summary", TEXT);
}

/** There may be very many and they are asked for often, so the first stands for all. */
export function checkAligning(rows: readonly StyledText[]): void {
  demand(Array.isArray(rows) && isText(rows[0] ?? ""), "an aligner's above", "an array of rows");
}
