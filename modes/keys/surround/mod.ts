// ys, cs and ds: add, change and delete the brackets, quotes or tags around text.
import { type Editor, Failure, pos, type Range, type Task } from "../../../core/mod.ts";
import {
  firstNonBlank,
  indentOf,
  indentStyle,
  indentWidth,
  isBlankLine,
  lineEnd,
  setIndent,
} from "../../text/mod.ts";
import type { OperatorContext, Prefix } from "../vi/mod.ts";
import { type Delimiters, readChar, readDelimiters } from "./delimiters.ts";
import { bindKeys } from "./keys.ts";
import { findTarget, type Target } from "./targets.ts";

function put(e: Editor, { open, close }: Target, [before, after]: Delimiters): void {
  e.buffer.replace(close.from, close.to, after);
  e.buffer.replace(open.from, open.to, before);
  e.cursor = open.from;
}

/** The empty places at the ends of a range. */
const endsOf = ({ from, to }: Range): Target => (
  { open: { from, to: from }, close: { from: to, to } }
);

/** In code, all that is indented again. */
function putOnOwnLines(e: Editor, { open, close }: Target, [before, after]: Delimiters): void {
  const { buffer } = e, { text } = buffer, indent = indentOf(text, open.from.line);
  const closeGap = text.lineSlice(close.from.line, 0, close.from.col).trim() ? `\n${indent}` : "";
  const opensLine = open.to.col === text.lineLength(open.to.line) && open.to.line < close.from.line;
  const openGap = opensLine ? "" : `\n${indent}`;
  put(e, { open, close }, [before.trimEnd() + openGap, closeGap + after.trimStart()]);
  const last = close.from.line + Number(!!openGap) + Number(!!closeGap);
  const style = indentStyle(e), original = buffer.text;
  for (let line = open.to.line + 1; line <= last; line++) {
    if (isBlankLine(original, line)) continue;
    const width = indentWidth(indentOf(original, line), style.tabstop);
    const event = e.emit("indent", { buffer, line, reason: "reindent", original, width });
    if (!event.defaultPrevented && event.width !== width) {
      setIndent(buffer, line, event.width, style);
    }
  }
}

function* add(e: Editor, context: OperatorContext, ownLines: boolean): Task {
  const { buffer: { text }, kind, from, to, visual } = context,
    delimiters = yield* readDelimiters(e);
  if (!delimiters) return;
  if (kind === "line") {
    return putOnOwnLines(e, endsOf({ from: firstNonBlank(text, from.line), to }), delimiters);
  }
  for (const range of context.ranges().reverse()) {
    // The blanks that a motion such as `w` takes stay outside.
    const tail = text.lineSlice(
      range.to.line,
      range.from.line === range.to.line ? range.from.col : 0,
      range.to.col,
    );
    const blanks = visual || tail.trim() === "" ? 0 : tail.length - tail.trimEnd().length;
    const target = endsOf({ from: range.from, to: pos(range.to.line, range.to.col - blanks) });
    (ownLines && kind === "char" ? putOnOwnLines : put)(e, target, delimiters);
  }
}

/** A count may also come before the target's character. */
function* readTarget(e: Editor, { count }: Prefix): Task<[Target, string] | undefined> {
  let char = yield* readChar(), digits = "";
  for (; char && /\d/.test(char); char = yield* readChar()) digits += char;
  if (char === undefined) return undefined;
  const target = findTarget(e, char, count * (Number(digits) || 1));
  if (target) return [target, char];
  throw new Failure(`No surrounding ${char === "t" ? "tag" : char}`);
}

function* change(e: Editor, prefix: Prefix, ownLines: boolean): Task {
  const [target, char] = (yield* readTarget(e, prefix)) ?? [];
  if (!target) return;
  const old = char === "t" ? e.buffer.text.read(target.open.from, target.open.to) : "";
  const delimiters = yield* readDelimiters(e, /\s[^]*(?=>$)/.exec(old)?.[0]);
  if (delimiters) (ownLines ? putOnOwnLines : put)(e, target, delimiters);
}

/** A line goes too if it had nothing but a delimiter. */
function* remove(e: Editor, prefix: Prefix): Task {
  const [target] = (yield* readTarget(e, prefix)) ?? [], { buffer } = e;
  if (!target) return;
  const { open, close } = target, isOneLine = open.to.line === close.from.line;
  for (const { from, to } of [close, open]) {
    buffer.delete(from, to);
    const isEmptied = !isOneLine && from !== to && isBlankLine(buffer.text, from.line);
    if (isEmptied) buffer.replaceLines(from.line, from.line + 1, []);
  }
  e.cursor = buffer.text.clamp(open.from);
}

export default function surround(e: Editor): void {
  if (!e.has("vi")) return;
  for (const [suffix, ownLines] of [["", false], ["-lines", true]] as const) {
    const where = ownLines ? ", on lines of their own" : "";
    e.vi.defineOperator(`surround.add${suffix}`, {
      doc: `Put the brackets, quotes or tag typed next around text${where}.`,
      run: (context) => add(e, context, ownLines),
    });
    e.vi.defineCommand(`surround.change${suffix}`, {
      doc: `Replace the delimiters typed next with those typed after that${where}.`,
      repeat: true,
      run: (prefix) => change(e, prefix, ownLines),
    });
  }
  e.vi.defineCommand("surround.delete", {
    doc: "Delete the brackets, quotes or tag around the cursor that the next key names.",
    repeat: true,
    run: (prefix) => remove(e, prefix),
  });
  e.vi.defineTextObject("surround.line", {
    doc: "The line without its indent, for yss.",
    select: ({ text, from, count }) => ({
      from: firstNonBlank(text, from.line),
      to: lineEnd(text, text.clamp(pos(from.line + count - 1)).line),
      exact: true,
    }),
  });

  bindKeys(e);
}
