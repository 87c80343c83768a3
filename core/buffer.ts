import { type Change, changeOf, mapPosition } from "./change.ts";
import { Failure } from "./failure.ts";
import type { BufferIndex } from "./buffer-index.ts";
import type { Snapshot } from "./file/changes.ts";
import type { Format } from "./file/format.ts";
import type { Loaded, ReadOptions } from "./file/load.ts";
import { SLACK } from "./file/stored.ts";
import type { Files } from "./files.ts";
import { type Cause, History, type Step } from "./history.ts";
import { isTask } from "./input/task.ts";
import { type Follow, Mark } from "./mark.ts";
import { LocalOptions, type OptionStore, type OptionValue } from "./option-store.ts";
import { checkPosition, compare, pos, type Position } from "./position.ts";
import defer * as rewriting from "./rewrite.ts";
import type { FileInfo, OpenFile } from "./system.ts";
import { Text } from "./text/text.ts";

export interface BufferContext {
  readonly options: OptionStore;
  readonly files: Files;
  readonly buffers: { readonly index: BufferIndex<Buffer> };
  readonly journal: {
    rebase(buffer: Buffer, wasSaved?: boolean): void;
    renamed(buffer: Buffer): void;
    formatChanged(buffer: Buffer): void;
  };
  /** The buffers that have an open undo step. */
  readonly editing: Set<Buffer>;
  /** The cursor, if it is in this buffer. */
  cursorIn(buffer: Buffer): Position | undefined;
  changed(event: { buffer: Buffer; change: Change; cause: Cause }): void;
  optionChanged(event: { name: string; value: OptionValue; buffer: Buffer }): void;
  checkpoint(fraction?: number): void;
  uninterrupted<T>(run: () => T): T;
  invalidate(): void;
}

/**
 * A text being edited. It is empty or ends in "\n", whatever its file does; an empty one still
 * shows one line. Positions past the end of a line or of the text stand for that end.
 */
export class Buffer {
  /** Its number, as in `:ls`. */
  readonly id: number;
  /** Its undo and redo. */
  readonly history: History;
  /** Its own options. */
  readonly options: LocalOptions;
  /** It belongs to a plugin, like a help page: it never counts as modified, and has no journal. */
  readonly scratch: boolean;
  /** Whether it appears in `:ls` and the tab bar. */
  listed: boolean;
  /** @internal What that file held, unless it is read on demand. */
  snapshot: Snapshot | undefined;
  /** @internal The open file behind a text that is read on demand. */
  source: OpenFile | undefined;
  /** @internal Where the cursor was when a window last left it. */
  readonly lastCursor: Mark;
  /** @internal */
  readonly marks = new Set<Mark>();
  /** @internal What the user said its file is, if anything. */
  readAs: ReadOptions = {};
  /** @internal */
  keepOdd = true;
  /** @internal Whether its text came through a pipe, and has not been saved. */
  isOnlyCopy = false;

  readonly #context: BufferContext;
  /** @internal */
  title: string | undefined;
  #path: string | undefined;
  #disk: FileInfo | undefined;
  #text = Text.empty;
  #version = 0;
  #guesses: readonly string[] = [];
  #sawMixed = false;
  #savable = false;
  #saved: { state: object | undefined; format: string } | undefined;
  /** For each reload that changed the format, what undoing and redoing it bring back. */
  readonly #spellings = new WeakMap<Step, Partial<Record<Cause, Omit<Loaded, "text">>>>();

