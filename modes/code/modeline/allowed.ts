// The options that a file may set, and the values that it may give them.
import type { Editor, OptionValue } from "../../../core/mod.ts";
import type {} from "../filetype/mod.ts";

type Check = (value: string | boolean, e: Editor) => OptionValue | undefined;

const flag: Check = (value) => typeof value === "boolean" ? value : undefined;

const within = (min: number, max: number): Check => (value) =>
  /^-?\d+$/.test(`${value}`) && +value >= min && +value <= max ? +value : undefined;

/** Emacs's modes that are neither a language's name, its files' ending nor its interpreter. */
const MODES = new Map([
  ["shell-script", "sh"],
  ["emacs-lisp", "el"],
  ["cperl", "perl"],
  ["js2", "js"],
  ["latex", "tex"],
  ["conf", "ini"],
]);

const language: Check = (value, e) => {
  if (typeof value !== "string" || !/^[\w+-]{1,40}$/.test(value) || !e.has("languages")) {
    return undefined;
  }
  const given = value.toLowerCase().replace(/-ts$/, ""), name = MODES.get(given) ?? given;
  if (e.languages.list().includes(name)) return name;
  return e.languages.detect(`/file.${name}`) ?? e.languages.detect(`/${name}`, `#!/bin/${name}`);
};

/** By all of their names, the full one first. */
const ALLOWED: Record<string, Check> = {
  "filetype ft syntax syn": language,
  "tabstop ts": within(1, 32),
  "shiftwidth sw": within(0, 32),
  "softtabstop sts": within(-1, 32),
  "expandtab et": flag,
  "autoindent ai": flag,
  "textwidth tw": within(0, 1000),
  "foldmethod fdm": (value) =>
    ["manual", "indent", "marker", "syntax"].find((each) => each === value),
};

export function allowed(e: Editor, given: string, word: string | boolean) {
  const names = Object.keys(ALLOWED).find((names) => names.split(" ").includes(given));
  const value = names === undefined ? undefined : ALLOWED[names](word, e);
  return value === undefined ? undefined : { name: names!.split(" ")[0], value };
}
