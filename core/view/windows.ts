import type { Buffer } from "../buffer.ts";
import { Failure } from "../failure.ts";
import { equalize, type Pane, panesOf, resize, type Split } from "./splits.ts";
import { Window, type WindowContext } from "./window.ts";

/** A side of a window or of the screen. */
export type Side = "top" | "bottom" | "left" | "right";

const isVertical = (side: Side): boolean => side === "left" || side === "right";

/** `e.windows`: the windows on the screen. `e.window` is the current one. */
export class Windows {
  /** @internal */
  root: Pane;
  /** @internal */
  current: Window;
  readonly #context: WindowContext;
  #previous: Window | undefined;

  /** @internal */
  constructor(context: WindowContext, buffer: Buffer) {
    this.#context = context;
    this.current = new Window(context, buffer);
    this.root = paneFor(this.current);
  }

  /** Every window, from the top left. */
  list(): Window[] {
    return panesOf(this.root).map((pane) => pane.window!);
  }

  /** The window that was current before this one, if it is still open. */
  get previous(): Window | undefined {
    return this.list().find((window) => window === this.#previous && window !== this.current);
  }

  /** Makes a window the current one. */
  focus(window: Window): void {
    this.#pane(window);
    if (window === this.current) return;
    const previous = this.#previous = this.current;
    this.current = window;
    this.#context.focused(previous.buffer);
  }

  /** Opens a copy of a window on one side of it, and returns that. The focus stays. */
  split(side: Side, window: Window = this.current): Window {
    const { width, height } = window.area;
    if (isVertical(side) ? width < 3 : height < 4) throw new Failure("Not enough room");
    const copy = new Window(this.#context, window.buffer);
    for (const [name, value] of window.options.values) copy.options.values.set(name, value);
    copy.cursor = window.cursor;
    copy.top = window.top;
    copy.cursorHeight = window.cursorHeight;
    copy.left = window.left;
    copy.alternate = window.alternate;
    this.#insert(paneFor(copy), side, this.#pane(window));
    return copy;
  }

  /** Closes a window, but not its buffer. The last window cannot be closed. */
  close(window: Window): void {
    const pane = this.#pane(window);
    if (!pane.parent) throw new Failure("Cannot close the last window");
    const heir = this.#detach(pane);
    if (window === this.current) this.focus(panesOf(heir)[0].window!);
    window.release();
  }

  /** Moves a window to one side of the screen, where it takes the whole width or height. */
  move(window: Window, side: Side): void {
    const pane = this.#pane(window);
    if (!pane.parent) return;
    this.#detach(pane);
    this.#insert(pane, side, this.root);
  }

  /** Exchanges the places of two windows. */
  swap(a: Window, b: Window): void {
    const first = this.#pane(a), second = this.#pane(b);
    Object.assign(first, { window: b });
    Object.assign(second, { window: a });
    this.#context.invalidate();
  }

  /** Gives a window's `area` a width or a height, as far as the others leave room. */
  resize(window: Window, { width, height }: { width?: number; height?: number }): void {
    if (width !== undefined) resize(this.#pane(window), true, width - window.area.width);
    if (height !== undefined) resize(this.#pane(window), false, height - window.area.height);
    this.#context.invalidate();
  }

  /** Makes all windows about the same size. */
  equalize(): void {
    equalize(this.root);
    this.#context.invalidate();
  }

  #pane(window: Window): Pane {
    const pane = panesOf(this.root).find((each) => each.window === window);
    if (!pane) throw new Failure("That window is closed");
    return pane;
  }

  #insert(pane: Pane, side: Side, beside: Pane): void {
    const vertical = isVertical(side);
    let { parent } = beside;
    if (parent?.vertical !== vertical) {
      parent = { parent: undefined, size: 1, area: beside.area, vertical, children: [beside] };
      this.#replace(beside, parent);
      beside.parent = parent;
    }
    pane.parent = parent;
    pane.size = beside.size /= 2;
    const after = side === "right" || side === "bottom" ? 1 : 0;
    parent.children.splice(parent.children.indexOf(beside) + after, 0, pane);
    this.#context.invalidate();
  }

  /** Takes a pane out of the tree, and returns the one that gets its room. */
  #detach(pane: Pane): Pane {
    const parent = pane.parent as Split, index = parent.children.indexOf(pane);
    parent.children.splice(index, 1);
    const heir = parent.children[index] ?? parent.children[index - 1];
    heir.size += pane.size;
    if (parent.children.length === 1) this.#replace(parent, heir);
    this.#context.invalidate();
    return heir;
  }

  #replace(old: Pane, pane: Pane): void {
    const { parent } = old;
    pane.parent = parent;
    pane.size = old.size;
    if (parent) parent.children[parent.children.indexOf(old)] = pane;
    else this.root = pane;
  }
}

function paneFor(window: Window): Pane {
  return { parent: undefined, size: 1, area: window.placement.area, window };
}
