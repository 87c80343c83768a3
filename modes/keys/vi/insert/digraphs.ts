// The two-character names that Ctrl-K reads, after RFC 1345.

/** After a letter, each of these stands for a combining mark. */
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
  '"': "\u030b",
  "<": "\u030c",
  ",": "\u0327",
  ";": "\u0328",
};

/** Before a star, a Latin letter stands for the Greek one at its place. */
const LATIN = "abgdezyhiklmncoprstufxqw", GREEK = "αβγδεζηθικλμνξοπρστυφχψω";

/** Each word is a name and then its character. */
const SIGNS = `ssß aeæ AEÆ oeœ OEŒ aaå AAÅ o/ø O/Ø l/ł L/Ł d/đ D/Đ d-ð D-Ð thþ THÞ i.ı
  Eu€ =e€ Pd£ Ye¥ Ct¢ Co© Rg® TM™ SE§ PI¶ DG° Myµ !I¡ ?I¿ <<« >>» '6‘ '9’ "6“ "9” -N– -M— ,.… .M·
  +-± *X× -:÷ !=≠ =<≤ >=≥ ?2≈ 00∞ 12½ 14¼ 34¾ 1S¹ 2S² 3S³ ->→ <-← -!↑ -v↓ =>⇒ OK✓ XX✗`;

function named(first: string, second: string): string | undefined {
  const sign = SIGNS.split(/\s+/).find((word) => word.slice(0, 2) === first + second);
  if (sign) return sign[2];
  if (!/^[a-z]$/i.test(first)) return undefined;
  if (second === "*") {
    const greek = GREEK[LATIN.indexOf(first.toLowerCase())];
    return first < "a" ? greek?.toUpperCase() : greek;
  }
  const composed = (first + (ACCENTS[second] ?? second)).normalize();
  return composed.length === 1 ? composed : undefined;
}

/** The character with this name, in either order; or as in Vim, the second if there is none. */
export function digraph(first: string, second: string): string {
  return named(first, second) ?? named(second, first) ?? second;
}
