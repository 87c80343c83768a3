import type { Position } from "../position.ts";
import type { Hidden, Row } from "./row.ts";
import type { StyledText } from "./styled.ts";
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

/**
 * Hides lines in windows, as folds do. It is asked only about lines near the view, so it suits what
 * is worked out on demand; a decoration that `hides` suits the rest. Of several, the longest wins.
 */
export interface Hider extends Drawer {
  /** The hidden lines that a line is among, if it is. */
  hidden(window: Window, line: number): Hidden | undefined;
}

/** Keeps windows level with one another, as a comparison does. Of several, the first to answer wins. */
export interface Aligner extends Drawer {
  /** Rows to show above a line in one window, or at the end for `lineCount`. It is asked often. */
  above(window: Window, line: number): readonly StyledText[] | undefined;
  /**
   * Asked as each window is about to be drawn. With an answer, that is its `top`, even if its cursor
   * is then out of view.
   */
  top(window: Window): Position | undefined;
}
