/** An index into the terminal's palette (0 to 255), or `"#rrggbb"`. */
export type Color = number | `#${string}`;

/** How text looks. What is left out shows through from below. */
export interface Style {
  /** The text's colour. */
  readonly fg?: Color;
  /** The colour behind it. */
  readonly bg?: Color;
  /** Bold. */
  readonly bold?: boolean;
  /** Faint. */
  readonly dim?: boolean;
  /** Italic. */
  readonly italic?: boolean;
  /** Underlined. */
  readonly underline?: boolean;
  /** Underlined with a wave where the terminal can, and else with a line. */
  readonly undercurl?: boolean;
  /** The colour of either, where the terminal can draw waves. */
  readonly underlineColor?: Color;
  /** With the two colours swapped. */
  readonly reverse?: boolean;
  /** Struck through. */
  readonly strike?: boolean;
}

/** The shape of the terminal's cursor. `"block"` leaves it as the user has set it. */
export type CursorShape = "block" | "bar" | "underline";

/** A rectangle of screen cells, counted from 0. */
export interface Area {
  /** Its first row. */
  readonly top: number;
  /** Its first column. */
  readonly left: number;
  /** Its width in cells. */
  readonly width: number;
  /** Its height in rows. */
  readonly height: number;
}

/** A character that goes under the terminal's cursor, and the rest of its line, which moves on. */
export interface Echo {
  readonly char: string;
  readonly tail: string;
}

/** One picture of the whole screen. Equal styles are the same object. */
export class Frame {
  /** Row after row. The cell to the right of a wide character holds `""`. */
  readonly chars: string[];
  readonly styles: Style[];
  cursor: { row: number; column: number } | undefined;
  shape: CursorShape = "block";

  constructor(readonly width: number, readonly height: number, base: Style) {
    this.chars = new Array(width * height).fill(" ");
    this.styles = new Array(width * height).fill(base);
  }

  clear(base: Style): void {
    this.chars.fill(" ");
    this.styles.fill(base);
    this.cursor = undefined;
  }

  /** Puts a printable character of width 1 or 2, and blanks any wide one that it cuts in half. */
  put(row: number, column: number, char: string, width: number, style: Style): void {
    const { chars, styles } = this, at = row * this.width + column;
    if (chars[at] === "") chars[at - 1] = " ";
    if (chars[at + width] === "") chars[at + width] = " ";
    chars[at] = char;
    styles[at] = style;
    if (width === 2) {
      chars[at + 1] = "";
      styles[at + 1] = style;
    }
  }

  /** Puts printable ASCII that fits in the row. */
  putRun(row: number, column: number, text: string, style: Style): void {
    const { chars } = this, at = row * this.width + column, end = at + text.length;
    if (text === "") return;
    if (chars[at] === "") chars[at - 1] = " ";
    if (chars[end] === "") chars[end] = " ";
    for (let i = 0; i < text.length; i++) chars[at + i] = text[i];
    this.styles.fill(style, at, end);
  }

  /** The text of one row, for tests and screenshots. */
  rowText(row: number): string {
    return this.chars.slice(row * this.width, (row + 1) * this.width).join("").trimEnd();
  }
}
