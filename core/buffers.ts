import { Buffer, type BufferContext } from "./buffer.ts";
import { BufferIndex } from "./buffer-index.ts";
import { compareWithDisk } from "./disk-state.ts";
import { Failure, unlessFailure } from "./failure.ts";
import { type Loaded, READ_WHOLE, type ReadOptions, readRange } from "./file/load.ts";
import { Unreadable } from "./file/salvage.ts";
import { memorySource } from "./file/stored.ts";
import { isInside } from "./path.ts";
import type { SaveContext, SaveOptions } from "./saving.ts";
import defer * as saving from "./saving.ts";
import type { FileInfo, OpenFile } from "./system.ts";
import { Text } from "./text/text.ts";

type Context = BufferContext & SaveContext & {
  readonly journal: {
    closed(buffer: Buffer): void;
    followRename(from: string, to: string): void;
    secure(): void;
  };
  /** Whether a window other than the current one shows it. */
  isShownElsewhere(buffer: Buffer): boolean;
  /** Nothing may refer to the buffer any more. `next` gives one to show in its place. */
  closed(buffer: Buffer, next: () => Buffer): void;
};

/** Describes a buffer that has no file yet. */
export interface CreateOptions {
  /** What to call it. */
  readonly name?: string;
  /** Its first text, which cannot be undone and does not count as a modification. */
  readonly text?: string | Text;
  /** See `Buffer.scratch`. */
  readonly scratch?: boolean;
}

/** `e.buffers`: the open buffers. `e.window.show(buffer)` puts one on the screen. */
export class Buffers {
  /** @internal */
  readonly index: BufferIndex<Buffer> = new BufferIndex();
  /** @internal Larger files stay on disk. */
  readWhole: number = READ_WHOLE;
  readonly #context: Context;
  readonly #all = new Map<number, Buffer>();
  /** The same, by their numbers. */
  readonly #ordered: Buffer[] = [];
  /** A huge file stays open for as long as any text, such as a register's, may be read from it. */
  readonly #unused = new FinalizationRegistry<OpenFile>((file) => file.close());
  #nextId = 1;

  /** @internal */
  constructor(context: Context) {
    this.#context = context;
  }

