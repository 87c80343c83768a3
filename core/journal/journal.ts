import type { Buffer } from "../buffer.ts";
import type { Events } from "../events.ts";
import { Failure, unlessFailure } from "../failure.ts";
import type { Context } from "./context.ts";
import { parseHeader, VERSION } from "./records.ts";
import type { Recovered } from "./recover.ts";
import defer * as recovering from "./recover.ts";
import { LARGEST_WHOLE, QUICK, Writer } from "./writer.ts";

/** A journal that another run of the editor left, or is writing. */
export interface JournalEntry {
  /** Its name in the state folder. */
  readonly name: string;
  /** The file that its buffer had, if any. */
  readonly path: string | undefined;
  /** When it was last written, in milliseconds since 1970. */
  readonly time: number;
  /** The process that wrote it. */
  readonly pid: number;
  /** Whether that editor is still running. Then it may hold no changes yet. */
  readonly live: boolean;
}

type Amount = "light" | "slice" | "all";

const FORMAT_OPTIONS = ["fileencoding", "fileformat", "bomb", "endofline"];
/** This long after a change, its file is looked at: a watch misses some ways of losing it. */
const RECHECK_AFTER = 1000;

/** `e.journal`: every change is logged until it is saved, so that a crash loses nothing. */
export class Journal {
  readonly #context: Context;
  readonly #writers = new Map<Buffer, Writer>();
  /** The buffers that have changed since their journal began, and those with more to write. */
  readonly #started = new Set<Buffer>();
  readonly #dirty = new Set<Buffer>();
  /** Those whose files are soon to be looked at. */
  readonly #unchecked = new Set<Buffer>();
  /** Those whose journals would be of little use without a file, and that file. */
  readonly #needed = new Map<Buffer, string>();
  #neededFiles: string[] | undefined;
  #isScheduled = false;

  /** @internal */
  constructor(context: Context) {
    this.#context = context;
  }

  /** The journals of other runs, newest first: all of them, or one file's. */
  list(path?: string): JournalEntry[] {
    const context = this.#context;
    const key = path === undefined ? undefined : context.files.realPath(path);
    return context.system.journals.list(key).flatMap(({ name, header, mtime, live, pid }) => {
      const parsed = parseHeader(header);
      return parsed ? [{ name, path: parsed.path, time: mtime, pid, live }] : [];
    }).sort((a, b) => b.time - a.time);
  }

