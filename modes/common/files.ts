// Looking at paths that the user did not name, where one that cannot be looked at is simply not there.
import {
  dirname,
  type Editor,
  type FileInfo,
  type Files,
  type Text,
  unlessFailure,
} from "../../core/mod.ts";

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

const LARGEST_READ = 32e6;

/** A file's text as its buffer has it, or else as it is on disk. Over 32 MB, that is not read. */
export function textAt({ buffers, files }: Editor, path: string): Text | undefined {
  return unlessFailure(() => {
    const open = buffers.find(path), info = open ? undefined : files.stat(path);
    return info?.kind === "file" && info.size <= LARGEST_READ ? files.readText(path) : open?.text;
  });
}
