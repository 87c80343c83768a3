// Breaking paragraphs into lines of a given width.
import { charWidth, displayWidth, nextChar } from "../../core/mod.ts";
import { isBlank } from "./classes.ts";
import { blanked, type Lead, leadOf, nextLeader } from "./comments.ts";
import { indentWidth, leadingBlanks, makeIndent } from "./indent.ts";
import { gapBetween } from "./join.ts";
import type { Leader } from "./leaders.ts";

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
  readonly leaders?: readonly Leader[];
  /** Where the text of a list item starts, if a line is one. Its other lines are indented to there. */
  listItem?(line: string): number | undefined;
  /** The lines after a paragraph's first get the indent of its second. */
  readonly secondIndent?: boolean;
  /**
   * Which lines are to stay as they are. Giving this says that the text has markup: indents stay
   * too, and so do the line breaks that Markdown's two spaces or backslash ask for.
   */
  readonly kept?: readonly boolean[];
}

/**
 * The blanks at which a line that is too long should break: the last that leave the part before
 * them within `width`, or else the first. An indent is no place to break, nor is what comes
 * before `start`.
 */
export function findBreak(
  line: string,
  width: number,
  tabstop: number,
  start = 0,
): { from: number; to: number } | undefined {
  const indent = line.slice(0, start) + leadingBlanks(line.slice(start));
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

/** The blanks before what would mean a list, a quotation, a heading, a rule or code on a new line. */
const BEFORE_MARKUP =
  /(?<![ \t])[ \t]+(?=(?:[-=]+|[+*]|[*_]{3,}|#{1,6}|\d{1,9}[.)])(?: |$)|>|```|~~~)/g;

/** Breaks a text into lines, of which the first follows `head` and the others `hang`. */
function broken(text: string, head: string, hang: string, style: FillStyle): string[] {
  const { width, tabstop } = style, lines: string[] = [];
  const glued = style.kept ? text.replace(BEFORE_MARKUP, ({ length }) => "_".repeat(length)) : text;
  // Only some lines' worth of whole words is looked at for each break.
  const enough = RegExp(`.{0,${40 * width}}[^ \\t]*[ \\t]*.?`, "sy");
  for (let at = 0, prefix = head;; prefix = hang) {
    enough.lastIndex = at;
    const line = prefix + enough.exec(glued)![0];
    const gap = overflows(line, style) && findBreak(line, width, tabstop, prefix.length);
    if (!gap || gap.to === line.length) return [...lines, prefix + text.slice(at)];
    lines.push(prefix + text.slice(at, at + gap.from - prefix.length));
    at += gap.to - prefix.length;
  }
}

interface Line {
  readonly whole: string;
  readonly lead: Lead;
  /** Its leader, or else its indent. */
  readonly margin: string;
  /** Its list item's marker, with the blanks after that. */
  readonly marker: string | undefined;
  readonly isKept: boolean;
}

function parseLine(whole: string, index: number, style: FillStyle): Line {
  const lead = leadOf(whole, style.leaders ?? []), margin = lead.text || leadingBlanks(whole);
  const item = style.listItem?.(whole.slice(lead.text.length));
  return {
    whole,
    lead,
    margin,
    marker: item === undefined ? undefined : whole.slice(margin.length, lead.text.length + item),
    isKept: margin === whole || !!lead.leader?.flags.includes("e") || !!style.kept?.[index],
  };
}

/** Whether a line ends in Markdown's two spaces or backslash, or ends a comment. */
function asksForBreak(line: string, { leaders = [] }: FillStyle): boolean {
  const ends = leaders.filter(({ flags }) => flags.includes("e")).map(({ marker }) => marker);
  return ["  ", "\\", ...ends].some((end) => line.endsWith(end));
}

/** Whether a line is in the paragraph of the one above it. */
function goesOn(above: Line, line: Line, style: FillStyle): boolean {
  if (above.isKept || line.isKept || line.marker !== undefined) return false;
  if (style.kept && asksForBreak(above.whole, style)) return false;
  const flags = above.lead.leader?.flags ?? "", ink = ({ text }: Lead) => text.replace(/\s/g, "");
  if (flags.includes("f")) return !line.lead.leader;
  if (flags.includes("s")) return !!line.lead.leader?.flags.includes("m");
  return ink(above.lead) === ink(line.lead);
}

function fillParagraph(lines: readonly Line[], style: FillStyle): string[] {
  const { tabstop, expandtab = false } = style, [first, second] = lines;
  if (first.isKept) return [first.whole];
  const { lead, marker = "" } = first;
  const retabbed = (blanks: string) =>
    lead.leader || style.kept
      ? blanks
      : makeIndent(indentWidth(blanks, tabstop), { tabstop, expandtab });
  const margin = retabbed(first.margin);

  function hang(): string {
    if (style.secondIndent && second) return retabbed(second.margin);
    if (lead.leader) return nextLeader(lead) + blanked(marker);
    return marker || style.autoindent || style.kept ? retabbed(margin + blanked(marker)) : "";
  }

  const parts = lines.map(({ whole, margin }) => whole.slice(margin.length));
  const text = parts
    .map((part, i) => i === 0 ? part : gapBetween(parts[i - 1], part, style.joinspaces) + part)
    .join("");
  return broken(text.slice(marker.length), margin + marker, hang(), style);
}

/** Fills each paragraph among these lines, as `gq` does. A blank line or a new leader ends one. */
export function fillLines(lines: readonly string[], style: FillStyle): string[] {
  const paragraphs: Line[][] = [];
  lines.forEach((whole, index) => {
    const line = parseLine(whole, index, style), open = paragraphs.at(-1);
    if (open && goesOn(open.at(-1)!, line, style)) open.push(line);
    else paragraphs.push([line]);
  });
  return paragraphs.flatMap((paragraph) => fillParagraph(paragraph, style));
}
