// The characters that take more than two bytes or one unit: most of GB18030, the supplementary
// kanji of EUC-JP, and those of Big5 that lie beyond U+FFFF.

export interface LongSequences {
  /** The code point that the bytes at `at` spell and how many they are, if they are such a one. */
  read(bytes: Uint8Array, at: number): [code: number, length: number] | undefined;
  spell(code: number): readonly number[] | undefined;
}

type Range = readonly [first: number, last: number];

/** For each byte of a sequence, what it may be. */
const SHAPES: Record<string, readonly Range[]> = {
  "gb18030": [[0x81, 0xe3], [0x30, 0x39], [0x81, 0xfe], [0x30, 0x39]],
  "euc-jp": [[0x8f, 0x8f], [0xa1, 0xfe], [0xa1, 0xfe]],
  "big5": [[0x87, 0xfe], [0x40, 0xfe]],
};
/** In GB18030 the sequences from this one on are the code points from U+10000, in order. */
const FIRST_ASTRAL = 189_000;
/** And this many, from the first, are for the code points below that. */
const IRREGULAR = 39_420;

const widthOf = ([first, last]: Range): number => last - first + 1;

/** `isShort` says whether a character has a shorter spelling, which is then the only one. */
export function longSequences(
  name: string,
  isShort: (code: number) => boolean,
): LongSequences | undefined {
  const shape = SHAPES[name], decoder = new TextDecoder(name, { ignoreBOM: true });
  if (!shape) return undefined;
  const isRegular = (index: number) => name === "gb18030" && index >= FIRST_ASTRAL;

  function bytesOf(index: number): number[] {
    return shape.toReversed().map((range) => {
      const byte = range[0] + index % widthOf(range);
      index = Math.floor(index / widthOf(range));
      return byte;
    }).reverse();
  }

  const codes = new Map<number, number>(), indices = new Map<number, number>();
  const count = name === "gb18030" ? IRREGULAR : shape.reduce((all, it) => all * widthOf(it), 1);
  // One call reads them all. A line feed after each ends whatever an invalid one has begun.
  const all = Array.from({ length: count }, (_, index) => [...bytesOf(index), 0x0a]).flat();
  decoder.decode(Uint8Array.from(all)).split("\n", count).forEach((text, index) => {
    const code = text.codePointAt(0)!;
    const isValid = text === String.fromCodePoint(code) && (code !== 0xfffd || name === "gb18030");
    if (!isValid || isShort(code) || indices.has(code)) return;
    codes.set(index, code);
    indices.set(code, index);
  });

  return {
    read(bytes, at) {
      let index = 0;
      for (const [i, range] of shape.entries()) {
        if (!(bytes[at + i] >= range[0] && bytes[at + i] <= range[1])) return undefined;
        index = index * widthOf(range) + bytes[at + i] - range[0];
      }
      const code = isRegular(index) ? 0x10000 + index - FIRST_ASTRAL : codes.get(index);
      return code !== undefined && code <= 0x10ffff ? [code, shape.length] : undefined;
    },
    spell(code) {
      const regular = code - 0x10000 + FIRST_ASTRAL;
      const index = isRegular(regular) ? regular : indices.get(code);
      return index === undefined ? undefined : bytesOf(index);
    },
  };
}
