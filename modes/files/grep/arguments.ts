// The arguments of `grep`, as far as e's own search can stand in for that program.
import type { Settings } from "./pattern.ts";

export interface Word {
  readonly text: string;
  /** Whether a shell would take it for a pattern of file names. */
  readonly isWild: boolean;
}

export interface Request {
  readonly patterns: readonly string[];
  readonly settings: Settings;
  readonly files: readonly Word[];
}

const PART = /'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\]/gs;
const WORD = new RegExp(`(?:${PART.source})+`, "gs");

/** Each option by its letter and its name. Those that change nothing here are empty. */
const OPTIONS: [letter: string, name: string, Partial<Settings>][] = [
  ["i", "ignore-case", { ignoreCase: true }],
  ["w", "word-regexp", { whole: "word" }],
  ["x", "line-regexp", { whole: "line" }],
  ["E", "extended-regexp", { syntax: "extended" }],
  ["F", "fixed-strings", { syntax: "fixed" }],
  ["G", "basic-regexp", { syntax: "basic" }],
  ["r", "recursive", {}],
  ["n", "line-number", {}],
  ["H", "with-filename", {}],
  ["s", "no-messages", {}],
  ["I", "binary-files=without-match", {}],
];

/** A line's words, or nothing if it takes a shell to tell what they are. */
function wordsOf(line: string): Word[] | undefined {
  const unquoted = line.replace(/'[^']*'|"(?:\\.|[^"\\])*"|\\./gs, "_");
  const expanded = line.replace(/'[^']*'|\\.|("(?:\\.|[^"\\])*")/gs, "_$1").replace(/\\./gs, "_");
  if (/['"\\|&;<>(){}]/.test(unquoted) || /`|\$[\w({]/.test(expanded)) return undefined;
  return (line.match(WORD) ?? []).map((word) => ({
    isWild: word.match(PART)!.some((part) => "*?[".includes(part)),
    text: word.replace(PART, (part) => {
      if (part[0] === '"') return part.slice(1, -1).replace(/\\([$`"\\])/g, "$1");
      return part[0] === "'" ? part.slice(1, -1) : part.at(-1)!;
    }),
  }));
}

/** What a line of arguments asks for, or nothing if only the program can do that. */
export function readArguments(line: string): Request | undefined {
  const words = wordsOf(line), patterns: string[] = [], files: Word[] = [];
  let settings: Settings = { syntax: "basic" };
  for (let word; (word = words?.shift());) {
    const { text } = word;
    if (text === "--") files.push(...words!.splice(0));
    else if (text === "-e" && words!.length > 0) patterns.push(words!.shift()!.text);
    else if (!/^-./.test(text)) files.push(word);
    else {
      for (const given of text[1] === "-" ? [text] : text.slice(1)) {
        const option = OPTIONS.find(([letter, name]) => given === letter || given === `--${name}`);
        if (!option) return undefined;
        settings = { ...settings, ...option[2] };
      }
    }
  }
  if (patterns.length === 0 && files.length > 0) patterns.push(files.shift()!.text);
  return patterns.length > 0 ? { patterns, settings, files } : undefined;
}
