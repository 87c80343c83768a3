// The folds that one window has in one buffer, kept right as the text and the options change.
import {
  type Buffer,
  type Change,
  displayWidth,
  type Editor,
  type Hidden,
  type LineRange,
  type Mark,
  pos,
  type Window,
} from "../../../core/mod.ts";
import { summaryOf } from "./summary.ts";
import { type Method, METHODS } from "./methods.ts";
import type { Fold } from "./tier.ts";
import { ALL_LINES, FoldTree } from "./tree.ts";

/** No folds are looked for in a larger text. */
export const LARGEST_TEXT = 64 * 2 ** 20;

/** In a larger text, and while typing, a slow method's folds are found again only in a pause. */
const LARGEST_FOLLOWED = 20_000;

export class Folding {
  readonly buffer: Buffer;
  readonly #tree = new FoldTree();
  readonly #follower: Mark;
  #method: Method | undefined;
  #level: number;
  #isConfigured = false;
  /** The lines that have changed since the folds were found. */
  #changed: LineRange | undefined;
  #isFound = false;
  #version: number;
  #shown = new WeakMap<Fold, Hidden>();

  constructor(private readonly e: Editor, readonly window: Window) {
    this.buffer = this.window.buffer;
    this.#version = this.buffer.version;
    this.#level = this.window.options.get("foldlevel");
    this.#follower = this.buffer.mark(pos(0), (at, change) => (this.#follow(change), at));
  }

  /** The folds as they are now. */
  get tree(): FoldTree {
    this.#configure();
    this.#find();
    return this.#tree;
  }

  /** Whether its folds are found in the text, rather than made by hand or given. */
  get isAutomatic(): boolean {
    this.#configure();
    return !!this.#method;
  }

  /** Whether some fold was opened or closed by hand. */
  get hasChoices(): boolean {
    return this.#tree.closed.size > 0;
  }

  /** Whether it is known, without looking for them, that no fold is closed: `set foldlevel=99`. */
  get isAllOpen(): boolean {
    this.#configure();
    return !!this.#method && this.#level >= this.#method.deepest && !this.hasChoices;
  }

  /** Whether a fold counts as closed for the commands that open and close, however small it is. */
  isClosed(fold: Fold, depth: number): boolean {
    return this.#tree.closed.get(fold) ?? depth >= this.#level;
  }

  /** The depth of the outermost fold that is closed and large enough to show it, or -1. */
  closedDepth(around: readonly Fold[]): number {
    return around.findIndex((fold, depth) => this.isClosed(fold, depth) && !this.#isSmall(fold));
  }

  hiddenAt(line: number): Hidden | undefined {
    if (!this.window.options.get("foldenable") || this.isAllOpen) return undefined;
    const around = this.drawn.around(line), depth = this.closedDepth(around), fold = around[depth];
    if (!fold) return undefined;
    const hidden = this.#shown.get(fold) ??
      { ...fold, summary: summaryOf(this.e, this.window, fold, depth) };
    this.#shown.set(fold, hidden);
    return hidden;
  }

  /** The folds as they are drawn: a slow method's may lag behind the text. */
  get drawn(): FoldTree {
    this.#configure();
    const lags = this.#method?.isSlow && this.#isFound &&
      (this.buffer.text.size > LARGEST_FOLLOWED || this.e.modes.find(this.e.mode)?.fallback);
    return lags ? this.#tree : this.tree;
  }

  /** Brings up to date the folds that have been left to lag. */
  catchUp(): void {
    if (this.#method?.isSlow && this.#isFound) this.#find();
  }

  optionChanged(): void {
    this.#isConfigured = false;
    this.#shown = new WeakMap();
  }

  /** Lets `foldlevel` decide again for every fold. */
  applyLevel(): void {
    this.#tree.closed.clear();
  }

  dispose(): void {
    this.#follower.dispose();
  }

  #configure(): void {
    const { e, window, buffer } = this;
    if (this.#version !== buffer.version) {
      // The text was replaced with no change to follow.
      this.#version = buffer.version;
      this.#tree.mend(ALL_LINES, []);
      this.#isFound = false;
    }
    if (this.#isConfigured) return;
    this.#isConfigured = true;
    const level = window.options.get("foldlevel"), name = window.options.get("foldmethod");
    if (level !== this.#level) this.applyLevel();
    this.#level = level;
    const shiftwidth = e.options.find("shiftwidth") ? buffer.options.get("shiftwidth") : 0;
    const method = METHODS[name]?.(window, shiftwidth);
    if (method?.key === this.#method?.key) return;
    // Folds that were found stay when the method becomes manual.
    if (name === "manual") this.#find();
    else if (!method) this.#tree.mend(ALL_LINES, []);
    this.#method = method;
    this.#isFound = false;
  }

  #find(): void {
    const { text } = this.buffer, lines = this.#isFound ? this.#changed : ALL_LINES;
    if (!this.#method || !lines) return;
    const isTooLarge = text.size > LARGEST_TEXT;
    if (isTooLarge) this.#tree.mend(ALL_LINES, []);
    else this.#method.mend(this.#tree, text, lines);
    this.#changed = undefined;
    this.#isFound = !isTooLarge;
  }

  #follow({ from, to, end, linewise }: Change): void {
    const added = end.line - to.line, own = Number(!linewise), old = this.#changed;
    const isTyped = !linewise && ["insert", "replace"].includes(this.e.mode);
    if (added !== 0) this.#tree.follow(Math.min(to.line, end.line) + own, added, isTyped);
    this.#changed = {
      start: Math.min(from.line, old?.start ?? Infinity),
      end: Math.max(end.line + own, old ? old.end + added : 0),
    };
    this.#version++;
    this.#shown = new WeakMap();
  }

  #isSmall({ start, end }: Fold): boolean {
    const { window, buffer: { text, options } } = this, most = window.options.get("foldminlines");
    if (end - start > most) return false;
    if (!window.options.get("wrap")) return true;
    const width = Math.max(1, window.textArea.width);
    let rows = 0;
    for (let line = start; line < end; line++) {
      const cells = displayWidth(
        text.lineSlice(line, 0, (most + 1) * width),
        options.get("tabstop"),
      );
      rows += Math.max(1, Math.ceil(cells / width));
    }
    return rows <= most;
  }
}
