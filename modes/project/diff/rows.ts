// Slots as screen rows. A slot is as high as its highest line, and the other sides are padded.
import { pos, type Position, type Row, type StyledText, type Window } from "../../../core/mod.ts";
import { type Block, lineIn, slotOf } from "./blocks.ts";

/** A line is measured up to this many rows. */
const MOST_ROWS = 1000;

/** The measures of some windows for one frame. */
export class Rows {
  readonly #heights = new Map<number, number>();
  readonly #gaps = new Map<string, StyledText[]>();
  readonly #wraps: boolean;

  /** Of a long run of slots, only as many as a screen has rows are measured: the last. */
  constructor(
    readonly blocks: readonly Block[],
    private readonly sides: ReadonlyMap<Window, number>,
    private readonly screen: { readonly width: number; readonly height: number },
  ) {
    this.#wraps = sides.keys().some(({ options }) => options.get("wrap"));
  }

  /** The padding of the line before, and then the filler for the lines that only others have. */
  above(window: Window, line: number): readonly StyledText[] | undefined {
    const side = this.sides.get(window)!, slot = slotOf(this.blocks, side, line);
    const previous = line > 0 ? slotOf(this.blocks, side, line - 1) : -1;
    const padding = line > 0 && this.#wraps
      ? this.#height(previous) - this.#rowsOf(window, line - 1).length
      : 0;
    const filler = this.#between(previous + 1, slot), key = `${padding} ${filler}`;
    if (padding + filler <= 0) return undefined;
    if (!this.#gaps.has(key)) {
      const dashes = [{ text: "-".repeat(this.screen.width), face: "diff.filler" }];
      this.#gaps.set(key, new Array(padding + filler).fill(dashes).fill("", 0, padding));
    }
    return this.#gaps.get(key);
  }

  /** The top of `window` that is level with the first row of `leader`. */
  levelWith(leader: Window, { line, from }: Row, window: Window): Position {
    let slot = slotOf(this.blocks, this.sides.get(leader)!, line);
    let offset = from > 0 ? this.#rowsOf(leader, line).findIndex((row) => row.from === from) : from;
    if (from > 0) offset = Math.max(0, offset);
    while (offset < 0 && slot > 0) offset += this.#height(--slot);
    const side = this.sides.get(window)!, found = lineIn(this.blocks, side, slot);
    const row = found.isThere && (offset > 0 ? this.#rowsOf(window, found.line)[offset] : true);
    if (row) return pos(found.line, row === true ? 0 : row.from);
    const next = found.line + Number(found.isThere);
    return pos(next, offset - this.#between(slot, slotOf(this.blocks, side, next)));
  }

  #between(start: number, end: number): number {
    if (!this.#wraps || start >= end) return end - start;
    const measured = Math.max(start + 1, end - this.screen.height);
    let rows = this.#height(start) + measured - start - 1;
    for (let slot = measured; slot < end; slot++) rows += this.#height(slot);
    return rows;
  }

  #height(slot: number): number {
    if (!this.#wraps) return 1;
    let height = this.#heights.get(slot);
    if (height) return height;
    height = 1;
    for (const [window, side] of this.sides) {
      const { line, isThere } = lineIn(this.blocks, side, slot);
      if (isThere) height = Math.max(height, this.#rowsOf(window, line).length);
    }
    this.#heights.set(slot, height);
    return height;
  }

  #rowsOf(window: Window, line: number): Row[] {
    const rows = [window.rowAt(pos(line))];
    if (!window.options.get("wrap")) return rows;
    for (let [row] = rows; !row.last && rows.length < MOST_ROWS; rows.push(row)) {
      row = window.rowAt(pos(line, row.from + row.text.length));
    }
    return rows;
  }
}
