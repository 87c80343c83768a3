// The ranges of lines that can be folded, going by the syntax tree.
import type { Buffer, LineRange } from "../../../core/mod.ts";
import { parsedOf } from "../syntax/mod.ts";
import { trimmed } from "./spans.ts";

/** Besides whatever is in brackets. */
const FOLDED =
  /^(Body|MatchBody|BlockComment|Comment|TemplateString|RawString|String|TextBlock|(JSX)?Element|Pair|Item|FencedCode|Table)$/;
const HEADING = /^(?:ATX|Setext)Heading(\d)$/;

/**
 * They are in order, outer ones first. Two of them nest or lie apart, and no two start on one line.
 * `undefined` if the buffer has no tree.
 */
export function foldRanges(buffer: Buffer): LineRange[] | undefined {
  const parsed = parsedOf(buffer), tree = parsed?.tree();
  if (!parsed || !tree) return undefined;
  const { source } = parsed, ends = new Map<number, number>();
  const lineAt = (offset: number) => parsed.positionOf(offset).line;
  function add(from: number, to: number): void {
    const first = lineAt(from), last = lineAt(trimmed(source, { from, to }).to - 1);
    if (last > (ends.get(first) ?? first)) ends.set(first, last);
  }
  const headings: { level: number; from: number }[] = [];
  function endSections(level: number, at: number): void {
    while (headings.length > 0 && headings.at(-1)!.level >= level) add(headings.pop()!.from, at);
  }
  tree.iterate({
    enter({ name, from, to, type }) {
      const level = Number(HEADING.exec(name)?.[1]);
      if (level) endSections(level, from);
      if (level) headings.push({ level, from });
      if (to <= parsed.lineStart(lineAt(from) + 1)) return false;
      const isBracketed = /^(\(\)|\[\]|\{\})$/.test(source[from] + source[to - 1]) && !type.isTop;
      if (isBracketed || FOLDED.test(name)) add(from, to);
    },
  });
  endSections(1, source.length);
  // Of `} else {`, the line goes to the fold that it starts.
  const ranges: LineRange[] = [], open: number[] = [];
  for (const [first, end] of [...ends].sort(([a], [b]) => a - b)) {
    while (open.length > 0 && open.at(-1)! < first) open.pop();
    const last = Math.min(ends.has(end) ? end - 1 : end, open.at(-1) ?? Infinity);
    if (last <= first) continue;
    open.push(last);
    ranges.push({ start: first, end: last + 1 });
  }
  return ranges;
}
