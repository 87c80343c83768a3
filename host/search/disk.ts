// The file system as a search sees it. Its paths are those that `Access` has passed, and what lies
// below them with no link between. Only ignore files can be elsewhere, so those are checked here.
import { Failure } from "../../core/failure.ts";
import { type Disk, HEAD } from "../../core/search/search.ts";
import { causeOf, tried } from "../errors.ts";
import { list, readAt } from "../paths.ts";
import type { Access } from "../restriction.ts";

const area = new Uint8Array(HEAD), decoder = new TextDecoder();

export function head(path: string): Uint8Array {
  const file = tried(() => Deno.openSync(path));
  // A plain file gives all that is asked for at once, so a second call would only cost time.
  const length = tried(() => file?.readSync(area)) ?? 0;
  file?.close();
  return area.subarray(0, length);
}

function failing<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw new Failure(causeOf(error));
  }
}

function open(path: string): ReturnType<Disk["open"]> {
  const file = failing(() => Deno.openSync(path));
  return {
    size: file.statSync().size,
    read(from, to) {
      const bytes = new Uint8Array(to - from);
      return bytes.subarray(0, failing(() => readAt(file, from, bytes)));
    },
    close: () => file.close(),
  };
}

export function realDisk(access: Access, env: Record<string, string>): Disk {
  const stat = (path: string) => tried(() => Deno.statSync(access.check(path, "read")));
  return {
    env,
    head,
    open,
    list: (path) => tried(() => list(path)) ?? [],
    read: (path) => stat(path)?.isFile ? decoder.decode(head(path)) : "",
    isFolder: (path) => !!stat(path)?.isDirectory,
    // Opening a pipe would wait for ever, so it does not count.
    exists: (path) => !!(stat(path)?.isFile || stat(path)?.isDirectory),
  };
}
