// A journal on disk: a line with the format's version, then a line for each record, which is the
// record's CRC-32 in hex, a space and the record. The first record is the key, the second the header.
import { hexChecksum } from "./checksum.ts";

export const MAGIC = "e-journal 1\n";

const encoder = new TextEncoder();

/** Records must be single lines. JSON is. */
export function frame(records: readonly string[]): Uint8Array {
  const bytes = encoder.encode(records.map((record) => `         ${record}\n`).join(""));
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(0x0a, start);
    const sum = hexChecksum(bytes.subarray(start + 9, end));
    for (let i = 0; i < 8; i++) bytes[start + i] = sum.charCodeAt(i);
    start = end + 1;
  }
  return bytes;
}

/** The records up to the first that is cut short or damaged, and whether there is such a one. */
export function unframe(bytes: Uint8Array): { records: string[]; torn: boolean } {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true }), records: string[] = [];
  if (decoder.decode(bytes.subarray(0, MAGIC.length)) !== MAGIC) return { records, torn: true };
  for (let start = MAGIC.length; start < bytes.length;) {
    const end = bytes.indexOf(0x0a, start), record = bytes.subarray(start + 9, end);
    if (
      end < start + 9 ||
      decoder.decode(bytes.subarray(start, start + 9)) !== `${hexChecksum(record)} `
    ) {
      return { records, torn: true };
    }
    records.push(decoder.decode(record));
    start = end + 1;
  }
  return { records, torn: false };
}
