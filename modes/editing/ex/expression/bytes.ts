// Vim counts the places in a string by its bytes in UTF-8.
import { byteLength } from "../../../text/mod.ts";

const WIDE = /[^\0-\x7f]/;
const encoder = new TextEncoder(), decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** The bytes from `from` up to `to`, neither of which is negative. Part of a character is U+FFFD. */
export function byteSlice(text: string, from: number, to = Infinity): string {
  if (!WIDE.test(text)) return text.slice(from, to);
  return decoder.decode(encoder.encode(text).subarray(from, to));
}

/** The byte at which an index lies. An index of -1, for nothing found, stays that. */
export const byteOfIndex = (text: string, index: number): bigint =>
  BigInt(index < 0 ? -1 : byteLength(text.slice(0, index)));
