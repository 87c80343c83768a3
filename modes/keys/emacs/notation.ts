import { Failure, type Key, parseKeys } from "../../../core/mod.ts";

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
    if (!base) return key === " " ? "SPC" : key;
    return modifiers + (NAMES[base] ?? ([...base].length > 1 ? `<${base.toLowerCase()}>` : base));
  }).join(" ");
}

/** The reverse. A word that names no key stands for its characters. */
export function readKeys(written: string): Key[] {
  return (written.match(/[^ \t\n]+/g) ?? []).flatMap((word) => {
    const [, modifiers, base] = /^((?:[CMS]-)*)(.+)$/su.exec(word)!;
    const name = Object.keys(NAMES).find((each) => NAMES[each] === base) ??
      /^<(.+)>$/.exec(base)?.[1];
    if (!modifiers && !name) return [...word];
    const keys = parseKeys(`<${modifiers}${name ?? base}>`);
    if (keys.length !== 1) throw new Failure(`${word} is not a key`);
    return keys;
  });
}

/** Refuses a key sequence that has no binding. C-g in the middle of one gives it up. */
export function undefinedKeys(keys: readonly Key[]): never {
  throw new Failure(keys.at(-1) === "<C-g>" ? "Quit" : `${describeKeys(keys)} is undefined`);
}
