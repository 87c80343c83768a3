// Files that stay open to be read on demand, and the watch on their being changed meanwhile.
import { concat } from "../core/bytes.ts";
import { Failure } from "../core/failure.ts";
import { SAMPLE_SIZE, sampleOffsets } from "../core/file/samples.ts";
import type { FileInfo } from "../core/system.ts";
import { crc32 } from "./checksum.ts";
import { checkRegular, idOf, infoOf, readAt } from "./paths.ts";

interface Reader {
  file: Deno.FsFile;
  /** All of a file that was read when it was opened. */
  readonly content: Uint8Array | undefined;
  id: string;
  /** The size when it was opened: nothing beyond that is read. */
  readonly size: number;
  seen: { size: number; mtime: number | undefined };
  fingerprint: string | undefined;
  spoiled: boolean;
}

export interface Opened {
  readonly handle: number;
  readonly size: number;
  readonly info: FileInfo;
}

/** Smaller files are read in one go, so growing while open is not worth allowing for. */
const FINGERPRINTED = 1 << 20;

/** Files in /proc and /sys claim a size of 0 or of one page, whatever they hold. */
const UNRELIABLE = 4096, MOST_READ = 32 << 20;

function contentOf(file: Deno.FsFile, claimed: number): Uint8Array {
  const parts: Uint8Array[] = [], buffer = new Uint8Array(claimed + UNRELIABLE);
  for (let size = 0, count; (count = file.readSync(buffer));) {
    if ((size += count) > MOST_READ) throw new Failure("it has no end");
    parts.push(buffer.slice(0, count));
  }
  return concat(parts);
}

const seenOf = (stat: Deno.FileInfo) => ({ size: stat.size, mtime: stat.mtime?.getTime() });

function fingerprint(file: Deno.FsFile, size: number): string {
  const sample = new Uint8Array(SAMPLE_SIZE);
  return sampleOffsets(size).map((at) => crc32(sample.subarray(0, readAt(file, at, sample))))
    .join();
}

export class Readers {
  readonly #open = new Map<number, Reader>();
  #next = 1;
  #preloaded: { path: string; opened: Opened } | undefined;

  /** Reads a small file now, for the next `open` of it: what was shown early is what is opened. */
  preload(path: string): void {
    this.#preloaded = { path, opened: this.open(path, FINGERPRINTED) };
  }

  open(path: string, readWhole = UNRELIABLE): Opened {
    const preloaded = this.#preloaded;
    this.#preloaded = undefined;
    if (preloaded?.path === path) return preloaded.opened;
    if (preloaded) this.close(preloaded.opened.handle);
    // Opening a FIFO would wait for a writer.
    checkRegular(Deno.statSync(path));
    const file = Deno.openSync(path), stat = file.statSync();
    const content = stat.size <= readWhole ? contentOf(file, stat.size) : undefined,
      size = content?.length ?? stat.size;
    this.#open.set(this.#next, {
      file,
      content,
      id: idOf(stat),
      size,
      seen: seenOf(stat),
      fingerprint: size > FINGERPRINTED ? fingerprint(file, size) : undefined,
      spoiled: false,
    });
    return { handle: this.#next++, size, info: infoOf(path, stat) };
  }

  /** Fills `into`, or throws if the bytes may not be the ones that the file had when opened. */
  read(handle: number, offset: number, into: Uint8Array): Uint8Array {
    const reader = this.#open.get(handle);
    if (!reader) throw new Failure("the file is closed");
    if (reader.content) return reader.content.subarray(offset, offset + into.length);
    const length = readAt(reader.file, offset, into);
    reader.spoiled ||= length < into.length || !isIntact(reader);
    if (reader.spoiled) {
      throw new Failure("another program truncated or rewrote it; :e! reads it again");
    }
    return into;
  }

  close(handle: number): void {
    this.#open.get(handle)?.file.close();
    this.#open.delete(handle);
  }

  /** Before a file is overwritten in place: its readers go on with this copy of it. */
  redirect(id: string, copy: string): void {
    for (const reader of this.#open.values()) {
      if (reader.id !== id) continue;
      reader.spoiled ||= !isIntact(reader);
      const file = Deno.openSync(copy), stat = file.statSync();
      reader.file.close();
      Object.assign(reader, { file, id: idOf(stat), seen: seenOf(stat) });
    }
  }
}

/** Whether the file is untouched, or has only grown as a log does. */
function isIntact(reader: Reader): boolean {
  const { file, size, seen } = reader, now = seenOf(file.statSync());
  if (now.size === seen.size && now.mtime === seen.mtime) return true;
  if (now.size <= seen.size) return false;
  reader.seen = now;
  return reader.fingerprint === undefined || reader.fingerprint === fingerprint(file, size);
}
