import { Failure, unlessFailure } from "./failure.ts";
import { detectorFor } from "./file/decoded.ts";
import { utf8 } from "./file/encoding.ts";
import { load, type Loaded, READ_WHOLE, type ReadOptions, readRange } from "./file/load.ts";
import { memorySource, type Source } from "./file/stored.ts";
import { xdgFolder } from "./folders.ts";
import type { OptionStore } from "./option-store.ts";
import { dirname, isInside, join, NAMELESS } from "./path.ts";
import type { FoundLine, SearchOptions } from "./search/api.ts";
import defer * as searching from "./search/files.ts";
import type { FileInfo, FolderEntry, System, WriteOptions } from "./system.ts";
import type { Text } from "./text/text.ts";

interface Context {
  readonly system: System;
  readonly options: OptionStore;
  readonly buffers: {
    followRename(from: string, to: string): void;
    list(): {
      readonly path: string | undefined;
      readonly modified: boolean;
      readonly text: Text;
    }[];
  };
  invalidate(): void;
}

/**
 * `e.files`: the file system, with the user's authority. Paths may be relative or start with `~/`.
 * What cannot be done throws a `Failure` that names the file and the cause.
 */
export class Files {
  readonly #context: Context;
  #cwd: string | undefined;

  /** @internal */
  constructor(context: Context) {
    this.#context = context;
  }

