// The files below a folder that git would not ignore.
import { basename, dirname } from "../path.ts";
import type { FolderEntry } from "../system.ts";
import { outerIgnoreFiles, type Reader } from "./git-files.ts";
import { IgnorePatterns } from "./patterns.ts";

export interface Folders extends Reader {
  /** What cannot be listed is empty. */
  list(path: string): FolderEntry[];
  exists(path: string): boolean;
}

interface Rules {
  /** The folder that the patterns count from, ending in "/". */
  readonly base: string;
  readonly patterns: IgnorePatterns;
}

const SKIPPED = new Set([".git", ".hg", ".svn"]);
export const slashed = (folder: string): string => folder.replace(/\/?$/, "/");

function rulesIn(folders: Folders, base: string, path = `${base}.gitignore`): Rules[] {
  const text = folders.read(path);
  return text ? [{ base, patterns: new IgnorePatterns(text) }] : [];
}

function repositoryRules(folders: Folders, root: string): Rules[] {
  return outerIgnoreFiles(folders, root).flatMap((path) => rulesIn(folders, root, path));
}

/** The rules that reach a folder from above, if it is in a repository; the nearest first. */
function inheritedRules(folders: Folders, top: string): Rules[] {
  const above: string[] = [];
  while (!folders.exists(`${above.at(-1) ?? top}.git`)) {
    if ((above.at(-1) ?? top) === "/") return [];
    above.push(slashed(dirname(above.at(-1) ?? top)));
  }
  if (above.length === 0) return [];
  const rules = above.flatMap((folder) => rulesIn(folders, folder));
  // Someone who works inside an ignored folder still wants its files.
  return [...rules, ...repositoryRules(folders, above.at(-1)!)].filter((each) =>
    !isIgnored([each], top.slice(0, -1), basename(top), true)
  );
}

/** The nearest file that has anything to say decides. */
function isIgnored(rules: readonly Rules[], path: string, name: string, isFolder: boolean) {
  for (const { base, patterns } of rules) {
    const verdict = patterns.ignores(path.slice(base.length), name, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}

/**
 * Yields whole paths, shallow ones first, and `undefined` for all else that it looks at. No link is
 * followed, and only those that `keepsLink` passes are yielded.
 */
export function* walk(
  folders: Folders,
  root: string,
  keepsLink?: (path: string) => boolean,
): Generator<string | undefined> {
  const top = slashed(root), queue = [{ folder: top, above: inheritedRules(folders, top) }];
  for (const { folder, above } of queue) {
    const entries = folders.list(folder).sort((a, b) => a.name < b.name ? -1 : 1);
    // A repository inside another has its own rules alone.
    const isRoot = entries.some(({ name }) => name === ".git");
    const outer = isRoot ? repositoryRules(folders, folder) : above;
    const hasOwn = entries.some(({ name, kind }) => name === ".gitignore" && kind === "file");
    const rules = hasOwn ? [...rulesIn(folders, folder), ...outer] : outer;
    yield;
    for (const { name, kind } of entries) {
      const path = folder + name;
      if (SKIPPED.has(name) || isIgnored(rules, path, name, kind === "directory")) yield;
      else if (kind === "directory") queue.push({ folder: `${path}/`, above: rules });
      else if (kind === "file" || kind === "link" && keepsLink?.(path)) yield path;
    }
  }
}
