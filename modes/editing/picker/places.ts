import type { Buffer, Editor, Events, Position } from "../../../core/mod.ts";
import { textAt } from "../../common/mod.ts";
import { charColumn, memoised } from "../../text/mod.ts";
import type { Choices } from "./api.ts";

/** The entries of a quickfix list, for those items that have a place in a file. */
export function placesOf<T>(
  e: Editor,
  choices: Choices<T>,
  items: T[],
): Events["pickerlist"]["entries"] {
  const { text = String, detail, listed } = choices,
    read = memoised((path: string) => textAt(e, path));

  /** A file is read only if what is `listed` of its line stops short of the place. */
  function columnIn(source: Buffer | string, at: Position, line = ""): number {
    if (typeof source !== "string") return charColumn(source.text, at);
    if (at.col > line.length) {
      const whole = read(source);
      if (whole) return charColumn(whole, at);
    }
    return at.col + 1 - (line.slice(0, at.col).match(/[\ud800-\udbff]/g)?.length ?? 0);
  }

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
