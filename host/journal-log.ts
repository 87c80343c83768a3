// One journal on its way to the disk. It moves to another folder when its own fails, and a file of it
// is never removed before the next is whole and synced.
import { concat, writeAll } from "../core/bytes.ts";
import { Failure } from "../core/failure.ts";
import { dirname, join } from "../core/path.ts";
import { causeOf, tried } from "./errors.ts";
import { frame, MAGIC } from "./journal-file.ts";
import { DRAFT, type Owner } from "./journal-owner.ts";
import { readAt } from "./paths.ts";
import type { State } from "./state.ts";
import { syncFile, syncFolder } from "./sync.ts";

export interface Label {
  readonly key: string;
  readonly header: string;
  readonly farewell: string;
}

interface Written {
  path: string;
  /** Only while it is among the few that were last written to. */
  file: Deno.FsFile | undefined;
  /** Where the records after the header start, and where they end. */
  readonly start: number;
  size: number;
}

export class Log {
  hasRecords = false;
  #label: Label;
  #isDraft: boolean;
  /** What is not on disk yet. After a failure it stays here, and is tried again. */
  #queue: Uint8Array[] = [];
  #written: Written | undefined;
  /** Whether the file has the right label, and can be added to. */
  #isCurrent = false;
  /** The log whose place this one takes, once it is on disk. */
  #replaced: Log | undefined;

  constructor(
    private readonly state: State,
    private readonly owner: Owner,
    label: Label,
    isDraft: boolean,
  ) {
    this.#label = label;
    this.#isDraft = isDraft;
  }

  get path(): string | undefined {
    return this.#written?.path;
  }

  get isDraft(): boolean {
    return this.#isDraft;
  }

  get farewell(): string {
    return this.#label.farewell.replace("{journal}", () => this.path ?? "");
  }

  relabel(label: Label): void {
    this.#label = label;
    this.#isCurrent = false;
  }

  append(bytes: Uint8Array): void {
    this.#queue.push(bytes);
    this.hasRecords = true;
  }

  /** Stops being a draft. */
  replace(old: Log | undefined): void {
    this.#isDraft = false;
    this.#replaced = old;
  }

  /** Writes what is waiting, or throws and keeps it. */
  write(): void {
    if (this.#isCurrent) {
      try {
        this.#add(this.#written!);
      } catch {
        this.#isCurrent = false;
      }
    }
    if (!this.#isCurrent) this.#rewrite();
    this.#queue = [];
    if (this.#isDraft || !this.#replaced && !this.path!.endsWith(DRAFT)) return;
    this.#sync(this.#written!);
    this.#rename(this.path!.replace(DRAFT, ""));
    this.#replaced?.remove();
    this.#replaced = undefined;
  }

  /** Writes, and waits for the disk. The folder is for the caller to sync. */
  sync(): void {
    this.write();
    this.#sync(this.#written!);
  }

  /** Lets it pass for the journal of an editor that has ended. */
  leave(): void {
    this.sync();
    this.#rename(this.owner.disowned(this.path!));
  }

  /** Gives up its descriptor until it is next written to. */
  rest(): void {
    if (this.#written) close(this.#written);
  }

  remove(): void {
    this.#replaced?.remove();
    if (this.#written) remove(this.#written);
  }

  #add(written: Written): void {
    const file = opened(written), bytes = concat(this.#queue);
    if (file.statSync().nlink === 0) throw new Failure("the journal was deleted");
    file.seekSync(written.size, Deno.SeekMode.Start);
    writeAll(file, bytes);
    written.size += bytes.length;
  }

  /** Puts all that the log holds in a new file, in the first folder that takes it. */
  #rewrite(): void {
    const { key, header } = this.#label, old = this.#written;
    const head = concat([new TextEncoder().encode(MAGIC), frame([JSON.stringify(key), header])]);
    const carried = new Uint8Array(old ? old.size - old.start : 0);
    if (old && carried.length > 0 && readAt(opened(old), old.start, carried) < carried.length) {
      throw new Failure("the journal was cut short");
    }
    const parts = [head, carried, ...this.#queue], name = this.owner.nameFor(key);
    const size = parts.reduce((sum, part) => sum + part.length, 0);
    // Beside an older one, it must not be taken for the journal while it is only half there.
    const isHidden = this.#isDraft || !!this.#replaced || carried.length > 0;
    for (const folder of this.state.writable("journal")) {
      const path = join(folder, isHidden ? name + DRAFT : name);
      const next: Written = { path, file: undefined, start: head.length, size };
      try {
        this.owner.enter(folder);
        const file = opened(next, true);
        for (const part of parts) writeAll(file, part);
        if (carried.length > 0 && !this.#isDraft) {
          this.#sync(next);
          Deno.renameSync(path, join(folder, name));
          next.path = join(folder, name);
          tried(() => syncFolder(folder));
        }
      } catch (error) {
        remove(next);
        this.state.problem = causeOf(error);
        continue;
      }
      if (old) remove(old);
      this.#written = next;
      this.#isCurrent = true;
      return;
    }
    throw new Failure(this.state.problem);
  }

  #sync(written: Written): void {
    syncFile(opened(written), written.path);
  }

  #rename(path: string): void {
    Deno.renameSync(this.path!, path);
    this.#written!.path = path;
    syncFolder(dirname(path));
  }
}

function opened(written: Written, createNew = false): Deno.FsFile {
  if (written.file) return written.file;
  const file = Deno.openSync(written.path, { read: true, write: true, createNew, mode: 0o600 });
  // The first release of e knows a live journal only by this lock.
  tried(() => file.tryLockSync(true));
  return written.file = file;
}

function close(written: Written): void {
  tried(() => written.file?.close());
  written.file = undefined;
}

function remove(written: Written): void {
  tried(() => Deno.removeSync(written.path));
  close(written);
}
