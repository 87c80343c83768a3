// File names in commands: escapes, `%` and `#`, `$HOME`, wildcards and `++enc=`.
import {
  basename,
  dirname,
  type Editor,
  extname,
  Failure,
  type FileFormat,
  type ReadOptions,
} from "../../../core/mod.ts";
import { placeholder, variable as environmentVariable } from "./environment.ts";
import { END_BLANKS } from "./parse.ts";
import type { Reader } from "./reader.ts";
import { wholes } from "./wholes.ts";
import { matchingFiles } from "./wildcards.ts";

/** `%`, `#`, `#3`, `##`, `<cword>`, `<afile>` and their like, with modifiers. */
export const SPECIAL =
  /(%|##|#\d*|<(?:cword|cWORD|[cas]file|amatch|abuf)>)(<|(?::[phtreS]|:[~.](?![\w./]))*)/.source;
const IN_NAME = new RegExp(`\\x16([^])|\\\\([^\\w.])|${SPECIAL}|\\$(\\w+|\\{\\w+\\})|[^]`, "gu");
const AT_CURSOR: Record<string, RegExp> = {
  "<cword>": /[\p{L}\p{N}\p{M}_]+/gu,
  "<cWORD>": /\S+/g,
  "<cfile>": /[\p{L}\p{N}_/.~+#$%=-]+/gu,
};

const root = (name: string): string => name.slice(0, name.length - extname(name).length);

const MODIFIERS: Record<string, (name: string, e: Editor) => string> = {
  "p": (name, e) => e.files.resolve(name),
  "h": (name) => name.endsWith("/") ? name.replace(/(?<=.)\/$/, "") : dirname(name),
  "t": (name) => basename(name),
  "r": root,
  "<": root,
  "e": (name) => extname(name).slice(1),
  "~": (name, { files }) => below(files.home, files.resolve(name))?.replace(/^/, "~/") ?? name,
  ".": (name, { files }) => below(files.cwd, files.resolve(name)) ?? name,
};

const below = (folder: string, path: string): string | undefined =>
  path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;

/** A name after modifiers such as `:p:h`. */
export function modifyName(e: Editor, name: string, modifiers: string): string {
  // The full path of no name is the working folder's, with a "/" at its end.
  if (name === "" && modifiers.startsWith(":p")) {
    return modifyName(e, `${e.files.cwd}/`, modifiers.slice(2));
  }
  return [...modifiers].reduce((result, each) => MODIFIERS[each]?.(result, e) ?? result, name);
}

/** The files of the argument list, which another plugin keeps. */
export function argumentNames(e: Editor): string[] {
  const paths = e.commands.find("buffer.arguments")
    ? e.commands.run("buffer.arguments") as string[]
    : e.launch.files;
  return paths.map((path) => shortName(e, path));
}

function shortName(e: Editor, path: string): string {
  const name = e.files.shorten(path);
  // A shell does not expand a "~" that is quoted.
  return name.startsWith("~") ? path : name;
}

export function specialName(e: Editor, special: string): string {
  if (special === "##") return argumentNames(e).map(escapeName).join(" ");
  if (special in AT_CURSOR) {
    const { line, col } = e.cursor;
    for (const found of e.buffer.line(line).matchAll(AT_CURSOR[special])) {
      if (found.index + found[0].length > col) return found[0];
    }
    throw new Failure(`There is nothing under the cursor for ${special}`);
  }
  if (special[0] === "<") {
    const meaning = placeholder(e, special);
    if (!meaning) throw new Failure(`${special} stands for nothing here`);
    return meaning;
  }
  const numbered = e.buffers.get(Number(special.slice(1)));
  const path = special === "%"
    ? (wholes.get(e.buffer) ?? e.buffer).path
    : special === "#"
    ? e.window.alternatePath
    : numbered?.path;
  if (!path) throw new Failure(`There is no file name for ${special}`);
  return shortName(e, path);
}

/** Only `##` gives more than one name. */
export function expandSpecial(e: Editor, special: string, modifiers: string): string[] {
  const names = special === "##" ? argumentNames(e) : [specialName(e, special)];
  if (names.length === 0) throw new Failure("The argument list is empty");
  return names.map((name) => modifyName(e, name, modifiers));
}

function expand(e: Editor, word: string): string[] {
  let isWild = false;
  const name = word.replace(IN_NAME, (token, quoted, escaped, special, modifiers, variable) => {
    if (special) return expandSpecial(e, special, modifiers).join("\0");
    if (variable) return environmentVariable(e, variable.replace(/[{}]/g, "")) ?? token;
    isWild ||= "*?[".includes(token);
    return quoted ?? escaped ?? token;
  });
  // No name has a NUL in it, so that parts the names of `##`.
  if (word.includes("##") && name.includes("\0")) return name.split("\0");
  const matches = isWild && !e.files.stat(name) ? matchingFiles(e, name) : [];
  return matches.length > 0 ? matches : [name];
}

/** The one file that an argument names, spaces and all; `""` if it is blank. */
export function fileName(e: Editor, argument: string): string {
  const [name, other] = expand(
    e,
    argument.replace(/^[ \t]+/, "").replace(END_BLANKS, ""),
  );
  if (other) throw new Failure(`More than one file matches ${argument.trim()}`);
  return name;
}

/** The files that an argument names, with blanks between them. */
export function fileNames(e: Editor, argument: string): string[] {
  return (argument.match(/(?:[\\\x16][^]|[^ \t])+/g) ?? []).flatMap((word) => expand(e, word));
}

/** A name as it must be written in a command. */
export function escapeName(name: string): string {
  return name.replace(/[\s\\\x16%#|"'`$*?[{<!]|^[+>]/g, "\\$&");
}

/** Reads any `++enc=name` and `++ff=name`. */
export function readFileOptions(reader: Reader): ReadOptions {
  let options: ReadOptions = {};
  for (let word; (word = reader.word(/^\+\+\S*/));) {
    const [name, value = ""] = word.slice(2).split("=");
    if (/^enc(oding)?$/.test(name) && value) options = { ...options, encoding: value };
    else if (/^(ff|fileformat)$/.test(name) && /^(unix|dos|mac)$/.test(value)) {
      options = { ...options, fileformat: value as FileFormat };
    } else throw new Failure(`Expected ++enc=NAME or ++ff=unix, dos or mac, not ${word}`);
  }
  return options;
}
