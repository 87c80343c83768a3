// Waiting for the disk.
import { Failure } from "../core/failure.ts";
import { cString, isMac, libc, O_CLOEXEC } from "../term/libc.ts";
import { codeOf, tried } from "./errors.ts";

/** EINVAL, ENOTTY, ENOTSUP and EOPNOTSUPP. By number, since Deno has no `code` for them all. */
const UNSUPPORTED = [22, 25, ...isMac ? [45, 102] : [95]];

function isUnsupported(error: unknown): boolean {
  return UNSUPPORTED.includes(Number(/\(os error (\d+)\)/.exec(`${error}`)?.[1]));
}

/**
 * On macOS Deno asks for F_FULLFSYNC, which network volumes lack: there a plain fsync is the most
 * that can be had. Elsewhere Deno's call is that fsync, and a file system without it offers nothing.
 */
export function syncFile(file: Deno.FsFile, path: string): void {
  try {
    file.syncSync();
  } catch (error) {
    if (!isUnsupported(error)) throw error;
    const descriptor = libc.open(cString(path), O_CLOEXEC);
    if (descriptor < 0) return;
    const failed = libc.fsync(descriptor) !== 0;
    libc.close(descriptor);
    if (failed && isMac) throw new Failure("the volume could not write it to its disk");
  }
}

/** Makes a folder's new and removed names survive a power cut, where the file system can. */
export function syncFolder(path: string): void {
  const folder = tried(() => Deno.openSync(path));
  try {
    folder?.syncSync();
  } catch (error) {
    if (["EIO", "ENOSPC", "EDQUOT"].includes(codeOf(error)!)) throw error;
  } finally {
    folder?.close();
  }
}

/** Syncs files one after another, so that any number of them takes one descriptor. */
export async function syncInBackground(paths: Iterable<string>): Promise<void> {
  for (const path of paths) {
    // A handle of its own, because Deno refuses to write to one that an async call is using.
    const file = await Deno.open(path).catch(() => undefined);
    await file?.sync().catch((error) => isUnsupported(error) && tried(() => syncFile(file, path)));
    file?.close();
  }
}
