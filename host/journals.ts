// Writes this editor's journals, and finds those of others. A journal is locked while its editor
// runs, which unlike a process id cannot be mistaken after a crash or a reboot.
import { after, type Cancel } from "../term/timers.ts";
import { concat, writeAll } from "../core/bytes.ts";
import { Failure } from "../core/failure.ts";
import { basename, dirname, join } from "../core/path.ts";
import type { JournalFile } from "../core/system.ts";
import { hexChecksum } from "./checksum.ts";
import { causeOf, tried } from "./errors.ts";
import { frame, MAGIC, unframe } from "./journal-file.ts";
import { readAt, syncFolder } from "./paths.ts";
import type { State } from "./state.ts";

interface Log {
  key: string;
  header: string;
  farewell: string;
  /** What is not on disk yet. After a failure it stays here, and is tried again. */
  queue: Uint8Array[];
  hasRecords: boolean;
  open?: Opened;
  /** An earlier file of this log, whose records the next one takes over. */
  outdated?: Opened;
}

interface Opened {
  readonly path: string;
  readonly file: Deno.FsFile;
  readonly start: number;
  size: number;
  synced: number;
}

const WRITE_AFTER = 25, SYNC_AFTER = 500, LARGE = 1 << 19;
const NAME = /^[\da-f]{8}-(\d+)-[\da-z]+\.journal$/;
/** Holds the key and the header, with the longest paths. */
const HEAD_SIZE = 65536;

export class Journals {
  readonly #logs = new Map<number, Log>();
  #writeTimer: Cancel | undefined;
  #syncTimer: Cancel | undefined;
  #serial = Date.now();
  #warned = false;

  constructor(
    private readonly state: State,
    private readonly mayRead: (key: string) => boolean,
    private readonly warn: (text: string) => void,
  ) {}

  begin(id: number, key: string, header: string, farewell: string): void {
    this.end(id);
    this.#logs.set(id, { key, header, farewell, queue: [], hasRecords: false });
    this.#writeSoon();
  }

  relabel(id: number, key: string, header: string, farewell: string): void {
    const log = this.#logs.get(id);
    if (!log) return;
    Object.assign(log, {
      key,
      header,
      farewell,
      outdated: log.open ?? log.outdated,
      open: undefined,
    });
    this.#writeSoon();
  }

  append(id: number, records: string[]): void {
    const log = this.#logs.get(id);
    if (!log || records.length === 0) return;
    const bytes = frame(records);
    log.queue.push(bytes);
    log.hasRecords = true;
    if (bytes.length > LARGE) this.write();
    else this.#writeSoon();
  }

  end(id: number): void {
    const log = this.#logs.get(id);
    this.#logs.delete(id);
    for (const opened of [log?.open, log?.outdated]) if (opened) remove(opened);
  }

  leave(id: number): void {
    const log = this.#logs.get(id);
    if (!log?.hasRecords) return this.end(id);
    this.#logs.delete(id);
    try {
      this.#syncOne(log);
    } catch (error) {
      this.#warnOnce(causeOf(error), "the preserved changes may not be whole");
    }
    tried(() => log.open?.file.close());
  }

