let table: Int32Array | undefined;

function makeTable(): Int32Array {
  const made = new Int32Array(1024);
  for (let byte = 0; byte < 256; byte++) {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ crc >>> 1 : crc >>> 1;
    made[byte] = crc;
  }
  for (let i = 256; i < 1024; i++) made[i] = made[made[i - 256] & 0xff] ^ made[i - 256] >>> 8;
  return made;
}

/** CRC-32 as zlib computes it. `node:zlib` takes longer to load than a launch may. */
export function crc32(bytes: Uint8Array): number {
  const t = table ??= makeTable();
  let crc = -1, at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    crc = t[768 + (crc & 0xff)] ^ t[512 + (crc >>> 8 & 0xff)] ^ t[256 + (crc >>> 16 & 0xff)] ^
      t[crc >>> 24];
  }
  for (; at < bytes.length; at++) crc = t[(crc ^ bytes[at]) & 0xff] ^ crc >>> 8;
  return ~crc >>> 0;
}

/** Eight hex digits. */
export function hexChecksum(content: string | Uint8Array): string {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return crc32(bytes).toString(16).padStart(8, "0");
}
