// Finding a repository without starting git.
import { dirname, type Files, join, unlessFailure } from "../../../core/mod.ts";

/** The top of the working folder that holds a real path. In a worktree, `.git` is a file. */
export function rootOf(files: Files, path: string): string | undefined {
  const kindAt = (path: string) => unlessFailure(() => files.stat(path))?.kind;
  for (let folder = path;; folder = dirname(folder)) {
    const kind = kindAt(join(folder, ".git"));
    if (kind === "file" || kind && kindAt(join(folder, ".git/HEAD"))) return folder;
    if (folder === "/") return undefined;
  }
}
