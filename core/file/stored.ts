// Leaves that stay bytes, in memory or on disk, until someone looks at them.
import { CHUNK, Leaf, type OddEnding } from "../text/leaf.ts";
import { type Codec, utf8 } from "./encoding.ts";
import { type FileFormat, normalise, type Normalised } from "./format.ts";
import { countLineFeeds } from "./line-feeds.ts";

/** A file's bytes as they were when it was opened. */
export interface Source {
  readonly size: number;
  /** At most two chunks. The result is valid until the next call. */
  read(from: number, to: number): Uint8Array;
  /** For a file that stays on disk: one that still reads the parts that look unchanged. */
  readonly remains?: Source;
}

export interface Store {
  readonly source: Source;
  readonly codec: Codec;
  readonly fileformat: FileFormat;
  /** Where the text starts, after any byte-order mark. */
  readonly start: number;
}

/** How far a leaf's boundary may move to get to the start of a line. A file's leaves are larger. */
export const SLACK = 1024;
/** How many decoded chunks are kept. With more, a scan's garbage outlives V8's cheap collections. */
const KEPT = 8;
const LARGEST_SLAB = 1 << 23;
const encoder = new TextEncoder();
const recent: (StoredLeaf | undefined)[] = [];
let oldest = 0;

export class StoredLeaf extends Leaf {
  #decoded: Normalised | undefined;
  #endsLine: boolean | undefined;
  #detached: Uint8Array | undefined;

  /** `knownAscii` is false where nobody has looked. */
  constructor(
    readonly store: Store,
    readonly from: number,
    readonly to: number,
    readonly knownAscii = false,
  ) {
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

  get isOnDisk(): boolean {
    return !!this.store.source.remains && !this.#detached;
  }

  override detach(except?: object): void {
    if (this.isOnDisk && this.store.source !== except) this.#detached = this.bytes().slice();
  }

  /** The leaf's bytes. Both ends move on to the start of a line, or failing that, of a character. */
  bytes(): Uint8Array {
    if (this.#detached) return this.#detached;
    const { source, codec, start } = this.store, { from, to } = this;
    const bytes = source.read(from, Math.min(source.size, to + SLACK));
    const align = (at: number): number => {
      const lineEnd = bytes.subarray(at, at + SLACK).indexOf(0x0a);
      if (lineEnd >= 0) return at + lineEnd + 1;
      for (let i = 0; codec === utf8 && i < 3 && (bytes[at] & 0xc0) === 0x80; i++) at++;
      return at;
    };
    const own = bytes.subarray(from === start ? 0 : align(0), align(to - from));
    this.#endsLine = own[own.length - 1] === 0x0a;
    return own;
  }

  override get endsLine(): boolean {
    if (this.#endsLine === undefined) this.bytes();
    return this.#endsLine!;
  }

  protected override countBreaks(): number {
    return countLineFeeds(this.bytes());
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
    const to = size - next <= SLACK ? size : next;
    leaves.push(new StoredLeaf(store, from, to));
    from = to;
  }
  return leaves;
}

/** Turns text into leaves of bytes, which unlike strings cost the garbage collector nothing to keep. */
export class Packer {
  /** Many leaves share one allocation: each has a price of its own. */
  #free = new Uint8Array(0);
  #slabSize = 2 * CHUNK;

  pack(text: string): Leaf | undefined {
    if (text.length > 2 * CHUNK || text.includes("\r") || !text.isWellFormed()) return undefined;
    let { read, written } = encoder.encodeInto(text, this.#free);
    if (read < text.length) {
      this.#slabSize = Math.min(LARGEST_SLAB, 4 * this.#slabSize);
      this.#free = new Uint8Array(this.#slabSize);
      ({ read, written } = encoder.encodeInto(text, this.#free));
    }
    const source = memorySource(this.#free.subarray(0, written));
    this.#free = this.#free.subarray(written);
    const store: Store = { source, codec: utf8, fileformat: "unix", start: 0 };
    return new StoredLeaf(store, 0, written, written === read);
  }
}

export function memorySource(bytes: Uint8Array): Source {
  return { size: bytes.length, read: (from, to) => bytes.subarray(from, to) };
}
