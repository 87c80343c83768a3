// The patterns that head the sections of an .editorconfig. All ways to match are followed at once:
// a regular expression would try each in turn, and a folder could choose one that never ends.

const RANGE = /^\{([+-]?\d+)\.\.([+-]?\d+)\}$/;
const PIECE = /\/\*\*\/|\*\*|\\.|\[(?:\\.|[^\]\\/])+\]|\{[+-]?\d+\.\.[+-]?\d+\}|./gs;
/** A longer number is not exact. */
const MOST_DIGITS = 16;

/** Which pieces are the braces and commas of alternatives. Others stand for themselves. */
function punctuation(pieces: readonly string[]): Set<number> {
  const found = new Set<number>(), open: number[][] = [];
  pieces.forEach((piece, index) => {
    if (piece === "{") open.push([]);
    if (piece === "{" || piece === "," || piece === "}") open.at(-1)?.push(index);
    const group = piece === "}" && open.pop() || [];
    if (group.length > 2) group.forEach((each) => found.add(each));
  });
  return found;
}

/** Whether a character is in a set such as `[!a-z]`. */
function isIn(set: string, char: string): boolean {
  const isNegated = set[1] === "!" && set.length > 3;
  const members = set.slice(isNegated ? 2 : 1, -1).matchAll(/\\?(.)(?:-\\?(.))?/gs);
  return members.some(([, low, high = low]) => low <= char && char <= high) !== isNegated;
}

function afterNumber(path: string, start: number, low: number, high: number): number[] {
  const [number = ""] = /^(?:0|[+-]?[1-9]\d*)/.exec(path.slice(start, start + MOST_DIGITS)) ?? [];
  return [...number].map((_, index) => Number(number.slice(0, index + 1)))
    .flatMap((value, index) => low <= value && value <= high ? start + index + 1 : []);
}

/** The places in a path at which a piece can end, if it starts at one of `starts`. */
function endsOf(piece: string, path: string, starts: Set<number>): Set<number> {
  const ends = new Set<number>(), range = piece[0] === "{" && RANGE.exec(piece);
  for (const start of starts) {
    const char = path[start];
    if (piece === "*" || piece === "**") {
      for (let at = start; at <= path.length && !ends.has(at); at++) {
        ends.add(at);
        if (piece === "*" && path[at] === "/") break;
      }
    } else if (piece === "/**/") {
      if (char !== "/") continue;
      for (let at = start + 1; at > 0 && !ends.has(at); at = path.indexOf("/", at) + 1) {
        ends.add(at);
      }
    } else if (range) {
      for (const end of afterNumber(path, start, Number(range[1]), Number(range[2]))) ends.add(end);
    } else if (piece === "?" || piece[0] === "[" && piece.length > 1) {
      if (char && char !== "/" && (piece === "?" || isIn(piece, char))) ends.add(start + 1);
    } else if (char === piece.at(-1)) ends.add(start + 1);
  }
  return ends;
}

/** Whether a pattern matches a path. That starts with "/", which is the .editorconfig's folder. */
export function matchesGlob(glob: string, path: string): boolean {
  const rooted = glob.includes("/") ? glob.replace(/^\/?/, "/") : `/**/${glob}`;
  const pieces = rooted.match(PIECE)!, marks = punctuation(pieces);
  const groups: { readonly starts: Set<number>; ends: Set<number> }[] = [];
  let places = new Set([0]);
  pieces.forEach((piece, index) => {
    if (!marks.has(index)) places = endsOf(piece, path, places);
    else if (piece === "{") groups.push({ starts: places, ends: new Set() });
    else {
      const group = groups.at(-1)!;
      group.ends = group.ends.union(places);
      places = piece === "," ? group.starts : groups.pop()!.ends;
    }
  });
  return places.has(path.length);
}
