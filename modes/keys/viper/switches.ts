// Keys that are bound only while some options ask for them.
import type { Dispose, Editor } from "../../../core/mod.ts";
import type { Override } from "../keymap/mod.ts";

/** Keeps something in place for as long as a condition on the options holds. */
export function whenever(e: Editor, holds: () => boolean, begin: () => Dispose): void {
  let end: Dispose | undefined;
  function follow(): void {
    if (holds()) return void (end ??= begin());
    end?.();
    end = undefined;
  }
  e.addEventListener("option", ({ name }) => name.startsWith("viper") && follow());
  follow();
}

/** A way to bind keys that have their effect only while a condition holds. */
export function bindingWhile(e: Editor, override: Override, holds: () => boolean): Bind {
  return (...binding) => whenever(e, holds, () => override(...binding));
}

export type Bind = (...binding: Parameters<Override>) => void;
