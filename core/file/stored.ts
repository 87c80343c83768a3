// Leaves that stay bytes, in memory or on disk, until someone looks at them.
import { CHUNK, countBreaks, Leaf, type OddEnding } from "../text/leaf.ts";
import { type Codec, utf8 } from "./encoding.ts";
import { type FileFormat, normalise, type Normalised } from "./format.ts";

/** A file's bytes as they were when it was opened. */
export interface Source {
  readonly size: number;
  /** At most a chunk and a few bytes. The result is valid until the next call. */
  read(from: number, to: number): Uint8Array;
  /** The number of LF bytes in a range. */
  countBreaks(from: number, to: number): number;
}

export interface Store {
  readonly source: Source;
  readonly codec: Codec;
  readonly fileformat: FileFormat;
  /** Where the text starts, after any byte-order mark. */
  readonly start: number;
}

/** How many decoded chunks are kept. Each costs 64 to 128 KB. */
const KEPT = 64;
const recent: (StoredLeaf | undefined)[] = [];
let oldest = 0;

export class StoredLeaf extends Leaf {
  #decoded: Normalised | undefined;

  constructor(readonly store: Store, readonly from: number, readonly to: number) {
    super();
  }

  get size(): number {
    return this.to - this.from;
  }

  get text(): string {
    return this.#decode().text;
  }

  get odd(): readonly OddEnding[] {
    return this.#decode().odd;
  }

  /** The leaf's bytes. Both ends move a little so as to part no character and no CRLF. */
  bytes(): Uint8Array {
    const { source, codec, start } = this.store;
    const base = Math.max(start, this.from - 1);
    const bytes = source.read(base, Math.min(source.size, this.to + 3));
    const align = (at: number): number => {
      if (bytes[at] === 0x0a && bytes[at - 1] === 0x0d) return at - 1;
      for (let i = 0; codec === utf8 && i < 3 && (bytes[at] & 0xc0) === 0x80; i++) at++;
      return at;
    };
    return bytes.subarray(this.from === start ? 0 : align(this.from - base), align(this.to - base));
  }

  protected override countBreaks(): number {
    if (this.#decoded) return countBreaks(this.#decoded.text);
    return this.store.source.countBreaks(this.from, this.to);
  }

  #decode(): Normalised {
    if (this.#decoded) return this.#decoded;
    const decoded = normalise(this.store.codec.decode(this.bytes()), this.store.fileformat);
    const evicted = recent[oldest];
    if (evicted) evicted.#decoded = evicted.newlineCache = undefined;
    recent[oldest] = this;
    oldest = (oldest + 1) % KEPT;
    return this.#decoded = decoded;
  }
}

/** Leaves start at multiples of the chunk size. A short tail joins the last, so none is empty. */
export function storedLeaves(store: Store): Leaf[] {
  const { size } = store.source;
  const leaves: Leaf[] = [];
  for (let from = store.start; from < size;) {
    const next = from - from % CHUNK + CHUNK;
    const to = size - next < 8 ? size : next;
    leaves.push(new StoredLeaf(store, from, to));
    from = to;
  }
  return leaves;
}

export function memorySource(bytes: Uint8Array): Source {
  return {
    size: bytes.length,
    read: (from, to) => bytes.subarray(from, to),
    countBreaks: (from, to) => countLineFeeds(bytes.subarray(from, to)),
  };
}

/** Counts LF bytes, four at a time. */
export function countLineFeeds(bytes: Uint8Array): number {
  const lead = Math.min(bytes.length, -bytes.byteOffset & 3);
  const wordCount = (bytes.length - lead) >> 2;
  let count = 0;
  for (let at = 0; at < lead; at++) if (bytes[at] === 0x0a) count++;
  for (let at = lead + wordCount * 4; at < bytes.length; at++) if (bytes[at] === 0x0a) count++;
  if (wordCount === 0) return count;
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + lead, wordCount);
  for (let at = 0; at < wordCount;) {
    // Each byte of `lanes` counts for one of the four positions, and must not overflow.
    let lanes = 0;
    for (const end = Math.min(wordCount, at + 127); at < end; at++) {
      const x = words[at] ^ 0x0a0a0a0a;
      lanes = lanes + (~((x & 0x7f7f7f7f) + 0x7f7f7f7f | x | 0x7f7f7f7f) >>> 7) | 0;
    }
    count += (lanes & 0xff) + (lanes >> 8 & 0xff) + (lanes >> 16 & 0xff) + (lanes >>> 24);
  }
  return count;
}
