// Paragraphs and sections.
import type { Text } from "../../core/mod.ts";
import { scanLines } from "./scan.ts";

export const PARAGRAPH_MACROS = "IPLPPPQPP TPHPLIPpLpItpplpipbp";
export const SECTION_MACROS = "SHNHH HUnhsh";

/** Whether a line starts with a form feed, or with one of these two-letter nroff macros. */
export function startsWithMacro(line: string, macros: string): boolean {
  if (line[0] !== ".") return line[0] === "\f";
  const name = line.slice(1, 3).padEnd(2);
  for (let i = 0; i < macros.length; i += 2) {
    if (macros.slice(i, i + 2).padEnd(2) === name) return true;
  }
  return false;
}

/** Whether a line parts two paragraphs. */
export function partsParagraphs(text: Text, line: number, macros: string): boolean {
  const start = text.lineSlice(line, 0, 3);
  return start === "" || startsWithMacro(start, macros);
}

/**
 * The next line in a direction whose start `isBoundary` accepts, after at least one line that is
 * not empty; `undefined` if the text ends first. A boundary is empty, or starts with a brace, a
 * period or a form feed.
 */
export function findBoundary(
  text: Text,
  line: number,
  direction: 1 | -1,
  isBoundary: (start: string) => boolean,
  checkpoint?: () => void,
  sawText: boolean = text.lineLength(line) > 0,
): number | undefined {
  const mayMatter = (lines: string) => !sawText || /(?:^|\n)[\n.\f{}]/.test(lines);
  for (
    const [content, index] of scanLines(text, line + direction, direction, mayMatter, checkpoint)
  ) {
    sawText ||= content !== "";
    if (sawText && isBoundary(content.slice(0, 3))) return index;
  }
}
