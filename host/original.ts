// A file's bytes as they were when it was opened, for as long as they can be had.
import { writeAll } from "../core/bytes.ts";
import { SAMPLE_SIZE, sampleOffsets } from "../core/file/samples.ts";
import { join } from "../core/path.ts";
import { crc32 } from "./checksum.ts";
import { tried } from "./errors.ts";
import { idOf, readAt } from "./paths.ts";

/** Smaller files are read in one go, so that growing is all that can happen to them meanwhile. */
const SAMPLED = 1 << 17;
/** An append sets the time before the size. The size gets this many milliseconds to follow. */
const GROWS_WITHIN = 100;
const COPY_STEP = 1 << 22;

const timeOf = (stat: Deno.FileInfo): number | undefined => stat.mtime?.getTime();

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** A file without a name, which thus cannot outlive the process. */
function anonymousFile(folders: Iterable<string>): Deno.FsFile | undefined {
  for (const folder of folders) {
    const path = join(folder, `copy-${Deno.pid}-${Date.now().toString(36)}`);
    const options = { read: true, write: true, createNew: true, mode: 0o600 };
    const file = tried(() => Deno.openSync(path, options));
    tried(() => file && Deno.removeSync(path));
    if (file) return file;
  }
}

export class Original {
  #file: Deno.FsFile;
  /** The size when it was opened: nothing beyond that is read. */
  readonly #size: number;
  readonly #samples: { readonly at: number; readonly sum: number }[];
  /** As it was when last found intact. */
  #seen: Deno.FileInfo;
  /** The time at which it was found touched and no longer. Only growing clears that doubt. */
  #doubted: number | undefined;
  #spoiled = false;

  constructor(file: Deno.FsFile, stat: Deno.FileInfo) {
    this.#file = file;
    this.#seen = stat;
    this.#size = stat.size;
    const offsets = stat.size > SAMPLED ? sampleOffsets(stat.size) : [];
    this.#samples = offsets.map((at) => ({ at, sum: this.#sumAt(at) }));
  }

  get id(): string {
    return idOf(this.#seen);
  }

  /** Fills `into`, and says whether those are the original bytes. */
  read(offset: number, into: Uint8Array): boolean {
    this.#spoiled ||= readAt(this.#file, offset, into) < into.length;
    return this.#isIntact();
  }

  /** Fills `into`, and says whether the samples in and around those bytes are as they were. */
  salvage(offset: number, into: Uint8Array): boolean {
    const samples = this.#samples;
    const first = samples.findLastIndex(({ at }) => at <= offset);
    const last = samples.findLastIndex(({ at }) => at < offset + into.length) + 1;
    return readAt(this.#file, offset, into) === into.length && first >= 0 &&
      this.#matches(samples.slice(first, last + 1));
  }

  /** Goes on with a private copy, which it makes a step at a time, unless the file has no name left. */
  *copy(folders: Iterable<string>): Generator<void> {
    const isExposed = () => this.#file.statSync().nlink !== 0;
    let copy = isExposed() ? anonymousFile(folders) : undefined;
    if (!copy) return;
    try {
      const buffer = new Uint8Array(COPY_STEP);
      for (let at = 0; at < this.#size; at += COPY_STEP) {
        const part = buffer.subarray(0, this.#size - at);
        if (!isExposed() || !this.read(at, part)) return;
        writeAll(copy, part);
        yield;
      }
      this.#use(copy);
      copy = undefined;
    } finally {
      copy?.close();
    }
  }

  /** Goes on with a copy of what the file holds now. */
  moveTo(copy: Deno.FsFile): void {
    this.#spoiled = !this.#isIntact();
    this.#use(copy);
  }

  close(): void {
    this.#file.close();
  }

  #use(copy: Deno.FsFile): void {
    this.#seen = copy.statSync();
    this.#file.close();
    this.#file = copy;
  }

  #sumAt(offset: number): number {
    const sample = new Uint8Array(SAMPLE_SIZE);
    return crc32(sample.subarray(0, readAt(this.#file, offset, sample)));
  }

  #matches(samples = this.#samples): boolean {
    return samples.every(({ at, sum }) => this.#sumAt(at) === sum);
  }

  /** Whether the file is untouched, or has only grown as a log does. */
  #isIntact(): boolean {
    if (this.#spoiled) return false;
    const seen = this.#seen;
    let now = this.#file.statSync();
    const isOnlyTouched = () => now.size === seen.size && timeOf(now) !== timeOf(seen);
    // One that has grown before is known by its samples alone, and is now about to grow again.
    if (seen.size === this.#size) {
      for (let waited = 0; isOnlyTouched(); waited += 2) {
        if (waited >= GROWS_WITHIN) this.#doubted = timeOf(now);
        if (this.#doubted === timeOf(now)) return false;
        sleep(2);
        now = this.#file.statSync();
      }
    }
    const isSame = now.size === seen.size && timeOf(now) === timeOf(seen) &&
      now.ctime?.getTime() === seen.ctime?.getTime();
    this.#spoiled = !isSame && (now.size < this.#size || !this.#matches());
    this.#seen = now;
    return !this.#spoiled;
  }
}
