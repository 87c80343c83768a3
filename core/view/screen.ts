import type { Core } from "../core.ts";
import type { Dispose, Scope } from "../scope.ts";
import type { Row } from "./layout.ts";
import type { Surface } from "./surface.ts";
import type { Window } from "./window.ts";

/** What everything that draws has in common. One that throws is reported and removed. */
export interface Drawer {
  /** Lower numbers come first: nearer the edge, or further below. The default is 0. */
  readonly order?: number;
}

/** Rows across the top or the bottom of the screen, such as the message line. */
export interface Panel extends Drawer {
  /** Where it goes. */
  readonly side: "top" | "bottom";
  /** How many rows it wants now; 0 hides it. */
  size(): number;
  /** Draws it. */
  draw(surface: Surface): void;
}

/** Columns on the left of each window, or rows under it, such as line numbers or a status line. */
export interface Margin extends Drawer {
  /** Where it goes. */
  readonly side: "left" | "bottom";
  /** How many columns or rows it wants now; 0 hides it. It must not ask for the window's size. */
  size(window: Window): number;
  /** Draws it, beside or below the rows that the window shows. */
  draw(surface: Surface, window: Window, rows: readonly Row[]): void;
}

/** Something drawn last, anywhere on the screen, such as a menu. */
export interface Overlay extends Drawer {
  /** Draws it. The surface is the whole screen. */
  draw(surface: Surface): void;
}

/** A face over part of a line. */
export interface Span {
  /** The index at which it starts. */
  readonly from: number;
  /** Where it ends. Past the line's length it covers one more cell, and `Infinity` the whole row. */
  readonly to: number;
  /** The face's name. */
  readonly face: string;
}

/** Gives faces to the text in windows. */
export interface Highlighter extends Drawer {
  /** The spans of a line that is being drawn. Only the part from `from` up to `to` is in view. */
  spans(window: Window, line: number, from: number, to: number): readonly Span[] | undefined;
}

/** `e.screen`: what is drawn besides the text. A frame follows every key, timer and handler. */
export class Screen {
  readonly #core: Core;
  readonly #scope: Scope;

  /** @internal */
  constructor(core: Core, scope: Scope) {
    this.#core = core;
    this.#scope = scope;
  }

  /** The terminal's width in cells. */
  get width(): number {
    return this.#core.screen.width;
  }

  /** The terminal's height in rows. */
  get height(): number {
    return this.#core.screen.height;
  }

  /** How many colours the terminal has: 0, 16, 256 or 16777216. Faces get the nearest. */
  get colors(): number {
    return this.#core.system.colors;
  }

  /** Adds a panel. */
  addPanel(panel: Panel): Dispose {
    return this.#add(this.#core.screen.panels, panel);
  }

  /** Adds a margin to every window. */
  addMargin(margin: Margin): Dispose {
    return this.#add(this.#core.screen.margins, margin);
  }

  /** Adds an overlay. */
  addOverlay(overlay: Overlay): Dispose {
    return this.#add(this.#core.screen.overlays, overlay);
  }

  /** Adds a highlighter. */
  addHighlighter(highlighter: Highlighter): Dispose {
    return this.#add(this.#core.screen.highlighters, highlighter);
  }

  /** Asks for a frame, after changing something of your own that is drawn. */
  invalidate(): void {
    this.#core.invalidate();
  }

  /** Sends every cell again in the next frame, in case another program wrote on the terminal. */
  repaint(): void {
    this.#core.system.terminal({ kind: "repaint" });
    this.#core.invalidate();
  }

  /** Rings the terminal's bell. */
  bell(): void {
    this.#core.system.terminal({ kind: "bell" });
  }

  /** Asks the terminal to put text on the clipboard (OSC 52). Not every terminal does. */
  copy(text: string): void {
    this.#core.system.terminal({ kind: "copy", text });
  }

  /** Has the terminal send mouse keys, until disposed. */
  captureMouse(): Dispose {
    const { screen, system } = this.#core;
    const update = () => system.terminal({ kind: "mouse", on: screen.mouseUsers.length > 0 });
    return this.#scope.add(screen.mouseUsers, this, update);
  }

  #add<T extends Drawer>(list: T[], drawer: T): Dispose {
    return this.#scope.add(list, drawer, () => {
      list.sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
      this.#core.invalidate();
    });
  }
}
