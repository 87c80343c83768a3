// All that a launch pays for: a look at both ends of a file for the marks of a modeline.
import type { Text } from "../../../core/mod.ts";

/** How many characters from either end a file's settings may be. */
const REACH = 4000;

export const headOf = (text: Text): string => text.chunks().next().value?.slice(0, REACH) ?? "";
export const tailOf = (text: Text): string => text.tail(REACH);

/** Looking for these first spares most launches the compiling of a pattern. */
const SIGNS = ["vi:", "vim", "Vim", "ex:", "-*-", "ariables:", "ARIABLES:"];

export function mayHaveSettings(text: Text): boolean {
  const ends = `${headOf(text)}\n${tailOf(text)}`;
  return SIGNS.some((sign) => ends.includes(sign)) &&
    /\b(?:vim?[<=>\d]*|ex|variables):|-\*-/i.test(ends);
}
