// Every codec here gives back exactly the bytes it decoded. A byte with no meaning in the encoding
// becomes the lone surrogate U+DC00 + byte, and that becomes the byte again.
import { Failure } from "../failure.ts";

export interface Codec {
  readonly name: string;
  readonly bom?: readonly number[];
  /** Whether a file can be decoded from the middle, and "\n" found without decoding. */
  readonly seekable: boolean;
  decode(bytes: Uint8Array): string;
  /** Throws `Unencodable` at the first character that the encoding lacks. */
  encode(text: string): Uint8Array;
}

export class Unencodable extends Error {
  constructor(readonly index: number) {
    super("Unencodable character");
  }
}

const ESCAPE = 0xdc00;
const isEscape = (code: number): boolean => code >= ESCAPE && code <= ESCAPE + 0xff;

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

function fromUnits(units: Uint16Array): string {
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
    if (code > 0xffff) {
      units[count++] = 0xd7c0 + (code >> 10);
      code = 0xdc00 | code & 0x3ff;
    }
    units[count++] = code;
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
    else if (code >= 0xd800 && code <= 0xdfff) throw new Unencodable(at);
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

function utf16(name: string, littleEndian: boolean): Codec {
  return {
    name,
    bom: littleEndian ? [0xff, 0xfe] : [0xfe, 0xff],
    seekable: false,
    decode(bytes) {
      if (bytes.length % 2) throw new Failure(`an odd number of bytes cannot be ${name}`);
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const units = new Uint16Array(bytes.length / 2);
      for (let i = 0; i < units.length; i++) units[i] = view.getUint16(2 * i, littleEndian);
      return fromUnits(units);
    },
    encode(text) {
      const view = new DataView(new ArrayBuffer(text.length * 2));
      for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
      return new Uint8Array(view.buffer);
    },
  };
}

/**
 * A codec for one- and two-byte characters, made by asking `read` about each sequence. Where two
 * sequences mean one character, only the first decodes: the other could not be written back.
 */
function tabulated(name: string, read: (...bytes: number[]) => string, pairs: boolean): Codec {
  const toUnit = new Int32Array(0x10000).fill(-1), toBytes = new Int32Array(0x10000).fill(-1);
  const learn = (sequence: number, char: string) => {
    const unit = char.charCodeAt(0);
    if (char.length !== 1 || unit === 0xfffd || toBytes[unit] >= 0) return;
    toUnit[sequence] = unit;
    toBytes[unit] = sequence;
  };
  for (let byte = 0; byte < 0x100; byte++) learn(byte, read(byte));
  for (let lead = 0x80; pairs && lead < 0x100; lead++) {
    if (toUnit[lead] >= 0) continue;
    for (let next = 0x40; next < 0xff; next++) learn(lead << 8 | next, read(lead, next));
  }
  return {
    name,
    seekable: !pairs,
    decode(bytes) {
      const units = new Uint16Array(bytes.length);
      let count = 0;
      for (let at = 0; at < bytes.length; at++) {
        const byte = bytes[at];
        let unit = toUnit[byte];
        if (unit < 0 && (unit = toUnit[byte << 8 | bytes[at + 1]]) >= 0) at++;
        units[count++] = unit < 0 ? ESCAPE + byte : unit;
      }
      return fromUnits(units.subarray(0, count));
    },
    encode(text) {
      const bytes = new Uint8Array(text.length * 2);
      let count = 0;
      for (let at = 0; at < text.length; at++) {
        const unit = text.charCodeAt(at);
        const sequence = isEscape(unit) ? unit - ESCAPE : toBytes[unit];
        if (sequence < 0) throw new Unencodable(at);
        if (sequence > 0xff) bytes[count++] = sequence >> 8;
        bytes[count++] = sequence;
      }
      return bytes.subarray(0, count);
    },
  };
}

const DOUBLE_BYTE = ["shift_jis", "euc-jp", "euc-kr", "gbk", "gb18030", "big5"];

/** Vim's names, and those that the web's standard reads as something else. */
const ALIASES: Record<string, string> = {
  "utf8": "utf-8",
  "latin-1": "latin1",
  "iso-8859-1": "latin1",
  "utf-16": "utf-16be",
  "utf16": "utf-16be",
  "utf16le": "utf-16le",
  "utf16be": "utf-16be",
  "ucs-2": "utf-16be",
  "ucs-2le": "utf-16le",
  "cp932": "shift_jis",
  "cp936": "gbk",
  "cp949": "euc-kr",
  "cp950": "big5",
  "cp874": "windows-874",
  "macroman": "macintosh",
  "us-ascii": "ascii",
};

const codecs = new Map<string, Codec>(
  [utf8, utf16("utf-16le", true), utf16("utf-16be", false)].map((codec) => [codec.name, codec]),
);

/** The one name that e uses for an encoding. Throws if it is not supported. */
export function encodingName(label: string): string {
  const lower = label.toLowerCase();
  const name = Object.hasOwn(ALIASES, lower) ? ALIASES[lower] : lower;
  if (codecs.has(name) || name === "latin1" || name === "ascii") return name;
  try {
    const { encoding } = new TextDecoder(name);
    if (encoding !== "iso-2022-jp") return encoding;
  } catch { /* said below */ }
  throw new Failure(`Unknown or unsupported encoding: ${label}`);
}

export function codecFor(label: string): Codec {
  const name = encodingName(label);
  if (!codecs.has(name)) {
    codecs.set(name, tabulated(name, reader(name), DOUBLE_BYTE.includes(name)));
  }
  return codecs.get(name)!;
}

function reader(name: string): (...bytes: number[]) => string {
  if (name === "latin1") return String.fromCharCode;
  if (name === "ascii") return (byte) => byte < 0x80 ? String.fromCharCode(byte) : "";
  const decoder = new TextDecoder(name);
  return (...bytes) => decoder.decode(Uint8Array.from(bytes));
}
