// How a text is indented, going by its first lines.
import type { Text } from "../../../core/mod.ts";

const LINES_READ = 300;
const DEEPEST = 100;
const WIDEST_LEVEL = 8;

/** The spaces in one level, `"tab"`, or `undefined` if the text does not say. */
export function detectUnit(text: Text): number | "tab" | undefined {
  const steps = new Array<number>(WIDEST_LEVEL + 1).fill(0);
  let tabbed = 0, spaced = 0, previous = 0;
  for (let line = 0; line < LINES_READ && text.hasLine(line); line++) {
    // The stars of a block comment are one space off, and say nothing.
    const indent = /^[ \t]*(?=[^ \t*])/.exec(text.lineSlice(line, 0, DEEPEST))?.[0];
    if (indent === undefined) continue;
    if (indent.includes("\t")) {
      tabbed++;
      continue;
    }
    const step = indent.length - previous;
    if (indent.length > 1) spaced++;
    if (step > 1 && step <= WIDEST_LEVEL) steps[step]++;
    previous = indent.length;
  }
  if (tabbed > 0 && tabbed >= spaced) return "tab";
  const most = Math.max(...steps);
  return most > 0 ? steps.indexOf(most) : undefined;
}
