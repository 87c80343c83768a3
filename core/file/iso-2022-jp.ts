// ISO-2022-JP: ASCII, with runs of Japanese between two escape sequences. A run is decoded only if
// encoding it gives the same bytes, so the older sequences stay as they are, and show as such.
import { type Codec, Unencodable } from "./encoding.ts";

const OPEN = "\x1b$B", CLOSE = "\x1b(B";
/** Only the first of several runs in a row is read: they would be written back as one. */
const SPELLED_RUNS = /\x1b\$B([!-~]+)\x1b\(B((?:\x1b\$B[!-~]+\x1b\(B)*)/g;
const RUN = /[^\0-\x7f\udc80-\udcff]+/gu;

/** A run's bytes are those of `euc`, which is EUC-JP, without their high bits. */
export function iso2022jp(ascii: Codec, euc: Codec): Codec {
  function read(whole: string, pairs: string, rest: string): string {
    const text = euc.decode(Uint8Array.from(pairs, (char) => char.charCodeAt(0) | 0x80));
    return text.isWellFormed() ? text + rest : whole;
  }

  /** EUC-JP also has sequences that begin with lower bytes, which have no spelling here. */
  function pairsOf(run: string): Uint8Array | undefined {
    try {
      const bytes = euc.encode(run);
      return bytes.every((byte) => byte > 0xa0) ? bytes : undefined;
    } catch {
      return undefined;
    }
  }

  function spell(run: string, index: number): string {
    const pairs = pairsOf(run);
    if (!pairs) throw new Unencodable(index + run.split("").findIndex((char) => !pairsOf(char)));
    return OPEN + ascii.decode(pairs.map((byte) => byte & 0x7f)) + CLOSE;
  }

  return {
    name: "iso-2022-jp",
    seekable: false,
    shifts: true,
    decode: (bytes) => ascii.decode(bytes).replace(SPELLED_RUNS, read),
    encode: (text) => ascii.encode(text.replace(RUN, spell)),
  };
}
