// The patterns of one ignore file, as gitignore(5) defines them.

interface Pattern {
  readonly source: string;
  /** Whether it is tried on the path from the file's folder, and not on the last name alone. */
  readonly isAnchored: boolean;
  readonly isNegated: boolean;
  readonly onlyFolders: boolean;
}

const TOKEN = /(?<![^/])\*{2,}(?:\/|$)|\*+|\[[!^]?(?![!^])\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\\.|./gs;
const MEMBER = /\[:(\w+):\]|(\\.|.)(?:-(\\.|.))?/gs;
const NEVER = "[]";

const CLASSES: Record<string, string> = {
  alnum: "a-zA-Z\\d",
  alpha: "a-zA-Z",
  blank: " \\t",
  cntrl: "\\0-\\x1f\\x7f",
  digit: "\\d",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-/:-@[-`{-~",
  space: " \\t\\n\\r",
  upper: "A-Z",
  xdigit: "a-fA-F\\d",
};

/** The last character of a token, which may be escaped, as it is written in any part of a RegExp. */
const literal = (token: string): string => token.at(-1)!.replace(/[^\w\x80-\uffff]/, "\\$&");

function collection(inside: string): string {
  const members = inside.replace(/^[!^]/, "").replace(MEMBER, (_, name, from, to) => {
    if (name) return Object.hasOwn(CLASSES, name) ? CLASSES[name] : "";
    return to && from.at(-1) <= to.at(-1) ? `${literal(from)}-${literal(to)}` : literal(from);
  });
  return /^[!^]/.test(inside) ? `[^/${members}]` : `(?!/)[${members}]`;
}

function translate(token: string): string {
  if (token === "?") return "[^/]";
  if (token === "[" || token === "\\") return NEVER;
  if (token[0] === "[") return collection(token.slice(1, -1));
  return token[0] === "*" ? "[^/]*" : literal(token);
}

function parse(line: string): Pattern {
  const isNegated = line[0] === "!", onlyFolders = line.endsWith("/");
  const glob = line.slice(isNegated ? 1 : 0, onlyFolders ? -1 : undefined);
  const source = glob.replace(/^\//, "").replace(TOKEN, (token, at, whole) => {
    if (!token.startsWith("**") || at > 0 && whole[at - 1] !== "/") return translate(token);
    if (token.endsWith("/")) return "(?:[^/]+/)*";
    return at + token.length === whole.length ? "[^]+" : translate(token);
  });
  return { source, isAnchored: glob.includes("/"), isNegated, onlyFolders };
}

const anyOf = (patterns: readonly Pattern[]): RegExp =>
  new RegExp(`^(?:${patterns.map(({ source }) => source).join("|") || NEVER})$`);

/** A longer line is no pattern that anyone wrote, and would be too much for a RegExp. */
const LONGEST = 1000;
/** So many patterns in a row, which say the same of what they match, are tried as one. */
const RUN = 200;

export class IgnorePatterns {
  /** The last come first, since they decide. */
  readonly #runs: { isNegated: boolean; tests: RegExp[] }[] = [];

  constructor(text: string) {
    const patterns = text.split(/\r?\n/)
      .filter((line) => line[0] !== "#" && line.length <= LONGEST)
      .map((line) => line.replace(/(\\.)| +$/gs, "$1")).filter(Boolean).map(parse);
    for (let start = 0, end = 1; start < patterns.length; end++) {
      const { isNegated } = patterns[start];
      if (patterns[end]?.isNegated === isNegated && end - start < RUN) continue;
      const run = patterns.slice(start, start = end);
      const tests = [run.filter(({ onlyFolders }) => !onlyFolders), run].flatMap((some) =>
        [false, true].map((anchored) => anyOf(some.filter((it) => it.isAnchored === anchored)))
      );
      this.#runs.push({ isNegated, tests });
    }
    this.#runs.reverse();
  }

  /** Whether they ignore a path, or `undefined` if none matches. Its folders are not looked at. */
  ignores(path: string, name: string, isFolder: boolean): boolean | undefined {
    const first = isFolder ? 2 : 0;
    for (const { isNegated, tests } of this.#runs) {
      if (tests[first].test(name) || tests[first + 1].test(path)) return !isNegated;
    }
  }
}
