import type { Position } from "../position.ts";
import type { Dispose } from "../scope.ts";
import type { Overlay } from "./drawers.ts";
import type { Area } from "./grid.ts";
import { type StyledText, widthOf, wrapStyled, writeStyled } from "./styled.ts";
import type { Surface } from "./surface.ts";
import type { Window } from "./window.ts";

/** Declares a float. It has the faces `float`, `float.border` and `float.selected`. */
export interface FloatSpec {
  /** What it shows. With no lines, it is not drawn. */
  readonly lines: readonly StyledText[];
  /**
   * What it is next to: a position in the window that was current when it opened, or a part of the
   * screen, such as another float's `area`. While that is out of view, so is the float.
   */
  readonly anchor: Position | (() => Area | undefined);
  /** Where it goes if there is room. The default is `"below"`, also where neither side has any. */
  readonly side?: "below" | "above" | "right";
  /** Shown in the border. */
  readonly title?: string;
  /** `false` leaves out the border. */
  readonly border?: boolean;
  /** A face instead of `float`. The selected line has this name with `.selected` after it. */
  readonly face?: string;
  /** The most cells that its text may take. The default is 80. */
  readonly maxWidth?: number;
  /** The most rows that its text may take. The default is 12. */
  readonly maxHeight?: number;
  /** `false` cuts long lines off, as a menu does. */
  readonly wrap?: boolean;
  /** The index of a line to mark and to keep in view, in a float that does not wrap. */
  readonly selected?: number;
}

/** Only this many lines are measured for the width, and only this many rows come of wrapping. */
const MOST_MEASURED = 300, MOST_WRAPPED = 5000;
/** A box that would be squeezed to fewer cells beside its anchor goes below or above it. */
const NARROWEST = 30;

/** The cell of the screen that shows a position, if any does. */
function cellAt(window: Window, { line, col }: Position): Area | undefined {
  const rows = window.rows(), { top, left, width } = window.textArea;
  const y = rows.findLastIndex((row) => row.line === line && row.from >= 0 && row.from <= col);
  const row = rows[y];
  if (!row || !row.last && col >= row.from + row.text.length) return undefined;
  const x = Math.max(0, Math.min(window.cellIn(row, col), width - 1));
  return { top: top + y, left: left + x, width: 1, height: 1 };
}

/** An area, made as high as it must be to take in the row of a cell. */
function withRowOf(cell: Area | undefined, area: Area): Area {
  if (!cell) return area;
  const top = Math.min(area.top, cell.top), end = Math.max(area.top + area.height, cell.top + 1);
  return { ...area, top, height: end - top };
}

/** Where a box goes: on the side that is asked for, unless the other has more of the room it needs. */
function beside(anchor: Area, side: string, wanted: Area, screen: Surface): Area {
  const choose = (size: number, before: number, after: number, prefersAfter: boolean) =>
    prefersAfter ? after >= Math.min(size, before) : before < Math.min(size, after);
  if (side === "right") {
    const end = anchor.left + anchor.width,
      isRight = choose(wanted.width, anchor.left, screen.width - end, true);
    const width = Math.min(wanted.width, isRight ? screen.width - end : anchor.left);
    const height = Math.min(wanted.height, screen.height);
    const top = Math.min(anchor.top, screen.height - height);
    return { top, left: isRight ? end : anchor.left - width, width, height };
  }
  const end = anchor.top + anchor.height,
    isBelow = choose(wanted.height, anchor.top, screen.height - end, side === "below");
  const height = Math.min(wanted.height, isBelow ? screen.height - end : anchor.top);
  const width = Math.min(wanted.width, screen.width);
  const left = Math.max(0, Math.min(anchor.left + wanted.left, screen.width - width));
  return { top: isBelow ? end : anchor.top - height, left, width, height };
}

function drawBorder(box: Surface, title: string | undefined): void {
  const rule = "─".repeat(box.width - 2), faces = ["float", "float.border"];
  for (let y = 0; y < box.height; y++) {
    const edge = y === 0 ? `╭${rule}╮` : y === box.height - 1 ? `╰${rule}╯` : undefined;
    box.write(y, 0, edge ?? "│", ...faces);
    if (!edge) box.write(y, box.width - 1, "│", ...faces);
  }
  if (title) {
    box.part({ top: 0, left: 1, width: box.width - 2, height: 1 }).write(
      0,
      0,
      ` ${title} `,
      "float",
    );
  }
}

