// What Tab offers for a file's name, written so that it stays a name.
import type { Editor } from "../../../core/mod.ts";
import type { Completions } from "../prompt/mod.ts";
import { escapeName, fileName, fileNames, SPECIAL } from "./file-names.ts";
import { optionOr } from "./lines.ts";
import { isShellCommand } from "./parse.ts";
import { isWanted, namesIn, wildcardPattern } from "./wildcards.ts";

const LONGEST_PATH = 4096;

/** The word at the end of an argument, and the paths that it can become. A folder's ends in "/". */
function candidates(e: Editor, argument: string, foldersOnly = false) {
  const word = /(?:\\[^]|[^\s\\>])*$/.exec(argument.slice(-LONGEST_PATH))![0];
  const from = argument.length - word.length, cut = word.lastIndexOf("/") + 1;
  if (new RegExp(`^${SPECIAL}$`).test(word)) return { from, choices: [fileNames(e, word)] };
  const folder = fileName(e, word.slice(0, cut));
  const pattern = wildcardPattern(
    `${word.slice(cut).replace(/\\([^])/g, "$1")}*`,
    optionOr(e, "wildignorecase", false),
  );
  const choices = namesIn(e, folder)
    .filter(({ name }) => pattern.test(name) && isWanted(e, folder + name))
    .map(({ name, kind }) => ({
      name,
      kind: kind === "link" ? e.files.stat(folder + name)?.kind : kind,
    }))
    .filter(({ kind }) => !foldersOnly || kind === "directory")
    .map(({ name, kind }) => [folder + name + (kind === "directory" ? "/" : "")]);
  return { from, choices };
}

/** Completes the last word of an argument as a file's name. */
export function completeFile(e: Editor, argument: string, foldersOnly = false): Completions {
  const { from, choices } = candidates(e, argument, foldersOnly);
  return { from, items: choices.map((names) => names.map(escapeName).join(" ")) };
}

/** `:make` and `:grep` take `\|` for a pipe, so a bar goes between quotes. */
function escapeForShell(name: string): string {
  return name.replace(/^[-#]/, "./$&")
    .replace(/[^\w./~,:@+=\x80-\uffff-]/g, (char) => char === "|" ? "'|'" : `\\${char}`);
}

/** The same in a shell command. A name with a line break cannot be typed there, and is left out. */
export function completeForShell(e: Editor, argument: string): Completions {
  const { from, choices } = candidates(e, argument);
  const items = choices.map((names) => names.map(escapeForShell).join(" "));
  return { from, items: items.filter((item) => !item.includes("\n")) };
}

/** For `:read` and `:write`, which take either. */
export function completeFileOrCommand(e: Editor, argument: string): Completions {
  return (isShellCommand(argument) ? completeForShell : completeFile)(e, argument);
}
