// UTF-16 and UTF-32.
import { Failure } from "../failure.ts";
import {
  type Codec,
  ESCAPE,
  fromUnits,
  isEscape,
  isSurrogate,
  putCode,
  Unencodable,
} from "./encoding.ts";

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

/** A unit that is no character stays four bytes without meaning. */
function utf32(name: string, littleEndian: boolean): Codec {
  return {
    name,
    bom: littleEndian ? [0xff, 0xfe, 0, 0] : [0, 0, 0xfe, 0xff],
    seekable: false,
    decode(bytes) {
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const units = new Uint16Array(bytes.length);
      let count = 0;
      for (let at = 0; at < bytes.length; at += 4) {
        const code = at + 4 <= bytes.length ? view.getUint32(at, littleEndian) : Infinity;
        if (code > 0x10ffff || isSurrogate(code)) {
          for (const byte of bytes.subarray(at, at + 4)) units[count++] = ESCAPE + byte;
        } else count = putCode(units, count, code);
      }
      return fromUnits(units.subarray(0, count));
    },
    encode(text) {
      const view = new DataView(new ArrayBuffer(text.length * 4));
      let count = 0;
      for (let at = 0; at < text.length; at++) {
        const code = text.codePointAt(at)!;
        if (isEscape(code)) view.setUint8(count++, code - ESCAPE);
        else if (isSurrogate(code)) throw new Unencodable(at);
        else {
          view.setUint32(count, code, littleEndian);
          count += 4;
          if (code > 0xffff) at++;
        }
      }
      return new Uint8Array(view.buffer, 0, count);
    },
  };
}

export const WIDE: readonly Codec[] = [
  // UTF-32's mark starts as UTF-16's does, so it comes first.
  utf32("utf-32le", true),
  utf32("utf-32be", false),
  utf16("utf-16le", true),
  utf16("utf-16be", false),
];
