// The tree of splits that shares the screen among windows.
import type { Area } from "./grid.ts";
import type { Window } from "./window.ts";

export interface Pane {
  parent: Split | undefined;
  /** Its share of the parent. After arranging, that is its size in cells. */
  size: number;
  area: Area;
  readonly window?: Window;
}

export interface Split extends Pane {
  /** Whether the children stand side by side. */
  readonly vertical: boolean;
  readonly children: Pane[];
}

const isSplit = (pane: Pane): pane is Split => "children" in pane;

export function panesOf(pane: Pane): Pane[] {
  return isSplit(pane) ? pane.children.flatMap(panesOf) : [pane];
}

export function holds(pane: Pane, window: Window): boolean {
  return isSplit(pane) ? pane.children.some((each) => holds(each, window)) : pane.window === window;
}

/** How many windows lie along one direction of a pane. */
export function span(pane: Pane, vertical: boolean): number {
  if (!isSplit(pane)) return 1;
  const spans = pane.children.map((child) => span(child, vertical));
  return pane.vertical === vertical ? spans.reduce((a, b) => a + b) : Math.max(...spans);
}

/** Shares out an area. A column is left between panes that stand side by side. */
export function arrange(pane: Pane, area: Area): void {
  pane.area = area;
  if (!isSplit(pane)) return;
  const { vertical, children } = pane, gap = vertical ? 1 : 0;
  const length = vertical ? area.width : area.height;
  let room = Math.max(0, length - gap * (children.length - 1));
  let shares = children.reduce((sum, child) => sum + child.size, 0), offset = 0;
  for (const child of children) {
    const cells = Math.round(room * child.size / shares), start = Math.min(offset, length);
    arrange(
      child,
      vertical
        ? { ...area, left: area.left + start, width: cells }
        : { ...area, top: area.top + start, height: cells },
    );
    room -= cells;
    shares -= child.size;
    offset += cells + gap;
  }
}

export function equalize(pane: Pane, only?: "width" | "height"): void {
  if (!isSplit(pane)) return;
  for (const child of pane.children) {
    if (only !== (pane.vertical ? "height" : "width")) child.size = span(child, pane.vertical);
    equalize(child, only);
  }
}

/** The fewest cells that a pane can do with: a row of text and a status line, or one column. */
export function smallest(pane: Pane, vertical: boolean): number {
  return span(pane, vertical) * 2 - (vertical ? 1 : 0);
}

/** Grows or shrinks a pane along one direction, at the cost of its neighbours. */
export function resize(pane: Pane, vertical: boolean, by: number): void {
  const { parent } = pane;
  if (!parent) return;
  if (parent.vertical !== vertical) return resize(parent, vertical, by);
  const { children } = parent, index = children.indexOf(pane);
  for (const child of children) {
    child.size = Math.max(1, vertical ? child.area.width : child.area.height);
  }
  by = Math.max(by, smallest(pane, vertical) - pane.size);
  for (const other of [...children.slice(index + 1), ...children.slice(0, index).reverse()]) {
    const moved = Math.min(by, Math.max(0, other.size - smallest(other, vertical)));
    other.size -= moved;
    pane.size += moved;
    by -= moved;
  }
}
