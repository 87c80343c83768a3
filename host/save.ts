// Saving so that the file is whole at every moment: old or new, never a part of either.
//
// The new content goes to a draft, which is synced and renamed over the file. A rename cannot be
// used where it would change what the file is, or is not allowed:
// - the file has other hard links
// - its owner, group, ACL or an extended attribute cannot be given to the draft
// - it is a mount point, as a bind-mounted file is
// - its folder is not writable, or is sticky and the file someone else's
// - another program holds it open, or `inPlace` asks for it
// Then the draft is copied into the file, behind a synced backup that is put back on failure.
import { writeAll } from "../core/bytes.ts";
import { Failure } from "../core/failure.ts";
import { basename, dirname, join } from "../core/path.ts";
import type { FileInfo, WriteOptions } from "../core/system.ts";
import { copyAttributes } from "./attributes.ts";
import { hexChecksum } from "./checksum.ts";
import { causeOf, codeOf, tried } from "./errors.ts";
import { checkRegular, idOf, infoOf, readAt, realPath, statIfThere } from "./paths.ts";
import { syncFile, syncFolder } from "./sync.ts";

export interface SaveContext {
  /** Private folders for drafts and backups that cannot be beside the file, best first. */
  spareFolders(): Iterable<string>;
  /** Whether another program may be waiting to read this file through a descriptor that it holds. */
  mayBeHeld(path: string, size: number): boolean;
  /** The file with this id is about to be overwritten, and `copy` holds what it has now. */
  overwriting(id: string, copy: string): void;
}

interface Draft {
  readonly path: string;
  readonly file: Deno.FsFile;
}

const PRIVATE = 0o600;
const SYNC_AHEAD = 1 << 23, LARGEST_WRITE = 1 << 28;
const NOT_ALLOWED = ["EACCES", "EPERM", "EROFS"];
const CANNOT_RENAME = [...NOT_ALLOWED, "EBUSY", "EXDEV"];

/** What the backups of a file are called, before their ending. */
export function backupStem(path: string): string {
  return `.${basename(path).slice(0, 48).toWellFormed()}.${hexChecksum(path)}.e-backup`;
}

function create(path: string, mode: number): Draft {
  const file = Deno.openSync(path, { read: true, write: true, createNew: true, mode });
  tried(() => file.tryLockSync(true));
  return { path, file };
}

const unique = (stem: string): string => `${stem}-${Deno.pid}-${Date.now().toString(36)}`;

/** A draft has a fixed name where possible, so that the next save clears one left by a crash. */
function createDraft(folder: string, target: string, mode: number): Draft {
  const path = join(folder, `.${hexChecksum(target)}.e-draft`);
  const left = tried(() => Deno.lstatSync(path));
  if (left?.isFile) {
    tried(() => {
      using file = Deno.openSync(path);
      // A draft is locked before it is written to, so an empty one may be just about to be.
      const isOld = left.size > 0 || Date.now() - left.mtime!.getTime() > 60_000;
      if (isOld && file.tryLockSync(true)) Deno.removeSync(path);
    });
  }
  try {
    return create(path, mode);
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
    return create(unique(path), mode);
  }
}

function discard({ path, file }: Draft): void {
  tried(() => Deno.removeSync(path));
  tried(() => file.close());
}

/**
 * Sets the disk to work on what is written so far, which shortens the sync that counts. Only Linux
 * reports a failure to every open handle, so elsewhere this one could hide it from the draft's.
 */
async function syncAhead(path: string): Promise<void> {
  const file = Deno.build.os === "linux" ? tried(() => Deno.openSync(path)) : undefined;
  await file?.syncData().finally(() => file.close()).catch(() => {});
}

/** Copies all of one file into another from `offset` on, and returns where that ended. */
function copy(from: Deno.FsFile, to: Deno.FsFile, offset = 0): number {
  const buffer = new Uint8Array(1 << 20);
  let done = 0;
  to.seekSync(offset, Deno.SeekMode.Start);
  for (let count; (count = readAt(from, done, buffer)) > 0; done += count) {
    writeAll(to, buffer.subarray(0, count));
  }
  return offset + done;
}

