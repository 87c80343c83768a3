import { MNEMONICS } from "./rfc1345.ts";

/** Signs that are newer than the RFC, and easier names for some of its own. */
const EXTRAS = String.raw`Eu€ =e€ =R₽ =P₽ oo• ,.… $$£ c|¢ Y-¥ ox¤ ||¦ cO© -,¬ -=¯ ~o° ~.· ~!¡ ~?¿
  11¹ 22² 33³ pp¶ /\× IpÞ o~õ`;

/** After a letter, each of these is an accent: the RFC's signs, and those that look the part. */
const ACCENTS: Record<string, string> = {
  "!": "\u0300",
  "`": "\u0300",
  "'": "\u0301",
  ">": "\u0302",
  "^": "\u0302",
  "?": "\u0303",
  "~": "\u0303",
  "-": "\u0304",
  "(": "\u0306",
  ".": "\u0307",
  ":": "\u0308",
  "0": "\u030a",
  "@": "\u030a",
  '"': "\u0308",
  "<": "\u030c",
  ",": "\u0327",
  ";": "\u0328",
};

/** Each digraph's character, by its name. */
export function standardDigraphs(): Map<string, string> {
  const table = new Map<string, string>();
  let code = 0;
  for (const word of MNEMONICS.trim().split(/\s+/)) {
    if (word.length > 2) code = parseInt(word, 16);
    else table.set(word, String.fromCodePoint(code++));
  }
  for (const word of EXTRAS.split(/\s+/)) table.set(word.slice(0, 2), word.slice(2));
  return table;
}

function accented(letter: string, accent: string): string | undefined {
  const composed = /^[a-z]$/i.test(letter) && (letter + (ACCENTS[accent] ?? accent)).normalize();
  return composed && composed.length === 1 ? composed : undefined;
}

/** The character with this name, in either order; or as in Vim, the second if there is none. */
export function lookUp(table: Map<string, string>, first: string, second: string): string {
  const named = table.get(first + second) ?? table.get(second + first) ??
    accented(first, second) ?? accented(second, first);
  const isMeta = first === " " && second < "\x80";
  return named ?? (isMeta ? String.fromCharCode(second.charCodeAt(0) | 0x80) : second);
}
