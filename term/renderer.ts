import type { CursorShape, Echo, Frame, Style } from "../core/view/grid.ts";
import * as ansi from "./ansi.ts";
import { styleSequence } from "./colors.ts";

const showsWhenBlank = (style: Style): boolean =>
  style.bg !== undefined || !!(style.reverse || style.underline || style.undercurl || style.strike);

/** Turns frames into the text that changes the terminal from one to the next. */
export class Renderer {
  #shown: Frame | undefined;
  #shape: CursorShape | undefined = "block";
  #style: Style | undefined;
  readonly #sequences = new Map<Style, string>();

  constructor(
    private readonly colors: number,
    private readonly shapes: boolean,
    private readonly undercurl = false,
  ) {}

  /** Assumes nothing about what the terminal shows. */
  forget(): void {
    this.#shown = this.#shape = undefined;
  }

  render(frame: Frame): string {
    const { width, height, cursor, shape } = frame;
    const shown = this.#shown?.width === width && this.#shown.height === height
      ? this.#shown
      : undefined;
    this.#shown = frame;
    this.#style = undefined;
    let cells = shown ? "" : ansi.RESET_STYLE + ansi.ERASE_SCREEN;
    for (let row = 0; row < height; row++) cells += this.#row(frame, shown, row);
    const newShape = this.shapes && shape !== this.#shape ? ansi.SHAPES[shape] : "";
    this.#shape = shape;
    const isStill = cursor?.row === shown?.cursor?.row && cursor?.column === shown?.cursor?.column;
    if (cells === "" && isStill) return newShape;
    const place = cursor
      ? ansi.moveTo(cursor.row, cursor.column) + ansi.SHOW_CURSOR
      : ansi.HIDE_CURSOR;
    if (cells === "") return newShape + place;
    return ansi.BEGIN_FRAME + ansi.HIDE_CURSOR + cells + ansi.RESET_STYLE + newShape + place +
      ansi.END_FRAME;
  }

  /** Inserts a character at the cursor, unless something other than its line's text is there. */
  echo({ char, tail }: Echo): string {
    if (!this.#shown?.cursor) return "";
    const { chars, styles, width, cursor: { row, column } } = this.#shown;
    const at = row * width + column, end = at + tail.length;
    for (let i = at; i <= end; i++) if (chars[i] !== (tail[i - at] ?? " ")) return "";
    for (let i = end; i > at; i--) {
      chars[i] = chars[i - 1];
      styles[i] = styles[i - 1];
    }
    chars[at] = char;
    this.#shown.cursor = { row, column: column + 1 };
    this.#style = undefined;
    let out = "";
    for (let i = at; i <= end; i++) out += this.#select(styles[i]) + chars[i];
    return out + ansi.RESET_STYLE + (tail && ansi.moveTo(row, column + 1));
  }

  /** Redraws a row from its first changed cell to its last. */
  #row({ chars, styles, width }: Frame, shown: Frame | undefined, row: number): string {
    const start = row * width, end = start + width;
    let from = start, to = end;
    if (shown) {
      const oldChars = shown.chars, oldStyles = shown.styles;
      while (from < end && chars[from] === oldChars[from] && styles[from] === oldStyles[from]) {
        from++;
      }
      if (from === end) return "";
      while (chars[to - 1] === oldChars[to - 1] && styles[to - 1] === oldStyles[to - 1]) to--;
      if (chars[from] === "") from--;
    }
    let blank = end;
    const lastStyle = styles[end - 1];
    if (!showsWhenBlank(lastStyle)) {
      while (blank > from && chars[blank - 1] === " " && styles[blank - 1] === lastStyle) blank--;
    }
    if (!shown && blank === start) return "";
    let out = ansi.moveTo(row, from - start);
    for (let at = from; at < Math.min(to, blank); at++) {
      const char = chars[at];
      if (char === "") continue;
      out += this.#select(styles[at]);
      if (char.length === 1 && char < "\u2600") out += char;
      else out += unsure(char, row, at - start, chars[at + 1] === "" ? 2 : 1);
    }
    return shown && to > blank ? out + this.#select(lastStyle) + ansi.ERASE_REST_OF_ROW : out;
  }

  #select(style: Style): string {
    if (style === this.#style) return "";
    this.#style = style;
    let sequence = this.#sequences.get(style);
    if (!sequence) {
      this.#sequences.set(style, sequence = styleSequence(style, this.colors, this.undercurl));
    }
    return sequence;
  }
}

/** Terminals disagree on the width of emoji and clusters: blank the cells, then say where we are. */
function unsure(char: string, row: number, column: number, width: number): string {
  if (char.length === 1 && char >= "\u2e80") return char;
  const blank = width === 2 ? `  ${ansi.moveTo(row, column)}` : "";
  return blank + char + ansi.moveTo(row, column + width);
}
