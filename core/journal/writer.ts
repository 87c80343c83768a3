import type { Buffer } from "../buffer.ts";
import { type Change, changeOf } from "../change.ts";
import { unlessFailure } from "../failure.ts";
import { looksSame, readsBack } from "../file/changes.ts";
import { isInside } from "../path.ts";
import { pos } from "../position.ts";
import type { FileInfo } from "../system.ts";
import { Text } from "../text/text.ts";
import { hashing, hasOnlyGrown, samplesOf, withFile } from "./base.ts";
import type { Context } from "./context.ts";
import { farewellFor } from "./farewell.ts";
import { type Base, formatRecord, type Header, VERSION } from "./records.ts";
import { Stream } from "./stream.ts";

/** A larger text is hashed between keys, so that the first edit stays instant. */
export const QUICK = 1 << 21;
/** Copying more would fill the state folder, and hold up an exit for too long. */
export const LARGEST_WHOLE = 256e6;
/** A read may fail by chance, but a file that was spoiled stays so. */
const MOST_TRIES = 3;

const insertionOf = (text: Text): Change => changeOf(Text.empty, pos(0), pos(0), text, true);

/**
 * One buffer's changes since it was last read or saved, on their way to the host. When the file that
 * they were made to can no longer be counted on, a draft gets the whole text, and the changes go to
 * both logs until that has caught up and takes the place of the first.
 */
