// The values of `foldmethod` that find folds in the text.
import type { LineRange, Text, Window } from "../../../core/mod.ts";
import defer * as structure from "../../code/structure/mod.ts";
import { indentFolds } from "./indent.ts";
import { markerFolds, markerPattern, markersIn, unmarkedLine } from "./markers.ts";
import { DEEPEST } from "./options.ts";
import { ALL_LINES, type FoldTree, nest } from "./tree.ts";

export interface Method {
  /** Differs whenever the same text would get other folds. */
  readonly key: string;
  /** How deep its folds can go. */
  readonly deepest: number;
  /** It takes too long to follow each edit, so the folds are found again in a pause. */
  readonly isSlow?: boolean;
  /** `changed` holds the lines that have changed since the folds were last right. */
  mend(tree: FoldTree, text: Text, changed: LineRange): void;
}

function byIndent({ buffer, options }: Window, shiftwidth: number): Method {
  const tabstop = buffer.options.get("tabstop"), ignored = options.get("foldignore");
  const deepest = Math.min(options.get("foldnestmax"), DEEPEST);
  const rules = { tabstop, step: shiftwidth || tabstop, ignored, deepest };
  return {
    key: JSON.stringify(rules),
    deepest,
    mend(tree, text, changed) {
      const { lines, tiers } = indentFolds(text, changed, rules);
      tree.mend(lines, tiers);
    },
  };
}

function byMarkers({ options }: Window): Method {
  const pattern = markerPattern(options.get("foldmarker"));
  /** A line with no marker has the level that it passes on, so the folds beyond two such can stay. */
  function mendNear(tree: FoldTree, text: Text, changed: LineRange): boolean {
    const above = unmarkedLine(text, changed.start - 1, -1, pattern);
    const below = unmarkedLine(text, Math.min(changed.end, text.lineCount), 1, pattern);
    const [before, after] = [above, below].map((line) =>
      line < 0 || !text.hasLine(line) ? 0 : tree.around(line).length
    );
    // There the tree does not tell the level.
    if (Math.max(before, after) >= DEEPEST) return false;
    const isLast = !text.hasLine(below), start = Math.max(0, above);
    const lines = { start, end: isLast ? text.lineCount : below + 1 };
    const { tiers, level } = markerFolds(markersIn(text, lines, pattern), lines, before);
    if (!isLast && level !== after) return false;
    tree.mend(isLast ? { start, end: Infinity } : lines, tiers);
    return true;
  }
  return {
    key: pattern.source,
    deepest: DEEPEST,
    mend(tree, text, changed) {
      if (!mendNear(tree, text, changed)) mendNear(tree, text, ALL_LINES);
    },
  };
}

function bySyntax({ buffer, options }: Window): Method {
  const deepest = Math.min(options.get("foldnestmax"), DEEPEST);
  return {
    key: `syntax ${buffer.options.get("filetype")} ${deepest}`,
    deepest,
    isSlow: true,
    mend(tree) {
      const tiers = nest(structure.foldRanges(buffer) ?? []);
      tree.mend(ALL_LINES, tiers.slice(0, deepest));
    },
  };
}

export const METHODS: Record<string, (window: Window, shiftwidth: number) => Method> = {
  indent: byIndent,
  marker: byMarkers,
  syntax: bySyntax,
};
