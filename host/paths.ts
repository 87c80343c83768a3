// Looking at the file system.
import { cString, libc } from "../term/libc.ts";
import { Failure } from "../core/failure.ts";
import { basename, dirname, join } from "../core/path.ts";
import type { FileInfo, FolderEntry } from "../core/system.ts";
import { codeOf, tried } from "./errors.ts";

const W_OK = 2, MOST_LINKS = 40;

const NOT_A_FILE = {
  directory: "it is a directory",
  fifo: "it is a named pipe (FIFO), not a regular file",
  socket: "it is a socket, not a regular file",
  device: "it is a device, not a regular file",
};

function kindOf(stat: Deno.FileInfo): FileInfo["kind"] {
  if (stat.isFile || stat.isDirectory) return stat.isFile ? "file" : "directory";
  return stat.isFifo ? "fifo" : stat.isSocket ? "socket" : "device";
}

export function checkRegular(stat: Deno.FileInfo): void {
  const kind = kindOf(stat);
  if (kind !== "file") throw new Failure(NOT_A_FILE[kind]);
}

export function idOf(stat: Deno.FileInfo): string {
  return `${stat.dev}:${stat.ino}`;
}

export function infoOf(path: string, stat: Deno.FileInfo): FileInfo {
  // Root may write to anything, but a file without any write bit is meant to be left alone.
  const writable = (stat.mode! & 0o222) !== 0 && libc.access(cString(path), W_OK) === 0;
  const mtime = stat.mtime?.getTime() ?? 0;
  return {
    kind: kindOf(stat),
    size: stat.size,
    mtime,
    ctime: stat.ctime?.getTime() ?? 0,
    id: idOf(stat),
    writable,
  };
}

export function statIfThere(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

/** Follows every link, even one whose target does not exist yet. */
export function realPath(path: string, links = 0): string {
  try {
    return Deno.realPathSync(path);
  } catch (error) {
    if (codeOf(error) !== "ENOENT" || links > MOST_LINKS) throw error;
    // Below a missing folder, ".." leads nowhere: tidying it away could hide a link.
    if (basename(path) === "..") throw error;
  }
  const folder = realPath(dirname(path), links), named = join(folder, basename(path));
  if (!tried(() => Deno.lstatSync(named).isSymlink)) return named;
  const target = tried(() => Deno.readLinkSync(named));
  if (!target) throw new Failure("it links to a name that is not valid UTF-8");
  return realPath(target.startsWith("/") ? target : `${folder}/${target}`, links + 1);
}

export function list(path: string): FolderEntry[] {
  return [...Deno.readDirSync(path)].map(({ name, isFile, isDirectory, isSymlink }) => (
    { name, kind: isFile ? "file" : isDirectory ? "directory" : isSymlink ? "link" : "other" }
  ));
}

export function rename(from: string, to: string, overwrite: boolean): void {
  const source = Deno.lstatSync(from), target = tried(() => Deno.lstatSync(to));
  // Where the file system ignores case, the new name finds the file itself.
  const isItself = target && idOf(target) === idOf(source) &&
    from.toLowerCase() === to.toLowerCase();
  if (target && !overwrite && !isItself) throw new Failure(`${basename(to)} exists already`);
  Deno.renameSync(from, to);
}

/** Fills `into` from an offset, and returns how much of it the file had. */
export function readAt(file: Deno.FsFile, offset: number, into: Uint8Array): number {
  file.seekSync(offset, Deno.SeekMode.Start);
  let length = 0;
  for (let count; length < into.length && (count = file.readSync(into.subarray(length)));) {
    length += count;
  }
  return length;
}
