// File names in commands: escapes, `%` and `#`, `$HOME`, wildcards and `++enc=`.
import {
  basename,
  dirname,
  type Editor,
  extname,
  Failure,
  type FileFormat,
  type ReadOptions,
  unlessFailure,
} from "../../../core/mod.ts";
import type { Completions } from "../prompt/mod.ts";
import { placeholder, variable as environmentVariable } from "./environment.ts";
import defer * as filePatterns from "./file-patterns.ts";
import { optionOr } from "./lines.ts";
import type { Reader } from "./reader.ts";
import { wholes } from "./wholes.ts";

/** `%`, `#`, `#3`, `##`, `<cword>`, `<afile>` and their like, with modifiers. */
const SPECIAL =
  /(%|##|#\d*|<(?:cword|cWORD|[cas]file|amatch|abuf)>)(<|(?::[phtreS]|:[~.](?![\w./]))*)/.source;
const IN_NAME = new RegExp(`\\x16([^])|\\\\([^\\w.])|${SPECIAL}|\\$(\\w+|\\{\\w+\\})|[^]`, "gu");
const IN_SHELL = new RegExp(`\\\\([%#!])|${SPECIAL}|\\$\\(|\\\\?[^]`, "gu");
const AT_CURSOR: Record<string, RegExp> = {
  "<cword>": /[\p{L}\p{N}\p{M}_]+/gu,
  "<cWORD>": /\S+/g,
  "<cfile>": /[\p{L}\p{N}_/.~+#$%=-]+/gu,
};

/** A folder's path this long ends `**`, which a loop of links would not. */
const DEEPEST = 200;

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
function expandSpecial(e: Editor, special: string, modifiers: string): string[] {
  const names = special === "##" ? argumentNames(e) : [specialName(e, special)];
  if (names.length === 0) throw new Failure("The argument list is empty");
  return names.map((name) => modifyName(e, name, modifiers));
}

/** Keeps track of the quotes and substitutions that are open in a shell command, innermost last. */
function followNesting(open: string[], token: string): void {
  const inner = open.at(-1);
  if (inner === "'") {
    if (token.endsWith("'")) open.pop();
  } else if (token === (inner === "$(" || inner === "(" ? ")" : inner)) open.pop();
  else if ((inner === '"' ? ["$(", "`"] : ["$(", "`", "(", '"', "'"]).includes(token)) {
    open.push(token);
  }
}

/** A name as one word inside a shell command. A quote that is open is closed around it. */
function shellWord(e: Editor, name: string, open: string[]): string {
  if (open.includes("`") && /[`\\'"$]/.test(name)) {
    throw new Failure(`The name ${name} cannot be quoted between backticks; use $(...)`);
  }
  const quote = /^['"]$/.exec(open.at(-1) ?? "")?.[0] ?? "";
  // A program would take a leading dash for an option.
  return quote + e.shell.quote(name.startsWith("-") ? `./${name}` : name) + quote;
}

/** A shell command with `%` and `#` put in, quoted; and `!` too if there is a way to get it. */
export function expandShell(e: Editor, command: string, previous?: () => string): string {
  const open: string[] = [];
  return command.replace(IN_SHELL, (token, escaped, special, modifiers) => {
    if (special) {
      return expandSpecial(e, special, modifiers).map((name) => shellWord(e, name, open)).join(" ");
    }
    if (token === "!" && previous) return previous();
    followNesting(open, token);
    return escaped ?? token;
  });
}

function namesIn(e: Editor, folder: string) {
  try {
    return e.files.list(folder || ".").sort((a, b) => a.name < b.name ? -1 : 1);
  } catch (error) {
    if (error instanceof Failure) return [];
    throw error;
  }
}

function wildcardPattern(part: string, ignoreCase = false): RegExp {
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
function isWanted(e: Editor, path: string): boolean {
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
  const [name, other] = expand(e, argument.replace(/^[ \t]+|(?<![\\\x16])[ \t]+$/g, ""));
  if (other) throw new Failure(`More than one file matches ${argument.trim()}`);
  return name;
}

/** The files that an argument names, with blanks between them. */
export function fileNames(e: Editor, argument: string): string[] {
  return (argument.match(/(?:[\\\x16][^]|[^ \t])+/g) ?? []).flatMap((word) => expand(e, word));
}

/** A name as it must be written in a command. */
export function escapeName(name: string): string {
  return name.replace(/[\s\\%#|"$*?[<]|^[+!>]/g, "\\$&");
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

/** Completes the last word of an argument as a file's name. */
export function completeFile(e: Editor, argument: string, foldersOnly = false): Completions {
  const word = /(?:\\[^]|[^\s\\>])*$/.exec(argument)![0], cut = word.lastIndexOf("/") + 1;
  const from = argument.length - word.length;
  if (new RegExp(`^${SPECIAL}$`).test(word)) {
    return { from, items: [fileNames(e, word).map(escapeName).join(" ")] };
  }
  const folder = fileName(e, word.slice(0, cut));
  const pattern = wildcardPattern(
    `${word.slice(cut).replace(/\\([^])/g, "$1")}*`,
    optionOr(e, "wildignorecase", false),
  );
  const items = namesIn(e, folder)
    .filter(({ name }) => pattern.test(name) && isWanted(e, folder + name))
    .map(({ name, kind }) => ({
      name,
      kind: kind === "link" ? e.files.stat(folder + name)?.kind : kind,
    }))
    .filter(({ kind }) => !foldersOnly || kind === "directory")
    .map(({ name, kind }) => escapeName(folder + name) + (kind === "directory" ? "/" : ""));
  return { from, items };
}
