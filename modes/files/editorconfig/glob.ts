// The patterns that head the sections of an .editorconfig.

type NumberRange = readonly [low: number, high: number];

const literal = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");

/** The alternatives in the braces that a pattern starts with, and how long all of that is. */
function braces(glob: string): { parts: string[]; length: number } | undefined {
  const parts: string[] = [];
  for (let at = 0, start = 1, depth = 0; at < glob.length; at++) {
    const char = glob[at];
    if (char === "\\") at++;
    else if (char === "{") depth++;
    else if (char === "}") depth--;
    if (depth === 0 || depth === 1 && char === ",") {
      parts.push(glob.slice(start, at));
      start = at + 1;
    }
    if (depth === 0) return { parts, length: start };
  }
}

/** The regular expression for the first piece of a pattern, and that piece's length. */
function firstPiece(glob: string, ranges: NumberRange[]): [source: string, length: number] {
  if (glob.startsWith("/**/")) return ["/(?:.*/)?", 4];
  if (glob.startsWith("**")) return [".*", 2];
  if (glob[0] === "*") return ["[^/]*", 1];
  if (glob[0] === "?") return ["[^/]", 1];
  if (glob[0] === "\\" && glob.length > 1) return [literal(glob[1]), 2];
  const set = /^\[(!?)((?:\\.|[^\]\\/])+)\]/.exec(glob);
  if (set) {
    const members = set[2].replace(/\\?(.)/g, (all, char) => all === "\\-" ? all : literal(char));
    return [`[${set[1] ? "^/" : ""}${members}]`, set[0].length];
  }
  const range = /^\{([+-]?\d+)\.\.([+-]?\d+)\}/.exec(glob);
  if (range) {
    ranges.push([Number(range[1]), Number(range[2])]);
    return ["(0|[+-]?[1-9]\\d*)", range[0].length];
  }
  const group = glob[0] === "{" && braces(glob);
  if (!group || group.parts.length < 2) return [literal(glob[0]), 1];
  return [`(?:${group.parts.map((part) => translate(part, ranges)).join("|")})`, group.length];
}

function translate(glob: string, ranges: NumberRange[]): string {
  let result = "";
  for (let at = 0; at < glob.length;) {
    const [source, length] = firstPiece(glob.slice(at), ranges);
    result += source;
    at += length;
  }
  return result;
}

/** Whether a pattern matches a path. That starts with "/", which is the .editorconfig's folder. */
export function matchesGlob(glob: string, path: string): boolean {
  const ranges: NumberRange[] = [];
  const rooted = glob.includes("/") ? glob.replace(/^\/?/, "/") : `/**/${glob}`;
  let found: RegExpExecArray | null;
  try {
    found = new RegExp(`^${translate(rooted, ranges)}$`, "s").exec(path);
  } catch {
    return false; // A set such as [z-a] matches nothing.
  }
  const isInRange = ([low, high]: NumberRange, number: string | undefined) =>
    number === undefined || low <= Number(number) && Number(number) <= high;
  return !!found && ranges.every((range, i) => isInRange(range, found[i + 1]));
}
