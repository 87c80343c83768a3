// How well a name fits what has been typed. Unlike a picker's score, this has few grades, so that
// a source's own order decides among names that fit alike.

export interface Fit {
  /** Lower is better. */
  readonly cost: number;
  /** The indexes of the matched characters. */
  readonly positions: readonly number[];
}

/** The cost of a match that starts in the middle of a part of the name. */
export const LOOSE = 1000;

function startsPart(name: string, index: number): boolean {
  return index === 0 ||
    /^(?:[^\p{L}\d].|[\p{Ll}\d]\p{Lu})$/su.test(name.slice(index - 1, index + 1));
}

/** Where the letters are in the name. If `byParts`, each jump goes to the start of a part. */
function positionsOf(letters: string, name: string, folded: string, byParts: boolean) {
  const positions: number[] = [];
  for (let i = 0, from = 0; i < letters.length; i++) {
    let at = folded.indexOf(letters[i], from);
    while (byParts && at > from && !startsPart(name, at)) at = folded.indexOf(letters[i], at + 1);
    if (at < 0) return undefined;
    positions.push(at);
    from = at + 1;
  }
  return positions;
}

/** `undefined` unless the name has the typed characters in order, in either case. */
export function fit(typed: string, name: string): Fit | undefined {
  const letters = typed.toLowerCase(), folded = name.toLowerCase();
  const earliest = positionsOf(letters, name, folded, false);
  if (!earliest) return undefined;
  if (folded.startsWith(letters)) {
    return { cost: name.startsWith(typed) ? 0 : 1, positions: earliest };
  }
  const positions = positionsOf(letters, name, folded, true) ?? earliest;
  const strays = positions.filter((at, i) => at !== positions[i - 1] + 1 && !startsPart(name, at));
  const cost = strays[0] === positions[0] ? LOOSE : positions[0] === 0 ? 2 : 3;
  return { cost: cost + 2 * strays.length, positions };
}
