// From the patterns of grep and rg to JavaScript's.
import { Failure, type SearchOptions } from "../../../core/mod.ts";

export interface Settings {
  /** The first two are POSIX's, and "modern" is rg's. */
  readonly syntax: "basic" | "extended" | "modern" | "fixed";
  readonly ignoreCase?: boolean;
  /** What a match must be the whole of. */
  readonly whole?: "word" | "line";
}

export type Sought = Pick<SearchOptions, "pattern" | "clues">;

const LONGEST = 2000;
const POSIX_BRACKET = String.raw`\[\^?\]?(?:\[:\w+:\]|[^\]])*\]`;
const BRACKET = String.raw`\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]`;
const ESCAPE = String.raw`\\[pP]\{[\w=]+\}|\\x[\da-fA-F]{2}|\\.`;
const TOKEN = new RegExp(
  String.raw`${BRACKET}|${ESCAPE}|\(\?(?:[:=!]|<[=!])|\{(?:\d+,?\d*|,\d+)\}|.`,
  "gsu",
);
const MEMBER = new RegExp(String.raw`\[:(\w+):\]|(${ESCAPE}|.)(?:-(${ESCAPE}|.))?`, "gsu");

/** The letters beyond ASCII, roughly: a property of Unicode would need the flag `u`. */
const FOREIGN = String.raw`\xc0-\xd6\xd8-\xf6\xf8-\u1fff\u3040-\ud7ff`, WORD = `\\w${FOREIGN}`;
const SPACE = String.raw` \t\v\f\r\xa0`;
const AT_START = `(?<![${WORD}])`, AT_END = `(?![${WORD}])`;
const STARTS = `${AT_START}(?=[${WORD}])`, ENDS = `(?<=[${WORD}])${AT_END}`;

const CLASSES = new Map(Object.entries({
  "\\w": WORD,
  "\\d": "\\d",
  "\\s": SPACE,
  "\\t": "\\t",
  alnum: `a-zA-Z\\d${FOREIGN}`,
  alpha: `a-zA-Z${FOREIGN}`,
  blank: " \\t",
  cntrl: "\\x00-\\x1f\\x7f",
  digit: "\\d",
  graph: "!-~\\xa1-\\uffff",
  lower: "a-z\\xdf-\\xf6\\xf8-\\xff",
  print: " -~\\xa0-\\uffff",
  punct: "!-\\/:-@\\[-`\\{-~",
  space: SPACE,
  upper: "A-Z\\xc0-\\xd6\\xd8-\\xde",
  xdigit: "a-fA-F\\d",
}));

const SPECIAL = new Map(Object.entries({
  "\\<": STARTS,
  "\\>": ENDS,
  "\\b": `(?:${STARTS}|${ENDS})`,
  "\\B": `(?!${STARTS}|${ENDS})`,
  "\\W": `[^\\n${WORD}]`,
  "\\D": "[^\\n\\d]",
  "\\S": `[^\\n${SPACE}]`,
}));

