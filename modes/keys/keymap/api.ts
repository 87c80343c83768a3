import type {} from "../../../core/mod.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** Whose keys to use. */
    keymap: "vi" | "emacs" | "viper";
  }
}
