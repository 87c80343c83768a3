// it at
import { between, compare, countBreaks, pos, type Position } from "../../../../core/mod.ts";
import { after } from "../../../text/mod.ts";
import type { Extent, MotionContext } from "../api.ts";

/** Tags are looked for within this many lines of the cursor. */
const REACH = 20_000;

type Offsets = readonly [from: number, to: number];

/** Every element, inner ones before those around them. A tag that is never closed is none. */
function* elements(source: string): Generator<{ outer: Offsets; inner: Offsets }> {
  const open: { name: string; from: number; to: number }[] = [];
  // Spares each stray closing tag a search through all that are open.
  const counts = new Map<string, number>();
  for (const tag of source.matchAll(/<(\/?)([^\s<>/!]+)(?:\s[^<>]*)?(?<!\/)>/g)) {
    const name = tag[2].toLowerCase(), from = tag.index, to = from + tag[0].length;
    if (!tag[1]) {
      open.push({ name, from, to });
      counts.set(name, (counts.get(name) ?? 0) + 1);
      continue;
    }
    if (!counts.get(name)) continue;
    const closed = open.splice(open.findLastIndex((each) => each.name === name)), [start] = closed;
    for (const each of closed) counts.set(each.name, counts.get(each.name)! - 1);
    yield { outer: [start.from, to], inner: [start.to, from] };
  }
}

export function selectTag(context: MotionContext, around: boolean): Extent | undefined {
  const { text, from: cursor, selection } = context;
  const old = between(selection?.anchor ?? cursor, cursor);
  const base = pos(Math.max(0, old.from.line - REACH));
  const source = text.read(base, pos(old.to.line + REACH));
  const offsetOf = (at: Position) => text.read(base, at).length;
  const positionOf = (offset: number) => {
    const head = source.slice(0, offset);
    return pos(base.line + countBreaks(head), offset - head.lastIndexOf("\n") - 1);
  };
  const isPoint = compare(old.from, old.to) === 0;
  let start = offsetOf(old.from), end = offsetOf(after(text, old.to)), { count } = context;
  if (isPoint && source.slice(start - cursor.col, start + 1).trim() === "") {
    while (source[start] === " " || source[start] === "\t") end = ++start + 1;
  }
  const offsetOfLast = offsetOf(old.to);
  for (const { outer, inner } of elements(source)) {
    const isSelected = ([from, to]: Offsets) => !isPoint && from === start && to === end;
    // A selection must lie after the start of the first tag, and reach at most to that of the second.
    const holds = isPoint
      ? outer[0] <= start && outer[1] >= end
      : outer[0] < start && inner[1] >= offsetOfLast;
    if (!holds || --count > 0) continue;
    const [from, to] = around || isSelected(inner) ? outer : inner;
    return { from: positionOf(from), to: positionOf(to), exact: true };
  }
}
