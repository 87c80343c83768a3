import type { Buffer, Events, Position } from "../../../core/mod.ts";
import { charColumn } from "../../text/mod.ts";
import type { Choices } from "./api.ts";

/** A file that is not open is not read for this: what is `listed` of a place in one is its line. */
function columnIn(source: Buffer | string, position: Position, listed = ""): number {
  if (typeof source !== "string") return charColumn(source.text, position);
  const pairs = listed.slice(0, position.col).match(/[\ud800-\udbff]/g)?.length ?? 0;
  return position.col - pairs + 1;
}

/** The entries of a quickfix list, for those items that have a place in a file. */
export function placesOf<T>(choices: Choices<T>, items: T[]): Events["pickerlist"]["entries"] {
  const { text = String, detail, listed } = choices;
  return items.flatMap((item) => {
    const shown = (choices.place ?? choices.preview)?.(item);
    if (!shown || !("source" in shown)) return [];
    const { source, position } = shown, path = typeof source === "string" ? source : source.path;
    if (!path) return [];
    const own = listed?.(item), column = position && columnIn(source, position, own);
    const place = { path, line: (position?.line ?? 0) + 1, column };
    return { text: own ?? `${text(item)} ${detail?.(item) ?? ""}`.trim(), place };
  });
}
