// Buffers in which letters are commands: a folder, and a list of places.
import type { Dispose, Editor } from "../../../core/mod.ts";
import { BUILT_IN } from "./session.ts";

/** By file type. */
const KEYS: Record<string, Record<string, string>> = {
  directory: {
    "n": "emacs.next-line",
    "p": "emacs.previous-line",
    "g": "browser.refresh",
    "^": "browser.up",
  },
  qf: {
    "n": "emacs.next-error-no-select",
    "p": "emacs.previous-error-no-select",
    "q": "emacs.quit-window",
    "e": "emacs.occur-edit-mode",
  },
};

/** They are bound only in the mode emacs: Viper's vi state would inherit them otherwise. */
export function specialBuffers(e: Editor): void {
  let bound: Dispose[] = [];
  function follow(): void {
    for (const unbind of bound) unbind();
    bound = Object.entries(e.mode === "emacs" ? KEYS : {}).flatMap(([filetype, keys]) =>
      Object.entries(keys).map(([key, command]) =>
        e.keys.bind(BUILT_IN, key, command, { filetype })
      )
    );
  }
  e.addEventListener("mode", follow);
  follow();
}