  /** @internal */
  constructor(context: BufferContext, id: number, title?: string, scratch = false) {
    this.#context = context;
    this.id = id;
    this.title = title;
    this.scratch = scratch;
    this.listed = !scratch;
    this.options = new LocalOptions(
      context.options,
      "buffer",
      (name, value) => {
        if (name === "fileformat") this.#unifyEndings();
        context.optionChanged({ name, value, buffer: this });
      },
    );
    this.history = new History({
      apply: (change, cause) => this.#apply(change, cause),
      travelled: (step, cause) => this.#respell(step, cause),
      cursor: () => context.cursorIn(this) ?? this.lastCursor.position!,
      opened: () => context.editing.add(this),
      checkModifiable: () => this.#checkModifiable(),
      uninterrupted: (run) => context.uninterrupted(run),
    });
    this.lastCursor = this.mark(pos(0));
    this.modified = false;
  }

  /** The absolute path of its file, if it has one. Setting it makes the next save go there. */
  get path(): string | undefined {
    return this.#path;
  }

  set path(path: string | undefined) {
    const resolved = path === undefined ? path : this.#context.files.resolve(path);
    if (resolved === this.#path) return;
    this.#path = resolved;
    this.disk = undefined;
    this.#context.journal.renamed(this);
    this.#context.invalidate();
  }

  /** What to call it: its path as short as it can be said, its title, or `"[No Name]"`. */
  get name(): string {
    return this.#path ? this.#context.files.shorten(this.#path) : this.title ?? "[No Name]";
  }

  /** Whether it has a path at which no file was when it was opened or named. */
  get isNew(): boolean {
    return !!this.#path && !this.disk;
  }

  /** Its text now. Later edits do not change the value that this returns. */
  get text(): Text {
    return this.#text;
  }

  /** A number that grows with every change, undo included. */
  get version(): number {
    return this.#version;
  }

  /**
   * For a scratch buffer that its plugin saves, by wrapping the command `save`: it can be modified,
   * and its unsaved changes are journalled as an unnamed buffer's.
   */
  get savable(): boolean {
    return this.#savable;
  }

  set savable(savable: boolean) {
    this.#savable = savable;
    if (savable && this.scratch) this.#context.journal.rebase(this);
  }

  /** Whether it differs from what was last read or saved. Undoing to there clears it. */
  get modified(): boolean {
    if (this.scratch && !this.savable) return false;
    const saved = this.#saved;
    return !saved || saved.state !== this.history.state || saved.format !== this.#formatKey();
  }

  set modified(modified: boolean) {
    this.#saved = modified ? undefined : { state: this.history.state, format: this.#formatKey() };
    if (!modified && this.scratch && this.savable) this.#context.journal.rebase(this, true);
    this.#context.invalidate();
  }

  /**
   * If its encoding was guessed when it was last read: that one, and then any that read nearly as
   * well. Otherwise it is empty.
   */
  get guessedEncodings(): readonly string[] {
    return this.#guesses;
  }

  /** Whether its file was seen to have more than one kind of line ending, and keeps them. */
  get mixedEndings(): boolean {
    return this.#sawMixed && this.keepOdd;
  }

  /** Short for `text.line(index)`. */
  line(index: number): string {
    return this.#text.line(index);
  }

  /** Where the cursor was when a window last left it, and so where the next will have it. */
  get lastPosition(): Position {
    return this.text.clamp(this.lastCursor.position!);
  }

  /** Short for `text.lineCount`. */
  get lineCount(): number {
    return this.#text.lineCount;
  }

  /**
   * Replaces the text between two positions, and returns where the new text ends. The last line's
   * break is out of reach: `replaceLines` removes lines.
   */
  replace(from: Position, to: Position, content: string | Text): Position {
    checkPosition(from);
    checkPosition(to);
    if (compare(from, to) > 0) {
      throw new RangeError(`${to.line}:${to.col} comes before ${from.line}:${from.col}`);
    }
    const inserted = Text.of(content), start = this.#within(from);
    const end = from === to ? start : this.#within(to);
    if (inserted.isEmpty && compare(start, end) === 0) return start;
    this.#giveLine();
    return this.#edit(changeOf(this.#text, start, end, inserted, false)).end;
  }

  /** Inserts text on a line, and returns where it ends. To add lines, use `replaceLines`. */
  insert(at: Position, content: string | Text): Position {
    return this.replace(at, at, content);
  }

  /** Deletes the text between two positions. */
  delete(from: Position, to: Position): void {
    this.replace(from, to, Text.empty);
  }

  /** Replaces the lines from `start` up to `end`. With `start === end` it inserts before `start`. */
  replaceLines(start: number, end: number, lines: readonly string[] | Text): void {
    checkPosition(pos(start, end));
    if (start > end) throw new RangeError(`Line ${end} comes before line ${start}`);
    if (typeof lines === "string") throw new TypeError("replaceLines takes an array of lines");
    const inserted = lines instanceof Text
      ? terminated(lines)
      : Text.of(lines.length === 0 ? "" : `${lines.join("\n")}\n`);
    if (inserted.isEmpty && (start === end || this.#text.isEmpty)) return;
    if (start > 0 || end === 0) this.#giveLine();
    const text = this.#text;
    const limit = (line: number) =>
      text.isEmpty ? 0 : line === 0 || text.hasLine(line - 1) ? line : text.lineCount;
    this.#edit(changeOf(text, pos(limit(start)), pos(limit(end)), inserted, true));
  }

  /** Replaces the whole text, touching only the lines that differ at the start and at the end. */
  setText(content: string | Text): void {
    const change = rewriting.difference(this.#text, terminated(Text.of(content)));
    if (change) this.#edit(change);
  }

  /**
   * Passes the lines from `start` up to `end` through a function, many at a time: the fast way to
   * change a large range. It gets whole lines, each with its "\n", and the first one's original
   * index, and returns whole lines. Marks end up where line-by-line edits would have put them.
   */
  rewrite(start: number, end: number, edit: (lines: string, line: number) => string): void {
    this.#checkModifiable();
    rewriting.rewrite(this, start, end, edit, (fraction) => this.#context.checkpoint(fraction));
  }

  /** Runs `edit`, which must not be async, as part of one undo step. If it throws, the changes it made are taken back. */
  transaction<T>(edit: () => T): T {
    return this.history.atomically(() => {
      const result = edit();
      if (result instanceof Promise || isTask(result)) {
        throw new TypeError("A transaction cannot wait: await or yield before it begins");
      }
      return result;
    });
  }

  /** Makes a position that follows edits: as `mapPosition` says, or as `follow` does. */
  mark(at: Position, follow: Follow = mapPosition): Mark {
    checkPosition(at);
    return new Mark(this.marks, at, follow);
  }

  /** @internal */
  get format(): Format {
    const { options } = this;
    return {
      encoding: options.get("fileencoding"),
      fileformat: options.get("fileformat"),
      bom: options.get("bomb"),
      finalNewline: options.get("endofline"),
      keepOdd: this.keepOdd,
    };
  }

  /** @internal */
  set format(format: Format) {
    this.options.values
      .set("fileencoding", format.encoding)
      .set("fileformat", format.fileformat)
      .set("bomb", format.bom)
      .set("endofline", format.finalNewline);
    this.keepOdd = format.keepOdd;
  }

  /** @internal Takes on a file's content, as an undo step or else as a new beginning. */
  adopt({ text, format, mixed, guesses = [] }: Loaded, undoable: boolean): void {
    this.#guesses = guesses;
    this.history.commit();
    const undo = { format: this.format, mixed: this.#sawMixed }, oldKey = this.#formatKey();
    this.format = format;
    this.#sawMixed = mixed;
    if (undoable && this.#formatKey() !== oldKey) {
      this.history.begin();
      this.#spellings.set(this.history.open!, { undo, redo: { format, mixed } });
    }
    const change = undoable && rewriting.difference(this.#text, text);
    if (change) this.history.record(change);
    else if (!undoable) this.history.clear();
    this.history.commit();
    this.modified = false;
    // The loaded text is used even where the old one reads the same: it knows how lines ended.
    if (change) this.#apply(change, "edit", text);
    else {
      this.#text = text;
      this.#version++;
    }
  }

  /** @internal The file as it was when last read or written. */
  get disk(): FileInfo | undefined {
    return this.#disk;
  }

  /** @internal */
  set disk(info: FileInfo | undefined) {
    this.#disk = info;
    this.#context.buffers.index.update(this);
  }

  /** @internal Has a private copy made of the huge file behind its text, if there is one. */
  keepSource(): void {
    if (this.source && this.source.size <= LARGEST_KEPT) this.source.keep();
  }

  /** @internal The open file behind its text, unless a save has come since. */
  get diskSource(): OpenFile | undefined {
    const { source, disk } = this;
    return source?.info.id === disk?.id && source?.size === disk?.size ? source : undefined;
  }

  /** @internal Notes that its file holds something that it has not seen. */
  outdate(): void {
    this.disk &&= { ...this.disk, mtime: -1 };
    this.snapshot = undefined;
  }

  /** @internal Makes a change exactly as it was once made. */
  replay(from: Position, to: Position, inserted: Text, linewise: boolean): void {
    this.#edit(changeOf(this.#text, from, to, inserted, linewise));
  }

  #respell(step: Step, cause: Cause): void {
    const spelling = this.#spellings.get(step)?.[cause];
    if (!spelling) return;
    this.format = spelling.format;
    this.#sawMixed = spelling.mixed;
    this.#context.journal.formatChanged(this);
    this.#context.invalidate();
  }

  /** Odd endings may lie beyond what was looked at. A text on disk is taken to have some. */
  #unifyEndings(): void {
    if (this.keepOdd && !this.#sawMixed && (this.source || this.#text.hasOddEndings)) {
      this.#sawMixed = true;
      this.#saved = undefined;
    }
    this.keepOdd = false;
  }

  #formatKey(): string {
    const { encoding, fileformat, bom, finalNewline } = this.format;
    return `${encoding} ${fileformat} ${bom} ${finalNewline} ${this.mixedEndings}`;
  }

  #within(at: Position): Position {
    const text = this.#text;
    return text.clamp(text.hasLine(at.line) ? at : pos(at.line, Infinity));
  }

  /** Turns the line that an empty buffer only shows into a real one. */
  #giveLine(): void {
    if (this.#text.isEmpty) this.#edit(changeOf(Text.empty, pos(0), pos(0), Text.of("\n"), false));
  }

  #checkModifiable(): void {
    if (!this.options.get("modifiable")) throw new Failure(`${this.name} is not modifiable`);
  }

  #edit(change: Change): Change {
    this.#checkModifiable();
    if (this.#text.size + change.inserted.size - change.removed.size > LARGEST) {
      throw new Failure(`A buffer can hold at most ${LARGEST / 1e9} GB`);
    }
    // Text from another huge file must not be at the mercy of that.
    const { size } = change.inserted;
    if (size > SLACK && size <= LARGEST_DETACHED) {
      for (const leaf of change.inserted.leaves()) leaf.detach(this.source);
    }
    const text = this.#text.replace(change.from, change.to, change.inserted);
    this.history.record(change);
    this.#apply(change, "edit", text);
    return change;
  }

  /** The one place where text changes. */
  #apply(
    change: Change,
    cause: Cause,
    text = this.#text.replace(change.from, change.to, change.inserted),
  ): void {
    this.#text = text;
    this.#version++;
    this.marks.forEach((mark) => mark.position &&= mark.follow(mark.position, change));
    this.#context.changed({ buffer: this, change, cause });
  }
}

const LARGEST = 100e9, LARGEST_DETACHED = 1e9;
/** A copy of more would fill the state folder. */
const LARGEST_KEPT = 256e6;

function terminated(text: Text): Text {
  return text.isEmpty || text.endsWithBreak ? text : text.concat("\n");
}
