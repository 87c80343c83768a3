import type { Buffer } from "../buffer.ts";
import type { Events } from "../events.ts";
import { Failure } from "../failure.ts";
import type { Context } from "./context.ts";
import { parseHeader, VERSION } from "./records.ts";
import { recover, type Recovered } from "./recover.ts";
import { Writer } from "./writer.ts";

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

const FORMAT_OPTIONS = ["fileencoding", "fileformat", "bomb", "endofline"];

/** `e.journal`: every change is logged until it is saved, so that a crash loses nothing. */
export class Journal {
  readonly #context: Context;
  readonly #writers = new Map<Buffer, Writer>();
  /** The buffers that have changed since their journal began, and those with more to write. */
  readonly #started = new Set<Buffer>();
  readonly #dirty = new Set<Buffer>();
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
    const recovered = recover(this.#context, header, records.slice(1), buffer);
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
    const chosen = [...this.#writers].filter(([each]) => each.modified && each === (only ?? each));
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
    if (buffer.scratch) return;
    if (wasSaved) this.release(buffer);
    this.closed(buffer);
    const writer = new Writer(this.#context, buffer, wasSaved);
    this.#writers.set(buffer, writer);
    if (buffer.path && !this.#context.launch.batch) writer.claim();
  }

  /** @internal The files that some journal would be of little use without. */
  get neededFiles(): string[] {
    return [...this.#started].flatMap((buffer) =>
      this.#writers.get(buffer)?.needsFile ? buffer.path ?? [] : []
    );
  }

  /** @internal Files may have changed: journals that relied on one take the whole text instead. */
  secure(): void {
    for (const buffer of this.#started) {
      this.#writers.get(buffer)?.secure();
      this.#dirty.add(buffer);
    }
  }

  /** @internal */
  renamed(buffer: Buffer): void {
    this.#writers.get(buffer)?.relabel();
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
    if (!buffer.modified && !this.#started.has(buffer)) return;
    this.#writers.get(buffer)?.addFormat();
    this.#started.add(buffer);
    this.#dirty.add(buffer);
  }

  /**
   * @internal Hands changes to the host: only light ones, a slice of any, or all. A batch run can
   * be run again, so it keeps none unasked.
   */
  flush(amount: "light" | "slice" | "all"): void {
    if (this.#dirty.size === 0 || this.#context.launch.batch && amount !== "all") return;
    this.#context.uninterrupted(() => {
      for (const buffer of this.#dirty) {
        const writer = this.#writers.get(buffer);
        if (writer?.isHeld) this.#dirty.delete(buffer);
        // Undo can lead back to the saved text.
        else if (writer?.isAtBase && !buffer.modified) this.rebase(buffer, true);
        else if (amount === "all") { while (writer?.hasPending) writer.flush(); }
        else if (amount === "slice" || writer?.isLight) writer?.flush();
        if (!this.#writers.get(buffer)?.hasPending) this.#dirty.delete(buffer);
      }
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
  }

  /** @internal */
  quit(): void {
    for (const [buffer, writer] of this.#writers) {
      if (!writer.preserved || !buffer.modified) this.closed(buffer);
    }
    this.flush("all");
  }

  #sync(): void {
    this.flush("all");
    this.#context.system.journals.sync();
  }
}
