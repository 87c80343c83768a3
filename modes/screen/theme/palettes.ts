import type { Color } from "../../../core/mod.ts";

/** The colours of text. */
export type Inks = Record<
  "red" | "orange" | "yellow" | "green" | "cyan" | "blue" | "purple" | "grey",
  Color
>;

/** Inks, and the colours that lie behind them, from the page itself to the most marked. */
export type Palette =
  & Inks
  & Record<"text" | "faint" | "page" | "line" | "bar" | "selected" | "found", Color>
  & Record<"added" | "changed" | "changedWord", Color>;

/** Of middle brightness, so that each has a contrast of at least 3 with black and with white. */
export const EITHER: Inks = {
  red: 167,
  orange: 166,
  yellow: 136,
  green: 64,
  cyan: 30,
  blue: 32,
  purple: 134,
  grey: 244,
};

export const DARK: Palette = {
  red: "#f2808a",
  orange: "#f0a868",
  yellow: "#e3c678",
  green: "#9fd08a",
  cyan: "#6fd0c8",
  blue: "#7db4f5",
  purple: "#c9a0f5",
  grey: "#8a919e",
  text: "#d5d9e0",
  faint: "#666d7a",
  page: "#1b1d22",
  line: "#272a31",
  bar: "#353943",
  selected: "#3a4a68",
  found: "#e3c678",
  added: "#104018",
  changed: "#14284f",
  changedWord: "#1f4f9c",
};

export const LIGHT: Palette = {
  red: "#c02637",
  orange: "#a84e00",
  yellow: "#806200",
  green: "#26702c",
  cyan: "#00707c",
  blue: "#175cc4",
  purple: "#8338b8",
  grey: "#686e78",
  text: "#24272e",
  faint: "#8b9099",
  page: "#fcfcfa",
  line: "#eeeeec",
  bar: "#dcdee2",
  selected: "#c2d9fa",
  found: "#fadf7a",
  added: "#d4f8d4",
  changed: "#dce6ff",
  changedWord: "#a8c8ff",
};
