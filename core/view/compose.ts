// Shares the screen among panels, windows and margins, and draws them into a frame.
import type { Buffer } from "../buffer.ts";
import type { Decoration, DecorationStore } from "../decorations.ts";
import { Failure } from "../failure.ts";
import { checkPosition, pos, type Position } from "../position.ts";
import defer * as checks from "./checks.ts";
import { decorationsInView, drawAfter, lineSpans, textSpans } from "./decorate.ts";
import { drawLine } from "./draw-line.ts";
import type { Caret } from "./echo.ts";
import type { FaceStore } from "./faces.ts";
import { type Area, type CursorShape, Frame } from "./grid.ts";
import type { Aligner, Hider, Highlighter, Margin, Overlay, Panel, Span } from "./drawers.ts";
import type { Hidden, Row } from "./row.ts";
import { arrange, panesOf } from "./splits.ts";
import { type StyledText, writeStyled } from "./styled.ts";
import { Surface } from "./surface.ts";
import type { Window } from "./window.ts";
import type { Windows } from "./windows.ts";

interface Context {
  readonly faces: FaceStore;
  readonly decorations: DecorationStore;
  readonly windows: Windows;
  readonly window: Window;
  readonly modes: { readonly spec?: { readonly cursor?: CursorShape; readonly tabEnd?: boolean } };
  report(error: unknown): void;
}

const NO_SPANS: readonly Span[] = [];

/** Cuts a strip off one side of an area, and returns the strip and the rest. */
function cut(area: Area, side: "top" | "bottom" | "left", wanted: number, keep: number): Area[] {
  const { top, left, width, height } = area;
  const size = Math.max(0, Math.min(wanted | 0, (side === "left" ? width : height) - keep));
  if (side === "left") {
    return [{ ...area, width: size }, { ...area, left: left + size, width: width - size }];
  }
  const rest = height - size;
  return side === "top"
    ? [{ ...area, height: size }, { ...area, top: top + size, height: rest }]
    : [{ ...area, top: top + rest, height: size }, { ...area, height: rest }];
}

function hiddenBy(hider: Hider, window: Window, line: number): Hidden | undefined {
  const hidden = hider.hidden(window, line);
  if (hidden) checks.checkHidden(hidden);
  return hidden;
}

function aboveBy(aligner: Aligner, window: Window, line: number) {
  const rows = aligner.above(window, line);
  if (rows) checks.checkAligning(rows);
  return rows;
}

function topBy(aligner: Aligner, window: Window): Position | undefined {
  const top = aligner.top(window);
  if (top) checkPosition(pos(top.line, Math.abs(top.col)));
  return top;
}

export class Composer {
  width = 80;
  height = 24;
  readonly panels: Panel[] = [];
  readonly margins: Margin[] = [];
  readonly overlays: Overlay[] = [];
  readonly highlighters: Highlighter[] = [];
  readonly hiders: Hider[] = [];
  readonly aligners: Aligner[] = [];
  readonly mouseUsers: object[] = [];
  /** Unset once the text has changed. */
  caret: Caret | undefined;
  #panelAreas: [Panel, Area][] = [];
  readonly #marginAreas = new Map<Window, [Margin, Area][]>();
  #frames: (Frame | undefined)[] = [];
  #fixed = false;

  constructor(private readonly context: Context) {}

