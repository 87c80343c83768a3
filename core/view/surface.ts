import { charWidth, isPlain, nextChar, printable, spelledOut } from "./columns.ts";
import type { FaceStore } from "./faces.ts";
import type { Area, Frame, Style } from "./grid.ts";

/**
 * A part of the screen to draw on. Rows and columns count from its own corner, and what falls
 * outside is cut off. Any string is safe: control characters are spelled out, never sent.
 * Where a method takes several faces, each is laid over the one before.
 */
export class Surface {
  /** Its width in cells. */
  readonly width: number;
  /** Its height in rows. */
  readonly height: number;
  readonly #frame: Frame;
  readonly #faces: FaceStore;
  readonly #area: Area;

  /** @internal */
  constructor(frame: Frame, faces: FaceStore, area: Area) {
    this.#frame = frame;
    this.#faces = faces;
    this.#area = area;
    this.width = area.width;
    this.height = area.height;
  }

  /** Writes text on one row, and returns the column after it. */
  write(row: number, column: number, text: string, ...faces: string[]): number {
    const style = this.#style(faces), plain = isPlain(text);
    if (plain && row >= 0 && row < this.height && column >= 0) {
      const shown = text.slice(0, Math.max(0, this.width - column));
      this.#frame.putRun(this.#area.top + row, this.#area.left + column, shown, style);
      return column + shown.length;
    }
    for (let col = 0; col < text.length && column < this.width;) {
      const char = plain ? text[col] : text.slice(col, nextChar(text, col));
      const width = plain ? 1 : charWidth(char, Math.max(column, 0));
      this.put(row, column, char, width, style);
      col += char.length;
      column += width;
    }
    return column;
  }

  /** Blanks all of it. */
  clear(...faces: string[]): void {
    const blank = " ".repeat(this.width);
    for (let row = 0; row < this.height; row++) this.write(row, 0, blank, ...faces);
  }

  /** Lays a face over cells that are already drawn. */
  paint(row: number, column: number, width: number, face: string): void {
    if (row < 0 || row >= this.height) return;
    const { styles } = this.#frame;
    const start = (this.#area.top + row) * this.#frame.width + this.#area.left;
    for (let x = Math.max(0, column); x < Math.min(this.width, column + width); x++) {
      styles[start + x] = this.#faces.over(styles[start + x], face);
    }
  }

  /** Writes characters of one cell each over drawn cells, laying a face over theirs. */
  stamp(row: number, column: number, text: string, face: string): void {
    const start = (this.#area.top + row) * this.#frame.width + this.#area.left;
    for (const char of text) {
      const below = this.#frame.styles[start + column];
      if (below) this.put(row, column, char, charWidth(char), this.#faces.over(below, face));
      column++;
    }
  }

  /** Shows the terminal's cursor here instead of in the current window. */
  setCursor(row: number, column: number): void {
    if (row < 0 || row >= this.height || this.width === 0) return;
    const x = Math.max(0, Math.min(column, this.width - 1));
    this.#frame.cursor = { row: this.#area.top + row, column: this.#area.left + x };
  }

  /** A part of it, as a surface of its own. */
  part({ top, left, width, height }: Area): Surface {
    const y = Math.max(0, top), x = Math.max(0, left);
    return new Surface(this.#frame, this.#faces, {
      top: this.#area.top + y,
      left: this.#area.left + x,
      width: Math.max(0, Math.min(left + width, this.width) - x),
      height: Math.max(0, Math.min(top + height, this.height) - y),
    });
  }

  /** @internal Draws one character that takes `width` cells. */
  put(row: number, column: number, char: string, width: number, style: Style): void {
    if (row < 0 || row >= this.height) return;
    const y = this.#area.top + row, { left } = this.#area, code = char.charCodeAt(0);
    const spelled = code === 9 ? "" : code >= 0x20 && code < 0x7f ? undefined : spelledOut(char);
    if (spelled === undefined && column >= 0 && column + width <= this.width) {
      return this.#frame.put(y, left + column, printable(char), width, style);
    }
    for (let x = Math.max(0, column); x < Math.min(this.width, column + width); x++) {
      const half = column < 0 ? "<" : ">";
      this.#frame.put(
        y,
        left + x,
        spelled === undefined ? half : spelled[x - column] ?? " ",
        1,
        style,
      );
    }
  }

  /** @internal Draws printable ASCII on blank cells: the common case, without the checks. */
  putPlain(row: number, column: number, text: string, styles: Style[], firstStyle: number): void {
    const frame = this.#frame, { chars, styles: cells } = frame;
    const start = (this.#area.top + row) * frame.width + this.#area.left + column;
    const end = Math.min(text.length, this.width - column);
    for (let i = Math.max(0, -column); i < end; i++) {
      chars[start + i] = text[i];
      cells[start + i] = styles[firstStyle + i];
    }
  }

  #style(faces: string[]): Style {
    return faces.reduce((below, face) => this.#faces.over(below, face), this.#faces.base);
  }
}
