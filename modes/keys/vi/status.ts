// The status line's segment for a command that is not complete.
import { formatKeys } from "../../../core/mod.ts";
import { isPrompting } from "../../editing/prompt/mod.ts";
import type {} from "../../editing/status/mod.ts";
import type { Grammar } from "./grammar/grammar.ts";
import defer * as shapes from "./grammar/shape.ts";

const LONGEST = 16;
/** Measuring a selection further into a line than this would slow every frame. */
const FARTHEST = 20_000;

function selectionSize({ e, visual: { selected } }: Grammar): string | undefined {
  if (!selected || Math.max(selected.anchor.col, selected.cursor.col) > FARTHEST) return undefined;
  const { kind, lines, columns } = shapes.shapeOf(
    e.buffer.text,
    { ...selected, toEnd: false },
    e.options.get("tabstop"),
  );
  if (kind === "block") return `${lines}x${columns}`;
  return kind === "line" || lines > 1 ? `${lines} line${lines === 1 ? "" : "s"}` : `${columns}`;
}

export function showPendingKeys(grammar: Grammar): void {
  const { e, prefixes } = grammar;
  if (!e.has("status")) return;
  e.status.add("pending", {
    order: 40,
    text(window) {
      if (window !== e.window || !["normal", "visual", "operator"].includes(e.mode)) {
        return undefined;
      }
      if (isPrompting(e)) return undefined;
      const keys = prefixes.shown + formatKeys(e.keys.pending.slice(0, LONGEST));
      return keys.slice(-LONGEST) || selectionSize(grammar);
    },
  });
}
