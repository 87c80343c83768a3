// Breaking paragraphs into lines of a given width.
import { charWidth, displayWidth, nextChar } from "../../core/mod.ts";
import { isBlank } from "./classes.ts";
import { leaderOf, nextLeader } from "./comments.ts";
import { indentWidth, leadingBlanks, makeIndent } from "./indent.ts";
import { gapBetween } from "./join.ts";

/** How text is filled. */
export interface FillStyle {
  /** The longest line, in screen columns. */
  readonly width: number;
  readonly tabstop: number;
  readonly expandtab?: boolean;
  /** Each line gets the indent of the paragraph's first. */
  readonly autoindent?: boolean;
  /** Two spaces follow a sentence that ended a line. */
  readonly joinspaces?: boolean;
  /** What starts a comment, such as `//`. Lines that have it are filled behind it. */
  readonly leaders?: readonly string[];
}

/**
 * The blanks at which a line that is too long should break: the last that leave the part before
 * them within `width`, or else the first. An indent is no place to break.
 */
export function findBreak(
  line: string,
  width: number,
  tabstop: number,
): { from: number; to: number } | undefined {
  const indent = leadingBlanks(line);
  let found: { from: number; to: number } | undefined;
  for (let col = indent.length, column = displayWidth(indent, tabstop); col < line.length;) {
    if (column > width && found) return found;
    const next = nextChar(line, col);
    if (isBlank(line[col])) {
      if (found?.to === col) found.to = next;
      else found = { from: col, to: next };
    }
    column += charWidth(line.slice(col, next), column, tabstop);
    col = next;
    while (column > width && found?.to === col && isBlank(line[col])) found.to = ++col;
  }
  return found;
}

/** Whether more than blanks lie beyond `width`. It looks no further than it must. */
function overflows(line: string, { width, tabstop }: FillStyle): boolean {
  const trimmed = line.trimEnd();
  return trimmed.length > 40 * width || displayWidth(trimmed, tabstop) > width;
}

/** Fills each paragraph among these lines, as `gq` does. A blank line or a new leader ends one. */
export function fillLines(lines: readonly string[], style: FillStyle): string[] {
  const { leaders = [], width, tabstop } = style, runs: { leader: string; lines: string[] }[] = [];
  for (const line of lines) {
    const leader = leaderOf(line, leaders);
    if (runs.at(-1)?.leader !== leader) runs.push({ leader, lines: [] });
    runs.at(-1)!.lines.push(line.slice(leader.length));
  }
  return runs.flatMap(({ leader, lines }) => {
    const room = Math.max(1, width - displayWidth(leader, tabstop));
    const filled = fillParagraphs(lines, { ...style, width: room });
    return filled.map((line, index) => (index === 0 ? leader : nextLeader(leader)) + line);
  });
}

function fillParagraphs(lines: readonly string[], style: FillStyle): string[] {
  const { width, tabstop, expandtab = false } = style, filled: string[] = [];
  let open: string | undefined;
  for (const line of lines) {
    const rest = line.slice(leadingBlanks(line).length);
    if (rest === "") {
      filled.push(...open === undefined ? [line] : [open, line]);
      open = undefined;
      continue;
    }
    open = open === undefined
      ? makeIndent(indentWidth(line, tabstop), { tabstop, expandtab }) + rest
      : open + gapBetween(open, rest, style.joinspaces) + rest;
    while (overflows(open, style)) {
      const gap = findBreak(open, width, tabstop);
      if (!gap || gap.to === open.length) break;
      filled.push(open.slice(0, gap.from));
      open = (style.autoindent ? leadingBlanks(open) : "") + open.slice(gap.to);
    }
  }
  return open === undefined ? filled : [...filled, open];
}
