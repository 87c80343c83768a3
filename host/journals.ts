// This editor's journals: when each is written and synced.
import { after as realAfter, type Cancel } from "../term/timers.ts";
import { Failure } from "../core/failure.ts";
import { dirname } from "../core/path.ts";
import type { JournalFile } from "../core/system.ts";
import { causeOf, tried } from "./errors.ts";
import { frame } from "./journal-file.ts";
import { type Label, Log } from "./journal-log.ts";
import { Owner } from "./journal-owner.ts";
import { Shelf } from "./journal-shelf.ts";
import type { State } from "./state.ts";
import { syncFolder, syncInBackground } from "./sync.ts";

const WRITE_AFTER = 25, SYNC_AFTER = 500, RETRY_AFTER = 1000, LARGE = 1 << 19;
/** However many buffers there are, their journals take no more descriptors than this. */
const MOST_OPEN = 16;

export class Journals {
  /** When records last came, by `performance.now`. */
  lastAppend = 0;
  readonly #logs = new Map<number, Log>();
  readonly #owner = new Owner();
  readonly #shelf: Shelf;
  readonly #unwritten = new Set<Log>();
  readonly #unsynced = new Set<Log>();
  /** Those that could not be written. Each try copies all of a log, so they wait longer. */
  readonly #failed = new Set<Log>();
  /** Those that may have a descriptor, the last used last. */
  readonly #open = new Set<Log>();
  #writeTimer: Cancel | undefined;
  #syncTimer: Cancel | undefined;
  #retryTimer: Cancel | undefined;
  readonly #warned = new Set<string>();

  constructor(
    private readonly state: State,
    mayRead: (key: string) => boolean,
    private readonly warn: (text: string) => void,
    private readonly after = realAfter,
  ) {
    this.#shelf = new Shelf(state, this.#owner, mayRead);
  }

  begin(id: number, key: string, header: string, farewell: string): void {
    this.#start(id, { key, header, farewell }, false);
  }

  draft(id: number, key: string, header: string, farewell: string): void {
    this.#start(id, { key, header, farewell }, true);
  }

  promote(draft: number, id: number): void {
    const log = this.#logs.get(draft);
    if (!log) return;
    const old = this.#logs.get(id);
    // It serves until the new one is on disk, which may fail.
    if (old) tried(() => old.write());
    this.#take(id);
    this.#logs.delete(draft);
    this.#logs.set(id, log);
    log.replace(old);
    this.#writeSoon(log);
    this.write();
    this.lastAppend = performance.now();
  }

  relabel(id: number, key: string, header: string, farewell: string): void {
    const log = this.#logs.get(id);
    log?.relabel({ key, header, farewell });
    if (log) this.#writeSoon(log);
  }

  append(id: number, records: string[]): void {
    const log = this.#logs.get(id);
    if (!log || records.length === 0) return;
    const bytes = frame(records);
    log.append(bytes);
    this.#writeSoon(log);
    if (bytes.length > LARGE) this.write();
    this.lastAppend = performance.now();
  }

  end(id: number): void {
    this.#take(id)?.remove();
  }

  leave(id: number): void {
    if (!this.#logs.get(id)?.hasRecords) return this.end(id);
    const log = this.#take(id)!;
    try {
      log.leave();
    } catch (error) {
      this.#warnOnce(causeOf(error), "the preserved changes may not be whole");
    }
    log.rest();
    this.#shelf.outdate();
  }

  sync(): void {
    const [cause] = this.#syncAll().values();
    if (cause) throw new Failure(`Cannot write the journal in ${this.state.folder}: ${cause}`);
  }

  /** Syncs the journals that hold something, removes the rest, and returns what to tell the user. */
  close(): string[] {
    for (const [id, log] of this.#logs) if (!log.hasRecords || log.isDraft) this.end(id);
    const causes = this.#syncAll();
    const farewells = [...this.#logs.values()].map((log) =>
      causes.has(log)
        ? `Unsaved changes could not be kept in ${this.state.folder}: ${causes.get(log)}`
        : log.farewell
    );
    for (const id of this.#logs.keys()) this.#take(id);
    for (const cancel of [this.#writeTimer, this.#syncTimer, this.#retryTimer]) cancel?.();
    this.#owner.release();
    return farewells;
  }

  list(key?: string): JournalFile[] {
    return this.#shelf.list(key);
  }

  read(name: string): { records: string[]; torn: boolean } {
    return this.#shelf.read(name);
  }

  remove(name: string): void {
    this.#shelf.remove(name);
  }

  /** Writes what is waiting. That happens by itself, unless the host is about to block. */
  write(): void {
    this.#writeTimer?.();
    this.#writeTimer = undefined;
    for (const log of this.#unwritten) {
      const cause = this.#attempt(log, () => log.write());
      if (cause) this.#warnOnce(cause, "unsaved changes will not survive a crash");
      else if (log.hasRecords) this.#unsynced.add(log);
    }
    if (this.#unsynced.size === 0) return;
    this.#syncTimer ??= this.after(SYNC_AFTER, () => {
      const paths = [...this.#unsynced].map((log) => log.path!);
      this.#unsynced.clear();
      this.#syncTimer = undefined;
      syncInBackground([...paths, ...new Set(paths.map(dirname))]);
    });
  }

  #start(id: number, label: Label, isDraft: boolean): void {
    this.end(id);
    const log = new Log(this.state, this.#owner, label, isDraft);
    this.#logs.set(id, log);
    this.#writeSoon(log);
  }

  #take(id: number): Log | undefined {
    const log = this.#logs.get(id);
    if (!log) return undefined;
    this.#logs.delete(id);
    for (const set of [this.#unwritten, this.#unsynced, this.#failed, this.#open]) set.delete(log);
    log.rest();
    return log;
  }

  #writeSoon(log: Log): void {
    if (this.#failed.has(log)) return;
    this.#unwritten.add(log);
    this.#writeTimer ??= this.after(WRITE_AFTER, () => this.write());
  }

  /** Returns why each that failed did. */
  #syncAll(): Map<Log, string> {
    const causes = new Map<Log, string>(), folders = new Set<string>();
    for (const log of this.#logs.values()) {
      if (!log.hasRecords || log.isDraft) continue;
      const cause = this.#attempt(log, () => log.sync());
      if (cause) causes.set(log, cause);
      else folders.add(dirname(log.path!));
    }
    for (const folder of folders) tried(() => syncFolder(folder));
    return causes;
  }

  /** Does something that writes a log, and returns why that failed, if it did. */
  #attempt(log: Log, write: () => void): string | undefined {
    for (const set of [this.#unwritten, this.#failed, this.#open]) set.delete(log);
    if (this.#open.add(log).size > MOST_OPEN) {
      const [oldest] = this.#open;
      this.#open.delete(oldest);
      oldest.rest();
    }
    try {
      write();
    } catch (error) {
      if (log.hasRecords) this.#retryLater(log);
      return causeOf(error);
    }
    const { problem, folder } = this.state, place = dirname(log.path!);
    if (problem && dirname(place) !== folder) this.#warnOnce(problem, `the journal is in ${place}`);
  }

  #retryLater(log: Log): void {
    this.#failed.add(log);
    this.#retryTimer ??= this.after(RETRY_AFTER, () => {
      this.#retryTimer = undefined;
      for (const each of this.#failed) this.#unwritten.add(each);
      this.write();
    });
  }

  #warnOnce(cause: string, consequence: string): void {
    if (this.#warned.has(consequence)) return;
    this.#warned.add(consequence);
    this.warn(`Cannot write to ${this.state.folder} (${cause}): ${consequence}`);
  }
}
