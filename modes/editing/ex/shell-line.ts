// File names in a shell command, where each must stay one word of text.
import { type Editor, Failure } from "../../../core/mod.ts";
import { expandSpecial, SPECIAL } from "./file-names.ts";

/** Shell syntax, and names. A name is quoted last, since that depends on the syntax before it. */
export type ShellPart = string | { readonly names: readonly string[] };

const IN_SHELL = new RegExp(`\\\\([%#!])|${SPECIAL}|\\$\\(|\\\\?[^]`, "gu");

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

/** A shell command with the names for `%` and `#`; and for `!` too if there is a way to get it. */
export function shellParts(e: Editor, command: string, previous?: () => ShellPart[]): ShellPart[] {
  return command.matchAll(IN_SHELL).flatMap(([token, escaped, special, modifiers]) => {
    if (special) return [{ names: expandSpecial(e, special, modifiers) }];
    return token === "!" && previous ? previous() : [escaped ?? token];
  }).toArray();
}

export function shellLine(e: Editor, parts: readonly ShellPart[]): string {
  const open: string[] = [];
  return parts.map((part) => {
    if (typeof part !== "string") {
      return part.names.map((name) => shellWord(e, name, open)).join(" ");
    }
    followNesting(open, part);
    return part;
  }).join("");
}

/** A shell command with `%` and `#` put in, quoted. */
export const expandShell = (e: Editor, command: string): string =>
  shellLine(e, shellParts(e, command));
