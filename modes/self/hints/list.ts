// What can follow a prefix, as rows of text.
import { displayWidth, type Editor, type Key, type StyledText } from "../../../core/mod.ts";
import { clipped } from "../../text/mod.ts";

export interface Hint {
  readonly key: string;
  readonly doc: string;
}

/** The fewest cells in which a key and the start of its doc still say something. */
const NARROWEST = 36;

export const nameOf = (key: Key): string => key === " " ? "Space" : key === "<lt>" ? "<" : key;

function docOf(e: Editor, mode: string, keys: Key[]): string | undefined {
  const { binding, map, isPrefix } = e.keys.lookup(mode, keys);
  if (map) return map.to.join("");
  if (!binding) return isPrefix ? "more keys…" : undefined;
  const { run, doc = typeof run === "string" ? e.commands.find(run)?.doc || run : "" } = binding;
  return doc.replace(/\.( .*)?$/s, "") || `From ${binding.owner}`;
}

/** Letters come first, each small one before its capital; then signs, then named keys. */
function rank(key: string): string {
  const kind = /^\p{L}$/u.test(key) ? 0 : key.length === 1 || key === "Space" ? 1 : 2;
  return `${kind}${key.toLowerCase()}${Number(key !== key.toLowerCase())}`;
}

/** Only the plugins that have a key right after the prefix are loaded for this. */
export function hintsAfter(e: Editor, mode: string, prefix: readonly Key[]): Hint[] {
  const hints = e.keys.following(mode, prefix).flatMap((key) => {
    const doc = docOf(e, mode, [...prefix, key]);
    return doc === undefined ? [] : { key: nameOf(key), doc };
  }).sort((a, b) => rank(a.key) < rank(b.key) ? -1 : 1);
  // A named key that does what a character does, as in Ctrl-W Ctrl-V, would only crowd the list.
  return hints.filter(({ key, doc }, index) =>
    !/^<.+>$/.test(key) || hints.findIndex((other) => other.doc === doc) === index
  );
}

function fitted(text: string, width: number): string {
  const cut = clipped(text, width);
  return cut + " ".repeat(Math.max(0, width - displayWidth(cut)));
}

export function inColumns(hints: readonly Hint[], width: number): StyledText[] {
  const columns = Math.max(
    1,
    Math.min(Math.floor(width / NARROWEST), Math.ceil(hints.length / 10)),
  );
  const each = Math.floor((width + 1) / columns) - 1;
  const cells = hints.map(({ key, doc }, index) => [
    { text: `${index % columns > 0 ? " " : ""}${key} `, face: "hints.key" },
    { text: fitted(doc, Math.max(1, each - displayWidth(key) - 1)) },
  ]);
  return Array.from(
    { length: Math.ceil(cells.length / columns) },
    (_, row) => cells.slice(row * columns, (row + 1) * columns).flat(),
  );
}
