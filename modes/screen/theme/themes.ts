// The bundled themes. With fewer than 256 colours they mostly fall back on the faces' own styles, which
// use the terminal's palette and reverse video.
import type { Style } from "../../../core/mod.ts";
import type { FaceStyles, Theme, ThemeContext } from "./api.ts";
import { DARK, EITHER, type Inks, LIGHT, type Palette } from "./palettes.ts";

const PALETTES = { dark: DARK, light: LIGHT };

function inked({ red, orange, yellow, green, cyan, blue, purple, grey }: Inks): FaceStyles {
  return {
    "syntax.comment": { fg: grey },
    "syntax.keyword": { fg: purple },
    "syntax.string": { fg: green },
    "syntax.escape": { fg: cyan },
    "syntax.constant": { fg: orange },
    "syntax.type": { fg: cyan },
    "syntax.function": { fg: blue },
    "syntax.key": { fg: blue },
    "syntax.meta": { fg: yellow },
    "syntax.heading": { fg: blue, bold: true },
    "syntax.link": { fg: cyan, underline: true },
    "syntax.inserted": { fg: green },
    "syntax.deleted": { fg: red },
    "syntax.invalid": { fg: red, underline: true },
    "bracket": { fg: orange, bold: true, underline: true },
    "linenumber": { fg: grey },
    "whitespace": { fg: grey },
    "browser.folder": { fg: blue, bold: true },
    "browser.link": { fg: cyan },
    "quickfix.place": { fg: blue },
    "diagnostic.error": { fg: red },
    "diagnostic.warning": { fg: yellow },
    "diagnostic.info": { fg: blue },
    "diagnostic.hint": { fg: cyan },
    "diff.filler": { fg: grey },
    "git.added": { fg: green },
    "git.changed": { fg: blue },
    "git.removed": { fg: red },
    "git.blame": { fg: grey },
  };
}

/** What needs a background of its own, and so must know the terminal's. */
function shaded(palette: Palette): FaceStyles {
  const { red, orange, yellow, green, cyan, blue, grey, text, faint, page, line, bar } = palette;
  const selected: Style = { bg: palette.selected, reverse: false };
  return {
    ...inked(palette),
    "selection": selected,
    "cursorline": { bg: line },
    "colorcolumn": { bg: line },
    "bracket": { fg: orange, bg: bar, bold: true },
    "search": { fg: LIGHT.text, bg: palette.found },
    "search.current": { fg: page, bg: orange, bold: true },
    "linenumber": { fg: faint },
    "linenumber.current": { fg: text, bold: true },
    "whitespace": { fg: faint },
    "filler": { fg: faint },
    "separator": { fg: faint },
    "special": { fg: cyan },
    "error": { fg: red, bold: true },
    "status": { fg: text, bg: bar },
    "status.mode": { fg: page, bg: blue, bold: true },
    "status.inactive": { fg: grey, bg: line },
    "tabbar": { fg: grey, bg: line },
    "tabbar.current": { fg: text, bg: bar, bold: true },
    "message.error": { fg: red, bold: true },
    "message.warning": { fg: yellow, bold: true },
    "menu": { fg: text, bg: bar },
    "menu.selected": { fg: page, bg: blue, bold: true },
    "pager.rule": { fg: faint },
    "pager.hint": { fg: green, bold: true },
    "picker.border": { fg: faint },
    "picker.selected": selected,
    "picker.match": { fg: orange, bold: true },
    "picker.detail": { fg: grey },
    "quickfix.current": { bg: palette.selected },
    "diff.added": { bg: palette.added },
    "diff.changed": { bg: palette.changed },
    "diff.word": { fg: text, bg: palette.changedWord, bold: true },
    "diff.filler": { fg: faint },
    "conflict.marker": { fg: red, bg: bar, bold: true },
    "conflict.ours": { bg: palette.added },
    "conflict.base": { bg: line },
    "conflict.theirs": { bg: palette.changed },
    "welcome.key": { fg: blue, bold: true },
  };
}

/** In reverse video, a menu would run into the status line and a match look like a selection. */
const BASIC_MARKS: FaceStyles = {
  "menu": { fg: 7, bg: 4 },
  "menu.selected": { fg: 0, bg: 6 },
  "search.current": { fg: 0, bg: 6 },
};

function standard({ background, colors }: ThemeContext): FaceStyles {
  if (colors < 256) return colors === 0 ? {} : BASIC_MARKS;
  if (background !== "auto") return shaded(PALETTES[background]);
  return {
    ...inked(EITHER),
    "selection": { fg: 16, bg: 250, reverse: false },
    "colorcolumn": { fg: 231, bg: 244 },
    "menu": { fg: 231, bg: 240 },
    "menu.selected": { fg: 231, bg: 26, bold: true },
    "diff.added": { fg: 16, bg: 151 },
    "diff.changed": { fg: 16, bg: 189 },
    "diff.word": { fg: 16, bg: 111, bold: true },
    "conflict.marker": { fg: 16, bg: 217, bold: true },
    "conflict.ours": { fg: 16, bg: 194 },
    "conflict.theirs": { fg: 16, bg: 189 },
    "search": { fg: 16, bg: 222 },
    "search.current": { fg: 16, bg: 208, bold: true },
  };
}

/** The bright half of the terminal's palette reads on black, and the dim half on white. */
const BASIC: Record<"dark" | "light", FaceStyles> = {
  dark: {
    ...BASIC_MARKS,
    normal: { fg: 7, bg: 0 },
    ...inked({ red: 9, orange: 9, yellow: 11, green: 10, cyan: 14, blue: 12, purple: 13, grey: 8 }),
  },
  light: {
    ...BASIC_MARKS,
    normal: { fg: 0, bg: 15 },
    ...inked({ red: 1, orange: 1, yellow: 5, green: 2, cyan: 6, blue: 4, purple: 5, grey: 8 }),
  },
};

/** A theme that paints the whole screen, whatever the terminal's own colours are. */
function painted(background: "dark" | "light"): Theme {
  const palette = PALETTES[background];
  return {
    background,
    faces({ colors }) {
      if (colors < 256) return colors === 0 ? {} : BASIC[background];
      return { ...shaded(palette), normal: { fg: palette.text, bg: palette.page } };
    },
  };
}

/** Any theme, on a terminal without colours: a style that shows by its background will not do. */
export function withoutColor(styles: FaceStyles): FaceStyles {
  return {
    "diff.added": { bold: true },
    "diff.changed": { bold: true },
    "diff.word": { reverse: true },
    "search": { reverse: true },
    "search.current": { reverse: true, bold: true, underline: true },
    ...Object.fromEntries(Object.entries(styles).filter(([, { bg }]) => bg === undefined)),
  };
}

export const THEMES: Record<string, Theme> = {
  default: { faces: standard },
  dark: painted("dark"),
  light: painted("light"),
};
