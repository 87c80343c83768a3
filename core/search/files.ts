// What `e.files.walk` and `e.files.search` do on the editor's thread. Loaded with the first of them.
import { unlessFailure } from "../failure.ts";
import { utf8 } from "../file/encoding.ts";
import { readRange } from "../file/load.ts";
import type { System } from "../system.ts";
import type { FoundLine, RunningSearch } from "./api.ts";
import { type Folders, slashed, walk } from "./walk.ts";

const LARGEST_IGNORE_FILE = 2 ** 20;

export function foldersOf(system: System): Folders {
  function read(path: string): string {
    const file = system.open(path);
    try {
      const bytes = readRange(file, 0, Math.min(file.size, LARGEST_IGNORE_FILE));
      return utf8.decode(bytes).replace(/^\ufeff/, "");
    } finally {
      file.close();
    }
  }
  return {
    env: system.env,
    read: (path) => unlessFailure(() => read(path)) ?? "",
    list: (path) => unlessFailure(() => system.list(path)) ?? [],
    exists: (path) => !!unlessFailure(() => system.stat(path)),
  };
}

export function* filesBelow(system: System, root: string): Generator<string | undefined> {
  const isFile = (path: string) => unlessFailure(() => system.stat(path))?.kind === "file";
  const { length } = slashed(root);
  for (const path of walk(foldersOf(system), root, isFile)) yield path?.slice(length);
}

export function batches(
  start: () => RunningSearch,
  signal: AbortSignal | undefined,
): Iterable<FoundLine[]> & AsyncIterable<FoundLine[]> {
  return {
    *[Symbol.iterator]() {
      const search = start();
      try {
        for (let batch; !signal?.aborted && (batch = search.readSync());) yield batch;
      } finally {
        search.end();
      }
    },
    async *[Symbol.asyncIterator]() {
      if (signal?.aborted) return;
      const search = start();
      signal?.addEventListener("abort", search.end);
      try {
        for (let batch; (batch = await search.read()) && !signal?.aborted;) yield batch;
      } finally {
        signal?.removeEventListener("abort", search.end);
        search.end();
      }
    },
  };
}
