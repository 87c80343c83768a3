// Which project a path is in, and which folders' trust reaches it.
import { dirname, type Files, isInside, join } from "../../../core/mod.ts";
import { ancestors, infoAt, isFolder } from "../../common/mod.ts";

const isRepository = (files: Files, folder: string) => !!infoAt(files, join(folder, ".git"));

export function projectOf(files: Files, path: string): string {
  const real = files.realPath(path), cwd = files.realPath(".");
  const folder = isFolder(files, real) ? real : dirname(real);
  return ancestors(folder).find((each) => isRepository(files, each)) ??
    (isInside(cwd, folder) ? cwd : folder);
}

/**
 * The folders whose trust counts for a project. A repository may be anyone's clone, and the home
 * folder holds downloads, so trust passes neither into the one nor out of the other.
 */
export function coveringFolders(files: Files, project: string): string[] {
  if (isRepository(files, project)) return [project];
  const home = files.realPath("~");
  return ancestors(project).filter((folder) => folder === project || !isInside(folder, home));
}
