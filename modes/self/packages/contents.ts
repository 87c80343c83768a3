// A package's own files.
import { type Editor, Failure, join } from "../../../core/mod.ts";
import { NOT_CONTENT } from "./lock.ts";

const MOST_FILES = 20_000, MOST_BYTES = 200e6;

const hash = async (bytes: Uint8Array): Promise<string> =>
  new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as BufferSource)).toHex();

/** The paths below a folder, in order. Links are followed. */
export function filesIn(e: Editor, folder: string): string[] {
  const found: string[] = [], folders = [""], seen = new Set<string>();
  let bytes = 0;
  for (const below of folders) {
    for (const { name } of e.files.list(join(folder, below))) {
      if (!below && NOT_CONTENT.includes(name)) continue;
      e.checkpoint();
      const path = join(below, name), info = e.files.stat(join(folder, path));
      if (info?.kind === "directory" && !seen.has(info.id)) folders.push(path);
      if (info?.kind === "directory") seen.add(info.id);
      if (info?.kind === "file") bytes += info.size, found.push(path);
      if (found.length + folders.length > MOST_FILES || bytes > MOST_BYTES) {
        throw new Failure(`it has over ${MOST_FILES} files or ${MOST_BYTES / 1e6} MB`);
      }
    }
  }
  return found.sort();
}

async function hashes(e: Editor, folder: string): Promise<Map<string, string>> {
  const all = new Map<string, string>();
  for (const path of filesIn(e, folder)) {
    all.set(path, await hash(e.files.readBytes(join(folder, path))));
  }
  return all;
}

export async function integrityOf(e: Editor, folder: string): Promise<string> {
  return `sha256-${await hash(
    new TextEncoder().encode(JSON.stringify([...await hashes(e, folder)])),
  )}`;
}

/** A line for each file that differs. */
export async function changedFiles(e: Editor, old: string, fresh: string): Promise<string[]> {
  const before = e.files.stat(old) ? await hashes(e, old) : new Map(),
    after = await hashes(e, fresh);
  return [...new Set([...before.keys(), ...after.keys()])].sort()
    .filter((path) => before.get(path) !== after.get(path))
    .map((path) =>
      `${!before.has(path) ? "added  " : after.has(path) ? "changed" : "removed"} ${path}`
    );
}