const isRepeat = (token = ""): boolean => /^(?:[*+?]|\{.+)$/.test(token);

/** The one character that a token stands for, if it does. */
function charOf(token: string, inBracket = false): string | undefined {
  if (/^\\x../.test(token)) return String.fromCharCode(parseInt(token.slice(2), 16));
  if (/^\\\W$/u.test(token) && (inBracket || !SPECIAL.has(token))) return token.slice(1);
  return (inBracket ? /^.$/su : /^[^$()*+.?[\\^|]$/su).test(token) ? token : undefined;
}

/** A character as it can be written anywhere in a RegExp, with any flags. */
const literal = (char: string): string =>
  char.replace(/[^\w\x80-\uffff]/, (it) => `\\x${it.charCodeAt(0).toString(16).padStart(2, "0")}`);

/** V8 can tame a pattern that backtracks only if it has no flag `i`, so cases are spelled out. */
function inCases(chars: string[], { ignoreCase }: Settings): string {
  const others = ignoreCase ? ["toLowerCase", "toUpperCase"] as const : [];
  const spellings = [chars, ...others.map((change) => chars.map((char) => char[change]()))]
    .filter((each, index) =>
      index === 0 || each.every((char) => [...char].length === 1) && each[0] <= each.at(-1)!
    );
  return [...new Set(spellings.map((each) => each.map(literal).join("-")))].join("");
}

function collection(token: string, settings: Settings): string {
  const isNegated = token[1] === "^";
  const members = token.slice(isNegated ? 2 : 1, -1).replace(MEMBER, (all, name, from, to) => {
    const member = (it: string) => CLASSES.get(it) ?? (/^\\[pPWDS]/.test(it) ? it : unknown(it));
    if (name) return member(name);
    const parts: string[] = to ? [from, to] : [all], chars = parts.map((it) => charOf(it, true));
    if (!chars.includes(undefined)) return inCases(chars as string[], settings);
    return parts.map((it, i) => chars[i] ? literal(chars[i]) : member(it)).join("\\x2d");
  });
  if (isNegated) return `[^\\n${members}]`;
  return /\\[PWD]|\\x0/.test(members) ? `(?:(?!\\n)[${members}])` : `[${members}]`;
}

function unknown(token: string): never {
  throw new Failure(`Cannot use ${token} in this pattern`);
}

function translate(token: string, next: string | undefined, settings: Settings): string {
  const char = charOf(token);
  if (char === "\n") return "[]";
  if (char) return `[${inCases([char], settings)}]`;
  if (token === ".") {
    return next === "*" || next === "+" ? "[^\\n]" : "(?:[\\ud800-\\udbff].|[^\\n\\ud800-\\udbff])";
  }
  if (token[0] === "[" && token.length > 1) return collection(token, settings);
  if (CLASSES.has(token) || /^\\[pP]./.test(token)) return collection(`[${token}]`, settings);
  if (/^\\\D/.test(token)) return SPECIAL.get(token) ?? unknown(token);
  return token.replace("{,", "{0,");
}

/** A pattern of any syntax in the modern one. */
function modernise(source: string, syntax: Settings["syntax"]): string {
  if (syntax === "fixed") return source.replace(/[$()*+.?[\\^{|]/g, "\\$&");
  if (syntax === "modern") return source;
  const tokens = source.match(new RegExp(`${POSIX_BRACKET}|\\\\.|.`, "gs")) ?? [];
  return tokens.map((token, i) => {
    if (token[0] === "[") return token.replaceAll("\\", "\\\\");
    if (syntax === "extended") return token;
    const isFirst = [undefined, "\\(", "\\|"].includes(tokens[i - 1]);
    const isPlain = /^[(){}|+?]$/.test(token) || token === "^" && !isFirst ||
      token === "*" && (isFirst || i === 1 && tokens[0] === "^") ||
      token === "$" && ![undefined, "\\)", "\\|"].includes(tokens[i + 1]);
    return isPlain ? `\\${token}` : token.replace(/^\\(?=[(){}|+?])/, "");
  }).join("");
}

/** For each alternative, its longest run of plain ASCII; or none at all, if one has no such run. */
function cluesOf(tokens: readonly string[]): string[] {
  const clues = [""];
  let depth = 0, run = "";
  tokens.forEach((token, i) => {
    depth += token[0] === "(" ? 1 : token === ")" ? -1 : 0;
    if (token === "|" && depth === 0) clues.push("");
    const char = charOf(token) ?? "";
    run = depth === 0 && /^[ -~]$/.test(char) && !isRepeat(tokens[i + 1]) ? run + char : "";
    if (run.length > clues.at(-1)!.length) clues[clues.length - 1] = run;
  });
  return clues.includes("") ? [] : clues;
}

/** A line matches if any of `sources` does. */
export function compile(sources: readonly string[], settings: Settings): Sought {
  const modern = sources.map((source) => modernise(source, settings.syntax)).join("|");
  if (modern.length > LONGEST) {
    throw new Failure(`A pattern can have at most ${LONGEST} characters`);
  }
  const tokens = modern.match(TOKEN) ?? [];
  const body = tokens.map((token, i) => translate(token, tokens[i + 1], settings)).join("");
  const [before, after] = { word: [AT_START, AT_END], line: ["^", "$"], none: ["", ""] }[
    settings.whole ?? "none"
  ];
  try {
    const flags = /\\[pP]\{|[\ud800-\udbff]/.test(body) ? "u" : "";
    const pattern = new RegExp(`${before}(?:${new RegExp(body, flags).source})${after}`, flags);
    return { pattern, clues: cluesOf(tokens) };
  } catch (error) {
    const cause = String(error).split(": ").at(-1)!.toLowerCase();
    throw new Failure(`Not a valid pattern (${cause}): ${sources.join(" ")}`);
  }
}
