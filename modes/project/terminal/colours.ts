// The colours and attributes of a terminal's cells, as faces.
import type { IBufferCell, IBufferLine } from "@xterm/headless";
import type { Color, Editor, Span, Style } from "../../../core/mod.ts";

/** A face is never forgotten, so after this many, a 24-bit colour gives way to the palette's. */
const MOST_EXACT = 2000;

const ATTRIBUTES = {
  bold: "isBold",
  dim: "isDim",
  italic: "isItalic",
  underline: "isUnderline",
  reverse: "isInverse",
  strike: "isStrikethrough",
} as const;

/** The nearest in the palette's cube, whose levels are 0, 95, 135, 175, 215 and 255. */
function inPalette(rgb: number): number {
  const level = (byte: number) => byte < 48 ? 0 : Math.max(1, Math.round((byte - 55) / 40));
  return 16 + 36 * level(rgb >> 16) + 6 * level(rgb >> 8 & 0xff) + level(rgb & 0xff);
}

export class Colours {
  readonly #defined = new Set<string>();

  constructor(private readonly e: Editor) {}

  spans(cells: IBufferLine): Span[] {
    const spans: Span[] = [], cell = cells.getCell(0)!;
    const open = new Map<string, { from: number; to: number; face: string }>();
    for (let x = 0, from = 0; cells.getCell(x, cell); x += cell.getWidth() || 1) {
      const to = from + (cell.getChars().length || 1);
      for (const face of cell.isAttributeDefault() ? [] : this.#facesOf(cell)) {
        const span = open.get(face);
        if (span?.to === from) span.to = to;
        else spans.push(open.set(face, { from, to, face }).get(face)!);
      }
      from = to;
    }
    return spans;
  }

  #facesOf(cell: IBufferCell): string[] {
    const faces = [];
    if (!cell.isFgDefault()) faces.push(this.#colour("fg", cell.getFgColor(), cell.isFgRGB()));
    if (!cell.isBgDefault()) faces.push(this.#colour("bg", cell.getBgColor(), cell.isBgRGB()));
    for (const [name, test] of Object.entries(ATTRIBUTES)) {
      if (cell[test]()) faces.push(this.#face(`terminal.${name}`, { [name]: true }));
    }
    return faces;
  }

  #colour(side: "fg" | "bg", value: number, isRgb: boolean): string {
    const colour: Color = isRgb ? `#${value.toString(16).padStart(6, "0")}` : value;
    const face = `terminal.${side}.${colour}`;
    return isRgb && this.#defined.size >= MOST_EXACT && !this.#defined.has(face)
      ? this.#colour(side, inPalette(value), false)
      : this.#face(face, { [side]: colour });
  }

  #face(face: string, style: Style): string {
    if (!this.#defined.has(face)) this.e.faces.define(face, style);
    this.#defined.add(face);
    return face;
  }
}
