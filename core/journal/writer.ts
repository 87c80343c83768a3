import type { Buffer } from "../buffer.ts";
import { type Change, changeOf } from "../change.ts";
import { unlessFailure } from "../failure.ts";
import { readsBack } from "../file/changes.ts";
import type { Source } from "../file/stored.ts";
import { pos } from "../position.ts";
import { shellWord } from "../shell.ts";
import type { FileInfo } from "../system.ts";
import { Text } from "../text/text.ts";
import { hasOnlyGrown, isAsItWas, samplesOf } from "./base.ts";
import type { Context } from "./context.ts";
import { type Base, Encoder, formatRecord, type Header, MORE, VERSION } from "./records.ts";

/** The most that is written between two keys. The rest waits, and a save may make it needless. */
const SLICE = 1 << 18;
const RECORD_SIZE = 32;
/** Larger texts are told apart by size and time alone, so that the first edit stays instant. */
const HASHED = 1 << 21;
/** Copying more into a journal would fill the state folder, and hold up an exit for too long. */
const LARGEST_WHOLE = 256e6;

/** One buffer's changes since it was last read or saved, on their way to the host. */
export class Writer {
  /** Whether its journal outlives all but a save: a deliberate quit, a reload, an undo. */
  preserved = false;
  #base: Base | undefined;
  readonly #baseState: object | undefined;
  readonly #disk: FileInfo | undefined;
  #baseText: Text;
  readonly #format: Header["format"];
  #pending: (Change | string)[] = [];
  #pendingSize = 0;
  #outgoing: Generator<string> | undefined;
  #encoder = new Encoder();
  #begun = false;
  #written = false;
  #whole = false;
  /** The file is no longer what the changes need, and the whole text could not be taken. */
  #stranded = false;
  /** The huge file that the base is read from, until its samples have been taken. */
  #unsampled: Source | undefined;

  constructor(
    private readonly context: Context,
    private readonly buffer: Buffer,
    private readonly wasSaved: boolean,
  ) {
    const { path, disk, text } = buffer;
    this.#base = path && disk ? { path, size: disk.size, mtime: disk.mtime } : undefined;
    this.#baseText = text;
    this.#baseState = buffer.history.state;
    this.#disk = disk;
    this.#format = buffer.format;
    // What is added to a file without a final newline changes its last line.
    this.#unsampled = this.#format.finalNewline ? buffer.diskSource : undefined;
  }

  get hasPending(): boolean {
    return this.#pending.length > 0 || !!this.#outgoing;
  }

  /** Whether undo has led back to the text that the journal starts from. */
  get isAtBase(): boolean {
    return this.buffer.history.state === this.#baseState && this.buffer.disk === this.#disk;
  }

  /** Whether it must not write: an undo to the saved text would take back what is preserved. */
  get isHeld(): boolean {
    return this.preserved && !this.buffer.modified;
  }

  relabel(): void {
    if (this.#begun) this.#label("relabel");
  }

  /** Starts an empty journal, by which another editor can tell that this one has the file. */
  claim(): void {
    this.#label("begin");
  }

  add(edit: Change): void {
    this.#pending.push(edit);
    this.#pendingSize += edit.inserted.size + RECORD_SIZE;
  }

  addFormat(): void {
    this.#pending.push(formatRecord(this.buffer.format));
  }

  /** Whether it holds changes that would be no use without the file that they were made to. */
  get needsFile(): boolean {
    return !!this.#base && !this.#whole && (this.#written || this.hasPending);
  }

  /** Starts again from the buffer's whole text, if the file no longer is what the changes need. */
  secure(): void {
    if (!this.needsFile || this.isHeld) return;
    const { context } = this, { text } = this.buffer, base = this.#sampledBase();
    if (isAsItWas(context, base) || hasOnlyGrown(context, base)) return;
    if (text.size > LARGEST_WHOLE || !context.uninterrupted(() => isReadable(text))) {
      if (this.#stranded) return;
      this.#stranded = true;
      return this.relabel();
    }
    this.#stranded = false;
    this.#whole = true;
    this.#written = false;
    this.#outgoing = undefined;
    this.#baseText = text;
    this.#pending = [formatRecord(this.buffer.format)];
  }

  /** Whether there is so little to write that it need not wait for the end of the burst of keys. */
  get isLight(): boolean {
    return !this.#outgoing && this.#pendingSize <= SLICE;
  }

  /** Hands the host one slice of what is pending. */
  flush(): void {
    if (!this.hasPending) return;
    if (!this.#written) this.#start();
    const resumed = !!this.#outgoing;
    if (!this.#outgoing) {
      this.#outgoing = recordsOf(this.#pending, this.#encoder);
      this.#pending = [];
      this.#pendingSize = 0;
    }
    const batch: string[] = [];
    for (let size = 0; this.#outgoing && size < SLICE;) {
      const { done, value } = this.#outgoing.next();
      if (done) this.#outgoing = undefined;
      else size += batch[batch.push(value) - 1].length;
    }
    if (this.#outgoing) batch.push(MORE);
    else if (resumed && batch.length === 0) batch.push(formatRecord(this.buffer.format));
    this.context.system.journals.append(this.buffer.id, batch);
  }

  end(): void {
    while (this.preserved && !this.isHeld && this.hasPending) this.flush();
    if (this.#begun) this.context.system.journals[this.preserved ? "leave" : "end"](this.buffer.id);
  }

  #sampledBase(): Base {
    const base = this.#base!, source = this.#unsampled;
    this.#unsampled = undefined;
    return this.#base = source ? { ...base, samples: samplesOf(source, base.size) } : base;
  }

  #start(): void {
    this.secure();
    const text = this.#baseText;
    if (this.needsFile && text.size <= HASHED) this.#base = { ...this.#base!, hash: text.hash() };
    if (this.needsFile && this.wasSaved) {
      this.#whole = unlessFailure(() => readsBack({ text, format: this.#format })) === false;
    }
    this.#written = true;
    this.#encoder = new Encoder();
    this.#label("begin");
    if (!this.needsFile && !text.isEmpty) {
      this.#pending.unshift(changeOf(Text.empty, pos(0), pos(0), text, true));
    }
  }

  #label(how: "begin" | "relabel"): void {
    const { id, path } = this.buffer, { system, files } = this.context;
    const header: Header = {
      version: VERSION,
      path,
      base: this.#base,
      whole: this.#whole || undefined,
      format: this.#format,
    };
    const farewell = farewellFor(path && files.shorten(path), this.#stranded);
    system.journals[how](id, path ? files.realPath(path) : "", JSON.stringify(header), farewell);
    this.#begun = true;
  }
}

function* recordsOf(items: readonly (Change | string)[], encoder: Encoder): Generator<string> {
  for (const item of items) {
    if (typeof item === "string") yield item;
    else yield* encoder.records(item);
  }
}

function isReadable(text: Text): boolean {
  return unlessFailure(() => {
    for (const _ of text.chunks());
    return true;
  }) ?? false;
}

function farewellFor(name: string | undefined, stranded: boolean): string {
  if (!name) return "The unsaved text of an unnamed buffer is kept. To get it back: e -r {journal}";
  return stranded
    ? `${name} has changed, so only what was typed in it is kept. To see that: e -r ${quote(name)}`
    : `The unsaved changes to ${name} are kept. To get them back: e -r ${quote(name)}`;
}

function quote(name: string): string {
  const safe = name.startsWith("-") ? `./${name}` : name;
  const [, home = "", rest] = /^(~\/)?(.*)$/s.exec(safe)!;
  return home + shellWord(rest);
}
