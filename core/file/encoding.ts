// Every codec gives back exactly the bytes it decoded. A byte with no meaning in the encoding
// becomes the lone surrogate U+DC00 + byte, and that becomes the byte again.

export interface Codec {
  readonly name: string;
  readonly bom?: readonly number[];
  /** Whether a file can be decoded from the middle, and "\n" found without decoding. */
  readonly seekable: boolean;
  /** Whether characters beyond ASCII are spelled in runs, which must be encoded in one piece. */
  readonly shifts?: boolean;
  decode(bytes: Uint8Array): string;
  /** Throws `Unencodable` at the first character that the encoding lacks. */
  encode(text: string): Uint8Array;
}

export class Unencodable extends Error {
  constructor(readonly index: number) {
    super("Unencodable character");
  }
}

export const ESCAPE = 0xdc00;
export const isEscape = (code: number): boolean => code >= ESCAPE && code <= ESCAPE + 0xff;
export const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

// A decoder that is told to be fatal takes a path several times slower.
const utf8Decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const utf8Encoder = new TextEncoder();

/** The bytes as a string, if they are valid UTF-8 and hold no replacement character. */
export function cleanUtf8(bytes: Uint8Array): string | undefined {
  const text = utf8Decoder.decode(bytes);
  return text.includes("\ufffd") ? undefined : text;
}

/** The length of the valid UTF-8 sequence that starts at `at`, or 0. */
export function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[at + 1] >= low && bytes[at + 1] <= high)) return 0;
  for (let i = 2; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 0;
  return length;
}

/** Puts a code point's one or two units at `at`, and returns the index after them. */
export function putCode(units: Uint16Array, at: number, code: number): number {
  if (code > 0xffff) units[at++] = 0xd7c0 + (code >> 10);
  units[at] = code > 0xffff ? 0xdc00 | code & 0x3ff : code;
  return at + 1;
}

export function fromUnits(units: Uint16Array): string {
  const parts: string[] = [];
  for (let at = 0; at < units.length; at += 8192) {
    parts.push(Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + 8192)));
  }
  return parts.join("");
}

function decodeDamagedUtf8(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    let code = length === 0 ? ESCAPE + bytes[at] : bytes[at] & (length > 1 ? 0x7f >> length : 0x7f);
    for (let i = 1; i < length; i++) code = code << 6 | bytes[at + i] & 0x3f;
    count = putCode(units, count, code);
    at += length || 1;
  }
  return fromUnits(units.subarray(0, count));
}

function encodeDamagedUtf8(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at)!;
    if (code < 0x80 || isEscape(code)) bytes[count++] = code & 0xff;
    else if (isSurrogate(code)) throw new Unencodable(at);
    else {
      const extra = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      bytes[count++] = 0xff80 >> extra | code >> 6 * extra;
      for (let i = extra - 1; i >= 0; i--) bytes[count++] = 0x80 | code >> 6 * i & 0x3f;
      if (extra === 3) at++;
    }
  }
  return bytes.subarray(0, count);
}

export const utf8: Codec = {
  name: "utf-8",
  bom: [0xef, 0xbb, 0xbf],
  seekable: true,
  decode: (bytes) => cleanUtf8(bytes) ?? decodeDamagedUtf8(bytes),
  encode: (text) => text.isWellFormed() ? utf8Encoder.encode(text) : encodeDamagedUtf8(text),
};

/** Whether a byte is a control character that text does not have. */
export function isControl(byte: number): boolean {
  return byte < 0x20 && !(byte >= 0x09 && byte <= 0x0d) && byte !== 0x1a && byte !== 0x1b;
}
