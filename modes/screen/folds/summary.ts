// The row of a closed fold.
import type { Editor, LineRange, Window } from "../../../core/mod.ts";
import { commentIn, markerPattern } from "./markers.ts";
import type { Fold } from "./tier.ts";

/** Wider than any window. */
const FILL = "-".repeat(500);

/** The first line that says something, without its markers and the comment signs around them. */
function titleOf(e: Editor, { buffer, options }: Window, { start, end }: LineRange): string {
  const lineAt = (line: number) => buffer.text.lineSlice(line, 0, FILL.length).trim();
  let line = start;
  while (line < Math.min(end - 1, start + 100) && /^(\/\*+|\/\/)?$/.test(lineAt(line))) line++;
  const text = line > start ? lineAt(line).replace(/^\*/, "") : lineAt(line);
  const bare = text.replace(markerPattern(options.get("foldmarker")), "");
  const signs = bare === text ? [] : commentIn(e, buffer).map((sign) => sign.trim());
  return signs.reduce((rest, sign) => rest.replace(sign, ""), bare).trim().replaceAll("\t", " ");
}

export function summaryOf(e: Editor, window: Window, fold: Fold, depth: number): string {
  const count = fold.end - fold.start, size = `${String(count).padStart(3)} line`;
  const head = `+-${"-".repeat(depth + 1)}${size}${count === 1 ? "" : "s"}`;
  return `${head}: ${titleOf(e, window, fold)}${FILL}`;
}
