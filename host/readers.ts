// Files that stay open to be read on demand, and the watch on their being changed meanwhile.
import { concat } from "../core/bytes.ts";
import { Failure } from "../core/failure.ts";
import type { FileInfo } from "../core/system.ts";
import { after as realAfter, type Cancel } from "../term/timers.ts";
import { tried } from "./errors.ts";
import { Original } from "./original.ts";
import { checkRegular, infoOf } from "./paths.ts";

export interface Opened {
  readonly handle: number;
  readonly size: number;
  readonly info: FileInfo;
}

/** Files in /proc and /sys claim a size of 0 or of one page, whatever they hold. */
const UNRELIABLE = 4096, MOST_READ = 32 << 20;
/** A save may well follow a change at once, and then no copy is needed. */
const COPY_AFTER = 100;

function contentOf(file: Deno.FsFile, claimed: number): Uint8Array {
  const parts: Uint8Array[] = [], buffer = new Uint8Array(claimed + UNRELIABLE);
  for (let size = 0, count; (count = file.readSync(buffer));) {
    if ((size += count) > MOST_READ) throw new Failure("it has no end");
    parts.push(buffer.slice(0, count));
  }
  return concat(parts);
}

export class Readers {
  /** A file that was read when it was opened is only its bytes. */
  readonly #open = new Map<number, Original | Uint8Array>();
  readonly #copying = new Map<Original, Iterator<void>>();
  #timer: Cancel | undefined;
  #next = 1;

  constructor(private readonly after = realAfter) {}

  open(path: string): Opened {
    // Opening a FIFO would wait for a writer.
    checkRegular(Deno.statSync(path));
    const file = Deno.openSync(path);
    let reader: Original | Uint8Array | undefined;
    try {
      const stat = file.statSync();
      reader = stat.size <= UNRELIABLE ? contentOf(file, stat.size) : new Original(file, stat);
      this.#open.set(this.#next, reader);
      const size = reader instanceof Original ? stat.size : reader.length;
      return { handle: this.#next++, size, info: infoOf(path, stat) };
    } finally {
      if (!(reader instanceof Original)) file.close();
    }
  }

  /**
   * Fills `into`, or throws if the bytes may not be the ones that the file had when opened. With
   * `salvage`, it is enough that they probably are.
   */
  read(handle: number, offset: number, into: Uint8Array, salvage = false): Uint8Array {
    const reader = this.#open.get(handle);
    if (!reader) throw new Failure("the file is closed");
    if (!(reader instanceof Original)) return reader.subarray(offset, offset + into.length);
    if (salvage ? reader.salvage(offset, into) : reader.read(offset, into)) return into;
    throw new Failure(
      "another program truncated or rewrote it; :w NEWNAME saves what is left, :e! reads it again",
    );
  }

  close(handle: number): void {
    const reader = this.#open.get(handle);
    this.#open.delete(handle);
    if (!(reader instanceof Original)) return;
    this.#copying.get(reader)?.return?.();
    this.#copying.delete(reader);
    reader.close();
  }

  /** Copies a file into one of these folders, between other work, and reads that from then on. */
  keep(handle: number, folders: Iterable<string>): void {
    const reader = this.#open.get(handle);
    if (!(reader instanceof Original) || this.#copying.has(reader)) return;
    this.#copying.set(reader, reader.copy(folders));
    this.#timer ??= this.after(COPY_AFTER, () => this.#copyInBackground());
  }

  /** Finishes the copies, before another program is let loose on the files. */
  settle(): void {
    while (this.#copyOn());
  }

  /** Before a file is overwritten in place: its readers go on with this copy of it. */
  redirect(id: string, copy: string): void {
    for (const reader of this.#open.values()) {
      if (reader instanceof Original && reader.id === id) reader.moveTo(Deno.openSync(copy));
    }
  }

  #copyInBackground(): void {
    this.#timer = this.#copyOn() ? this.after(0, () => this.#copyInBackground()) : undefined;
  }

  /** Says whether there is more to do. A copy that fails is given up: the file still serves. */
  #copyOn(): boolean {
    for (const [reader, steps] of this.#copying) {
      if (tried(() => steps.next())?.done !== false) this.#copying.delete(reader);
    }
    return this.#copying.size > 0;
  }
}
