// The values of `foldmethod` that find folds in the text.
import type { LineRange, Text, Window } from "../../../core/mod.ts";
import defer * as structure from "../../code/structure/mod.ts";
import { indentFolds } from "./indent.ts";
import { markerFolds, markerPattern, markersIn } from "./markers.ts";
import { DEEPEST } from "./options.ts";
import { ALL_LINES, type FoldTree, nest } from "./tree.ts";

/** What has changed since the folds were last right. */
export interface Damage {
  readonly lines: LineRange;
  /** The text then, unless the folds have to be found afresh. */
  readonly before?: Text;
}

export interface Method {
  /** Differs whenever the same text would get other folds. */
  readonly key: string;
  /** How deep its folds can go. */
  readonly deepest: number;
  /** It takes too long to follow each edit, so the folds are found again in a pause. */
  readonly isSlow?: boolean;
  mend(tree: FoldTree, text: Text, damage: Damage): void;
}

function byIndent({ buffer, options }: Window, shiftwidth: number): Method {
  const tabstop = buffer.options.get("tabstop"), ignored = options.get("foldignore");
  const deepest = Math.min(options.get("foldnestmax"), DEEPEST);
  const rules = { tabstop, step: shiftwidth || tabstop, ignored, deepest };
  return {
    key: JSON.stringify(rules),
    deepest,
    mend(tree, text, damage) {
      const { lines, tiers } = indentFolds(text, damage.lines, rules);
      tree.mend(lines, tiers);
    },
  };
}

function byMarkers({ options }: Window): Method {
  const pattern = markerPattern(options.get("foldmarker"));
  /** Whether the folds, which have moved with the edits, are still right. */
  function areIntact(text: Text, { lines, before }: Damage): boolean {
    if (!before) return false;
    const added = text.lineCount - before.lineCount, start = Math.max(0, lines.start - 1);
    const now = markersIn(text, { start, end: lines.end + 1 }, pattern);
    const old = markersIn(before, { start, end: lines.end + 1 - added }, pattern);
    if (now.length + old.length === 0) return added === 0 || text.hasLine(lines.end);
    return added === 0 && lines.end - lines.start === 1 &&
      JSON.stringify(now) === JSON.stringify(old);
  }
  return {
    key: pattern.source,
    deepest: DEEPEST,
    mend(tree, text, damage) {
      if (areIntact(text, damage)) return;
      tree.mend(ALL_LINES, markerFolds(markersIn(text, ALL_LINES, pattern), text.lineCount));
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
      const ranges = structure.foldRanges(buffer) ?? [];
      const tiers = nest(ranges.map(({ first, last }) => ({ start: first, end: last + 1 })));
      tree.mend(ALL_LINES, tiers.slice(0, deepest));
    },
  };
}

export const METHODS: Record<string, (window: Window, shiftwidth: number) => Method> = {
  indent: byIndent,
  marker: byMarkers,
  syntax: bySyntax,
};