/** The first result that `attempt` gives for a folder. Throws the first error if there is none. */
function inAnyOf<T>(folders: Iterable<string>, attempt: (folder: string) => T): T {
  const errors: unknown[] = [];
  for (const folder of folders) {
    try {
      return attempt(folder);
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0] ?? new Failure("there is no writable folder for a safety copy");
}

/** One save: made, written to, and then finished or aborted. */
export class Save {
  readonly #path: string;
  readonly #old: Deno.FileInfo | undefined;
  readonly #draft: Draft;
  #unsynced = 0;
  /** One at a time: on a slow disk they would use up threads and file handles. */
  #syncing = false;

  constructor(
    path: string,
    private readonly options: WriteOptions,
    private readonly context: SaveContext,
  ) {
    this.#path = realPath(path);
    const old = this.#old = statIfThere(this.#path), folder = dirname(this.#path);
    if (old) checkRegular(old);
    if (old && !infoOf(this.#path, old).writable && !(options.force && mayChmod(old))) {
      throw new Failure("permission denied");
    }
    if (options.private) Deno.mkdirSync(folder, { recursive: true, mode: 0o700 });
    try {
      this.#draft = createDraft(folder, this.#path, old || options.private ? PRIVATE : 0o666);
    } catch (error) {
      if (codeOf(error) === "ENOENT") throw new Failure(`the folder ${folder} does not exist`);
      if (!old || !NOT_ALLOWED.includes(codeOf(error)!)) throw error;
      this.#draft = inAnyOf(
        context.spareFolders(),
        (spare) => createDraft(spare, this.#path, PRIVATE),
      );
    }
  }

  write(bytes: Uint8Array): void {
    writeAll(this.#draft.file, bytes);
    if ((this.#unsynced += bytes.length) < SYNC_AHEAD || this.#syncing) return;
    this.#unsynced = 0;
    this.#syncing = true;
    syncAhead(this.#draft.path).then(() => this.#syncing = false);
  }

  abort(): void {
    discard(this.#draft);
  }

  finish(): FileInfo {
    let renamed = false;
    try {
      // A file to append to may have been made since the save began.
      const old = this.options.append ? statIfThere(this.#path) : this.#old;
      if (old && this.options.append) this.#withTarget(old, (file) => this.#append(file));
      else if (!(renamed = this.#rename(old))) {
        this.#withTarget(old!, (file) => this.#overwrite(file));
      }
      if (renamed && this.options.sync !== false) syncFolder(dirname(this.#path));
      return infoOf(this.#path, renamed ? this.#draft.file.statSync() : Deno.statSync(this.#path));
    } finally {
      renamed ? tried(() => this.#draft.file.close()) : this.abort();
    }
  }

  #rename(old: Deno.FileInfo | undefined): boolean {
    const { path, file } = this.#draft;
    if (old && (this.#staysInPlace() || !this.#takeIdentity(old))) return false;
    if (this.options.sync !== false) syncFile(file, path);
    try {
      Deno.renameSync(path, this.#path);
      return true;
    } catch (error) {
      if (old && CANNOT_RENAME.includes(codeOf(error)!)) return false;
      throw error;
    }
  }

  #staysInPlace(): boolean {
    const { inPlace, private: isPrivate } = this.options;
    return inPlace ?? (!isPrivate && this.context.mayBeHeld(this.#path, this.#old?.size ?? 0));
  }

  /** Makes the draft what the file is in all but content, and says whether that worked. */
  #takeIdentity({ nlink, uid, gid, mode }: Deno.FileInfo): boolean {
    const { path, file } = this.#draft;
    if (nlink! > 1 || dirname(path) !== dirname(this.#path)) return false;
    return tried(() => {
      const now = file.statSync();
      // The owner comes first: changing it clears set-id bits, and it decides whom the mode lets in.
      if (now.uid !== uid || now.gid !== gid) Deno.chownSync(path, uid, gid);
      if (!copyAttributes(this.#path, path)) return false;
      if (file.statSync().mode !== mode) Deno.chmodSync(path, mode! & 0o7777);
      return file.statSync().mode === mode;
    }) ?? false;
  }

  #withTarget(old: Deno.FileInfo, change: (file: Deno.FsFile) => void): void {
    const mode = old.mode! & 0o7777;
    if (!infoOf(this.#path, old).writable) Deno.chmodSync(this.#path, mode | 0o200);
    try {
      const { append } = this.options;
      using file = Deno.openSync(this.#path, { read: !append, write: true, append });
      change(file);
    } finally {
      // Writing also clears set-id bits.
      tried(() => Deno.statSync(this.#path).mode === old.mode || Deno.chmodSync(this.#path, mode));
    }
  }

  /** The system keeps one write together, and puts it after whatever others have added by then. */
  #append(file: Deno.FsFile): void {
    const draft = this.#draft.file, { size } = file.statSync();
    const buffer = new Uint8Array(Math.min(draft.statSync().size, LARGEST_WRITE));
    let added = 0;
    try {
      for (let count; (count = readAt(draft, added, buffer)) > 0;) {
        added += file.writeSync(buffer.subarray(0, count));
      }
      syncFile(file, this.#path);
    } catch (error) {
      if (added === 0) throw error;
      // What others have added meanwhile is not ours to take back.
      if (tried(() => file.statSync().size) !== size + added) {
        throw new Failure(`${causeOf(error)}, after ${added} bytes were appended`);
      }
      tried(() => file.truncateSync(size));
      throw error;
    }
  }

  #overwrite(file: Deno.FsFile): void {
    const backup = this.#backUp(file);
    const fill = (from: Draft) => {
      file.truncateSync(copy(from.file, file));
      syncFile(file, this.#path);
    };
    try {
      this.context.overwriting(idOf(this.#old!), backup.path);
      fill(this.#draft);
    } catch (error) {
      try {
        fill(backup);
        tried(() => file.utimeSync(this.#old!.atime!, this.#old!.mtime!));
      } catch {
        backup.file.close();
        throw new Failure(`${causeOf(error)}; it is damaged, and ${backup.path} holds what it had`);
      }
      discard(backup);
      throw error;
    }
    discard(backup);
  }

  #backUp(file: Deno.FsFile): Draft {
    const [best, ...others] = this.context.spareFolders();
    return inAnyOf([best, dirname(this.#path), ...others].filter(Boolean), (folder) => {
      const backup = create(join(folder, unique(backupStem(this.#path))), PRIVATE);
      try {
        copy(file, backup.file);
        syncFile(backup.file, backup.path);
        syncFolder(folder);
        return backup;
      } catch (error) {
        discard(backup);
        throw error;
      }
    });
  }
}

function mayChmod({ uid }: Deno.FileInfo): boolean {
  return [0, uid].includes(Deno.uid());
}