/** A box of text over the windows. Made by `e.screen.addFloat`. */
export class Float {
  /** Takes it away. */
  readonly dispose: Dispose;
  readonly #window: Window;
  readonly #invalidate: () => void;
  #spec: FloatSpec;
  #area: Area | undefined;
  #top = 0;
  #widest: number | undefined;
  #wrapped: { width: number; rows: StyledText[] } | undefined;

  /** @internal `isShown` says whether its window is on the screen. */
  constructor(
    spec: FloatSpec,
    window: Window,
    screen: { add(overlay: Overlay): Dispose; isShown(): boolean; invalidate(): void },
  ) {
    this.#spec = spec;
    this.#window = window;
    this.#invalidate = screen.invalidate;
    this.dispose = screen.add({
      order: 20,
      draw: (surface) => this.#draw(surface, screen.isShown()),
    });
  }

  /** Where the latest frame drew it, with its border. */
  get area(): Area | undefined {
    return this.#area;
  }

  /** Changes some of what it was declared with. New lines are shown from their start. */
  update(changes: Partial<FloatSpec>): void {
    if (changes.lines && changes.lines !== this.#spec.lines) {
      this.#top = 0;
      this.#widest = this.#wrapped = undefined;
    }
    this.#spec = { ...this.#spec, ...changes };
    this.#invalidate();
  }

  /** Scrolls down by rows, or up if negative. */
  scroll(rows: number): void {
    this.#top += rows;
    this.#invalidate();
  }

  #rows(width: number): readonly StyledText[] {
    const { lines, wrap = true } = this.#spec;
    if (!wrap) return lines;
    if (this.#wrapped?.width !== width) {
      const rows = lines.values().flatMap((line) => wrapStyled(line, width)).take(MOST_WRAPPED);
      this.#wrapped = { width, rows: rows.toArray() };
    }
    return this.#wrapped.rows;
  }

  #place(screen: Surface, anchor: Area, pad: number, edge: number): Area {
    const { lines, title = "", maxWidth = 80, maxHeight = 12 } = this.#spec;
    let { side = "below" } = this.#spec;
    this.#widest ??= Math.max(1, ...lines.slice(0, MOST_MEASURED).map(widthOf));
    const inner = Math.min(Math.max(this.#widest, widthOf(title)), maxWidth);
    const wanted = { top: 0, left: -pad, width: inner + 2 * pad, height: 1 };
    const least = Math.min(wanted.width, NARROWEST);
    if (side === "right" && beside(anchor, side, wanted, screen).width < least) {
      side = "below";
      anchor = withRowOf(cellAt(this.#window, this.#window.cursor), anchor);
    }
    const { width } = beside(anchor, side, wanted, screen);
    const height = Math.min(this.#rows(Math.max(1, width - 2 * pad)).length, maxHeight) + 2 * edge;
    return beside(anchor, side, { ...wanted, height }, screen);
  }

  #draw(screen: Surface, isShown: boolean): void {
    const { lines, anchor, title, border = true, face = "float", selected = -1 } = this.#spec;
    const at = typeof anchor === "function" ? anchor() : isShown && cellAt(this.#window, anchor);
    this.#area = undefined;
    if (!at || lines.length === 0) return;
    const edge = Number(border), pad = edge + 1, area = this.#place(screen, at, pad, edge);
    const width = area.width - 2 * pad, height = area.height - 2 * edge;
    if (width < 1 || height < 1) return;
    const box = screen.part(this.#area = area), rows = this.#rows(width);
    if (selected >= 0) this.#top = Math.min(selected, Math.max(this.#top, selected + 1 - height));
    const top = this.#top = Math.max(0, Math.min(this.#top, rows.length - height));
    box.clear(face);
    const text = box.part({ top: edge, left: pad, width, height });
    rows.slice(top, top + height).forEach((row, y) => {
      writeStyled(text, y, 0, row, face);
      if (top + y === selected) box.paint(edge + y, edge, width + 2, `${face}.selected`);
    });
    if (border) drawBorder(box, title);
    if (rows.length <= height) return;
    const thumb = Math.round(top / (rows.length - height) * (height - 1));
    box.stamp(edge + thumb, box.width - 1, "┃", "float.border");
  }
}
