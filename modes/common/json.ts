// Files that hold one JSON object. Those that are e's own have a `version` in it.
import { Failure, type Files, type WriteOptions } from "../../core/mod.ts";

export type JsonObject = Record<string, unknown>;

const LARGEST_FILE = 8e6;

export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The object in a file, or nothing if there is no such file. Anything else is a `Failure`. */
export function readJson(files: Files, path: string): JsonObject | undefined {
  const size = files.stat(path)?.size;
  if (size === undefined) return undefined;
  if (size > LARGEST_FILE) {
    throw new Failure(`${files.shorten(path)} is over ${LARGEST_FILE / 1e6} MB`);
  }
  try {
    const value: unknown = JSON.parse(files.read(path));
    if (isJsonObject(value)) return value;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw new Failure(`${files.shorten(path)} is not a valid JSON object`);
}

export function writeJson(
  files: Files,
  path: string,
  value: unknown,
  options?: WriteOptions,
): void {
  files.write(path, `${JSON.stringify(value, undefined, 2)}\n`, options);
}

/** Throws if what was read from a file has a later version than `known`: that is never written over. */
export function refuseNewer(
  files: Files,
  path: string,
  stored: JsonObject | undefined,
  known: number,
): void {
  if (Number(stored?.version) > known) {
    throw new Failure(`${files.shorten(path)} was written by a newer e`);
  }
}

/** A list that is kept between runs, as `{ "version": 1, KEY: [...] }`. */
export interface StoredList<T> {
  readonly path: string;
  readonly key: string;
  /** What `isEntry` asks for, in words. */
  readonly needs: string;
  isEntry(entry: T | null): boolean;
}

const LIST_VERSION = 1;

/** Throws if the file is not understood, so that it is never written over. */
export function readList<T>(files: Files, { path, key, needs, isEntry }: StoredList<T>): T[] {
  const stored = readJson(files, path), entries = stored?.[key];
  if (!stored) return [];
  refuseNewer(files, path, stored, LIST_VERSION);
  if (Array.isArray(entries) && entries.every(isEntry)) return entries;
  throw new Failure(`${files.shorten(path)} needs a list of "${key}", each with ${needs}`);
}

export function writeList<T>(files: Files, { path, key }: StoredList<T>, entries: T[]): void {
  writeJson(files, path, { version: LIST_VERSION, [key]: entries }, { private: true });
}
