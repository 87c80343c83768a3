// Measuring, making and shifting indents.
import { type Buffer, displayWidth, Failure, pos, type Text } from "../../core/mod.ts";
import { type HasOptions, textOption } from "./options.ts";

/** The options that say what an indent looks like. */
export interface IndentStyle {
  readonly tabstop: number;
  /** Never 0. */
  readonly shiftwidth: number;
  readonly expandtab: boolean;
  readonly shiftround: boolean;
}

const WIDEST = 1e6;

export function indentStyle(of: HasOptions): IndentStyle {
  const tabstop = of.options.get("tabstop");
  return {
    tabstop,
    shiftwidth: textOption(of, "shiftwidth") || tabstop,
    expandtab: textOption(of, "expandtab") && !textOption(of, "paste"),
    shiftround: textOption(of, "shiftround"),
  };
}

export const withoutEndBlanks = (text: string): string => text.replace(/(?<![ \t])[ \t]+$/, "");

/** The blanks that a string starts with. */
export function leadingBlanks(line: string): string {
  let end = 0;
  while (line[end] === " " || line[end] === "\t") end++;
  return line.slice(0, end);
}

/** The blanks that a line of a text starts with, however long the line is. */
export function indentOf(text: Text, line: number): string {
  for (let wanted = 128;; wanted *= 16) {
    const blanks = leadingBlanks(text.lineSlice(line, 0, wanted));
    if (blanks.length < wanted) return blanks;
  }
}

/** The screen columns that a string's indent takes. */
export function indentWidth(line: string, tabstop: number): number {
  return displayWidth(leadingBlanks(line), tabstop);
}

/** Blanks that reach from the screen column `start` to `width`. */
export function makeIndent(
  width: number,
  { tabstop, expandtab }: Pick<IndentStyle, "tabstop" | "expandtab">,
  start = 0,
): string {
  if (width - start > WIDEST) throw new Failure(`An indent can be at most ${WIDEST} columns wide`);
  const tabs = expandtab ? 0 : Math.floor(width / tabstop) - Math.floor(start / tabstop);
  return tabs > 0
    ? "\t".repeat(tabs) + " ".repeat(width % tabstop)
    : " ".repeat(Math.max(0, width - start));
}

/** Gives a line an indent of `width` columns, and returns that indent. */
export function setIndent(buffer: Buffer, line: number, width: number, style: IndentStyle): string {
  const old = indentOf(buffer.text, line), indent = makeIndent(width, style);
  if (indent !== old) buffer.replace(pos(line), pos(line, old.length), indent);
  return indent;
}

/** An indent's width after shifting it right by `steps`, or left if that is negative. */
export function shifted(width: number, steps: number, shiftwidth: number, round: boolean): number {
  const rounded = (steps < 0 ? Math.ceil : Math.floor)(width / shiftwidth) * shiftwidth;
  return Math.max(0, (round ? rounded : width) + steps * shiftwidth);
}

/** Shifts the lines from `start` up to `end` as `>` does, or as `<` if `steps` is negative. */
export function shiftLines(
  buffer: Buffer,
  start: number,
  end: number,
  steps: number,
  style: IndentStyle,
): void {
  const { tabstop, shiftwidth, shiftround } = style, known = new Map<string, string>();
  function shift(line: string): string {
    if (line === "") return line;
    const old = leadingBlanks(line);
    let indent = known.get(old);
    if (indent === undefined) {
      indent = makeIndent(
        shifted(displayWidth(old, tabstop), steps, shiftwidth, shiftround),
        style,
      );
      known.set(old, indent);
    }
    return indent + line.slice(old.length);
  }
  buffer.rewrite(start, end, (lines) => lines.split("\n").map(shift).join("\n"));
}
