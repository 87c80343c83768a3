// The widths for each kind of line.
import { lastIf } from "./advance.ts";
import { continuedWidths } from "./continued.ts";
import { hasFlushCases } from "./free-form.ts";
import type { Layout } from "./layout.ts";
import { closedBy, hasStatements, type Kind } from "./lines.ts";
import { type Frame, type Habit, top } from "./state.ts";

const isAligned = ({ first, role }: Frame) => !!first && !first.leads && role !== "block";

function habitual({ width }: Layout, line: number, habit: Habit | undefined): number[] {
  return habit ? [width(line) + Math.max(0, width(habit[1]) - width(habit[0]))] : [];
}

/** For the first item in a frame. */
function insideWidths(layout: Layout): number[] {
  const { state, dialect, at, deeper, hanging, column, tokens } = layout, frame = top(state);
  const { anchor, role, label, opener } = frame;
  if (label !== undefined) return [...deeper(label), ...tokens[0]?.text === "{" ? at(label) : []];
  if (role === "namespace") return [...at(anchor), ...deeper(anchor)];
  if (opener?.text === "#") return hanging(anchor);
  if (opener?.text === "<tag" && isAligned(frame)) {
    return [...deeper(anchor), ...layout.columnsOf(opener.line).slice(2)];
  }
  const mayBeFlush = /^<(script|style)$/.test(opener?.text ?? "") && layout.width(anchor) > 0;
  if (mayBeFlush) return [...deeper(anchor), ...at(anchor)];
  if (dialect.formatter || hasStatements(frame)) return deeper(anchor);
  const aligned = isAligned(frame) ? [column(frame.first!)] : [];
  const plain = opener?.text === "(" ? hanging(anchor) : deeper(anchor);
  return dialect.freeForm ? [...aligned, ...plain] : [...plain, ...aligned];
}

export const WIDTHS: Record<Kind, (layout: Layout, isTyping: boolean) => number[]> = {
  closer({ state, tokens, dialect, at, deeper, column }) {
    const { anchor, opener } = state.frames[closedBy(state, tokens[0])];
    const isFree = dialect.freeForm && opener!.text !== "{";
    return [...at(anchor), ...isFree ? [...deeper(anchor), column(opener!)] : []];
  },
  continuation(layout) {
    const { state, dialect, column } = layout, frame = top(state), widths = continuedWidths(layout);
    if (dialect.formatter || hasStatements(frame)) return widths;
    const inside = insideWidths(layout), isInLine = dialect.freeForm && isAligned(frame);
    return isInLine ? [column(frame.first!), ...widths, ...inside] : [...widths, ...inside];
  },
  body(layout) {
    const { state, tokens, dialect, at, deeper } = layout,
      { line, word } = top(state).controls.at(-1)!;
    const isElseIf = word === "else" && tokens[0]?.text === "if" && dialect.freeForm;
    if (tokens[0]?.text !== "{") return [...deeper(line), ...isElseIf ? at(line) : []];
    return [...habitual(layout, line, state.braceHabit), ...at(line), ...deeper(line)];
  },
  else(layout, isTyping) {
    const { item, controls, finished } = top(layout.state), open = item ? controls : finished;
    return lastIf(open) < 0 ? WIDTHS.item(layout, isTyping) : layout.at(open[lastIf(open)].line);
  },
  case(layout) {
    const { state, dialect, page, at, deeper } = layout, { anchor, label } = top(state);
    if (label !== undefined) return at(label);
    if (dialect.formatter) return dialect.flushCases ? at(anchor) : deeper(anchor);
    const isFlush = dialect.flushCases ||
      (hasFlushCases(layout) ?? (dialect.freeForm && page.usesTabs));
    const habit = habitual(layout, anchor, state.caseHabit);
    const styles = [...at(anchor), layout.width(anchor) + layout.unit / 2, ...deeper(anchor)];
    return [...habit, ...isFlush ? styles : styles.reverse()];
  },
  label(layout) {
    const { state, tokens, dialect, unit, width } = layout, [body] = insideWidths(layout);
    if (dialect.labels === "back") return [body - unit];
    const outer = width(top(state).anchor), others = [outer + 1, outer + 2, body, body - unit];
    const isAccess = /^(public|protected|private|signals)$/.test(tokens[0].text);
    return isAccess ? [outer, ...others] : [0, 1, 2, ...others];
  },
  item(layout, isTyping) {
    const frame = top(layout.state), { sibling } = frame, widths = insideWidths(layout);
    const before = sibling === undefined ? undefined : layout.width(sibling);
    if (before === undefined || !isTyping && !widths.includes(before)) return widths;
    // The first statement has settled the style for the others.
    const isSettled = hasStatements(frame) && layout.tokens[0]?.text !== "{";
    return isSettled ? [before] : [before, ...widths];
  },
};
