// The files that a name with `*`, `?`, `[a-z]` or `**` stands for.
import { type Editor, Failure, unlessFailure } from "../../../core/mod.ts";
import defer * as filePatterns from "./file-patterns.ts";
import { optionOr } from "./lines.ts";

/** A folder's path this long ends `**`, which a loop of links would not. */
const DEEPEST = 200;

export function namesIn(e: Editor, folder: string) {
  try {
    return e.files.list(folder || ".").sort((a, b) => a.name < b.name ? -1 : 1);
  } catch (error) {
    if (error instanceof Failure) return [];
    throw error;
  }
}

export function wildcardPattern(part: string, ignoreCase = false): RegExp {
  const source = part.replace(/\[[!^]?\w[\w-]*\]|[^]/gu, (token) => {
    if (token === "*" || token === "?") return token === "*" ? ".*" : ".";
    if (token.length > 2) return token.replace("!", "^").replace(/(\w)-(\w)/g, ordered);
    return `\\u{${token.codePointAt(0)!.toString(16)}}`;
  });
  return new RegExp(
    `^${part.startsWith(".") ? "" : "(?!\\.)"}${source}$`,
    ignoreCase ? "sui" : "su",
  );
}

const ordered = (range: string, from: string, to: string): string => from <= to ? range : from;

/** The paths below `folder`, which is empty or ends in "/", that match parts with wildcards. */
function glob(e: Editor, folder: string, [part, ...rest]: string[]): string[] {
  e.checkpoint();
  if (!/[*?[]/.test(part) && rest.length > 0) return glob(e, `${folder}${part}/`, rest);
  const pattern = wildcardPattern(part);
  const found = namesIn(e, folder).filter(({ name }) => pattern.test(name));
  if (rest.length === 0) return found.map(({ name }) => folder + name);
  if (part !== "**") return found.flatMap(({ name }) => glob(e, `${folder}${name}/`, rest));
  const below = found.filter(({ kind }) => kind === "directory" && folder.length < DEEPEST)
    .flatMap(({ name }) => glob(e, `${folder}${name}/`, [part, ...rest]));
  return [...glob(e, folder, rest), ...below];
}

/** Whether `wildignore` lets a file be offered. */
export function isWanted(e: Editor, path: string): boolean {
  const patterns = optionOr(e, "wildignore", "");
  return !patterns || !filePatterns.matchesFile(e, patterns, path);
}

/** The files that a name with wildcards stands for. */
export function matchingFiles(e: Editor, name: string): string[] {
  const paths = /[*?[]/.test(name)
    ? glob(e, "", name.split("/"))
    : [name].filter((path) => path && unlessFailure(() => e.files.stat(path)));
  return paths.filter((path) => isWanted(e, path));
}