  sync(): void {
    try {
      for (const log of this.#logs.values()) if (log.hasRecords) this.#syncOne(log);
    } catch (error) {
      throw new Failure(`Cannot write the journal in ${this.state.folder}: ${causeOf(error)}`);
    }
  }

  /** Syncs the journals that hold something, removes the rest, and returns what to tell the user. */
  close(): string[] {
    return [...this.#logs].flatMap(([id, log]) => {
      if (!log.hasRecords) {
        this.end(id);
        return [];
      }
      try {
        return log.farewell.replace("{journal}", this.#syncOne(log).path);
      } catch (error) {
        return `Unsaved changes could not be kept in ${this.state.folder}: ${causeOf(error)}`;
      }
    });
  }

  list(key?: string): JournalFile[] {
    const prefix = key === undefined ? "" : hexChecksum(key);
    const own = [...this.#logs.values()].flatMap((log) => [log.open?.path, log.outdated?.path]);
    return this.#paths((name) => name.startsWith(prefix)).filter((path) => !own.includes(path))
      .flatMap((path) => tried(() => this.#describe(path, key)) ?? []);
  }

  read(name: string): { records: string[]; torn: boolean } {
    const { records, torn } = unframe(Deno.readFileSync(this.#find(name)));
    return { records: records.slice(1), torn };
  }

  remove(name: string): void {
    const path = this.#find(name);
    if (this.#describe(path)?.live) throw new Failure("That journal's editor is still running");
    Deno.removeSync(path);
  }

  #paths(test: (name: string) => boolean): string[] {
    return this.state.existing("journal").flatMap((folder) =>
      (tried(() => [...Deno.readDirSync(folder)]) ?? [])
        .filter(({ name, isFile }) => isFile && NAME.test(name) && test(name))
        .map(({ name }) => join(folder, name))
    );
  }

  #find(name: string): string {
    const [path] = this.#paths((each) => each === name);
    if (!path || !this.#describe(path)) throw new Failure(`There is no journal ${name}`);
    return path;
  }

  #describe(path: string, wantedKey?: string): JournalFile | undefined {
    using file = Deno.openSync(path);
    const head = new Uint8Array(HEAD_SIZE), length = readAt(file, 0, head);
    const { records, torn } = unframe(head.subarray(0, length));
    if (records.length < 2) return undefined;
    const live = !file.tryLockSync(false), key: string = JSON.parse(records[0]);
    if (!live && records.length === 2 && (!torn || length < HEAD_SIZE)) {
      return void Deno.removeSync(path);
    }
    if (wantedKey !== undefined && key !== wantedKey || !this.mayRead(key)) return undefined;
    const name = basename(path), pid = Number(NAME.exec(name)![1]);
    return { name, header: records[1], mtime: file.statSync().mtime!.getTime(), pid, live };
  }

  #writeSoon(): void {
    this.#writeTimer ??= after(WRITE_AFTER, () => this.write());
  }

  /** Writes what is waiting. That happens by itself, unless the host is about to block. */
  write(): void {
    this.#writeTimer?.();
    this.#writeTimer = undefined;
    for (const log of this.#logs.values()) {
      try {
        this.#write(log);
      } catch (error) {
        this.#warnOnce(causeOf(error), "unsaved changes will not survive a crash");
      }
    }
    this.#syncTimer ??= after(SYNC_AFTER, () => this.#syncInBackground());
  }

  #syncInBackground(): void {
    this.#syncTimer = undefined;
    for (const { open, hasRecords } of this.#logs.values()) {
      if (!open || !hasRecords || open.synced === open.size) continue;
      // A handle of its own, because Deno refuses to write to one that an async call is using.
      for (const path of open.synced === 0 ? [open.path, dirname(open.path)] : [open.path]) {
        Deno.open(path).then((file) => file.sync().finally(() => file.close())).catch(() => {});
      }
      open.synced = open.size;
    }
  }

  #syncOne(log: Log): Opened {
    const open = this.#write(log);
    open.file.syncSync();
    syncFolder(dirname(open.path));
    return open;
  }

  #write(log: Log): Opened {
    const open = log.open ??= this.#create(log);
    if (log.queue.length > 0) {
      const bytes = concat(log.queue);
      // After a failure, this overwrites the part of a record that got out.
      open.file.seekSync(open.size, Deno.SeekMode.Start);
      writeAll(open.file, bytes);
      open.size += bytes.length;
      log.queue = [];
    }
    return open;
  }

  #create(log: Log): Opened {
    const name = `${hexChecksum(log.key)}-${Deno.pid}-${(this.#serial++).toString(36)}.journal`;
    const head = concat([
      new TextEncoder().encode(MAGIC),
      frame([JSON.stringify(log.key), log.header]),
    ]);
    const { outdated } = log,
      carried = new Uint8Array(outdated ? outdated.size - outdated.start : 0);
    if (outdated) readAt(outdated.file, outdated.start, carried);
    for (const folder of this.state.writable("journal")) {
      const path = join(folder, name);
      let file: Deno.FsFile | undefined;
      try {
        file = Deno.openSync(path, { read: true, write: true, createNew: true, mode: 0o600 });
        tried(() => file!.lockSync(true));
        writeAll(file, concat([head, carried]));
      } catch (error) {
        if (file) remove({ path, file });
        this.state.problem = causeOf(error);
        continue;
      }
      if (outdated) remove(outdated);
      log.outdated = undefined;
      if (this.state.problem) this.#warnOnce(this.state.problem, `the journal is in ${folder}`);
      return { path, file, start: head.length, size: head.length + carried.length, synced: 0 };
    }
    throw new Failure(this.state.problem);
  }

  #warnOnce(cause: string, consequence: string): void {
    if (!this.#warned) this.warn(`Cannot write to ${this.state.folder} (${cause}): ${consequence}`);
    this.#warned = true;
  }
}

function remove({ path, file }: { path: string; file: Deno.FsFile }): void {
  tried(() => Deno.removeSync(path));
  tried(() => file.close());
}
