import { Buffer } from "./buffer.ts";
import type { Core } from "./core.ts";
import { Failure } from "./failure.ts";
import { looksSame, spells } from "./file/changes.ts";
import { encodingName } from "./file/encoding.ts";
import { load, type Loaded, type ReadOptions, readRange } from "./file/load.ts";
import { serialise } from "./file/serialise.ts";
import { memorySource, type Source } from "./file/stored.ts";
import { pos } from "./position.ts";
import type { FileInfo, OpenFile } from "./system.ts";
import { Text } from "./text/text.ts";

/** Describes a buffer that has no file yet. */
export interface CreateOptions {
  /** What to call it. */
  readonly name?: string;
  /** Its first text, which cannot be undone and does not count as a modification. */
  readonly text?: string | Text;
  /** See `Buffer.scratch`. */
  readonly scratch?: boolean;
}

/** How to save a buffer. Without any of these, all of it goes to its own file. */
export interface SaveOptions extends ReadOptions {
  /** Write here instead. A buffer without a file takes this one as its own. */
  readonly path?: string;
  /** Take `path` as the buffer's own even if it has a file, once that has been written. */
  readonly rename?: boolean;
  /** Write only the lines from `start` up to `end`. */
  readonly lines?: { readonly start: number; readonly end: number };
  /** Add to the end of the file. */
  readonly append?: boolean;
  /** Write although the file is read-only, has changed, or is another file that exists. */
  readonly force?: boolean;
}

/** Larger files stay on disk, and are read as they are looked at. */
const READ_WHOLE = 32 * 2 ** 20;
/** Before a save, a file up to this size is read again, whatever its times say. */
const ALWAYS_COMPARED = 4e6;

/** `e.buffers`: the open buffers. `e.window.show(buffer)` puts one on the screen. */
export class Buffers {
  readonly #core: Core;
  readonly #all: Buffer[] = [];
  #nextId = 1;

  /** @internal */
  constructor(core: Core) {
    this.#core = core;
  }

  /** Every buffer, oldest first, the unlisted ones too. */
  list(): Buffer[] {
    return [...this.#all];
  }

  /** The buffer that holds a file, under this name or another. */
  find(path: string): Buffer | undefined {
    const { files } = this.#core, full = files.resolve(path);
    const named = this.#all.find((buffer) => buffer.path === full);
    if (named) return named;
    const id = files.stat(full)?.id;
    // An id alone proves nothing: the system gives a deleted file's id to the next one.
    return this.#all.find((each) =>
      id && each.disk?.id === id && files.stat(each.path!)?.id === id
    );
  }

