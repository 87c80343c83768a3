// af if, ac ic, aa ia, an in
import type { Tree } from "@lezer/common";
import { between, type Editor, pos, type Text } from "../../../core/mod.ts";
import type { Extent, MotionContext, TextObjectSpec } from "../../keys/vi/mod.ts";
import { after, firstNonBlank } from "../../text/mod.ts";
import type { Parsed } from "../syntax/mod.ts";
import { isClass, isFunction, requireTree } from "./kinds.ts";
import {
  argumentsIn,
  type Candidate,
  definitions,
  nodesAround,
  type Offsets,
  trimmed,
} from "./spans.ts";

type Find = (tree: Tree, source: string, near: Offsets, around: boolean) => Candidate[];

const size = ({ from, to }: Offsets) => to - from;
const holds = (outer: Offsets, inner: Offsets) => outer.from <= inner.from && inner.to <= outer.to;

/** The selection, or the cursor's character. In an indent, that is the line's first. */
function selected(parsed: Parsed, { text, from: cursor, selection }: MotionContext): Offsets {
  const { from, to } = between(selection?.anchor ?? cursor, cursor);
  const span = selection?.kind === "line"
    ? { from: parsed.lineStart(from.line), to: parsed.lineStart(to.line + 1) }
    : { from: parsed.offsetOf(from), to: parsed.offsetOf(after(text, to)) };
  const content = trimmed(parsed.source, span);
  if (size(content) > 0) return content;
  const start = Math.max(span.from, parsed.offsetOf(firstNonBlank(text, from.line)));
  return { from: start, to: start + 1 };
}

/** The `count`th around a span. A selection grows, so none counts that it already covers. */
function enclosing(
  all: Candidate[],
  old: Offsets,
  count: number,
  grows: boolean,
): Offsets | undefined {
  const spans = all.filter(({ outer, span }) => holds(outer, old) && !(grows && holds(old, span)))
    .sort((a, b) => size(a.outer) - size(b.outer)).map(({ span }) => span);
  return spans.filter((span, i) => i === 0 || !holds(spans[i - 1], span))[count - 1];
}

function extentOf(parsed: Parsed, span: Offsets, takesLines: boolean): Extent {
  const from = parsed.positionOf(span.from), to = parsed.positionOf(span.to), { text } = parsed;
  const hasOwnLines = size(span) > 0 && firstNonBlank(text, from.line).col === from.col &&
    parsed.source.slice(span.to, parsed.lineStart(to.line + 1)).trim() === "";
  return takesLines && hasOwnLines
    ? { from: pos(from.line), to, linewise: true }
    : { from, to, exact: true };
}

function select(e: Editor, context: MotionContext, find: Find, around: boolean) {
  const { parsed, tree } = requireTree(e.buffer), old = selected(parsed, context);
  const lineEnd = parsed.lineStart(context.from.line + 1) - 1;
  const all = find(tree, parsed.source, { from: old.from, to: Math.max(old.to, lineEnd) }, around);
  const ahead = all.find(({ outer }) => outer.from > old.from && outer.from < lineEnd)?.span;
  const span = enclosing(all, old, context.count, size(old) > 1) ??
    (context.counted ? undefined : ahead);
  return span && extentOf(parsed, span, find !== argumentsIn);
}

/** `an` and `in`. Shrinking goes back the way that the selection grew. */
function nodeObjects(e: Editor): Record<string, TextObjectSpec> {
  let trail: { text: Text; spans: Offsets[] } | undefined;

  function resize(
    context: MotionContext,
    step: (tree: Tree, source: string, spans: Offsets[]) => void,
  ) {
    const { parsed, tree } = requireTree(e.buffer), old = selected(parsed, context);
    const last = trail?.text === context.text ? trail.spans.at(-1) : undefined;
    if (!last || !holds(last, old) || !holds(old, last)) {
      trail = { text: context.text, spans: [old] };
    }
    const { spans } = trail!;
    for (let left = Math.min(context.count, 1000); left > 0; left--) {
      step(tree, parsed.source, spans);
    }
    return extentOf(parsed, spans.at(-1)!, false);
  }

  function grow(tree: Tree, source: string, spans: Offsets[]): void {
    const old = spans.at(-1)!, next = enclosing(nodesAround(tree, source, old), old, 1, true);
    if (next) spans.push(next);
  }

  /** With no way back, it takes the first node inside that is more than a bracket or a keyword. */
  function shrink(tree: Tree, source: string, spans: Offsets[]): void {
    if (spans.length > 1) return void spans.pop();
    const [old] = spans;
    let inner: Offsets | undefined;
    tree.iterate({
      ...old,
      enter({ name, from, to }) {
        const span = trimmed(source, { from, to }),
          isInner = holds(old, span) && size(span) < size(old);
        if (isInner && size(span) > 0 && /^[A-Z]/.test(name)) inner ??= span;
        return !inner;
      },
    });
    spans[0] = inner ?? old;
  }

  return {
    "around-node": {
      doc: "The next larger node of the syntax tree. Repeat it to grow a selection.",
      keys: "an",
      select: (context) => resize(context, grow),
    },
    "inner-node": {
      doc: "The next smaller node of the syntax tree. It takes back an.",
      keys: "in",
      select: (context) => resize(context, shrink),
    },
  };
}

const FAMILIES: Record<string, { key: string; inner: string; outer: string; find: Find }> = {
  function: {
    key: "f",
    inner: "The body of a function.",
    outer: "A function, with its decorators.",
    find: (tree, source, near, around) => definitions(tree, source, near, isFunction, around),
  },
  class: {
    key: "c",
    inner: "The body of a class, struct, interface or enum.",
    outer: "A class, struct, interface or enum.",
    find: (tree, source, near, around) => definitions(tree, source, near, isClass, around),
  },
  argument: {
    key: "a",
    inner: "An argument or a parameter.",
    outer: "An argument or a parameter, with a comma.",
    find: argumentsIn,
  },
};

export function textObjects(e: Editor): Record<string, TextObjectSpec> {
  const specs = nodeObjects(e);
  for (const [name, { key, inner, outer, find }] of Object.entries(FAMILIES)) {
    const spec = (prefix: string, doc: string): TextObjectSpec => (
      { doc, keys: prefix + key, select: (context) => select(e, context, find, prefix === "a") }
    );
    specs[`inner-${name}`] = spec("i", inner);
    specs[`around-${name}`] = spec("a", outer);
  }
  return specs;
}
