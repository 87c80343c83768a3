// The files that a workspace edit opens, creates, renames and deletes, each step undoable until all
// have worked.
import {
  basename,
  type Buffer,
  dirname,
  type Editor,
  Failure,
  isInside,
  join,
  unlessFailure,
} from "../../../core/mod.ts";
import { ancestors } from "../../common/mod.ts";

export class FileOperations {
  readonly #undo: (() => void)[] = [];
  readonly #finish: (() => void)[] = [];

  constructor(private readonly e: Editor) {}

  /** Whether there is a file, or a buffer that is to become one. */
  exists(path: string): boolean {
    return !!(this.e.files.stat(path) ?? this.e.buffers.find(path));
  }

  open(path: string): Buffer {
    const { buffers, files } = this.e, known = buffers.find(path);
    if (known) return known;
    if (files.stat(path)?.kind === "directory") this.#refuse(path, "is a folder");
    const buffer = buffers.open(path);
    this.#undo.push(() => buffers.close(buffer));
    return buffer;
  }

  /** A new file is a buffer, until it is saved. */
  create(path: string): void {
    this.#makeFolder(dirname(path));
    const buffer = this.open(path);
    this.#finish.push(() => buffer.modified = true);
  }

  rename(from: string, to: string): void {
    if (!this.exists(from)) this.#refuse(from, "does not exist");
    this.#checkLinks(from);
    this.#makeFolder(dirname(to));
    this.#move(from, to);
  }

  /** To the trash, since undo does not bring a file back. */
  delete(path: string, recursive: boolean): void {
    const { buffers, files } = this.e;
    const open = buffers.list().filter((buffer) => buffer.path && isInside(path, buffer.path));
    const unsaved = open.find(({ modified }) => modified);
    if (unsaved) this.#refuse(unsaved.path!, "has unsaved changes");
    if (!this.exists(path)) this.#refuse(path, "does not exist");
    this.#checkLinks(path);
    const kind = unlessFailure(() => files.list(dirname(path)))
      ?.find(({ name }) => name === basename(path))?.kind;
    if (kind === "directory" && !recursive && files.list(path)[0]) {
      this.#refuse(path, "is not empty");
    }
    for (const buffer of open) this.#setAside(buffer);
    if (kind) this.#undo.push(files.trash(path));
  }

  /** Frees a buffer's name for later steps, and closes it only once nothing else can fail. */
  #setAside(buffer: Buffer): void {
    const { buffers } = this.e, { path, isNew } = buffer;
    buffer.path = join(dirname(path!), crypto.randomUUID());
    this.#finish.push(() => buffers.close(buffer));
    this.#undo.push(() => {
      buffer.path = path;
      // With its name it lost what it knew of its file.
      if (!isNew) buffers.reload(buffer);
    });
  }

  finish(): void {
    for (const step of this.#finish) step();
  }

  takeBack(): void {
    for (const step of this.#undo.reverse()) unlessFailure(step);
  }

  #refuse(path: string, why: string): never {
    throw new Failure(`${this.e.files.shorten(path)} ${why}`);
  }

  /** A buffer follows its file by name, so one that has another name for it would be left behind. */
  #checkLinks(path: string): void {
    const { buffers, files } = this.e;
    const linked = buffers.list().find((buffer) =>
      buffer.path && !isInside(path, buffer.path) && isInside(path, files.realPath(buffer.path))
    );
    if (linked) this.#refuse(path, `is open through a link, as ${linked.name}`);
  }

  #move(from: string, to: string): void {
    const { files, buffers } = this.e;
    const move = (from: string, to: string) => {
      if (files.stat(from)) files.rename(from, to);
      else buffers.find(from)!.path = to;
    };
    move(from, to);
    this.#undo.push(() => move(to, from));
  }

  #makeFolder(path: string): void {
    const { files } = this.e, missing = ancestors(path).filter((folder) => !files.stat(folder));
    this.#undo.push(() => missing.forEach((folder) => files.remove(folder)));
    files.makeFolder(path);
  }
}
