// Which encoding a file's first bytes are in. A wrong answer looks odd, and alters nothing.
import { codecFor, encodingName } from "./codecs.ts";
import { cleanUtf8, type Codec, isControl, utf8 } from "./encoding.ts";
import { startsWith } from "./format.ts";
import { guessLegacy, likeliestWide } from "./guessing.ts";
import { WIDE } from "./wide.ts";

export interface Detector {
  /** The value of the option `fileencodings`. */
  readonly preferred: string;
  /** The legacy encodings that some text may be in, the likeliest first. */
  guess(bytes: Uint8Array): string[];
}

interface Detected {
  readonly encoding: string;
  readonly guesses: readonly string[];
}

/** How much is enough to judge by. */
const FOR_WIDE = 4096;
/** Vim's words for a byte-order mark, which always counts, and for the locale's encoding. */
const IN_LISTS: Record<string, string[]> = { "": [], "ucs-bom": [], "default": ["utf-8"] };

/** The encodings in a value of `fileencodings`. Throws at one that is not supported. */
export function encodingList(list: string): string[] {
  return list.split(",").flatMap((name) =>
    Object.hasOwn(IN_LISTS, name) ? IN_LISTS[name] : encodingName(name)
  );
}

const unitOf = (codec: Codec): number => WIDE.includes(codec) ? codec.bom!.length : 1;

/** `sample` is the start of a file of `size` bytes. */
export function detectEncoding(sample: Uint8Array, size: number, detector: Detector): Detected {
  const sure = (encoding: string): Detected => ({ encoding, guesses: [] });
  const fitsSize = (codec: Codec) => size % unitOf(codec) === 0;
  const marked = [utf8, ...WIDE].find((codec) => fitsSize(codec) && startsWith(sample, codec.bom));
  if (marked) return sure(marked.name);

  const isCut = sample.length < size;
  const listed = encodingList(detector.preferred).map(codecFor).find((codec) =>
    fitsSize(codec) && codec.decode(sample).slice(0, isCut ? -3 : undefined).isWellFormed()
  );
  if (listed) return sure(listed.name);

  const text = cleanUtf8(isCut ? wholeCharacters(sample) : sample), isUtf8 = text !== undefined;
  if (isUtf8 && isShifted(text)) return { encoding: "iso-2022-jp", guesses: ["iso-2022-jp"] };
  const head = sample.subarray(0, FOR_WIDE);
  if (isUtf8 && !head.some(isControl)) return sure("utf-8");
  const wide = likeliestWide(head, WIDE.filter(fitsSize));
  if (wide) return { encoding: wide.name, guesses: [wide.name] };
  const guesses = isUtf8 ? [] : guessLegacy(sample, detector.guess);
  return { encoding: guesses[0] ?? "utf-8", guesses };
}

/** Whether a text is ASCII with runs of Japanese, as ISO-2022-JP has them. */
export function isShifted(text: string): boolean {
  return text.includes("\x1b$B") && /\x1b\$B[!-~]+\x1b\(B/.test(text) && !/[^\x01-\x7f]/.test(text);
}

function wholeCharacters(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(0, bytes.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0));
}
