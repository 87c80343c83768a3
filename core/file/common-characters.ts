// The everyday characters of Chinese, Japanese and Korean. Each national standard puts them first,
// and text that is read in the wrong encoding is mostly made of the others.

/** The ranges of first bytes that hold punctuation, kana and the everyday characters. */
const LEADS: Record<string, [first: number, last: number][]> = {
  "euc-kr": [[0xa1, 0xa1], [0xa3, 0xa3], [0xb0, 0xc8]],
  "euc-jp": [[0xa1, 0xa1], [0xa3, 0xa5], [0xb0, 0xcf]],
  "gbk": [[0xa1, 0xa1], [0xa3, 0xa3], [0xb0, 0xd7]],
  "big5": [[0xa1, 0xa1], [0xa4, 0xc5]],
};

const known = new Map<string, Set<string>>();

function charactersOf(encoding: string): Set<string> {
  const bytes: number[] = [];
  for (const [first, last] of LEADS[encoding]) {
    for (let lead = first; lead <= last; lead++) {
      for (let next = encoding === "big5" ? 0x40 : 0xa1; next < 0xff; next++) {
        bytes.push(lead, next);
      }
    }
  }
  return new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes)).replace(/\ufffd/g, ""));
}

/** Whether a character is an everyday one in the language of an encoding, or in any of them. */
export function isCommon(char: string, encoding?: string): boolean {
  if (!encoding) return Object.keys(LEADS).some((each) => isCommon(char, each));
  if (encoding === "shift_jis") return isCommon(char, "euc-jp");
  if (!known.has(encoding)) known.set(encoding, charactersOf(encoding));
  return known.get(encoding)!.has(char);
}