export class Writer {
  /** Whether its journal outlives all but a save: a deliberate quit, a reload, an undo. */
  preserved = false;
  #base: Base | undefined;
  readonly #baseState: object | undefined;
  readonly #disk: FileInfo | undefined;
  readonly #baseText: Text;
  readonly #format: Header["format"];
  #stream = new Stream();
  #draft: Stream | undefined;
  #hashing: Iterator<void, number> | undefined;
  #begun = false;
  #written = false;
  #whole = false;
  /** The file is no longer what the changes need, and the whole text could not be taken. */
  #stranded = false;
  /** How often it has set out to take the whole text because the file had changed. */
  #tries = 0;
  /** It was to be secured while it was held. */
  #isOverdue = false;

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
  }

  get hasPending(): boolean {
    return this.#stream.hasPending || !!this.#draft || !!this.#hashing;
  }

  /** Whether the buffer holds something that no file does. */
  get isUnsaved(): boolean {
    return this.buffer.modified || this.buffer.isOnlyCopy;
  }

  /** Whether undo has led back to the saved text that the journal starts from. */
  get isNeedless(): boolean {
    const { history, disk } = this.buffer;
    if (history.state !== this.#baseState || disk !== this.#disk || this.isUnsaved) return false;
    // After `:set nomodified` the options may no longer say how the file is to be read.
    const { encoding, fileformat } = this.buffer.format;
    return encoding === this.#format.encoding && fileformat === this.#format.fileformat;
  }

  /** Whether it must not write: an undo to the saved text would take back what is preserved. */
  get isHeld(): boolean {
    return this.preserved && !this.isUnsaved;
  }

  /** The file without which its changes would be no use, if there is one. */
  get neededFile(): string | undefined {
    return !this.#whole && (this.#written || this.hasPending) ? this.#base?.path : undefined;
  }

  /** Whether it has failed to take the whole text, and `secure` would try again. */
  get mayRetry(): boolean {
    return this.#stranded && !this.isHeld && this.#tries > 0 && this.#tries < MOST_TRIES;
  }

  /** The file that the changes were made to may have been given a new name, with the same content. */
  followRename(from: string, to: string): void {
    const base = this.#base;
    if (!base || !isInside(from, base.path)) return;
    this.#base = { ...base, path: to + base.path.slice(from.length) };
    this.relabel();
  }

  relabel(): void {
    if (this.#begun) this.#label("relabel");
    if (this.#draft) this.#label("relabel", true);
  }

  /** Starts an empty journal, by which another editor can tell that this one has the file. */
  claim(): void {
    this.#label("begin");
  }

  add(item: Change | string): void {
    this.#stream.add(item);
    this.#draft?.add(item);
  }

  addFormat(): void {
    this.add(this.#formatRecord());
  }

  /** Takes the whole text, if the file no longer is what the changes need. */
  secure(): void {
    this.#isOverdue = this.isHeld;
    if (!this.neededFile || this.#draft || this.isHeld) return;
    if (!this.#written) return this.#start();
    if (this.#isIntact()) return void (this.#tries = 0);
    if (this.#tries++ < MOST_TRIES && this.takeWhole(LARGEST_WHOLE) || this.#stranded) return;
    this.#stranded = true;
    this.relabel();
  }

  /** Begins to do without the file, unless the text is over `limit`, and says whether it has. */
  takeWhole(limit: number): boolean {
    const { text } = this.buffer;
    if (!this.#written && this.neededFile) this.#start();
    if (this.#draft || !this.neededFile || this.isHeld) return true;
    const start = text.size > limit ? undefined : unlessFailure(() => insertionOf(text));
    if (!start) return false;
    this.#draft = new Stream();
    this.#draft.add(start);
    this.#draft.add(this.#formatRecord());
    this.#label("draft", true);
    return true;
  }

  /** Hands the host one slice of what is pending; or if `lightly`, only what takes no time. */
  flush(lightly = false): void {
    if (!this.hasPending || lightly && !this.#stream.isLight) return;
    if (!this.#written) this.#start();
    if (this.#isOverdue) this.secure();
    if (this.#stream.hasPending) this.#send(this.#stream, this.buffer.id);
    if (lightly) return;
    if (this.#hashing) this.#hashOn();
    if (this.#draft) this.#draftOn(this.#draft);
  }

  end(): void {
    const { journals } = this.context.system, { id } = this.buffer;
    while (this.preserved && !this.isHeld && this.hasPending) this.flush();
    if (this.#draft) journals.end(-id);
    if (this.#begun) journals[this.preserved ? "leave" : "end"](id);
  }

  readonly #formatRecord = (): string => formatRecord(this.buffer.format);

  #send(stream: Stream, id: number): void {
    this.context.system.journals.append(id, stream.take(this.#formatRecord));
  }

  #draftOn(draft: Stream): void {
    const { journals } = this.context.system, { id } = this.buffer;
    this.#send(draft, -id);
    if (draft.hasPending && !draft.hasGap) return;
    this.#draft = undefined;
    this.#stranded = draft.hasGap;
    if (draft.hasGap) {
      journals.end(-id);
      return this.relabel();
    }
    this.#stream = draft;
    this.#whole = true;
    this.#hashing = undefined;
    journals.promote(-id, id);
  }

  #hashOn(): void {
    const step = unlessFailure(() => this.#hashing!.next());
    if (step && !step.done) return;
    this.#hashing = undefined;
    this.#base = { ...this.#base!, hash: step?.value };
    this.relabel();
  }

  #isIntact(): boolean {
    const base = this.#base!, disk = this.#disk!;
    const now = unlessFailure(() => this.context.files.stat(base.path));
    const isSmall = base.size <= this.context.buffers.readWhole;
    return !!now && now.size === disk.size && looksSame(disk, now, isSmall) ||
      hasOnlyGrown(this.context, base);
  }

  /** Notes what tells later whether the file is still the same, or has only grown. */
  #identify(base: Base): void {
    const text = this.#baseText, { diskSource } = this.buffer;
    if (base.size <= this.context.buffers.readWhole) {
      if (text.size > QUICK) this.#hashing = hashing(text);
      else this.#base = { ...base, hash: unlessFailure(() => text.hash()) };
      // What is added to a file without a final newline changes its last line.
    } else if (this.#format.finalNewline) {
      const samples = diskSource ? samplesOf(diskSource, base.size) : withFile(
        this.context,
        base.path,
        (file) => looksSame(this.#disk!, file.info, false) ? samplesOf(file, base.size) : undefined,
      );
      this.#base = { ...base, samples };
    }
  }

  #start(): void {
    const text = this.#baseText;
    this.#written = true;
    this.buffer.keepSource();
    if (this.#base) this.#identify(this.#base);
    if (this.#base && this.wasSaved) {
      this.#whole = unlessFailure(() => readsBack({ text, format: this.#format })) === false;
    }
    this.#label("begin");
    // A format that did not modify the buffer, and so was not noted, still decides how it is saved.
    if (this.#formatRecord() !== formatRecord(this.#format)) this.addFormat();
    if (!this.neededFile && !text.isEmpty) this.#stream.prepend(insertionOf(text));
    this.secure();
  }

  /** A draft's number is the negative of its buffer's. */
  #label(how: "begin" | "draft" | "relabel", isDraft = false): void {
    const { id, path } = this.buffer, { system, files } = this.context;
    const header: Header = {
      version: VERSION,
      path,
      base: this.#base,
      whole: this.#whole || isDraft || undefined,
      format: this.#format,
    };
    const farewell = farewellFor(path && files.shorten(path), this.#stranded && !isDraft);
    const key = path ? files.realPath(path) : "";
    system.journals[how](isDraft ? -id : id, key, JSON.stringify(header), farewell);
    this.#begun = true;
  }
}
