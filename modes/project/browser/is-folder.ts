import { type Editor, Failure } from "../../../core/mod.ts";

export function isFolder(e: Editor, path: string): boolean {
  try {
    return e.files.stat(path)?.kind === "directory";
  } catch (error) {
    if (error instanceof Failure) return false;
    throw error;
  }
}
