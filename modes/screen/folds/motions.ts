// zj, zk, [z and ]z
import { pos } from "../../../core/mod.ts";
import type { MotionSpec } from "../../keys/vi/mod.ts";
import type { Folding } from "./folding.ts";
import type { Store } from "./store.ts";

/** Where one step leads from a line, if anywhere. */
type Step = (folding: Folding, line: number) => number | undefined;

/** The folds that hold a line, above any that is closed. */
function openAround(folding: Folding, line: number) {
  const around = folding.tree.around(line), closed = folding.closedDepth(around);
  return closed < 0 ? around : around.slice(0, closed);
}

function neighbour(down: boolean): Step {
  return (folding, line) => {
    const open = openAround(folding, line);
    for (let depth = open.length; depth >= 0; depth--) {
      const tier = folding.tree.tier(depth), index = tier.indexAt(line), parent = open[depth - 1];
      const fold = tier.at(down ? index + Number(!!tier.holding(line)) : index - 1);
      if (!fold || parent && (fold.start < parent.start || fold.end > parent.end)) continue;
      return down ? fold.start : fold.end - 1;
    }
  };
}

function edge(down: boolean): Step {
  return (folding, line) =>
    openAround(folding, line).map(({ start, end }) => down ? end - 1 : start)
      .findLast((found) => found !== line);
}

export function foldMotions(store: Store): Record<string, MotionSpec> {
  const motion = (keys: string, where: string, step: Step): MotionSpec => ({
    doc: `Go to the ${where}.`,
    keys,
    jump: true,
    move({ from, count, goal }) {
      const folding = store.of();
      let { line } = from;
      for (let next; count-- > 0 && (next = step(folding, line)) !== undefined;) line = next;
      return line === from.line ? undefined : { position: pos(line), goal: goal() };
    },
  });
  return {
    "next": motion("zj", "start of the next fold", neighbour(true)),
    "previous": motion("zk", "end of the fold before", neighbour(false)),
    "start": motion("[z", "start of this open fold", edge(false)),
    "end": motion("]z", "end of this open fold", edge(true)),
  };
}
