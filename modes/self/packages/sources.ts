// What the user means by a source.
import {
  basename,
  type Editor,
  Failure,
  isInside,
  join,
  unlessFailure,
} from "../../../core/mod.ts";
import { isName, type Source } from "./lock.ts";
import { git } from "./programs.ts";

const TARBALL = /\.(?:tgz|tar\.gz)$/;
const GIT_URL = /^(?:(?:git\+)?(?:https?|ssh|file)|git):\/\/|^[\w.-]+@[\w.-]+:/;
const NPM_NAME = /^(?:npm:)?((?:@\w[\w.-]*\/)?\w[\w.-]*)(?:@[\w.^~<>=*| +-]+)?$/;

/** The name without its range, if this is a name for the registry. */
export const registryName = (source: string): string | undefined => NPM_NAME.exec(source)?.[1];

/** A bare repository, or one whose files are just those of its last commit. */
function isCommitted(e: Editor, folder: string): boolean {
  const has = (name: string) => !!e.files.stat(join(folder, name));
  if (has("HEAD") && has("objects")) return true;
  return has(".git") &&
    !!unlessFailure(() =>
      git(e, folder, "rev-parse", "HEAD") && !git(e, folder, "status", "--porcelain")
    );
}

export function sourceOf(e: Editor, given: string): Source {
  const { files } = e, [, place, ref] = /^(.*?)(?:#(\w[^#]*))?$/s.exec(given)!;
  if (GIT_URL.test(given)) {
    if (TARBALL.test(given)) return { kind: "npm", source: given };
    return { kind: "git", source: place.replace(/^git\+/, ""), ref };
  }
  // What is here comes before a stranger's package of the same name.
  const local = [given, place].find((path) => files.stat(path));
  if (local) {
    const path = files.resolve(local), isFolder = files.stat(path)!.kind === "directory";
    // From `~`, a path holds on another machine too.
    const source = isInside(files.home, path) ? join("~", path.slice(files.home.length)) : path;
    if (isFolder && local !== given) return { kind: "git", source, ref };
    if (isFolder) return { kind: isCommitted(e, path) ? "git" : "folder", source };
    if (TARBALL.test(path)) return { kind: "npm", source };
    throw new Failure("it is a file; a package is a folder, or a tarball from npm pack");
  }
  if (/^[.~/]/.test(given) || TARBALL.test(given)) {
    throw new Failure("there is no such folder or file");
  }
  if (registryName(given)) return { kind: "npm", source: given.replace(/^npm:/, "") };
  throw new Failure("it is no git URL, folder or npm name");
}

/** The name in its package.json without the scope, or else the last part of where it came from. */
export function nameFor({ source }: Source, declared: unknown): string {
  const last = basename(source.replace(/\/?\.git\/?$/, "").replace(/.*:/, ""));
  const name = (typeof declared === "string" && declared ? basename(declared) : last)
    .replace(/[^\w.-]+/g, "-").replace(/^[.-]+/, "");
  if (!isName(name)) throw new Failure("it needs a name, in its package.json");
  return name;
}