  /** Makes a buffer without a file. */
  create({ name, text, scratch }: CreateOptions = {}): Buffer {
    const buffer = new Buffer(this.#core, this.#nextId++, name, scratch);
    if (text !== undefined) {
      const lines = Text.of(text);
      const whole = lines.isEmpty || lines.endsWithBreak ? lines : lines.concat("\n");
      buffer.adopt({ text: whole, format: buffer.format, mixed: false }, false);
    }
    this.#all.push(buffer);
    this.#core.journal.rebase(buffer);
    this.#core.invalidate();
    return buffer;
  }

  /** The buffer for a file, which is read unless it is open already. It need not exist. */
  open(path: string, options?: ReadOptions): Buffer {
    const { events, files } = this.#core;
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
    this.#core.journal.rebase(buffer);
    events.announce("open", { buffer });
    return buffer;
  }

  /** @internal Makes a buffer of what is piped to the editor. */
  openStdin(): Buffer {
    const loaded = load(memorySource(this.#core.system.readStdin()));
    const buffer = this.#takeBlank() ?? this.create();
    buffer.adopt(loaded, false);
    this.#core.journal.rebase(buffer);
    return buffer;
  }

  /**
   * Reads a buffer's file again, dropping its changes. Unless it is huge, that can be undone.
   * Without options, those that it was last read with hold.
   */
  reload(buffer: Buffer, options: ReadOptions = buffer.readAs): void {
    if (!buffer.path) throw new Failure("No file name");
    buffer.readAs = options;
    const { files, journal, events } = this.#core;
    const content = files.stat(buffer.path) ? this.read(buffer.path, options) : undefined;
    if (content) this.#adopt(buffer, content, !buffer.source && !content.source);
    else {
      buffer.adopt({ text: Text.empty, format: buffer.format, mixed: false }, !buffer.source);
      buffer.disk = undefined;
    }
    journal.rebase(buffer);
    events.announce("reload", { buffer });
  }

  /** How a buffer's file differs from when it was last read or saved, if it does. */
  changedOnDisk(buffer: Buffer): "changed" | "deleted" | undefined {
    return this.#compare(buffer, false);
  }

  /** Where size and times leave a doubt, or if `thorough`, the content decides. */
  #compare(buffer: Buffer, thorough: boolean): "changed" | "deleted" | undefined {
    const { files } = this.#core, { path, disk, snapshot } = buffer;
    const now = path === undefined ? undefined : files.stat(path);
    if (!now) return disk && "deleted";
    if (!disk || now.kind !== "file" || now.size !== disk.size) return "changed";
    if (looksSame(disk, now, !!snapshot) && !(thorough && snapshot)) return undefined;
    if (snapshot && spells(snapshot, files.readBytes(path!))) {
      if (!looksSame(disk, now, true)) buffer.disk = now;
      return undefined;
    }
    buffer.outdate();
    return "changed";
  }

  /** Saves a buffer, or throws a `Failure` and leaves the file as it was. */
  save(buffer: Buffer, options: SaveOptions = {}): void {
    const { files, events, system } = this.#core, { lines, append, force } = options;
    const given = options.path ?? buffer.path;
    if (given === undefined) throw new Failure("No file name");
    const path = files.resolve(given), isOwn = this.#holds(buffer, path);
    const whole = !lines && !append;
    const refuse = (cause: string) => {
      throw new Failure(`Cannot save ${files.shorten(path)}: ${cause}`);
    };
    if (given.endsWith("/")) refuse("that names a folder");
    const objection = force ? undefined : this.#objection(buffer, path, isOwn, options);
    if (objection) refuse(`${objection} (add ! to override)`);
    const version = this.#core.messageCount;
    if (whole && events.emit("beforesave", { buffer, path }).defaultPrevented) {
      if (version !== this.#core.messageCount) throw new Failure();
      refuse("a plugin cancelled it");
    }
    const text = lines ? buffer.text.slice(pos(lines.start), pos(lines.end)) : buffer.text;
    const format = { ...buffer.format };
    if (options.encoding) format.encoding = encodingName(options.encoding);
    if (options.fileformat) {
      format.fileformat = options.fileformat;
      format.keepOdd = false;
    }
    if (lines && buffer.text.hasLine(lines.end)) format.finalNewline = true;
    if (append) format.bom &&= !files.stat(path)?.size;
    let bytes = 0;
    const core = this.#core;
    function* pieces(): Generator<Uint8Array> {
      for (const piece of serialise(text, format)) {
        core.checkpoint((bytes += piece.length) / text.size);
        yield piece;
      }
    }
    const info = files.attempt("save", path, () => system.save(path, pieces(), { append, force }));
    if (whole && (isOwn || options.rename || !buffer.path && !buffer.scratch)) {
      if (!isOwn) buffer.path = path;
      if (options.encoding || options.fileformat) buffer.format = format;
      if (force || !isOwn) buffer.options.values.set("readonly", !info.writable);
      if (buffer.readAs.encoding) buffer.readAs = { encoding: format.encoding };
      buffer.disk = info;
      buffer.snapshot = info.size <= READ_WHOLE && !buffer.source ? { text, format } : undefined;
      buffer.modified = false;
      this.#core.journal.rebase(buffer, true);
    } else if (isOwn) {
      buffer.modified = true;
      this.#core.journal.optionChanged(buffer, "fileformat");
      this.#core.journal.secure();
    }
    const counted = text.size <= READ_WHOLE ? (text.isEmpty ? 0 : text.lineCount) : undefined;
    events.announce("save", { buffer, path, lines: counted, bytes, appended: !!append });
  }

  /** Closes a buffer, dropping its changes. Windows that show it show another. */
  close(buffer: Buffer): void {
    if (!this.#all.includes(buffer)) return;
    const { events, windows, input, journal } = this.#core;
    events.announce("close", { buffer });
    const index = this.#all.indexOf(buffer);
    this.#all.splice(index, 1);
    for (const window of windows.list()) {
      if (window.buffer !== buffer) continue;
      const others = [window.alternate, ...this.#all.slice(index), ...this.#all.toReversed()];
      window.show(others.find((other) => other?.listed) ?? this.create());
    }
    for (const keymap of [input.bindings, input.maps]) {
      keymap.removeWhere((entry) => entry.buffer === buffer);
    }
    journal.closed(buffer);
    this.#core.invalidate();
  }

  #holds(buffer: Buffer, path: string): boolean {
    this.#core.files.attempt("save", path, (full) => this.#core.system.stat(full));
    return this.find(path) === buffer;
  }

  #objection(buffer: Buffer, path: string, isOwn: boolean, options: SaveOptions) {
    const info = this.#core.files.stat(path);
    if (info && info.kind !== "file") return undefined;
    if (isOwn && buffer.options.get("readonly") || info?.writable === false) {
      return "it is read-only";
    }
    if (options.append) return info ? undefined : "it does not exist";
    if (!isOwn || !buffer.disk) return info && "the file exists";
    if (this.#compare(buffer, buffer.disk.size <= ALWAYS_COMPARED) === "changed") {
      return "it has changed on disk since it was read";
    }
    if (options.lines) return "that would write only part of the buffer";
  }

  /** The untouched buffer that the editor starts with, which the first file takes over. */
  #takeBlank(): Buffer | undefined {
    const { windows } = this.#core, [first, second] = this.#all.filter(({ scratch }) => !scratch);
    const isBlank = first?.id === 1 && !second && !first.path && first.version === 0 &&
      windows.list().every((window) => window === windows.current || window.buffer !== first);
    return isBlank ? first : undefined;
  }

  /** @internal */
  read(path: string, options?: ReadOptions): Content {
    return this.#core.files.attempt("open", path, (full) => {
      const file = this.#core.system.open(full);
      if (file.size > READ_WHOLE) {
        return { ...load(this.#onDemand(file, full), options), info: file.info, source: file };
      }
      try {
        return { ...load(memorySource(readRange(file, 0, file.size)), options), info: file.info };
      } finally {
        file.close();
      }
    });
  }

  #onDemand(file: OpenFile, path: string): Source {
    const { files } = this.#core;
    return {
      size: file.size,
      read: (from, to) => {
        this.#core.checkpoint(from / file.size);
        try {
          return file.read(from, to);
        } catch (error) {
          throw files.named("read", path, error);
        }
      },
    };
  }

  #adopt(buffer: Buffer, content: Content, undoable: boolean): void {
    // An earlier source stays open: registers may still hold text that is read from it.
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
