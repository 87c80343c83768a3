// Moves colours with the text, so that they look right until the parser has caught up.
import type { Change, Span } from "../../../core/mod.ts";

/** The colours of one line, and when they were worked out. */
export interface Coloured {
  readonly spans: readonly Span[];
  readonly version: number;
}

/** The spans before a change. One that reaches it grows over what is typed there. */
function head(spans: readonly Span[], { from, end }: Change): Span[] {
  const reach = end.line === from.line ? end.col : from.col;
  return spans.filter((span) => span.from < from.col)
    .map((span) => span.to < from.col ? span : { ...span, to: reach });
}

function tail(spans: readonly Span[], { to, end }: Change): Span[] {
  const move = (col: number) => Math.max(col, to.col) + end.col - to.col;
  return spans.filter((span) => span.to > to.col)
    .map(({ from, to, face }) => ({ from: move(from), to: move(to), face }));
}

/** The colours of each line after a change. `lines` may be changed and returned. */
export function follow(lines: Map<number, Coloured>, change: Change): Map<number, Coloured> {
  const { from, to, end, linewise } = change, shift = end.line - to.line;
  const first = lines.get(from.line), last = lines.get(to.line);
  if (shift !== 0) {
    const kept = [...lines].filter(([line]) => line < from.line || line >= to.line);
    lines = new Map(kept.map(([line, each]) => [line < from.line ? line : line + shift, each]));
  }
  if (linewise) return lines;
  const before = head(first?.spans ?? [], change), after = tail(last?.spans ?? [], change);
  lines.set(from.line, { spans: before, version: -1 });
  const spans = end.line === from.line ? [...before, ...after] : after;
  return lines.set(end.line, { spans, version: -1 });
}
