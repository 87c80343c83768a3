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
/** What `*` repeats, and what two stars before a slash do. */
const CHARACTER = "[^/]", FOLDER = "[^/]+/";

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
  if (token === "?") return CHARACTER;
  if (token === "[" || token === "\\") return NEVER;
  if (token[0] === "[") return collection(token.slice(1, -1));
  return literal(token);
}

/**
 * Joins pieces with any number of `unit` between them. One in the middle is taken where it first
 * fits, which loses no match: trying each place would cost a power of the name's length.
 */
function joined([first, ...rest]: readonly string[], unit: string): string {
  return first +
    rest.map((piece, index) =>
      `(?:${index < rest.length - 1 ? `(?!${piece})` : ""}${unit})*${piece}`
    ).join("");
}

function sourceOf(glob: string): string {
  // Split where any folders may come, and each of those where any characters may.
  const groups = [[""]];
  for (const { 0: token, index } of glob.matchAll(TOKEN)) {
    const pieces = groups.at(-1)!;
    const isDeep = token.startsWith("**") && (index === 0 || glob[index - 1] === "/");
    if (isDeep && token.endsWith("/")) groups.push([""]);
    else if (isDeep && index + token.length === glob.length) pieces[pieces.length - 1] += "[^]+";
    else if (token[0] === "*") pieces.push("");
    else pieces[pieces.length - 1] += translate(token);
  }
  return joined(groups.map((pieces) => joined(pieces, CHARACTER)), FOLDER);
}

function parse(line: string): Pattern {
  const isNegated = line[0] === "!", onlyFolders = line.endsWith("/");
  const glob = line.slice(isNegated ? 1 : 0, onlyFolders ? -1 : undefined);
  const source = sourceOf(glob.replace(/^\//, ""));
  return { source, isAnchored: glob.includes("/"), isNegated, onlyFolders };
}

const anyOf = (patterns: readonly Pattern[]): RegExp =>
  new RegExp(`^(?:${patterns.map(({ source }) => source).join("|") || NEVER})$`);

/** A longer line is no pattern that anyone wrote, and would be too much for a RegExp. */
const LONGEST = 1000;
/** Patterns in a row that say the same of what they match are tried as one, of about this length. */
const RUN = 4000;

export class IgnorePatterns {
  /** The last come first, since they decide. */
  readonly #runs: { isNegated: boolean; tests: RegExp[] }[] = [];

  constructor(text: string) {
    const patterns = text.split(/\r?\n/)
      .filter((line) => line[0] !== "#" && line.length <= LONGEST)
      .map((line) => line.replace(/(\\.)| +$/gs, "$1")).filter(Boolean).map(parse);
    for (let start = 0, end = 1, length = 0; start < patterns.length; end++) {
      const { isNegated } = patterns[start];
      length += patterns[end - 1].source.length;
      if (patterns[end]?.isNegated === isNegated && length < RUN) continue;
      length = 0;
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
