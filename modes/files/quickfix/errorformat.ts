// Vim's `errorformat`: from its items to JavaScript's patterns.
import { Failure } from "../../../core/mod.ts";

export interface Format {
  /** Its groups are named by the letters of the items. */
  readonly pattern: RegExp;
  /** The letter in a leading `%E`, `%C` and their like, or `""`. */
  readonly role: string;
  /** `-` leaves the line out, and `+` makes all of it the message. */
  readonly sign: string;
  /** It only counts if the file that it names exists. */
  readonly isGuess?: boolean;
}

/** What the item `auto` stands for. */
const GUESSES: Format[] = [
  /^(?<f>.+?):(?<l>\d+):(?:(?<c>\d+):)?(?<m>.*)/s,
  /^(?<f>.+?)\((?<l>\d+)(?:, ?(?<c>\d+))?\) ?:(?<m>.*)/s,
  /^\s*(?:File )?"(?<f>.+?)", line (?<l>\d+)[:,]?(?<m>.*)/s,
  /(?:^|[\s(])(?:file:\/\/)?(?<f>[^\s():]+):(?<l>\d+)(?::(?<c>\d+))?\)?(?<m>.*)/s,
].map((pattern) => ({ pattern, role: "", sign: "", isGuess: true }));

const FOLDERS: Format[] = [["D", "Entering"], ["X", "Leaving"]].map(([role, verb]) => ({
  pattern: new RegExp(`^\\S*make(?:\\[\\d+\\])?: ${verb} directory [\`'](?<f>.*)'$`),
  role,
  sign: "",
}));

const FIELDS: Record<string, string> = {
  ...Object.fromEntries([..."lceknv"].map((letter) => [letter, "\\d+"])),
  f: ".+?",
  m: ".+",
  o: ".+",
  s: ".+",
  r: ".*",
  t: ".",
  p: "[- \\t.]*",
};
/** A name that no plain character follows ends where a name would. */
const OPEN_NAME = "[\\w/.+,#$%~=\\x80-\\uffff-]+";

const ESCAPES: Record<string, string> = {
  ...Object.fromEntries([..."dDsSwWt"].map((letter) => [letter, `\\${letter}`])),
  ...{ a: "[a-z]", l: "[a-z]", u: "[A-Z]", h: "[a-z_]", x: "[\\da-f]", k: "\\w", i: "\\w" },
  ...{ f: OPEN_NAME.slice(0, -1), e: "\\x1b", "<": "\\b", ">": "\\b", "@=": "", "@!": "" },
  ...{ "+": "+", "=": "?", "?": "?", "|": "|", "(": "(?:", "%(": "(?:", ")": ")" },
};
const VIM_TOKEN = /\0\w[!]?|\\\{-?\d*,?\d*\\?\}|\\%\(|\\@[=!]|\\.|\[\^?\]?[^\]]*\]|./gs;
const ITEM = /%\*(\[\^?\]?[^\]]*\]|\\\\?.|.)|%(.)|\\(.)|(.)/gs;

/** The Vim pattern that a format stands for, with a NUL before the letter of each field. */
function toVim(format: string): string {
  return format.replace(ITEM, (all, skipped, letter, quoted, plain, at: number) => {
    if (skipped) return `${skipped.replace("\\\\", "\\")}\\+`;
    if (!letter) return quoted ?? plain.replace(/[.*^$~[!]/, "\\$&");
    if (letter === "f" && /^[\\%]?$/.test(format[at + 2] ?? "")) return "\0f!";
    if (letter in FIELDS) return `\0${letter}`;
    if (letter === "#" || letter === ">") return letter === "#" ? "*" : "";
    if ("%\\.^$~[".includes(letter)) return letter;
    throw new Failure(`Cannot use ${all} in errorformat`);
  });
}

function toJavaScript(vim: string): string {
  const parts: string[] = [], groups: number[] = [];
  let atom = 0;
  for (const [token] of vim.matchAll(VIM_TOKEN)) {
    const name = token.slice(1), repeat = /^\\\{(-?)(\d*)(,?)(\d*)/.exec(token);
    if (/^\\%?\($/.test(token)) groups.push(parts.length);
    if (token === "\\&") parts.push(`(?=${parts.splice((groups.at(-1) ?? -1) + 1).join("")})`);
    else if (name[0] === "@" && token[0] === "\\" && name.length === 2) {
      parts.push(`(?${name[1]}${parts.splice(atom).join("")})`);
    } else if (repeat) {
      const [, lazy, least, comma, most] = repeat;
      parts.push(`{${least || 0},${comma ? most : least}}${lazy && "?"}`);
    } else {
      if (!/^(?:\*|\\[+=?])$/.test(token)) {
        atom = token === "\\)" ? groups.pop() ?? 0 : parts.length;
      }
      if (token[0] === "\0") parts.push(`(?<${name[0]}>${name[1] ? OPEN_NAME : FIELDS[name]})`);
      else if (token[0] === "\\") parts.push(ESCAPES[name] ?? token);
      else if (token[0] === "[") parts.push(token.replace(/^(\[\^?)\]/, "$1\\]"));
      else parts.push(token.replace(parts.length > 0 ? /[()+?{|]/ : /[()+?{|*]/, "\\$&"));
    }
  }
  return parts.join("");
}

function compile(item: string): Format {
  const [prefix = "", sign = "", role = ""] = /^%([-+]?)([DXAEWINCZGOPQ])/.exec(item) ?? [];
  const source = toJavaScript(toVim(item.slice(prefix.length)));
  try {
    return { pattern: new RegExp(`^(?:${source})$`, "is"), role, sign };
  } catch {
    throw new Failure(`Not a valid item of errorformat: ${item}`);
  }
}

/** The formats of an option's value, in the order in which they are tried. */
export function formatsOf(option: string): Format[] {
  return (option.match(/(?:\\.|[^,])+/gs) ?? []).flatMap((item, index) =>
    item.trim() === "auto"
      ? [...FOLDERS, ...GUESSES]
      : compile(index > 0 ? item.replace(/^ +/, "") : item)
  );
}
