import type { Buffer, Dispose, KeySequence, Layer } from "../../../core/mod.ts";

/**
 * One of Viper's states. Its user keymap is the mode of the same name, or `"normal"` for vi:
 * `e.keys.bind("normal", ...)`.
 */
export type ViperState = "vi" | "insert" | "replace" | "emacs";

/** Where a quick macro applies. */
export interface MacroOptions extends Layer {
  /** The default is `"vi"`. Those of insert state also apply in replace state. */
  readonly state?: "vi" | "insert" | "emacs";
}

/** `e.viper`: there while `keymap` is `viper`. */
export interface Viper {
  /** The current buffer's state. Setting it switches. */
  state: ViperState;
  /** Makes keys stand for other keys, but only when they are typed quickly. */
  macro(keys: KeySequence, to: KeySequence, options?: MacroOptions): Dispose;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** Viper, while it is on. */
    readonly viper: Viper;
  }
  interface Events {
    /** Viper has entered a state. */
    viperstate: {
      readonly state: ViperState;
      readonly previous: ViperState | undefined;
      readonly buffer: Buffer;
    };
  }
  interface OptionTypes {
    /** The state that each file type starts in, such as `"gitcommit:insert,org:emacs"`. */
    viperstates: string;
    /** Viper's expert level, from 1, with none of Emacs's keys, to 5, with those of `viperemacs`. */
    viperlevel: number;
    /** Which of Emacs's keys there are at level 5: a list of `vi`, `insert` and `editing`. */
    viperemacs: string;
    /** Viper's own keys in vi state hide Vim's. */
    viperkeys: boolean;
    /** The suffixes that are tried after a file's name that ends in a dot. */
    vipersuffixes: string;
    /** The files and buffers that `:RelatedFile` goes round. */
    relatedfiles: string;
    /** The longest pause, in milliseconds, between the keys of a quick macro. */
    vipertimeout: number;
    /** How many changes the command ring keeps. */
    commandring: number;
    /** How many insertions the insertion ring keeps. */
    insertring: number;
    /** `x`, `X` and Backspace stay within the line. */
    exediting: boolean;
    /** `/` and `?` search for plain text rather than a pattern. */
    plainsearch: boolean;
    /** A key that, followed by a motion, searches for the text moved over. */
    buffersearch: string;
  }
}
