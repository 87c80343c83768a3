// An open picker: its selection, and its picture.
import {
  colAt,
  displayWidth,
  type Events,
  nextChar,
  type Surface,
  type Task,
} from "../../../core/mod.ts";
import type { Choices } from "./api.ts";
import type { Matches } from "./matches.ts";
import type { Previewer } from "./preview.ts";
import type { Ranked } from "./ranking.ts";

export const ROWS = 12;
const INDENT = 2;
/** A screen this wide has the preview beside the list, and one lower than this has none. */
const WIDE = 120, LOW = 9;

/** A `label: text` that is too wide loses its end, unless there are matches in that. */
function shortened({ text, positions }: Ranked<unknown>, width: number): string {
  if (width < 2 || displayWidth(text) <= width) return text;
  const head = text.slice(0, colAt(text, width - 1));
  const mayEnd = head.includes(": ") && positions.values().every((at) => at < head.length);
  return mayEnd ? `${head}…` : text;
}

/** Writes an item with its matched characters marked. One that is still too wide loses its start. */
function drawItem(surface: Surface, item: Ranked<unknown>): void {
  const { width } = surface, { positions } = item, text = shortened(item, width - INDENT);
  let index = Math.max(0, text.length - 4 * width), column = INDENT;
  if (displayWidth(text) > width - INDENT) {
    column = surface.write(0, column, "…");
    while (index < text.length && displayWidth(text.slice(index)) > width - column) {
      index = nextChar(text, index);
    }
  }
  while (index < text.length) {
    const next = nextChar(text, index);
    const face = positions.has(index) ? "picker.match" : "picker.item";
    column = surface.write(0, column, text.slice(index, next), face);
    index = next;
  }
}

export class List<T> {
  /** Whether it has been drawn since the query changed. If not, the user is typing ahead. */
  isSeen = false;
  /** What is to go to the quickfix list when it closes. */
  places: Events["pickerlist"] | undefined;
  #selected = 0;
  #first = 0;

  constructor(
    readonly choices: Choices<T>,
    readonly matches: Matches<T>,
    readonly previewer?: Previewer<T>,
  ) {}

  get selection(): T | undefined {
    return this.matches.best[this.#selected]?.item;
  }

  restart(query: string): void {
    this.matches.restart(query);
    this.#selected = this.#first = 0;
    this.isSeen = false;
  }

  /** Waits for the items up to `ahead` after the selected one, unless the user has seen those. */
  *catchUp(ahead = 0): Task {
    const { matches } = this;
    if (matches.isOrdered || !this.isSeen || this.selection === undefined) {
      yield* matches.catchUp(this.#selected + ahead + 1);
    }
  }

  /** A single step goes round the ends. */
  move(by: number): void {
    const count = Math.max(1, this.matches.best.length), wanted = this.#selected + by;
    this.#selected = Math.abs(by) === 1
      ? (wanted + count) % count
      : Math.max(0, Math.min(wanted, count - 1));
  }

  draw(surface: Surface): void {
    const { width, height } = surface, { previewer, selection } = this;
    if (!previewer || height < LOW) return this.#drawItems(surface, ROWS);
    if (width < WIDE) {
      const rows = Math.min(ROWS, Math.ceil(height / 3));
      previewer.draw(
        surface.part({ top: 0, left: 0, width, height: height - rows - 1 }),
        selection,
      );
      return this.#drawItems(surface, rows);
    }
    const left = Math.floor(width * 0.45);
    this.#drawItems(surface.part({ top: 0, left: 0, width: left, height }), height);
    for (let row = 0; row < height; row++) surface.write(row, left, "│ ", "picker.border");
    previewer.draw(surface.part({ top: 0, left: left + 2, width, height }), selection);
  }

  /** Draws them at the bottom of a surface, under a rule if there is room for one. */
  #drawItems(surface: Surface, rows: number): void {
    const { width } = surface, { best, count } = this.matches;
    const height = Math.min(rows, Math.max(1, surface.height - 1)), top = surface.height - height;
    surface.write(top - 1, 0, `── ${count} `.padEnd(width, "─"), "picker.border");
    surface.part({ top, left: 0, width, height }).clear();

    this.#first = Math.max(this.#selected + 1 - height, Math.min(this.#first, this.#selected));
    const shown = best.slice(this.#first, this.#first + height);
    const widest = Math.max(...shown.map(({ text }) => displayWidth(text)));
    const details = shown.map(({ item }) => this.choices.detail?.(item) ?? "");
    // The details stand in one column, and can count on half of the width.
    const wanted = Math.max(0, ...details.map((detail) => detail ? displayWidth(detail) + 2 : 0));
    const room = width - Math.min(wanted, width >> 1);
    shown.forEach((ranked, index) => {
      const row = surface.part({ top: top + index, left: 0, width, height: 1 });
      drawItem(row.part({ top: 0, left: 0, width: room, height: 1 }), ranked);
      row.write(0, Math.min(INDENT + widest, room) + 2, details[index], "picker.detail");
      if (this.#first + index !== this.#selected) return;
      row.write(0, 0, ">");
      row.paint(0, 0, width, "picker.selected");
    });
    this.isSeen = true;
  }
}
