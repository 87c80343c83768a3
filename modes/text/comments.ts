// The leaders of comments, such as `//`, which `formatoptions` carries from line to line.
import { leadingBlanks } from "./indent.ts";
import { type HasOptions, textOption } from "./options.ts";

/** A leader is looked for this far into a line. */
export const LEADER_REACH = 1000;

/** What starts a line of a comment in the current file type. */
export function leadersOfType({ options }: HasOptions): string[] {
  if (!options.find("commentstring") || !options.get("filetype")) return [];
  const [start, end] = String(options.get("commentstring")).split("%s").map((part) => part.trim());
  if (start === "//" || start === "/*") return ["//", "/*", "*"];
  return start && !end ? [start] : [];
}

/** The same if `formatoptions` has this letter, and otherwise none. `paste` turns off c, r and o. */
export function commentLeaders(of: HasOptions, letter: "c" | "q" | "r" | "o" | "j"): string[] {
  if (!textOption(of, "formatoptions").includes(letter)) return [];
  return textOption(of, "paste") && "cro".includes(letter) ? [] : leadersOfType(of);
}

/** The indent, comment leader and blanks that a line starts with; `""` if it has no leader. */
export function leaderOf(line: string, leaders: readonly string[]): string {
  if (leaders.length === 0) return "";
  const indent = leadingBlanks(line), [word] = line.slice(indent.length).split(/[ \t]/, 1);
  if (/\w|\*\/$/.test(word) || !leaders.some((leader) => word.startsWith(leader))) return "";
  return indent + word + leadingBlanks(line.slice(indent.length + word.length));
}

/** The leader of the lines that follow one with this leader: a block comment goes on with stars. */
export function nextLeader(leader: string): string {
  return leader.replace(/^([ \t]*)\/\*+(.*)/, (_, indent, rest) => `${indent} *${rest || " "}`);
}

/** What a new line below or above this one starts with to stay in its comment; `""` if nothing. */
export function leaderBeside(line: string, leaders: readonly string[], below = true): string {
  const leader = leaderOf(line, leaders), word = leader.trim();
  if (below) return word.includes("*") && line.includes("*/") ? "" : nextLeader(leader);
  return word.startsWith("/*") ? "" : leader;
}
