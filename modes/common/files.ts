// Looking at paths that the user did not name, where one that cannot be looked at is simply not there.
import { dirname, type FileInfo, type Files, unlessFailure } from "../../core/mod.ts";

export function infoAt(files: Files, path: string): FileInfo | undefined {
  return unlessFailure(() => files.stat(path));
}

export const isFile = (files: Files, path: string): boolean => infoAt(files, path)?.kind === "file";

export const isFolder = (files: Files, path: string): boolean =>
  infoAt(files, path)?.kind === "directory";

/** An absolute path and the folders above it, the nearest first. */
export function ancestors(path: string): string[] {
  return path === "/" ? [path] : [path, ...ancestors(dirname(path))];
}
