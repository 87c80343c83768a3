import type { Color, Style } from "../core/view/grid.ts";
import { selectStyle } from "./ansi.ts";

const TRUE_COLOR = 2 ** 24;

/** How many colours the environment says that the terminal has. */
export function colorDepth(env: Readonly<Record<string, string | undefined>>): number {
  const term = env.TERM ?? "";
  if (env.NO_COLOR || /^(dumb|vt\d+)?$/.test(term)) return 0;
  if (/^(truecolor|24bit)$/.test(env.COLORTERM ?? "") || /-direct$/.test(term)) return TRUE_COLOR;
  return /256|kitty|alacritty|ghostty|wezterm|foot/.test(term) ? 256 : 16;
}

/** Other terminals may take the sequence for a wave as italics, or drop the whole style. */
export function hasUndercurl(env: Readonly<Record<string, string | undefined>>): boolean {
  return /kitty|alacritty|ghostty|wezterm|foot|contour|^tmux/.test(env.TERM ?? "") ||
    /^(iTerm\.app|WezTerm|vscode)$/.test(env.TERM_PROGRAM ?? "") ||
    Number(env.VTE_VERSION) >= 5200 && !env.STY;
}

const ATTRIBUTES = { bold: 1, dim: 2, italic: 3, underline: 4, reverse: 7, strike: 9 } as const;
const CUBE = [0, 95, 135, 175, 215, 255];

function rgbOf(color: Color): number[] {
  if (typeof color === "string") {
    return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  }
  if (color >= 232) return new Array(3).fill(8 + 10 * (color - 232));
  return [36, 6, 1].map((step) => CUBE[Math.floor((color - 16) / step) % 6]);
}

function nearestOf256(rgb: number[]): number {
  const level = (value: number) => value < 48 ? 0 : value < 115 ? 1 : Math.floor((value - 35) / 40);
  const cube = 16 + 36 * level(rgb[0]) + 6 * level(rgb[1]) + level(rgb[2]);
  const grey = 232 +
    Math.max(0, Math.min(23, Math.round(((rgb[0] + rgb[1] + rgb[2]) / 3 - 8) / 10)));
  const distance = (index: number) => Math.hypot(...rgbOf(index).map((value, i) => value - rgb[i]));
  return distance(grey) < distance(cube) ? grey : cube;
}

/** By hue rather than by distance, which would turn every soft colour grey. */
function nearestOf16(rgb: number[]): number {
  const high = Math.max(...rgb), low = Math.min(...rgb);
  if (high - low < 40) return high < 80 ? 0 : high < 160 ? 8 : high < 230 ? 7 : 15;
  const hue = rgb.reduce((bits, value, i) => bits | (value > (high + low) / 2 ? 1 << i : 0), 0);
  return hue + (high > 210 ? 8 : 0);
}

/** `base` is 30 for the text's colour and 40 for the background's. */
function parameter(color: Color, base: number, depth: number): string | number {
  if (typeof color === "string" && depth === TRUE_COLOR) {
    return `${base + 8};2;${rgbOf(color).join(";")}`;
  }
  const fits = typeof color === "number" && color < depth;
  const index = fits ? color : (depth > 16 ? nearestOf256 : nearestOf16)(rgbOf(color));
  return index < 8 ? base + index : index < 16 ? base + 52 + index : `${base + 8};5;${index}`;
}

/** The sequence that selects a style, from any other. */
export function styleSequence(style: Style, depth: number, undercurl = false): string {
  const parameters: (string | number)[] = Object.entries(ATTRIBUTES)
    .flatMap(([name, code]) => style[name as keyof Style] ? code : []);
  if (depth > 0 && style.fg !== undefined) parameters.push(parameter(style.fg, 30, depth));
  if (depth > 0 && style.bg !== undefined) parameters.push(parameter(style.bg, 40, depth));
  if (style.undercurl) parameters.push(undercurl ? "4:3" : ATTRIBUTES.underline);
  const { underlineColor: color } = style;
  if (undercurl && depth > 16 && color !== undefined) {
    parameters.push(
      typeof color === "number" ? `58:5:${color}` : `58:2::${rgbOf(color).join(":")}`,
    );
  }
  return selectStyle(parameters);
}
