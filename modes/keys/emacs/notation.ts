import { Failure, type Key } from "../../../core/mod.ts";

const NAMES: Record<string, string> = {
  CR: "RET",
  BS: "DEL",
  Esc: "ESC",
  Tab: "TAB",
  Space: "SPC",
  lt: "<",
};

/** Keys as an Emacs user writes them: `C-x C-f`. */
export function describeKeys(keys: readonly Key[]): string {
  return keys.map((key) => {
    const [, modifiers, base] = /^<((?:[CMS]-)*)(.+)>$/su.exec(key) ?? [];
    return base ? modifiers + (NAMES[base] ?? base) : key === " " ? "SPC" : key;
  }).join(" ");
}

/** Refuses a key sequence that has no binding. C-g in the middle of one gives it up. */
export function undefinedKeys(keys: readonly Key[]): never {
  throw new Failure(keys.at(-1) === "<C-g>" ? "Quit" : `${describeKeys(keys)} is undefined`);
}
