// The menu on the screen, and the documentation beside it.
import {
  displayWidth,
  type Editor,
  type Float,
  type Position,
  type StyledPart,
  type StyledText,
} from "../../../core/mod.ts";
import { clipped } from "../../text/mod.ts";
import type { Offer } from "./offers.ts";

const ROWS = 10;
/** The most cells for a label, a kind and a detail. */
const LABEL = 60, KIND = 14, DETAIL = 30;

const cellOf = (text: string, width: number): string =>
  clipped(text.slice(0, width * 8).replace(/\s/g, " "), width);

function withMatches(label: string, matched: readonly number[]): StyledPart[] {
  let index = 0;
  return [...label].map((text) => {
    const face = matched.includes(index) ? "completion.match" : undefined;
    index += text.length;
    return { text, face };
  });
}

function rowsOf(offers: readonly Offer[]): StyledText[] {
  const cells = offers.map(({ item: { label, kind = "", detail = "" } }) => [
    cellOf(label, LABEL),
    cellOf(kind, KIND),
    cellOf(detail, DETAIL),
  ]);
  const widths = [0, 1].map((i) => Math.max(...cells.map((row) => displayWidth(row[i]))));
  const gap = (row: string[], i: number) =>
    " ".repeat(widths[i] - displayWidth(row[i]) + (widths[i] && 2));
  return cells.map((row, index) => [
    ...withMatches(row[0], offers[index].matched),
    { text: row[1] || row[2] ? gap(row, 0) + row[1] : "", face: "completion.kind" },
    { text: row[2] && gap(row, 1) + row[2], face: "completion.detail" },
  ]);
}

function documentationOf({ details: { detail, documentation = [] }, item }: Offer): StyledText[] {
  const isNew = detail && (detail !== item.detail || cellOf(detail, DETAIL) !== detail);
  const heading = isNew ? [...detail.split("\n"), ...documentation.length > 0 ? [""] : []] : [];
  return [...heading, ...documentation];
}

export class Menu {
  #floats: { list: Float; documentation: Float } | undefined;
  #offers: readonly Offer[] = [];

  constructor(private readonly e: Editor) {
    e.faces.define("completion.match", { bold: true });
    e.faces.define("completion.kind", { italic: true });
    e.faces.define("completion.detail", { dim: true });
  }

  get isOpen(): boolean {
    return !!this.#floats;
  }

  /** Shows offers under a position. `selected` may be an index that has none. */
  show(offers: readonly Offer[], anchor: Position, selected = -1): void {
    if (offers.length === 0) return this.hide();
    const { list, documentation } = this.#floats ??= this.#open(anchor), offer = offers[selected];
    if (offers !== this.#offers) list.update({ lines: rowsOf(this.#offers = offers) });
    list.update({ anchor, selected: offer ? selected : -1 });
    documentation.update({ lines: offer ? documentationOf(offer) : [] });
  }

  hide(): void {
    this.#floats?.list.dispose();
    this.#floats?.documentation.dispose();
    this.#floats = undefined;
    this.#offers = [];
  }

  #open(anchor: Position): { list: Float; documentation: Float } {
    const { screen } = this.e, shape = { border: false, wrap: false, maxHeight: ROWS };
    const list = screen.addFloat({ lines: [], anchor, face: "menu", ...shape });
    const beside = { anchor: () => list.area, side: "right", maxWidth: 60 } as const;
    return { list, documentation: screen.addFloat({ lines: [], ...beside }) };
  }
}
