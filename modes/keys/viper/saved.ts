// Saved macros have a file of their own, so that e never has to edit the user's code.
import { type Editor, Failure, formatKeys, messageOf, parseKeys } from "../../../core/mod.ts";
import type { Macro } from "./quick.ts";

export const FILE = "~/.e/viper-macros.json";
const VERSION = 1;

/** A macro with its keys in Vim's notation. */
interface Entry extends Pick<Macro, "state" | "filetype" | "path"> {
  readonly keys: string;
  readonly to: string;
}

function isEntry(entry: Entry | null): boolean {
  return typeof entry?.keys === "string" && parseKeys(entry.keys).length > 0 &&
    typeof entry.to === "string";
}

/** Throws if the file is not understood, so that it is never written over. */
export function readSaved(e: Editor): Macro[] {
  if (!e.files.stat(FILE)) return [];
  const text = e.files.read(FILE);
  try {
    const { version, macros } = JSON.parse(text) as { version: unknown; macros: Entry[] };
    if (version !== VERSION) throw new Failure(`its format is ${version}, and e knows ${VERSION}`);
    if (!Array.isArray(macros) || !macros.every(isEntry)) {
      throw new Failure('each of its "macros" needs "keys" and "to"');
    }
    return macros.map(({ keys, to, state, filetype, path }) => (
      { keys: parseKeys(keys), to: parseKeys(to), state, filetype, path }
    ));
  } catch (error) {
    throw new Failure(`Cannot use ${FILE}: ${messageOf(error)}`);
  }
}

export function writeSaved(e: Editor, macros: Macro[]): void {
  const entries = macros.map(({ keys, to, state, filetype, path }): Entry => (
    { state, filetype, path, keys: formatKeys(keys), to: formatKeys([to].flat()) }
  ));
  const text = `${JSON.stringify({ version: VERSION, macros: entries }, undefined, 2)}\n`;
  e.files.write(FILE, text, { private: true });
}
