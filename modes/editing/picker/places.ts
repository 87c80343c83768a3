import type { Events } from "../../../core/mod.ts";
import type { Choices } from "./api.ts";

/** The entries of a quickfix list, for those items that have a place in a file. */
export function placesOf<T>(choices: Choices<T>, items: T[]): Events["pickerlist"]["entries"] {
  const { text = String, detail, listed } = choices;
  return items.flatMap((item) => {
    const shown = (choices.place ?? choices.preview)?.(item);
    if (!shown || !("source" in shown)) return [];
    const { source, position } = shown, path = typeof source === "string" ? source : source.path;
    if (!path) return [];
    const own = listed?.(item);
    // The list counts characters, and a position a string's units.
    const pairs = own?.slice(0, position?.col).match(/[\ud800-\udbff]/g)?.length ?? 0;
    const column = position && position.col - pairs + 1;
    const place = { path, line: (position?.line ?? 0) + 1, column };
    return { text: own ?? `${text(item)} ${detail?.(item) ?? ""}`.trim(), place };
  });
}