  /**
   * Reads a journal. If it is complete and you give a buffer that holds its file unchanged, or an
   * empty one for a journal without a file, the changes are made there, as one undo step.
   */
  recover(entry: JournalEntry, buffer?: Buffer): Recovered {
    const { records, torn } = this.#context.system.journals.read(entry.name);
    const header = parseHeader(records[0]);
    if (!header) throw new Failure(`The journal ${entry.name} is damaged`);
    if (header.version > VERSION) throw new Failure(`The journal ${entry.name} needs a newer e`);
    const recovered = recovering.recover(this.#context, header, records.slice(1), buffer);
    if (buffer && recovered.complete) this.formatChanged(buffer);
    return { ...recovered, torn: torn || recovered.torn };
  }

  /** Deletes a journal, once this run's own are safely on disk. */
  discard(entry: JournalEntry): void {
    this.#sync();
    this.#context.system.journals.remove(entry.name);
  }

  /**
   * Waits until the unsaved changes of one buffer, or of all, are on disk, and keeps them there until
   * they are saved, even if the buffer is closed or the editor quits. Throws a `Failure` if they
   * cannot be written.
   */
  preserve(only?: Buffer): void {
    const chosen = [...this.#writers]
      .filter(([each, writer]) => each === (only ?? each) && writer.isUnsaved);
    for (const [buffer, writer] of chosen) {
      writer.addFormat();
      writer.secure();
      this.#dirty.add(buffer);
    }
    this.#sync();
    for (const [, writer] of chosen) writer.preserved = true;
  }

  /** Takes back `preserve` for a buffer, and returns whether it was preserved. */
  release(buffer: Buffer): boolean {
    const writer = this.#writers.get(buffer), was = !!writer?.preserved;
    if (writer) writer.preserved = false;
    if (was) this.#dirty.add(buffer);
    return was;
  }

  /** Copies of a file from before a save that was cut short, and may have left it damaged. */
  backups(path: string): string[] {
    return this.#context.system.journals.backups(this.#context.files.resolve(path));
  }

  /** How many presses of Ctrl-C in a row end an editor that no longer answers. */
  setExitPresses(presses: number): void {
    this.#context.system.setPatience(presses);
  }

  /** @internal The buffer's text is safe as it is now: earlier changes need no keeping. */
  rebase(buffer: Buffer, wasSaved = false): void {
    if (buffer.scratch && !buffer.savable) return;
    if (wasSaved) this.release(buffer);
    this.closed(buffer);
    const writer = new Writer(this.#context, buffer, wasSaved);
    this.#writers.set(buffer, writer);
    if (buffer.path && !this.#context.launch.batch) writer.claim();
    if (buffer.isOnlyCopy && buffer.text.size <= LARGEST_WHOLE) this.#noteFormat(buffer);
  }

  /** @internal The files that some journal would be of little use without. The same array until they change. */
  get neededFiles(): readonly string[] {
    return this.#neededFiles ??= [...this.#needed.values()];
  }

  /** @internal Files may have changed: journals that relied on one take the whole text instead. */
  secure(paths?: readonly string[]): void {
    const changed = paths && new Set(paths);
    for (const [buffer, path] of this.#needed) if (changed?.has(path) ?? true) this.#secure(buffer);
  }

  /**
   * @internal The editor is about to wait for another program, during which it can neither write nor
   * see a file change. So all is written now, with the whole text where that is quick; or, if the
   * wait may be `long`, where that takes no more than a moment.
   */
  beforeWaiting(long: boolean): void {
    if (this.#context.launch.batch) return;
    this.#takeWhole(long ? this.#context.buffers.readWhole : QUICK, () => true);
    if (long) unlessFailure(() => this.#context.system.journals.sync());
  }

  /** @internal The editor is about to write something else over a file that journals may need. */
  beforeOverwriting(path: string): void {
    const { launch, files } = this.#context;
    if (launch.batch) return;
    const real = files.realPath(path);
    this.#takeWhole(LARGEST_WHOLE, (needed) => needed === path || needed === real);
  }

  /** @internal The process is about to end against the user's will. */
  windUp(): void {
    if (this.#context.launch.batch) return;
    this.flush("all");
    this.secure();
    this.flush("all");
  }

  /** @internal */
  renamed(buffer: Buffer): void {
    this.#writers.get(buffer)?.relabel();
  }

  /** @internal A file or a folder has a new name, and the same content. */
  followRename(from: string, to: string): void {
    for (const [buffer, writer] of this.#writers) {
      writer.followRename(from, to);
      this.#noteNeed(buffer);
    }
  }

  /** @internal */
  record({ buffer, change }: Events["change"]): void {
    this.#writers.get(buffer)?.add(change);
    this.#started.add(buffer);
    this.#dirty.add(buffer);
  }

  /** @internal */
  optionChanged(buffer: Buffer, name: string): void {
    if (FORMAT_OPTIONS.includes(name)) this.formatChanged(buffer);
  }

  /** @internal */
  formatChanged(buffer: Buffer): void {
    if (buffer.modified || this.#started.has(buffer)) this.#noteFormat(buffer);
  }

  /**
   * @internal Hands changes to the host: only light ones, a slice of any, or all. A batch run can
   * be run again, so it keeps none unasked.
   */
  flush(amount: Amount): void {
    if (this.#dirty.size === 0 || this.#context.launch.batch && amount !== "all") return;
    this.#context.uninterrupted(() => {
      for (const buffer of this.#dirty) this.#flush(buffer, amount);
    });
    if (amount !== "slice" || this.#dirty.size === 0 || this.#isScheduled) return;
    this.#isScheduled = true;
    this.#context.system.after(0, () => {
      this.#isScheduled = false;
      this.#context.guard(() => this.flush("slice"));
    });
  }

  /** @internal */
  closed(buffer: Buffer): void {
    this.#context.uninterrupted(() => this.#writers.get(buffer)?.end());
    this.#writers.delete(buffer);
    this.#started.delete(buffer);
    this.#noteNeed(buffer);
  }

  /** @internal */
  quit(): void {
    for (const [buffer, writer] of this.#writers) {
      if (!writer.preserved || !writer.isUnsaved) this.closed(buffer);
    }
    this.flush("all");
  }

  #noteFormat(buffer: Buffer): void {
    this.#writers.get(buffer)?.addFormat();
    this.#started.add(buffer);
    this.#dirty.add(buffer);
  }

  #noteNeed(buffer: Buffer): void {
    const path = this.#writers.get(buffer)?.neededFile;
    if (path === this.#needed.get(buffer)) return;
    path === undefined ? this.#needed.delete(buffer) : this.#needed.set(buffer, path);
    this.#neededFiles = undefined;
  }

  #flush(buffer: Buffer, amount: Amount): void {
    const writer = this.#writers.get(buffer);
    if (!writer || writer.isHeld) return void this.#dirty.delete(buffer);
    if (writer.isNeedless) {
      this.#dirty.delete(buffer);
      return this.rebase(buffer, true);
    }
    do writer.flush(amount === "light"); while (amount === "all" && writer.hasPending);
    if (!writer.hasPending) this.#dirty.delete(buffer);
    this.#noteNeed(buffer);
    if (writer.neededFile) this.#recheckSoon(buffer);
  }

  #recheckSoon(buffer: Buffer): void {
    const context = this.#context, isFirst = this.#unchecked.size === 0;
    if (context.launch.batch) return;
    this.#unchecked.add(buffer);
    if (!isFirst) return;
    context.system.after(RECHECK_AFTER, () =>
      context.guard(() => {
        const buffers = [...this.#unchecked];
        this.#unchecked.clear();
        for (const each of buffers) this.#secure(each);
        this.flush("slice");
      }));
  }

  #secure(buffer: Buffer): void {
    const writer = this.#writers.get(buffer);
    this.#context.uninterrupted(() => writer?.secure());
    if (writer?.hasPending) this.#dirty.add(buffer);
    else if (writer?.mayRetry) this.#recheckSoon(buffer);
  }

  #takeWhole(limit: number, isAtRisk: (path: string) => boolean): void {
    this.flush("all");
    this.#context.uninterrupted(() => {
      for (const [buffer, path] of this.#needed) {
        if (isAtRisk(path) && this.#writers.get(buffer)!.takeWhole(limit)) this.#dirty.add(buffer);
      }
    });
    this.flush("all");
  }

  #sync(): void {
    this.flush("all");
    this.#context.system.journals.sync();
  }
}
