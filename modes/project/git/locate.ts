// Finding a repository without starting git.
import { type Files, join } from "../../../core/mod.ts";
import { ancestors, infoAt } from "../../common/mod.ts";

/** The top of the working folder that holds a real path. In a worktree, `.git` is a file. */
export function rootOf(files: Files, path: string): string | undefined {
  return ancestors(path).find((folder) => {
    const kind = infoAt(files, join(folder, ".git"))?.kind;
    return kind === "file" || kind && infoAt(files, join(folder, ".git/HEAD"));
  });
}
