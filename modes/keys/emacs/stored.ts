// A list that is kept between runs, as `{ "version": 1, KEY: [...] }`.
import { type Editor, Failure, messageOf } from "../../../core/mod.ts";

const VERSION = 1;

export interface StoredList<T> {
  readonly path: string;
  readonly key: string;
  /** What `isEntry` asks for, in words. */
  readonly needs: string;
  isEntry(entry: T | null): boolean;
}

/** Throws if the file is not understood, so that it is never written over. */
export function readList<T>(e: Editor, { path, key, needs, isEntry }: StoredList<T>): T[] {
  if (!e.files.stat(path)) return [];
  try {
    const { version, [key]: entries } = JSON.parse(e.files.read(path));
    if (version !== VERSION) throw new Failure(`its format is ${version}, and e knows ${VERSION}`);
    if (Array.isArray(entries) && entries.every(isEntry)) return entries;
    throw new Failure(`each of its "${key}" needs ${needs}`);
  } catch (error) {
    throw new Failure(`Cannot use ${path}: ${messageOf(error)}`);
  }
}

export function writeList<T>(e: Editor, { path, key }: StoredList<T>, entries: T[]): void {
  const text = JSON.stringify({ version: VERSION, [key]: entries }, undefined, 2);
  e.files.write(path, `${text}\n`, { private: true });
}