  /** Every buffer, oldest first, the unlisted ones too. */
  list(): Buffer[] {
    return [...this.#ordered];
  }

  /**
   * The buffers after one (`step` 1) or before it (-1), the nearest first; without one, all from
   * that end. Unlike `list`, it costs only as much as is taken from it.
   */
  *walk(step: 1 | -1, from?: Buffer): Generator<Buffer, void, void> {
    for (let id = from?.id ?? -step * Infinity;;) {
      const next = this.#ordered[step > 0 ? this.#countBelow(id + 1) : this.#countBelow(id) - 1];
      if (!next) return;
      yield next;
      id = next.id;
    }
  }

  #countBelow(id: number): number {
    let low = 0;
    for (let high = this.#ordered.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#ordered[middle].id < id) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The open buffer with this number. */
  get(id: number): Buffer | undefined {
    return this.#all.get(id);
  }

  /** The buffer that holds a file, under this name or another. */
  find(path: string): Buffer | undefined {
    const { files } = this.#context, full = files.resolve(path);
    const open = (key: string) => this.index.get(key).filter((each) => this.#all.has(each.id));
    const [named] = open(full);
    if (named) return named;
    const id = files.stat(full)?.id;
    // An id alone proves nothing: the system gives a deleted file's id to the next one.
    return id ? open(id).find((each) => files.stat(each.path!)?.id === id) : undefined;
  }

  /** Makes a buffer without a file. */
  create({ name, text, scratch }: CreateOptions = {}): Buffer {
    const buffer = new Buffer(this.#context, this.#nextId++, name, scratch);
    if (text !== undefined) {
      const lines = Text.of(text);
      const whole = lines.isEmpty || lines.endsWithBreak ? lines : lines.concat("\n");
      buffer.adopt({ text: whole, format: buffer.format, mixed: false }, false);
    }
    this.#all.set(buffer.id, buffer);
    this.#ordered.push(buffer);
    this.#context.journal.rebase(buffer);
    this.#context.invalidate();
    return buffer;
  }

  /** The buffer for a file, which is read unless it is open already. It need not exist. */
  open(path: string, options?: ReadOptions): Buffer {
    const { events, files } = this.#context;
    const existing = this.find(path);
    if (existing) return existing;
    const event = events.emit("beforeopen", { path: files.resolve(path) });
    if (event.buffer) return event.buffer;
    if (event.defaultPrevented) throw new Failure();
    if (path.endsWith("/") && !files.stat(path)) {
      throw new Failure(`There is no folder ${files.shorten(path)}`);
    }
    const content = files.stat(path) && this.read(path, options);
    const buffer = this.#takeBlank() ?? this.create();
    buffer.path = path;
    buffer.readAs = options ?? {};
    if (content) this.#adopt(buffer, content, false);
    else {
      if (options?.encoding) buffer.options.set("fileencoding", options.encoding);
      if (options?.fileformat) buffer.options.set("fileformat", options.fileformat);
      buffer.modified = false;
    }
    this.#context.journal.rebase(buffer);
    events.announce("open", { buffer });
    return buffer;
  }

  /** @internal Makes a buffer of what is piped to the editor, or comes through a named `pipe`. */
  openStdin(pipe?: string): Buffer {
    const loaded = this.#context.files.load(memorySource(this.#context.system.readStdin(pipe)));
    const buffer = this.#takeBlank() ?? this.create();
    if (pipe) buffer.title = this.#context.files.shorten(pipe);
    buffer.adopt(loaded, false);
    buffer.isOnlyCopy = !loaded.text.isEmpty;
    this.#context.journal.rebase(buffer);
    return buffer;
  }

  /**
   * Reads a buffer's file again, dropping its changes. Unless it is huge, that can be undone.
   * Without options, those that it was last read with hold.
   */
  reload(buffer: Buffer, options: ReadOptions = buffer.readAs): void {
    if (!buffer.path) throw new Failure("No file name");
    const { files, journal, events } = this.#context;
    const content = files.stat(buffer.path) ? this.read(buffer.path, options) : undefined;
    // From here on nothing may fail, so a text that undo is to bring back must be at hand.
    const undoable = !content?.source && buffer.text.size <= this.readWhole &&
      !!unlessFailure(() => (buffer.text.detach(), true));
    buffer.readAs = options;
    buffer.isOnlyCopy = false;
    // First, so that a preserved journal does not record the reload.
    journal.closed(buffer);
    if (content) this.#adopt(buffer, content, undoable);
    else {
      buffer.adopt({ text: Text.empty, format: buffer.format, mixed: false }, undoable);
      buffer.disk = buffer.snapshot = buffer.source = undefined;
    }
    journal.rebase(buffer);
    events.announce("reload", { buffer });
  }

  /** How a buffer's file differs from when it was last read or saved, if it does. */
  changedOnDisk(buffer: Buffer): "changed" | "deleted" | undefined {
    return compareWithDisk(this.#context.files, buffer, false);
  }

  /** Saves a buffer, or throws a `Failure` and leaves the file as it was. */
  save(buffer: Buffer, options: SaveOptions = {}): void {
    saving.save(this.#context, buffer, options);
  }

  /** Closes a buffer, dropping its changes. Windows that show it show another. */
  close(buffer: Buffer): void {
    if (this.get(buffer.id) !== buffer) return;
    const { events, journal } = this.#context;
    events.announce("close", { buffer });
    if (this.#all.delete(buffer.id)) this.#ordered.splice(this.#countBelow(buffer.id), 1);
    this.index.remove(buffer);
    this.#context.closed(
      buffer,
      () =>
        this.walk(1, buffer).find(({ listed }) => listed) ??
          this.walk(-1).find(({ listed }) => listed) ?? this.create(),
    );
    journal.closed(buffer);
    this.#context.invalidate();
  }

  /** @internal A file or a folder has a new name, and the same content. */
  followRename(from: string, to: string): void {
    const { files, journal } = this.#context;
    for (const buffer of this.#all.values()) {
      const { path, disk } = buffer;
      if (!path || !isInside(from, path)) continue;
      buffer.path = to + path.slice(from.length);
      buffer.disk = disk && { ...disk, ctime: files.stat(buffer.path)?.ctime ?? disk.ctime };
      if (!buffer.modified) journal.rebase(buffer);
    }
    journal.followRename(from, to);
    // It may have taken the place of a file that another journal builds on.
    journal.secure();
  }

  /** The untouched buffer that the editor starts with, which the first file takes over. */
  #takeBlank(): Buffer | undefined {
    const [first, second] = this.#all.values().filter(({ scratch }) => !scratch);
    const isBlank = first?.id === 1 && !second && !first.path && first.version === 0 &&
      !this.#context.isShownElsewhere(first);
    return isBlank ? first : undefined;
  }

  /** @internal */
  read(path: string, options?: ReadOptions): Content {
    const { files, system } = this.#context;
    return files.attempt("open", path, (full) => {
      const file = system.open(full);
      if (file.size > this.readWhole) {
        const source = this.#onDemand(file, full);
        return { ...files.load(source, options), info: file.info, source };
      }
      try {
        const source = memorySource(readRange(file, 0, file.size));
        return { ...files.load(source, options), info: file.info };
      } finally {
        file.close();
      }
    });
  }

  #onDemand(file: OpenFile, path: string): OpenFile {
    const context = this.#context, { size } = file;
    const watched = (read: OpenFile["read"]) => (from: number, to: number) => {
      context.checkpoint(from / size);
      try {
        return read(from, to);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        throw new Unreadable(`Cannot read ${context.files.shorten(path)}: ${error.message}`);
      }
    };
    const source = {
      ...file,
      read: watched(file.read),
      remains: { size, read: watched(file.salvage) },
    };
    this.#unused.register(source, file);
    return source;
  }

  #adopt(buffer: Buffer, content: Content, undoable: boolean): void {
    buffer.source = content.source;
    const { writable } = content.info;
    if (writable !== (buffer.disk?.writable ?? true)) {
      buffer.options.values.set("readonly", !writable);
    }
    buffer.disk = content.info;
    buffer.snapshot = content.source ? undefined : content;
    buffer.adopt(content, undoable);
  }
}

interface Content extends Loaded {
  readonly info: FileInfo;
  readonly source?: OpenFile;
}
