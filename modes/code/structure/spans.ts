// The text that each kind of object covers, as offsets.
import type { SyntaxNode, Tree } from "@lezer/common";
import { bodyOf, isList, nodesIn, whole } from "./kinds.ts";

export interface Offsets {
  readonly from: number;
  readonly to: number;
}

/** `outer` says whether the cursor is in it, and `span` is what gets selected. */
export interface Candidate {
  readonly outer: Offsets;
  readonly span: Offsets;
}

export function trimmed(source: string, { from, to }: Offsets): Offsets {
  while (from < to && source[from] <= " ") from++;
  while (from < to && source[to - 1] <= " ") to--;
  return { from, to };
}

/** What is between a body's brackets, or after Python's colon. */
function inside(source: string, body: SyntaxNode): Offsets {
  const { from, to, name } = body,
    hasBrackets = /(Body|Block|List|Statement|ObjectType)$/.test(name);
  if (name === "Body") return trimmed(source, { from: from + 1, to });
  if (!hasBrackets) return body;
  const inner = { from: from + 1, to: "})".includes(source[to - 1]) ? to - 1 : to };
  const content = trimmed(source, inner);
  return content.from < content.to ? content : { from: inner.from, to: inner.from };
}

export function definitions(
  tree: Tree,
  source: string,
  { from, to }: Offsets,
  test: (node: SyntaxNode) => boolean,
  around: boolean,
): Candidate[] {
  return nodesIn(tree, from, to, test).flatMap((node) => {
    const all = trimmed(source, whole(node)), body = bodyOf(node);
    // The semicolon after a C struct goes with it.
    const hasSemicolon = node.name.endsWith("Specifier") && source[all.to] === ";";
    const outer = hasSemicolon ? { from: all.from, to: all.to + 1 } : all;
    return around ? [{ outer, span: outer }] : body ? [{ outer, span: inside(source, body) }] : [];
  });
}

/** The parts of a list between its own commas, with their blanks. */
function slots(source: string, list: SyntaxNode): Offsets[] {
  const closer = { "(": ")", "<": ">", "[": "]", "|": "|" }[source[list.from]];
  const end = list.to - Number(source[list.to - 1] === closer), found: Offsets[] = [];
  let from = list.from + Number(!!closer), child = list.firstChild;
  for (let at = from; at < end; at++) {
    while (child && child.to <= at) child = child.nextSibling;
    if (child && child.from <= at && child.to - child.from > 1) at = child.to - 1;
    else if (source[at] === ",") {
      found.push({ from, to: at });
      from = at + 1;
    }
  }
  return [...found, { from, to: end }];
}

/** Around an argument is the comma after it, or for the last one the comma before. */
export function argumentsIn(tree: Tree, source: string, { from, to }: Offsets, around: boolean) {
  return nodesIn(tree, from, to, isList).flatMap((list): Candidate[] => {
    const all = slots(source, list), items = all.map((slot) => trimmed(source, slot));
    const count = items.findLastIndex((item) => item.from < item.to) + 1;
    return items.slice(0, count).map((item, index) => {
      const isLast = index === count - 1;
      const outer = {
        from: index === 0 ? list.from : all[index].from,
        to: isLast ? list.to : all[index].to + 1,
      };
      if (!around) return { outer, span: item };
      if (!isLast) return { outer, span: { from: item.from, to: items[index + 1].from } };
      if (index > 0) return { outer, span: { from: items[index - 1].to, to: item.to } };
      return { outer, span: { from: item.from, to: all.length > 1 ? all[0].to + 1 : item.to } };
    });
  });
}

/** Every node around a span, inner ones first. */
export function nodesAround(tree: Tree, source: string, { from }: Offsets): Candidate[] {
  const found: Candidate[] = [];
  for (let node: SyntaxNode | null = tree.resolveInner(from, 1); node; node = node.parent) {
    const span = trimmed(source, node);
    if (span.from < span.to) found.push({ outer: node, span });
  }
  return found;
}