  /** The user's home folder. */
  get home(): string {
    return join(this.#context.system.env.HOME || "/", ".");
  }

  /** Where e keeps what it remembers: `$XDG_STATE_HOME/e`. It may not exist yet. */
  get stateFolder(): string {
    return xdgFolder(this.#context.system.env, "STATE");
  }

  /** The one folder that a script's own `Deno` calls may write to: `$XDG_DATA_HOME/e`. */
  get dataFolder(): string {
    return xdgFolder(this.#context.system.env, "DATA");
  }

  /** The working directory. Set it to change it. */
  get cwd(): string {
    return this.#cwd ??= this.#context.system.cwd();
  }

  set cwd(path: string) {
    this.attempt("change to", path, (full) => this.#context.system.chdir(full));
    this.#cwd = undefined;
    this.#context.invalidate();
  }

  /** The absolute form of a path. */
  resolve(path: string): string {
    if (typeof path !== "string") throw new TypeError(`Not a path: ${path}`);
    if (path === "~" || path.startsWith("~/")) path = this.home + path.slice(1);
    const full = path.startsWith("/") ? path : `${this.cwd}/${path}`;
    if (!full.includes("/..")) return join(full, ".");
    const [start, ...rest] = full.split(/\/\.\.(?=\/|$)/);
    return rest.reduce(
      (folder, below) => join(this.#parentOf(folder), below, "."),
      join(start || "/", "."),
    );
  }

  /** What ".." means after a folder: after a link, the parent of the link's target. */
  #parentOf(folder: string): string {
    const { system } = this.#context, real = unlessFailure(() => system.realPath(folder));
    if (real) return dirname(real);
    // Where the folder's real name cannot be told, dropping a part would lead to some other file.
    const isNameless = folder.includes(NAMELESS) || unlessFailure(() => system.stat(folder));
    return isNameless ? join(folder, NAMELESS) : dirname(folder);
  }

  /** The absolute path with every link followed, as far as they can be: one name for a file. */
  realPath(path: string): string {
    const full = this.resolve(path);
    try {
      return this.#context.system.realPath(full);
    } catch {
      return full;
    }
  }

  /** The short form of a path: from the working directory, or else from `~`. */
  shorten(path: string): string {
    const full = this.resolve(path), { cwd, home } = this;
    if (isInside(cwd, full) && cwd !== "/") {
      return full.slice(cwd.length + 1).replace(/^~(?=\/|$)/, "./~") || ".";
    }
    return isInside(home, full) && home !== "/" ? `~${full.slice(home.length)}` : full;
  }

  /** What is at a path, or `undefined` if nothing is. */
  stat(path: string): FileInfo | undefined {
    return this.attempt("open", path, (full) => this.#context.system.stat(full));
  }

  /** The names in a folder, in no particular order. */
  list(path: string): FolderEntry[] {
    return this.attempt("list", path, (full) => this.#context.system.list(full));
  }

  /**
   * The files below a folder that git would not ignore, as paths from there, shallow ones first.
   * Between them comes `undefined`, often enough for a reader that must let keys through.
   */
  walk(folder: string): Generator<string | undefined> {
    return searching.filesBelow(this.#context.system, this.resolve(folder));
  }

  /**
   * Finds lines in files, on another thread, and gives them in batches: to `for await` while
   * editing goes on, or to `for`, which waits. Binary files are skipped. A modified buffer of up to
   * 32 MB is searched in place of its file.
   */
  search(
    { paths, pattern: { source, flags }, clues = [], signal }: SearchOptions,
  ): Iterable<FoundLine[]> & AsyncIterable<FoundLine[]> {
    const { system, buffers } = this.#context, texts = new Map<string, string>();
    for (const { path, modified, text } of buffers.list()) {
      if (path && modified && text.size <= READ_WHOLE) {
        texts.set(this.realPath(path), text.toString());
      }
    }
    const spec = {
      paths: paths.map((path) => this.realPath(path)),
      source,
      flags,
      clues,
      texts,
      encodings: this.#encodings,
    };
    return searching.batches(() => system.search(spec), signal);
  }

  /** A file as a string, decoded as a buffer would be: no byte-order mark, and "\n" for CRLF. */
  read(path: string): string {
    const { text, format } = this.load(memorySource(this.readBytes(path)));
    return format.finalNewline ? text.toString() : text.toString().slice(0, -1);
  }

  /**
   * A file as lines to put in a buffer: empty, or ending in "\n". If its encoding has to be guessed,
   * `onGuess` gets what `Buffer.guessedEncodings` would hold.
   */
  readText(
    path: string,
    options?: ReadOptions,
    onGuess?: (encodings: readonly string[]) => void,
  ): Text {
    const source = memorySource(this.readBytes(path));
    const { text, guesses } = this.attempt("read", path, () => this.load(source, options));
    if (guesses?.length) onGuess?.(guesses);
    return text;
  }

  /** @internal Decodes bytes, in the encoding that they seem to have unless `options` names one. */
  load(source: Source, options?: ReadOptions): Loaded {
    return load(source, options, detectorFor(this.#encodings));
  }

  get #encodings(): string {
    const { options } = this.#context;
    return options.global(options.spec("fileencodings")) as string;
  }

  /** A file's bytes. */
  readBytes(path: string): Uint8Array {
    return this.attempt("read", path, (full) => {
      const file = this.#context.system.open(full);
      try {
        if (file.size > LARGEST_READ) throw new Failure(`it is over ${LARGEST_READ / 1e9} GB`);
        return readRange(file, 0, file.size);
      } finally {
        file.close();
      }
    });
  }

  /** Writes a file as safely as a buffer is saved. A string is written as UTF-8. */
  write(path: string, content: string | Uint8Array, options: WriteOptions = {}): void {
    const bytes = typeof content === "string" ? utf8.encode(content) : content;
    this.attempt("write", path, (full) => this.#context.system.save(full, [bytes], options));
  }

  /** Deletes a file or an empty folder. */
  remove(path: string): void {
    this.attempt("delete", path, (full) => this.#context.system.remove(full));
  }

  /** Moves a file, a link or a folder to the user's trash. The result brings it back. */
  trash(path: string): () => void {
    const { system } = this.#context, full = this.resolve(path);
    const { file, note } = this.attempt("trash", full, () => system.trash(full));
    return () =>
      this.attempt("restore", full, () => {
        system.rename(file, full, false);
        if (note) system.remove(note);
      });
  }

  /**
   * Renames a file or a folder, within one file system. It never replaces what has the new name,
   * unless you say so. The buffers of what it moves follow, with their unsaved changes.
   */
  rename(from: string, to: string, options: { readonly overwrite?: boolean } = {}): void {
    const { system, buffers } = this.#context, old = this.resolve(from), full = this.resolve(to);
    this.attempt("rename", old, () => system.rename(old, full, !!options.overwrite));
    buffers.followRename(old, full);
  }

  /** Makes a folder, and those above it that are missing. It may exist already. */
  makeFolder(path: string): void {
    this.attempt("make", path, (full) => this.#context.system.makeFolder(full));
  }

  /** @internal Runs `action` on the absolute path, and puts the file's name in its failure. */
  attempt<T>(verb: string, path: string, action: (full: string) => T): T {
    const full = this.resolve(path);
    try {
      return action(full);
    } catch (error) {
      throw this.named(verb, full, error);
    }
  }

  /** @internal */
  named(verb: string, path: string, error: unknown): unknown {
    return error instanceof Failure
      ? new Failure(`Cannot ${verb} ${this.shorten(path)}: ${error.message}`)
      : error;
  }
}

const LARGEST_READ = 2e9;
