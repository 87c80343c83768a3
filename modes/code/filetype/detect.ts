// Which language a file is in. Nothing in a file but its first line is looked at.
import { basename } from "../../../core/mod.ts";
import type { Language } from "./api.ts";

export interface Entry {
  readonly name: string;
  readonly language: Language;
}

/** Endings that copies and templates add to a name. */
const COPY = /(~|\.(bak|orig|old|new|in|dist|example|sample))$/;

/** The program that a `#!` line runs, without its folder and its version. */
function interpreterOf(firstLine: string): string | undefined {
  if (!firstLine.startsWith("#!")) return undefined;
  const isProgram = (word: string) => !/^-|=|(^|\/)env$/.test(word);
  const program = firstLine.slice(2).trim().split(/\s+/).find(isProgram);
  return program?.replace(/^.*\/|[\d.]+$/g, "");
}

/** The language that has `.extension`, `/filename` or `!interpreter`, if no entry does. */
type Claimant = (claim: string) => string | undefined;

export function detect(
  entries: readonly Entry[],
  claimant: Claimant,
  path: string,
  firstLine: string,
) {
  const find = (test: (language: Language) => unknown): string | undefined =>
    entries.findLast(({ language }) => test(language))?.name;

  /** The longest ending wins, as `.blade.php` does over `.php`. */
  function byEnding(name: string): string | undefined {
    const entry = find(({ extensions }) => extensions?.some((each) => name.endsWith(`.${each}`)));
    for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
      const ending = name.slice(dot + 1);
      if (entries.some(({ language }) => language.extensions?.includes(ending))) break;
      const claimed = claimant(`.${ending}`);
      if (claimed) return claimed;
    }
    return entry;
  }

  function byName(path: string): string | undefined {
    const name = basename(path);
    const isNamed = (wanted: string | RegExp) =>
      typeof wanted === "string" ? wanted === name : path.search(wanted) >= 0;
    return find(({ filenames }) => filenames?.some(isNamed)) ?? claimant(`/${name}`) ??
      byEnding(name) ?? byEnding(name.toLowerCase());
  }

  const named = path === "" ? undefined : byName(path) ?? byName(path.replace(COPY, ""));
  // Whatever a .txt file starts with, it is plain text.
  if (named || /\.txt$/i.test(path)) return named;
  const interpreter = interpreterOf(firstLine);
  return find(({ interpreters }) => interpreter && interpreters?.includes(interpreter)) ??
    claimant(`!${interpreter ?? ""}`) ??
    find((language) => language.firstLine && firstLine.search(language.firstLine) >= 0);
}
