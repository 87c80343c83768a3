import type { Buffer } from "../buffer.ts";
import { Failure } from "../failure.ts";
import { equalize, holds, type Pane, panesOf, resize, type Split } from "./splits.ts";
import { Window, type WindowContext } from "./window.ts";

/** A side of a window or of the screen. */
export type Side = "top" | "bottom" | "left" | "right";

const isVertical = (side: Side): boolean => side === "left" || side === "right";

/** How windows share a page: one window, or parts that stand side by side or above one another. */
export type Arrangement = Window | {
  /** Whether the parts stand side by side. */
  readonly vertical: boolean;
  /** The parts, from the top left. */
  readonly parts: readonly Arrangement[];
  /** Each part's share of the room, in any unit. */
  readonly shares: readonly number[];
};

/** A screenful of windows, such as a tab page of Vim's. */
export interface Page {
  /** The window that is current while the page shows. */
  readonly current: Window;
  /** Its windows, from the top left. */
  readonly windows: readonly Window[];
  /** How they are split. */
  readonly arrangement: Arrangement;
}

function arrangementOf(pane: Pane): Arrangement {
  if (pane.window) return pane.window;
  const { vertical, children } = pane as Split;
  return { vertical, parts: children.map(arrangementOf), shares: children.map(({ size }) => size) };
}

function paneFor(arrangement: Arrangement): Pane {
  if (arrangement instanceof Window) {
    return { parent: undefined, size: 1, area: arrangement.placement.area, window: arrangement };
  }
  const { vertical, parts, shares } = arrangement, children = parts.map(paneFor);
  if (
    parts.length < 2 || !parts.every((_, index) => shares[index] > 0 && shares[index] < Infinity)
  ) {
    throw new RangeError("A split needs two parts or more, and a finite share above 0 for each");
  }
  const split: Split = { parent: undefined, size: 1, area: children[0].area, vertical, children };
  children.forEach((child, index) => Object.assign(child, { parent: split, size: shares[index] }));
  return split;
}

class OpenPage implements Page {
  root: Pane;
  previous: Window | undefined;

  constructor(public current: Window) {
    this.root = paneFor(current);
  }

  get windows(): Window[] {
    return panesOf(this.root).map((pane) => pane.window!);
  }

  get arrangement(): Arrangement {
    return arrangementOf(this.root);
  }
}

/** `e.windows`: the windows on the screen, and on other pages. `e.window` is the current one. */
export class Windows {
  /** @internal */
  current: Window;
  readonly #context: WindowContext;
  readonly #pages: OpenPage[];
  #page: OpenPage;

  /** @internal */
  constructor(context: WindowContext, buffer: Buffer) {
    this.#context = context;
    this.current = new Window(context, buffer);
    this.#pages = [this.#page = new OpenPage(this.current)];
  }

  /** @internal */
  get root(): Pane {
    return this.#page.root;
  }

  /** Every window on the screen, from the top left. */
  list(): Window[] {
    return this.#page.windows;
  }

  /** Every window of every page. */
  all(): Window[] {
    return this.#pages.flatMap((page) => page.windows);
  }

