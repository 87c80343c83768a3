// ip ap
import { pos } from "../../../../core/mod.ts";
import { isBlankLine, partsParagraphs } from "../../../text/mod.ts";
import type { Extent, MotionContext } from "../api.ts";
import { paragraphMacros } from "../motions/structure.ts";

/** The furthest line in a direction of the same paragraph, or the same run of blank lines. */
function runEdge(context: MotionContext, line: number, direction: 1 | -1): number {
  const { text } = context, blank = isBlankLine(text, line), macros = paragraphMacros(context);
  for (let next = line + direction; text.hasLine(next); line = next, next += direction) {
    context.checkpoint();
    if (isBlankLine(text, next) !== blank) break;
    if (!blank && partsParagraphs(text, Math.max(line, next), macros)) break;
  }
  return line;
}

/** Moves the cursor's end of a selection over more paragraphs. */
function extend(context: MotionContext, around: boolean): Extent {
  const { text, count, from: cursor } = context, { anchor, kind } = context.selection!;
  const direction = cursor.line < anchor.line ? -1 : 1;
  let { line } = cursor;
  for (let left = count; left > 0; left--) {
    if (!text.hasLine(line + direction)) return { from: anchor, to: pos(line), failed: true };
    line = runEdge(context, line + direction, direction);
    const next = line + direction;
    if (around && text.hasLine(next) && isBlankLine(text, next) !== isBlankLine(text, line)) {
      line = runEdge(context, next, direction);
    }
  }
  return { from: anchor, to: pos(line), linewise: kind === "line", inclusive: true };
}

export function selectParagraphs(context: MotionContext, around: boolean): Extent | undefined {
  const { text, from, count, selection } = context;
  if (selection && selection.anchor.line !== from.line) return extend(context, around);
  const blank = (line: number) => text.hasLine(line) && isBlankLine(text, line);
  const startsBlank = blank(from.line);
  let first = runEdge(context, from.line, -1), last = first - 1;
  for (let left = count; left > 0; left--) {
    if (!text.hasLine(last + 1)) return undefined;
    last = runEdge(context, last + 1, 1);
    if (!around) continue;
    if (startsBlank && !text.hasLine(last + 1)) return undefined;
    if (startsBlank || blank(last + 1)) last = runEdge(context, last + 1, 1);
  }
  if (around && !startsBlank && !blank(last) && blank(first - 1)) {
    first = runEdge(context, first - 1, -1);
  }
  if (selection?.kind === "line" && first === from.line) {
    return extend(context, around);
  }
  const start = selection?.anchor.line === first ? selection.anchor : pos(first);
  return { from: start, to: pos(last), linewise: true };
}
