import type { StyledText } from "./styled.ts";

/** The part of a line that one screen row shows. */
export interface Row {
  /** The line's index. */
  readonly line: number;
  /** Where in the line the row starts. It is -1, -2 and so on for a decoration's rows above it. */
  readonly from: number;
  /** The row's characters. */
  readonly text: string;
  /** Whether it reaches the end of the line. */
  readonly last: boolean;
  /** For a row that stands for hidden lines: the index after the last of them. Its `text` is empty. */
  readonly end?: number;
  /** @internal What is drawn in place of text, on those two kinds of row. */
  readonly shown?: StyledText;
  /** @internal Decorations' text within it, in order. */
  readonly inserts?: readonly Insert[];
  /** @internal The column within the line of its first character, which tabs depend on. */
  readonly column: number;
  /** @internal The cell of its first character: negative if that is partly scrolled off. */
  readonly x: number;
  /** @internal Whether it is all printable ASCII. */
  readonly plain: boolean;
}

/** Text that is shown before the character at `col` of a line. */
export interface Insert {
  readonly col: number;
  readonly text: StyledText;
  readonly width: number;
}

/** Lines that a window does not show. */
export interface Hidden {
  /** The first line's index. */
  readonly start: number;
  /** The index after the last line's. */
  readonly end: number;
  /** One row to show in their place, in the face `folded`. Without this they take no room. */
  readonly summary?: StyledText;
}

/** The cells that inserts take up to the character at `col`. */
export function insertedWidth(inserts: readonly Insert[] | undefined, col: number): number {
  return inserts?.reduce((sum, insert) => insert.col <= col ? sum + insert.width : sum, 0) ?? 0;
}

/** A row that shows none of the buffer's text. */
export function standIn(line: number, from: number, shown: StyledText, end?: number): Row {
  return { line, from, text: "", last: from === 0, end, shown, column: 0, x: 0, plain: true };
}
