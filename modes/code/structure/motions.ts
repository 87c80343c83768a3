// ]m [m ]M [M
import type { SyntaxNode } from "@lezer/common";
import type { Editor } from "../../../core/mod.ts";
import type { MotionContext, MotionSpec } from "../../keys/vi/mod.ts";
import { isDefinition, nodesIn, requireTree, withName } from "./kinds.ts";

/** The first search goes this many characters, and each later one four times as far. */
const NEAR = 2000;

/** Decorators and attributes are passed over, so that the cursor lands on the function itself. */
function startOf(node: SyntaxNode): number {
  const outer = withName(node);
  return /^(DecoratedStatement|AttributeItem)$/.test(outer.name) ? node.from : outer.from;
}

function find(e: Editor, context: MotionContext, edge: "start" | "end", direction: 1 | -1) {
  const { parsed, tree } = requireTree(e.buffer), here = parsed.offsetOf(context.from);
  const endOf = ({ from, to }: SyntaxNode) => from + parsed.source.slice(from, to).trimEnd().length;
  for (let reach = NEAR;; reach *= 4) {
    const nodes = nodesIn(tree, Math.max(0, here - reach), here + reach, isDefinition);
    const distances = nodes.map((node) => edge === "start" ? startOf(node) : endOf(node) - 1)
      .map((offset) => (offset - here) * direction).filter((each) => each > 0 && each < reach)
      .sort((a, b) => a - b).slice(0, context.count);
    if (distances.length < context.count && reach <= tree.length) continue;
    return distances.length > 0
      ? parsed.positionOf(here + distances.at(-1)! * direction)
      : undefined;
  }
}

export function functionMotions(e: Editor): Record<string, MotionSpec> {
  const motion = (keys: string, edge: "start" | "end", direction: 1 | -1): MotionSpec => ({
    doc: `Go to the ${direction > 0 ? "next" : "previous"} ${edge} of a function or method.`,
    keys,
    jump: true,
    span: edge === "end" && direction > 0 ? "inclusive" : "exclusive",
    move: (context) => find(e, context, edge, direction),
  });
  return {
    "function": motion("]m", "start", 1),
    "function-backward": motion("[m", "start", -1),
    "function-end": motion("]M", "end", 1),
    "function-end-backward": motion("[M", "end", -1),
  };
}
