import type { Key, Position, Task } from "../../../core/mod.ts";

/** What was typed before a command to qualify it. */
export interface Argument {
  /** Its value: 4 for `C-u`, 16 for `C-u C-u`, -1 for `M--`. */
  readonly count: number;
  /** Whether it was made of digits, of `C-u` alone, or of a minus sign alone. */
  readonly kind: "number" | "universal" | "minus";
}

/** `e.emacs`: there while `keymap` is `emacs` or `viper`. */
export interface Emacs {
  /** The argument of the command that is running, if it was given one. */
  readonly argument: Argument | undefined;
  /** The current buffer's mark, if it has been set. */
  readonly mark: Position | undefined;
  /** The keyboard macro that was recorded last. You may set it. */
  macro: readonly Key[] | undefined;
  /** Reads one key sequence as in the mode `"emacs"`, and runs it. Use `yield*`. */
  dispatch(argument?: Argument): Task<unknown>;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** Emacs's keys, while they are on. */
    readonly emacs: Emacs;
  }
  interface OptionTypes {
    /** The column at which `M-q` breaks lines, unless `textwidth` is set. */
    fillcolumn: number;
    /** With Emacs's keys, a space or a line break typed past the fill column breaks the line. */
    autofill: boolean;
    /** With Emacs's keys, abbrevs expand as they are typed. */
    abbrevmode: boolean;
    /** How many kills `M-y` can go back through. */
    killring: number;
  }
}
