import { type Editor, join } from "../../../core/mod.ts";
import { isFile } from "../../common/mod.ts";

/**
 * A program's path: on the PATH, or else in `others`. The PATH's relative folders are passed over,
 * since through them the working folder would choose what runs.
 */
export function findProgram(
  e: Editor,
  name: string,
  others: readonly string[] = [],
): string | undefined {
  const folders = (e.shell.env.PATH ?? "").split(":").filter((folder) => folder.startsWith("/"));
  const paths = name.includes("/")
    ? [e.files.resolve(name)]
    : [...new Set([...folders, ...others])].map((folder) => join(folder, name));
  return paths.find((path) => isFile(e.files, path));
}
