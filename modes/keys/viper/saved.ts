// Saved macros have a file of their own, so that e never has to edit the user's code.
import { type Editor, formatKeys, parseKeys } from "../../../core/mod.ts";
import { readList, type StoredList, writeList } from "../../common/mod.ts";
import type { Macro } from "./quick.ts";

export const FILE = "~/.e/viper-macros.json";

/** A macro with its keys in Vim's notation. */
interface Entry extends Pick<Macro, "state" | "filetype" | "path"> {
  readonly keys: string;
  readonly to: string;
}

const STORED: StoredList<Entry> = {
  path: FILE,
  key: "macros",
  needs: '"keys" and "to"',
  isEntry: (entry) =>
    typeof entry?.keys === "string" && parseKeys(entry.keys).length > 0 &&
    typeof entry.to === "string",
};

export function readSaved(e: Editor): Macro[] {
  return readList(e.files, STORED).map(({ keys, to, state, filetype, path }) => (
    { keys: parseKeys(keys), to: parseKeys(to), state, filetype, path }
  ));
}

export function writeSaved(e: Editor, macros: Macro[]): void {
  const entries = macros.map(({ keys, to, state, filetype, path }): Entry => (
    { state, filetype, path, keys: formatKeys(keys), to: formatKeys([to].flat()) }
  ));
  writeList(e.files, STORED, entries);
}
