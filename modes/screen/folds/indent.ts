// Folds by indent.
import type { LineRange, Text } from "../../../core/mod.ts";
import type { Fold } from "./tier.ts";
import type { Tiers } from "./tree.ts";

export interface IndentRules {
  readonly tabstop: number;
  readonly step: number;
  readonly ignored: string;
  readonly deepest: number;
}

/** The level of a line that takes the lower of those around it. */
const NONE = -1;
/** An indent is measured this far. */
const REACH = 1000;

/** The level of the line that starts at an index of a string. */
function levelAt(lines: string, index: number, rules: IndentRules): number {
  const { tabstop, step, ignored, deepest } = rules;
  for (let width = 0;; index++) {
    const char = lines[index] ?? "\n";
    if (char === " ") width++;
    else if (char === "\t") width += tabstop - width % tabstop;
    else if (char === "\n" || ignored.includes(char)) return NONE;
    else return Math.min(Math.floor(width / step), deepest);
  }
}

/** Widens changed lines to ones whose levels cannot have changed, and finds the folds in those. */
export function indentFolds(
  text: Text,
  changed: LineRange,
  rules: IndentRules,
): { lines: LineRange; tiers: Tiers } {
  const count = text.lineCount;
  const isBlank = (line: number) => levelAt(text.lineSlice(line, 0, REACH), 0, rules) === NONE;
  // One line more, since a blank line has level 0 while it is the first or the last.
  let start = Math.max(0, Math.min(changed.start, count) - 2), end = changed.end + 2;
  while (start > 0 && isBlank(start)) start--;
  while (end < count && isBlank(end - 1)) end++;

  const tiers: Fold[][] = [], open: Fold[] = [];
  let line = start, afterText = start;
  for (const { text: lines } of text.blocks(start, Math.min(end, count))) {
    for (let index = 0; index < lines.length; index = lines.indexOf("\n", index) + 1 || Infinity) {
      let level = levelAt(lines, index, rules);
      if (level === NONE && (line === 0 || line === count - 1)) level = 0;
      if (level !== NONE) {
        while (open.length > level) open.pop()!.end = afterText;
        while (open.length < level) {
          const fold = { start: line, end: line };
          (tiers[open.push(fold) - 1] ??= []).push(fold);
        }
        afterText = line + 1;
      }
      line++;
    }
  }
  for (const fold of open) fold.end = afterText;
  return { lines: { start, end: end < count ? end : Infinity }, tiers };
}
