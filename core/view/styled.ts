// Text with faces, for what is drawn beside a buffer's own.
import { colAt, displayWidth, nextChar } from "./columns.ts";
import type { Surface } from "./surface.ts";

/** A piece of text in one face. */
export interface StyledPart {
  /** The characters. Control characters are spelled out, never sent. */
  readonly text: string;
  /** The face's name. */
  readonly face?: string;
}

/** One line of text to draw: plain, or in parts with faces. */
export type StyledText = string | readonly StyledPart[];

export function partsOf(line: StyledText): readonly StyledPart[] {
  return typeof line === "string" ? [{ text: line }] : line;
}

export function plainText(line: StyledText): string {
  return typeof line === "string" ? line : line.map(({ text }) => text).join("");
}

export function widthOf(line: StyledText): number {
  return displayWidth(plainText(line));
}

/** Writes a line with its parts' faces over `faces`, and returns the column after it. */
export function writeStyled(
  surface: Surface,
  row: number,
  column: number,
  line: StyledText,
  ...faces: string[]
): number {
  for (const { text, face } of partsOf(line)) {
    column = surface.write(row, column, text, ...faces, ...face ? [face] : []);
  }
  return column;
}

function slice(line: StyledText, from: number, to: number): StyledText {
  let end = 0;
  return partsOf(line).flatMap(({ text, face }) => {
    const start = end;
    end += text.length;
    return end <= from || start >= to
      ? []
      : { text: text.slice(Math.max(0, from - start), to - start), face };
  });
}

/** A line as rows of at most `width` cells, broken after a space where there is one. */
export function* wrapStyled(line: StyledText, width: number): Generator<StyledText> {
  const text = plainText(line);
  let from = 0;
  do {
    // No character takes fewer cells than this share of its units.
    const ahead = text.slice(from, from + (width + 1) * 8);
    const fits = Math.max(colAt(ahead, width), nextChar(ahead, 0));
    const space = from + fits < text.length ? ahead.lastIndexOf(" ", fits) : -1;
    const to = from + (space > 0 ? space + 1 : fits);
    yield slice(line, from, to);
    from = to;
  } while (from < text.length);
}
