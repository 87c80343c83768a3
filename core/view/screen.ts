import type { Deferred } from "../deferred.ts";
import type { Dispose, Scope } from "../scope.ts";
import type { System } from "../system.ts";
import type { Composer } from "./compose.ts";
import type { Aligner, Drawer, Hider, Highlighter, Margin, Overlay, Panel } from "./drawers.ts";
import type { Float, FloatSpec } from "./floats.ts";
import defer * as floats from "./floats.ts";
import type { Windows } from "./windows.ts";

interface Context {
  readonly system: System;
  readonly deferred: Deferred;
  readonly screen: Composer;
  readonly windows: Windows;
  invalidate(): void;
}

const STAMPS = new WeakMap<Drawer, number>();

/** `e.screen`: what is drawn besides the text. A frame follows every key, timer and handler. */
export class Screen {
  readonly #context: Context;
  readonly #scope: Scope;

  /** @internal */
  constructor(context: Context, scope: Scope) {
    this.#context = context;
    this.#scope = scope;
  }

  /** The terminal's width in cells. */
  get width(): number {
    return this.#context.screen.width;
  }

  /** The terminal's height in rows. */
  get height(): number {
    return this.#context.screen.height;
  }

  /** How many colours the terminal has: 0, 16, 256 or 16777216. Faces get the nearest. */
  get colors(): number {
    return this.#context.system.colors;
  }

  /** Adds a panel. */
  addPanel(panel: Panel): Dispose {
    return this.#add(this.#context.screen.panels, panel);
  }

  /** Adds a margin to every window. */
  addMargin(margin: Margin): Dispose {
    return this.#add(this.#context.screen.margins, margin);
  }

  /** Adds an overlay. */
  addOverlay(overlay: Overlay): Dispose {
    return this.#add(this.#context.screen.overlays, overlay);
  }

  /** Adds a highlighter. */
  addHighlighter(highlighter: Highlighter): Dispose {
    return this.#add(this.#context.screen.highlighters, highlighter);
  }

  /** Adds a hider. */
  addHider(hider: Hider): Dispose {
    return this.#add(this.#context.screen.hiders, hider);
  }

  /** Adds an aligner. */
  addAligner(aligner: Aligner): Dispose {
    return this.#add(this.#context.screen.aligners, aligner);
  }

  /** Shows a box of text over the windows, kept on the screen, until it is disposed. */
  addFloat(spec: FloatSpec): Float {
    const { windows } = this.#context, window = windows.current;
    return new floats.Float(spec, window, {
      add: (overlay) => this.addOverlay(overlay),
      isShown: () => windows.list().includes(window),
      invalidate: () => this.invalidate(),
    });
  }

  /** Asks for a frame, after changing something of your own that is drawn. */
  invalidate(): void {
    this.#context.invalidate();
  }

  /** Sends every cell again in the next frame, in case another program wrote on the terminal. */
  repaint(): void {
    this.#context.system.terminal({ kind: "repaint" });
    this.#context.invalidate();
  }

  /** Rings the terminal's bell. */
  bell(): void {
    this.#context.system.terminal({ kind: "bell" });
  }

  /** Asks the terminal to put text on the clipboard (OSC 52). Not every terminal does. */
  copy(text: string): void {
    this.#context.system.terminal({ kind: "copy", text });
  }

  /** Has the terminal send mouse keys, until disposed. */
  captureMouse(): Dispose {
    const { screen, system } = this.#context;
    const update = () => system.terminal({ kind: "mouse", on: screen.mouseUsers.length > 0 });
    return this.#scope.add(screen.mouseUsers, this, update);
  }

  #add<T extends Drawer>(list: T[], drawer: T): Dispose {
    STAMPS.set(drawer, this.#context.deferred.stamp());
    return this.#scope.add(list, drawer, () => {
      list.sort((a, b) =>
        (a.order ?? 0) - (b.order ?? 0) || (STAMPS.get(a) ?? 0) - (STAMPS.get(b) ?? 0)
      );
      this.#context.invalidate();
    });
  }
}
