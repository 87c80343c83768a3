// What else is usual in the languages that no one formatter rules.
import type { Layout } from "./layout.ts";
import { hasStatements, type Kind } from "./lines.ts";
import { top } from "./state.ts";

/** The head of a C function whose parameters get their types on the lines below. */
const OLD_HEAD = /^[\w\s*]*[a-z]\w* ?\((\w+, ?)*(?!void\))[a-z]\w*\)\s*$/;
const MOST_PARAMETERS = 20;

/** A line within a statement may start under a token of the line above, or a little deeper. */
export function handMadeWidths(layout: Layout, kind: Kind): number[] {
  const { state, dialect, unit } = layout, frame = top(state);
  const isWithin = kind === "continuation" || kind === "item" && !hasStatements(frame);
  if (dialect.formatter || !isWithin || !state.last) return [];
  const { item, current } = state.frames.findLast(hasStatements)!, line = item?.line ?? current;
  const base = Math.max(0, layout.width(line));
  const value = frame.item ? [layout.column(frame.item.value)] : [];
  const deeper = [base, ...value].flatMap((width) =>
    [0, 2, 4, unit, 2 * unit].map((by) => width + by)
  );
  return [...layout.columnsOf(state.last.line), ...deeper].filter((width) => width > base);
}

export function declaresParameter({ state, dialect, page, tokens }: Layout, line: number): boolean {
  if (!dialect.freeForm || top(state).opener || tokens.at(-1)?.text !== ";") return false;
  for (let above = line - 1; above >= Math.max(0, line - MOST_PARAMETERS); above--) {
    const content = page.text.lineSlice(above, 0, 200);
    if (!content.includes(";")) return OLD_HEAD.test(content);
  }
  return false;
}

/** Whether the file has `case` as deep as `switch`, if it shows that anywhere. */
export function hasFlushCases({ reader: { pieces: { parsed } } }: Layout): boolean | undefined {
  const found = /^([ \t]+)switch\b.*\n([ \t]+)case\b.*:/m.exec(parsed.source);
  return found ? found[1] === found[2] : undefined;
}
