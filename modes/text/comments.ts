// The leaders of comments, such as `//`, which `formatoptions` carries from line to line.
import { displayWidth } from "../../core/mod.ts";
import { isBlank } from "./classes.ts";
import { leadingBlanks } from "./indent.ts";
import { type Leader, parseLeaders } from "./leaders.ts";
import { type HasOptions, textOption } from "./options.ts";

/** A leader is looked for this far into a line. */
export const LEADER_REACH = 1000;

/** What the option `comments` lists. */
export function leadersOfType(of: HasOptions): readonly Leader[] {
  return parseLeaders(textOption(of, "comments"));
}

/** The same if `formatoptions` has this letter, and otherwise none. `paste` turns off c, r and o. */
export function commentLeaders(
  of: HasOptions,
  letter: "c" | "q" | "r" | "o" | "j",
): readonly Leader[] {
  if (!textOption(of, "formatoptions").includes(letter)) return [];
  return textOption(of, "paste") && "cro".includes(letter) ? [] : leadersOfType(of);
}

/** How a line starts. */
export interface Lead {
  /** The indent, the leaders and the blanks after them; `""` if there is no leader. */
  readonly text: string;
  /** The first of the leaders. */
  readonly leader?: Leader;
}

function leaderAt(line: string, col: number, leaders: readonly Leader[]): Leader | undefined {
  const fits = ({ marker, flags, isIndented }: Leader) =>
    line.startsWith(marker, col) && (!isIndented || col > 0) &&
    (!flags.includes("b") || isBlank(line[col + marker.length] ?? " "));
  const found = leaders.find(fits);
  // The end of a block may begin as its middle does.
  return found?.flags.includes("m") && found.end && fits(found.end) ? found.end : found;
}

export function leadOf(line: string, leaders: readonly Leader[]): Lead {
  const afterBlanks = (col: number) => col + leadingBlanks(line.slice(col)).length;
  let end = afterBlanks(0);
  const leader = leaderAt(line, end, leaders);
  if (!leader) return { text: "" };
  const nesting = leader.flags.includes("n")
    ? leaders.filter(({ flags, marker }) => marker && flags.includes("n"))
    : [];
  for (let next: Leader | undefined = leader; next; next = leaderAt(line, end, nesting)) {
    end = afterBlanks(end + next.marker.length);
  }
  return { text: line.slice(0, end), leader };
}

/** The indent, comment leader and blanks that a line starts with; `""` if it has no leader. */
export function leaderOf(line: string, leaders: readonly Leader[]): string {
  return leadOf(line, leaders).text;
}

/** Blanks that are as wide as a text. */
export function blanked(text: string): string {
  return text.replace(/[^\t]+/g, (part) => " ".repeat(displayWidth(part, 1)));
}

/** What the line after one with this lead starts with: a block comment goes on with its middle. */
export function nextLeader({ text, leader }: Lead): string {
  if (!leader || leader.flags.includes("e")) return "";
  if (leader.flags.includes("f")) return blanked(text);
  const { flags, marker, middle, offset } = leader;
  if (!flags.includes("s") || !middle) return text;
  const indent = leadingBlanks(text), gap = text.slice(indent.length + marker.length);
  const spare = Math.max(0, marker.length - middle.marker.length);
  const shift = flags.includes("r") ? spare : offset;
  const moved = shift < 0
    ? indent.replace(RegExp(` {0,${-shift}}$`), "")
    : indent + " ".repeat(shift);
  // The text lines up with that of the first line, except under the extra star of `/**`.
  const padding = marker.endsWith(middle.marker.repeat(2)) && middle.marker ? 0 : spare - shift;
  return moved + middle.marker + " ".repeat(Math.max(0, padding)) +
    (gap || (middle.flags.includes("b") ? " " : ""));
}

/** Whether a line with this lead holds the end of its block comment. */
function endsComment(line: string, { text, leader }: Lead): boolean {
  return !!leader?.end && line.includes(leader.end.marker, text.length);
}

/** What a new line below or above this one starts with to stay in its comment; `""` if nothing. */
export function leaderBeside(line: string, leaders: readonly Leader[], below = true): string {
  const usable = below ? leaders : leaders.filter(({ flags }) => !flags.includes("O"));
  const lead = leadOf(line, usable), { text, leader } = lead;
  if (below) return endsComment(line, lead) ? "" : nextLeader(lead);
  if (!leader || /[sf]/.test(leader.flags)) return "";
  return leader.flags.includes("e")
    ? `${leadingBlanks(text)}${leader.middle?.marker ?? ""} `
    : text;
}
