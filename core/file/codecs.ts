// Every encoding by its name, and the legacy ones, which are tables made when first needed.
import { Failure } from "../failure.ts";
import { CODE_PAGES } from "./code-pages.ts";
import { type Codec, ESCAPE, fromUnits, isEscape, putCode, Unencodable, utf8 } from "./encoding.ts";
import { iso2022jp } from "./iso-2022-jp.ts";
import { type LongSequences, longSequences } from "./long-sequences.ts";
import { WIDE } from "./wide.ts";

/** The first bytes of pairs. Those of vendors' additions, which repeat characters, come last. */
function leadsOf(name: string): number[] {
  const isAddition = (lead: number) =>
    name === "big5" ? lead < 0xa4 : name === "shift_jis" && (lead === 0xed || lead === 0xee);
  return Array.from({ length: 0x80 }, (_, i) => 0x80 + i)
    .sort((a, b) => +isAddition(a) - +isAddition(b));
}

/**
 * A codec made by asking `read` about each sequence of one or two bytes. Where two sequences mean
 * one character, only the first decodes: the other could not be written back.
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
  for (const lead of pairs ? leadsOf(name) : []) {
    if (toUnit[lead] >= 0) continue;
    for (let next = 0x40; next < 0xff; next++) learn(lead << 8 | next, read(lead, next));
  }
  // Most texts have none of these, and their table takes a while.
  let table: { of: LongSequences | undefined } | undefined;
  const longer = () =>
    (table ??= { of: pairs ? longSequences(name, (code) => toBytes[code] >= 0) : undefined })
      .of;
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
        const found = unit < 0 ? longer()?.read(bytes, at) : undefined;
        if (found) at += found[1] - 1;
        count = putCode(units, count, found ? found[0] : unit < 0 ? ESCAPE + byte : unit);
      }
      return fromUnits(units.subarray(0, count));
    },
    encode(text) {
      const bytes = new Uint8Array(text.length * (pairs ? 4 : 1));
      let count = 0;
      for (let at = 0; at < text.length; at++) {
        const unit = text.charCodeAt(at);
        const sequence = isEscape(unit) ? unit - ESCAPE : toBytes[unit];
        if (sequence > 0xff) bytes[count++] = sequence >> 8;
        if (sequence >= 0) {
          bytes[count++] = sequence;
          continue;
        }
        const code = text.codePointAt(at)!, spelled = longer()?.spell(code);
        if (!spelled) throw new Unencodable(at);
        for (const byte of spelled) bytes[count++] = byte;
        if (code > 0xffff) at++;
      }
      return bytes.subarray(0, count);
    },
  };
}

export const DOUBLE_BYTE = ["shift_jis", "euc-jp", "euc-kr", "gbk", "gb18030", "big5"];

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
  "utf-32": "utf-32be",
  "utf32": "utf-32be",
  "utf32le": "utf-32le",
  "utf32be": "utf-32be",
  "ucs-4": "utf-32be",
  "ucs-4be": "utf-32be",
  "ucs-4le": "utf-32le",
  "latin9": "iso-8859-15",
  "ibm437": "cp437",
  "ibm850": "cp850",
  "ibm852": "cp852",
  "euc-cn": "gbk",
  "cp932": "shift_jis",
  "cp936": "gbk",
  "cp949": "euc-kr",
  "cp950": "big5",
  "cp874": "windows-874",
  "macroman": "macintosh",
  "us-ascii": "ascii",
};

const codecs = new Map([utf8, ...WIDE].map((codec) => [codec.name, codec]));

/** The one name that e uses for an encoding. Throws if it is not supported. */
export function encodingName(label: string): string {
  const lower = label.toLowerCase();
  const name = Object.hasOwn(ALIASES, lower) ? ALIASES[lower] : lower;
  if (
    codecs.has(name) || name === "latin1" || name === "ascii" || Object.hasOwn(CODE_PAGES, name)
  ) return name;
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new Failure(`Unknown or unsupported encoding: ${label}`);
  }
}

export function codecFor(label: string): Codec {
  const name = encodingName(label);
  if (!codecs.has(name)) codecs.set(name, legacyCodec(name));
  return codecs.get(name)!;
}

function legacyCodec(name: string): Codec {
  return name === "iso-2022-jp"
    ? iso2022jp(codecFor("ascii"), codecFor("euc-jp"))
    : tabulated(name, reader(name), DOUBLE_BYTE.includes(name));
}

function reader(name: string): (...bytes: number[]) => string {
  if (name === "latin1") return String.fromCharCode;
  if (name === "ascii" || Object.hasOwn(CODE_PAGES, name)) {
    return (byte) =>
      byte < 0x80 ? String.fromCharCode(byte) : CODE_PAGES[name]?.[byte - 0x80] ?? "";
  }
  const decoder = new TextDecoder(name);
  return (...bytes) => decoder.decode(Uint8Array.from(bytes));
}
