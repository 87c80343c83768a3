// How a text is indented, going by its first lines.
import type { Text } from "../../../core/mod.ts";
import { indentWidth } from "../../text/mod.ts";

/** Reading goes on past the first of these, as far as the second, until enough blocks are seen. */
const LINES_READ = 300, MOST_LINES_READ = 2000, ENOUGH_BLOCKS = 10;
const LONGEST_LINE = 200;
const WIDEST_LEVEL = 8;

export interface Habit {
  /** The columns in one level, or `"tab"`. */
  readonly unit: number | "tab";
  /** A level is narrower than a tab, yet every 8 columns are written as one. */
  readonly mixed?: boolean;
}

function commonest(steps: number[]): number | undefined {
  const counts = new Array<number>(WIDEST_LEVEL + 1).fill(0);
  for (const step of steps) if (step > 1 && step <= WIDEST_LEVEL) counts[step]++;
  const most = Math.max(...counts);
  return most > 0 ? counts.indexOf(most) : undefined;
}

/** `undefined` if the text does not say. The first line of a block says more than any other. */
export function detectHabit(text: Text): Habit | undefined {
  const steps: number[] = [], blocks: number[] = [];
  let tabbed = 0, spaced = 0, widelySpaced = 0, previous = 0, opens = false;
  for (let line = 0; line < MOST_LINES_READ && text.hasLine(line); line++) {
    if (line >= LINES_READ && blocks.length >= ENOUGH_BLOCKS) break;
    // The stars of a block comment are one space off, and say nothing; nor do directives.
    const content = text.lineSlice(line, 0, LONGEST_LINE);
    const indent = /^[ \t]*(?=[^ \t*#])/.exec(content)?.[0];
    if (indent === undefined) continue;
    const width = indentWidth(indent, WIDEST_LEVEL);
    if (indent.includes("\t")) tabbed++;
    else if (width > 1) spaced++;
    if (indent.startsWith(" ".repeat(WIDEST_LEVEL))) widelySpaced++;
    if (width > previous) (opens ? blocks : steps).push(width - previous);
    previous = width;
    opens = /\{$/.test(content);
  }
  const step = commonest(blocks), unit = step ?? commonest(steps);
  const isNarrow = step !== undefined && step < WIDEST_LEVEL;
  if (isNarrow && tabbed > Math.max(widelySpaced, spaced / 5)) return { unit: step, mixed: true };
  const hasTabs = tabbed > 0 &&
    (tabbed >= spaced || step === WIDEST_LEVEL && tabbed >= blocks.length / 2);
  return hasTabs ? { unit: "tab" } : unit ? { unit } : undefined;
}
