// What the key after `ds` and `cs` finds around the cursor.
import { type Editor, pos, type Position, type Range, type Text } from "../../../core/mod.ts";
import { after, isEscaped } from "../../text/mod.ts";
import { textObjects } from "../vi/mod.ts";
import { bracketsOf } from "./delimiters.ts";

/** The two delimiters. They are empty around a word, a sentence or a paragraph. */
export interface Target {
  readonly open: Range;
  readonly close: Range;
}

/** What one of vi's own text objects covers. */
function object(e: Editor, keys: string, count: number): Range | undefined {
  const { text } = e.buffer,
    spec = Object.values(textObjects()).find((each) => each.keys!.includes(keys));
  const extent = spec?.select({
    window: e.window,
    ...{ text, from: e.cursor, options: e.options, checkpoint: e.checkpoint, goal: () => 0 },
    ...{
      count,
      counted: count > 1,
      register: undefined,
      operator: "surround",
      selection: undefined,
    },
  });
  if (!extent || !("from" in extent) || extent.failed) return undefined;
  const { from, to, inclusive, linewise } = extent;
  if (linewise) return { from: pos(from.line), to: pos(to.line, text.lineLength(to.line)) };
  return { from, to: inclusive ? after(text, to) : to };
}

const shifted = ({ line, col }: Position, by: number) => pos(line, col + by);

/** The same character on both sides of the cursor, within its line. Quotes pair up from its start. */
function marks(text: Text, { line, col }: Position, char: string): Range | undefined {
  const content = text.line(line), cols: number[] = [];
  for (let at = content.indexOf(char); at >= 0; at = content.indexOf(char, at + 1)) {
    if (!isEscaped(content, at)) cols.push(at);
  }
  const next = cols.findIndex((at) => at >= col);
  const opens = next === 0 || cols[next] === col && next % 2 === 0 && next + 1 < cols.length;
  const [from, to] = opens ? [cols[next], cols[next + 1]] : [cols[next - 1], cols[next]];
  if (from === undefined || to === undefined) return undefined;
  return { from: pos(line, from), to: pos(line, to + char.length) };
}

/** With the blanks on their inner sides, unless those are an indent. */
function padded(text: Text, { open, close }: Target): Target {
  const isOneLine = open.to.line === close.from.line;
  const rest = text.lineSlice(open.to.line, open.to.col, isOneLine ? close.from.col : Infinity);
  const to = shifted(open.to, rest.length - rest.trimStart().length);
  const head = text.lineSlice(close.from.line, isOneLine ? to.col : 0, close.from.col);
  const blanks = head.trim() === "" ? 0 : head.length - head.trimEnd().length;
  return { open: { ...open, to }, close: { ...close, from: shifted(close.from, -blanks) } };
}

export function findTarget(e: Editor, char: string, count: number): Target | undefined {
  const { text } = e.buffer, brackets = bracketsOf(char);
  if (char === "t") {
    const outer = object(e, "at", count), inner = object(e, "it", count);
    return outer && inner &&
      { open: { from: outer.from, to: inner.from }, close: { from: inner.to, to: outer.to } };
  }
  const isBare = "wWsp".includes(char);
  if (!isBare && !brackets && /[a-z]/i.test(char)) return undefined;
  const range = isBare
    ? object(e, `i${char}`, count)
    : brackets
    ? object(e, `a${brackets[0]}`, count)
    : marks(text, e.cursor, char);
  if (!range) return undefined;
  const { from, to } = range, width = isBare ? 0 : char.length;
  const target = {
    open: { from, to: shifted(from, width) },
    close: { from: shifted(to, -width), to },
  };
  return char === brackets?.[0] ? padded(text, target) : target;
}
