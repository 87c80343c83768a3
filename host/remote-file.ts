// The editor's side of reading a file. During a scan the host reads on while the editor works.
import type { Source } from "../core/file/stored.ts";
import { CHUNK } from "../core/text/leaf.ts";
import { Ahead, type Channel, DATA_SIZE, Word } from "./protocol.ts";

export interface Reads {
  /** Waits for the bytes. They last until the next call to the host. */
  now(handle: number, offset: number, length: number): Uint8Array;
  /** Asks for the bytes to be put in the channel's `ahead`. */
  ahead(handle: number, offset: number, length: number): void;
}

/** Windows overlap by this much, so that a chunk that starts in one is whole in it or the next. */
const OVERLAP = CHUNK + 4096;

export class RemoteFiles {
  /** What is in the channel's `ahead`, or on its way there. */
  #asked: { handle: number; start: number; end: number } | undefined;
  /** The bytes last fetched, of whichever file. */
  #held = { handle: 0, start: 0, end: 0 };
  #bytes = new Uint8Array(0);

  constructor(private readonly channel: Channel, private readonly reads: Reads) {}

  source(handle: number, size: number): Source {
    return { size, read: (from, to) => this.#read(handle, size, from, to) };
  }

  #read(handle: number, size: number, from: number, to: number): Uint8Array {
    const held = this.#held;
    if (handle !== held.handle || from < held.start || to > held.end) {
      const isScan = handle === held.handle && from > held.start && from <= held.end;
      if (!this.#takeAhead(handle, from, to)) {
        const end = isScan ? Math.min(size, from + DATA_SIZE) : to;
        this.#hold(handle, from, this.reads.now(handle, from, end - from));
      }
      if (isScan && this.#held.end < size) this.#askAhead(handle, size, this.#held.end - OVERLAP);
    }
    return this.#bytes.subarray(from - this.#held.start, to - this.#held.start);
  }

  #hold(handle: number, start: number, bytes: Uint8Array): void {
    if (this.#bytes.length < bytes.length) this.#bytes = new Uint8Array(bytes.length);
    this.#bytes.set(bytes);
    this.#held = { handle, start, end: start + bytes.length };
  }

  #askAhead(handle: number, size: number, start: number): void {
    this.#asked = { handle, start, end: Math.min(size, start + DATA_SIZE) };
    Atomics.store(this.channel.words, Word.ahead, Ahead.asked);
    this.reads.ahead(handle, start, this.#asked.end - start);
  }

  /** Waits for what was asked for, wanted or not, so that the next request has the area to itself. */
  #takeAhead(handle: number, from: number, to: number): boolean {
    const asked = this.#asked, { words, ahead } = this.channel;
    if (!asked) return false;
    this.#asked = undefined;
    while (Atomics.load(words, Word.ahead) === Ahead.asked) {
      Atomics.wait(words, Word.ahead, Ahead.asked);
    }
    const isWanted = asked.handle === handle && from >= asked.start && to <= asked.end;
    if (!isWanted || words[Word.ahead] === Ahead.failed) return false;
    this.#hold(handle, asked.start, ahead.subarray(0, asked.end - asked.start));
    return true;
  }
}