  arrange(): void {
    if (this.#fixed) return;
    this.#fixed = true;
    let rest: Area = { top: 0, left: 0, width: this.width, height: this.height }, strip: Area;
    this.#panelAreas = [...this.panels].map((panel) => {
      [strip, rest] = cut(
        rest,
        panel.side,
        this.#ask(this.panels, panel, () => panel.size()) ?? 0,
        1,
      );
      return [panel, strip];
    });
    const { root } = this.context.windows;
    arrange(root, rest);
    this.#marginAreas.clear();
    for (const { window, area } of panesOf(root)) this.#place(window!, area);
    this.#fixed = false;
  }

  #place(window: Window, area: Area): void {
    let text = area, strip: Area;
    const margins = ["bottom", "left"].flatMap((side) =>
      this.margins.filter((m) => m.side === side)
    );
    this.#marginAreas.set(
      window,
      margins.map((margin) => {
        const size = this.#ask(this.margins, margin, () => margin.size(window)) ?? 0;
        [strip, text] = cut(text, margin.side, size, 1);
        return [margin, strip];
      }),
    );
    window.placement = { area, text };
  }

  compose(): Frame {
    const { faces, windows, modes } = this.context, { width, height } = this;
    const frame = this.#blankFrame();
    const screen = new Surface(frame, faces, { top: 0, left: 0, width, height });
    frame.shape = modes.spec?.cursor ?? "block";
    this.caret = undefined;
    this.arrange();
    try {
      for (const window of windows.list()) this.#drawWindow(screen, window);
      const inText = frame.cursor;
      this.#fixed = true;
      for (const [panel, area] of this.#panelAreas) {
        if (area.height > 0) this.#ask(this.panels, panel, () => panel.draw(screen.part(area)));
      }
      for (const overlay of [...this.overlays]) {
        this.#ask(this.overlays, overlay, () => overlay.draw(screen));
      }
      if (frame.cursor !== inText) this.caret = undefined;
    } finally {
      this.#fixed = false;
    }
    return frame;
  }

  /** Two frames take turns, since the renderer keeps the last. Fresh memory is slow to touch. */
  #blankFrame(): Frame {
    const { width, height } = this, { base } = this.context.faces, [older, newer] = this.#frames;
    const frame = older?.width === width && older.height === height
      ? older
      : new Frame(width, height, base);
    frame.clear(base);
    this.#frames = [newer, frame];
    return frame;
  }

  hides(buffer: Buffer): boolean {
    return this.hiders.length > 0 || this.context.decorations.has(buffer, "hides");
  }

  hidden(window: Window, line: number): Hidden | undefined {
    const { hiders, context: { decorations } } = this, { buffer } = window;
    if (!this.hides(buffer)) return undefined;
    const ranges = [
      ...[...hiders].map((hider) => this.#ask(hiders, hider, () => hiddenBy(hider, window, line))),
      ...decorations.list(buffer, "hides", line, line + 1).map(({ from, to, hides }): Hidden => (
        { start: from.line, end: to.line + 1, summary: hides === true ? undefined : hides }
      )),
    ].filter((range): range is Hidden => !!range && range.start <= line && line < range.end);
    return ranges.sort((a, b) => (b.end - b.start) - (a.end - a.start))[0];
  }

  above(window: Window, line: number): readonly StyledText[] | undefined {
    if (this.aligners.length === 0) return undefined;
    return this.#aligned((aligner) => aboveBy(aligner, window, line));
  }

  #aligned<T>(ask: (aligner: Aligner) => T | undefined): T | undefined {
    for (const aligner of this.aligners) {
      const answer = this.#ask(this.aligners, aligner, () => ask(aligner));
      if (answer) return answer;
    }
  }

  #spans(window: Window, line: number, from: number, to: number): readonly Span[] {
    let all: readonly Span[] = NO_SPANS;
    for (let i = 0; i < this.highlighters.length; i++) {
      try {
        const spans = this.highlighters[i].spans(window, line, from, to);
        if (spans?.length) all = all === NO_SPANS ? spans : all.concat(spans);
      } catch (error) {
        this.#drop(this.highlighters, this.highlighters[i], error);
      }
    }
    return all;
  }

  #drawWindow(screen: Surface, window: Window): void {
    const { area } = window.placement;
    for (let row = 0; area.left > 0 && row < area.height; row++) {
      screen.write(area.top + row, area.left - 1, "│", "separator");
    }
    if (area.width === 0 || area.height === 0) return;
    this.#fixed = true;
    let rows: Row[] = [];
    try {
      rows = this.#drawText(screen, window);
    } catch (error) {
      // The file behind a huge buffer can become unreadable at any time.
      if (!(error instanceof Failure)) throw error;
      screen.part(area).write(0, 0, error.message, "error");
    }
    for (const [margin, strip] of this.#marginAreas.get(window)!) {
      if (strip.width === 0 || strip.height === 0) continue;
      this.#ask(this.margins, margin, () => margin.draw(screen.part(strip), window, rows));
    }
  }

  #drawText(screen: Surface, window: Window): Row[] {
    const { top } = window, { width } = window.placement.text;
    const given = this.#aligned((aligner) => topBy(aligner, window));
    if (given) window.top = given;
    const scrolled = () => given ? window.layout() : window.revealAsPlaced();
    let layout = scrolled();
    if (window.top.line !== top.line) {
      // Scrolling can widen the line numbers.
      this.#place(window, window.placement.area);
      if (window.placement.text.width !== width) layout = scrolled();
    }
    const surface = screen.part(window.placement.text), { cursor } = window;
    const rows = layout.walk(layout.rowAt(given ?? window.firstRow), surface.height);
    const decorations = decorationsInView(this.context.decorations, window, rows);
    for (let y = 0, end = 0; y < rows.length; y = end) {
      const { line, shown } = rows[end++];
      while (shown === undefined && rows[end]?.line === line) end++;
      if (shown === undefined) {
        this.#drawLine(surface, window, y, rows.slice(y, end), decorations.get(line));
      } else this.#drawStandIn(surface, window, y, rows[y]);
    }
    if (window === this.context.window) {
      const row = layout.rowAt(cursor);
      const atEnd = this.context.modes.spec?.tabEnd && row.text[cursor.col - row.from] === "\t";
      const cell = atEnd ? layout.cellOf(row, cursor.col + 1) - 1 : layout.cellOf(row, cursor.col);
      surface.setCursor(rows.indexOf(row), cell);
      // Several cursors get a key in one frame.
      if (window.hasOtherCursors) return rows;
      this.caret = { buffer: window.buffer, at: cursor, room: surface.width - cell - 1 };
    }
    return rows;
  }

  #drawLine(
    surface: Surface,
    window: Window,
    y: number,
    rows: Row[],
    decorations?: Decoration[],
  ): void {
    const { line, from } = rows[0], last = rows[rows.length - 1], to = last.from + last.text.length;
    let spans = this.#spans(window, line, from, to);
    if (decorations) {
      spans = [...lineSpans(decorations), ...spans, ...textSpans(decorations, line, to)];
    }
    const x = drawLine(
      surface,
      y,
      rows,
      spans,
      this.context.faces,
      window.buffer.options.get("tabstop"),
    );
    if (decorations && last.last) drawAfter(surface, y + rows.length - 1, x, decorations, line);
  }

  /** A fold's row takes the faces that reach past its first line's end, as a selection's does. */
  #drawStandIn(surface: Surface, window: Window, y: number, { line, end, shown }: Row): void {
    const faces = end === undefined ? [] : ["folded"];
    surface.write(y, 0, " ".repeat(surface.width), ...faces);
    writeStyled(surface, y, 0, shown!, ...faces);
    if (end === undefined) return;
    const length = window.buffer.text.lineLength(line);
    for (const { to, face } of this.#spans(window, line, 0, 0)) {
      if (to > length) surface.paint(y, 0, surface.width, face);
    }
  }

  #ask<D, T>(list: D[], drawer: D, call: () => T): T | undefined {
    try {
      return call();
    } catch (error) {
      this.#drop(list, drawer, error);
    }
  }

  /** A plugin's drawer with a fault would fail in every frame, so it is removed. */
  #drop<D>(list: D[], drawer: D, error: unknown): void {
    if (error instanceof Failure) return;
    if (list.includes(drawer)) list.splice(list.indexOf(drawer), 1);
    this.context.report(error);
  }
}