  /** The pages, in order. There is always one. */
  get pages(): readonly Page[] {
    return [...this.#pages];
  }

  /** The page that is on the screen. Focusing a window on another brings that. */
  get page(): Page {
    return this.#page;
  }

  /** The window of this page that was current before this one, if it is still open. */
  get previous(): Window | undefined {
    return this.list().find((window) => window === this.#page.previous && window !== this.current);
  }

  /** Makes a window the current one. */
  focus(window: Window): void {
    const page = this.#pageOf(window), previous = this.current;
    if (window === previous) return;
    if (window !== page.current) page.previous = page.current;
    this.#page = page;
    this.current = page.current = window;
    this.#context.focused(previous.buffer);
  }

  /** Opens a page after this one, with a copy of the current window, and returns that. The focus stays. */
  addPage(): Window {
    const page = new OpenPage(this.#copy(this.current));
    this.#pages.splice(this.#pages.indexOf(this.#page) + 1, 0, page);
    this.#context.invalidate();
    return page.current;
  }

  /** Gives a page another place in the order. */
  movePage(page: Page, index: number): void {
    const [moved] = this.#pages.splice(this.#pages.indexOf(this.#pageOf(page.current)), 1);
    this.#pages.splice(index, 0, moved);
    this.#context.invalidate();
  }

  /** Opens a copy of a window on one side of it, and returns that. The focus stays. */
  split(side: Side, window: Window = this.current): Window {
    const { width, height } = window.area;
    if (isVertical(side) ? width < 3 : height < 4) throw new Failure("Not enough room");
    const copy = this.#copy(window);
    this.#insert(paneFor(copy), side, this.#pane(window));
    return copy;
  }

  /** Closes a window, but not its buffer. A page goes with its last, and the very last cannot be closed. */
  close(window: Window): void {
    if (!this.#pane(window).parent && this.#pages.length === 1) {
      throw new Failure("Cannot close the last window");
    }
    const heir = this.#takeOut(window);
    if (window === this.current) this.focus(heir);
    window.release();
    this.#context.invalidate();
  }

  /**
   * Lays out a page anew. The windows named leave whatever page they are on, and the page's other
   * windows close. If the current window is among those that come, the page comes on the screen.
   */
  arrange(arrangement: Arrangement, page: Page = this.#page): void {
    const target = this.#pageOf(page.current), old = new Set(target.windows);
    const root = paneFor(arrangement), windows = panesOf(root).map((pane) => pane.window!);
    if (new Set(windows).size < windows.length) throw new RangeError("A window is named twice");
    const guests = windows.filter((window) => this.#pageOf(window) !== target);
    for (const window of guests) this.#takeOut(window);
    target.root = root;
    if (windows.includes(this.current)) (this.#page = target).current = this.current;
    else if (target === this.#page) this.focus(windows[0]);
    else if (!windows.includes(target.current)) target.current = windows[0];
    for (const window of old.difference(new Set(windows))) window.release();
    this.#context.invalidate();
  }

  /** Moves a window to one side of the screen, where it takes the whole width or height. */
  move(window: Window, side: Side): void {
    const pane = this.#pane(window);
    if (!pane.parent) return;
    const page = this.#pageOf(window);
    this.#detach(pane);
    this.#insert(pane, side, page.root);
  }

  /** Exchanges the places of two windows. */
  swap(a: Window, b: Window): void {
    const first = this.#pane(a), second = this.#pane(b);
    if (this.#pageOf(a) !== this.#pageOf(b)) {
      throw new Failure("Those windows are on different pages");
    }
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

  /** Makes all windows of a page about the same size, or `only` as wide or as high. */
  equalize(page: Page = this.#page, only?: "width" | "height"): void {
    equalize(this.#pageOf(page.current).root, only);
    this.#context.invalidate();
  }

  #copy(window: Window): Window {
    const copy = new Window(this.#context, window.buffer);
    for (const [name, value] of window.options.values) copy.options.values.set(name, value);
    copy.cursor = window.cursor;
    copy.top = window.top;
    copy.cursorHeight = window.cursorHeight;
    copy.left = window.left;
    copy.alternate = window.alternate;
    return copy;
  }

  #pageOf(window: Window): OpenPage {
    const page = this.#pages.find(({ root }) => holds(root, window));
    if (!page) throw new Failure("That window is closed");
    return page;
  }

  #pane(window: Window): Pane {
    return panesOf(this.#pageOf(window).root).find((each) => each.window === window)!;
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

  /** Takes a window off its page, which goes if it is then empty, and returns the one to go to. */
  #takeOut(window: Window): Window {
    const pane = this.#pane(window), page = this.#pageOf(window), pages = this.#pages;
    if (!pane.parent) {
      const index = pages.indexOf(page);
      pages.splice(index, 1);
      return (pages[index] ?? pages[index - 1]).current;
    }
    const heir = panesOf(this.#detach(pane))[0].window!;
    if (window === page.current) page.current = heir;
    return heir;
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
    else this.#pages.find(({ root }) => root === old)!.root = pane;
  }
}
