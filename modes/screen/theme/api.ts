import type { Dispose, Style } from "../../../core/mod.ts";

/** What a theme may want to know of the terminal. */
export interface ThemeContext {
  /** The `background` option. */
  readonly background: "auto" | "dark" | "light";
  /** How many colours there are, as `e.screen.colors` says. */
  readonly colors: number;
}

/** Styles by the name of their face. Faces that it leaves out look as their plugins define them. */
export type FaceStyles = Readonly<Record<string, Style>>;

/** A colour scheme. */
export interface Theme {
  /** What choosing it sets the `background` option to. */
  readonly background?: "dark" | "light";
  /** Its styles. A function is asked again when `background` changes. */
  readonly faces: FaceStyles | ((context: ThemeContext) => FaceStyles);
}

/** `e.themes`: colour schemes. */
export interface Themes {
  /** Adds a theme, or replaces one. */
  define(name: string, theme: Theme): Dispose;
  /** The names of all themes. */
  list(): string[];
  /** The name of the theme in use. Set it to change themes, as `:colorscheme` does. */
  current: string;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** Colour schemes. */
    readonly themes: Themes;
  }
  interface OptionTypes {
    /** The terminal's background, if it is known. */
    background: ThemeContext["background"];
  }
}
