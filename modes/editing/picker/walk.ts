// The files below a folder that git would not ignore. Loaded with the first file picker.
import ignore, { type Ignore } from "ignore";
import { dirname, Failure, type Files, join } from "../../../core/mod.ts";

/** The patterns of one ignore file. */
interface Rules {
  /** The folder that they count from, ending in "/". */
  readonly base: string;
  readonly patterns: Ignore;
  /** Passes every path that a pattern matches, and is far cheaper than trying them. */
  readonly sieve: RegExp;
}

const SKIPPED = [".git", ".hg", ".svn"];
const slashed = (folder: string): string => folder.replace(/\/?$/, "/");

/** What cannot be read is as good as absent. */
function tried<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
}

/** A path that matches a pattern contains each of the pattern's runs of plain characters. */
function sieveFor(text: string): RegExp {
  const runs = text.split("\n").filter((line) => /^[^#]/.test(line) && line.trim()).map((line) => {
    const plain = line.replace(/\[.*/, "").match(/[\w.-]+/g) ?? [];
    return plain.reduce((a, b) => b.length > a.length ? b : a, "").replaceAll(".", "\\.");
  });
  return new RegExp(runs.join("|"));
}

function rulesIn(files: Files, folder: string, name: string): Rules[] {
  const text = tried(() => files.read(join(folder, name)));
  if (!text) return [];
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
  return [{ base: slashed(folder), patterns, sieve: sieveFor(text) }];
}

/** The rules that reach a folder from above, if it is in a repository; the nearest first. */
function inheritedRules(files: Files, root: string): Rules[] {
  const rules: Rules[] = [];
  for (let folder = root;; folder = dirname(folder)) {
    if (folder !== root) rules.push(...rulesIn(files, folder, ".gitignore"));
    if (tried(() => files.stat(join(folder, ".git")))) {
      rules.push(...rulesIn(files, folder, ".git/info/exclude"));
      // Someone who works inside an ignored folder still wants its files.
      return rules.filter((each) => folder === root || !isIgnored([each], slashed(root)));
    }
    if (folder === "/") return [];
  }
}

/** The nearest file that has anything to say decides. A folder's path ends in "/". */
function isIgnored(rules: readonly Rules[], path: string): boolean {
  for (const { base, patterns, sieve } of rules) {
    const relative = path.slice(base.length);
    if (!sieve.test(relative)) continue;
    const { ignored, unignored } = patterns.test(relative);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Yields paths from `root`, shallow ones first, and `undefined` for all else that it looks at. */
export function* walk(files: Files, root: string): Generator<string | undefined> {
  const top = slashed(root), queue = [{ folder: top, above: inheritedRules(files, root) }];
  for (const { folder, above } of queue) {
    const entries = tried(() => files.list(folder)) ?? [];
    const hasOwn = entries.some(({ name }) => name === ".gitignore");
    const rules = hasOwn ? [...rulesIn(files, folder, ".gitignore"), ...above] : above;
    yield;
    for (const { name, kind } of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
      const path = folder + name + (kind === "directory" ? "/" : "");
      if (SKIPPED.includes(name) || isIgnored(rules, path)) yield;
      else if (kind === "directory") queue.push({ folder: path, above: rules });
      // Links to folders are not followed, so there can be no loop.
      else if (kind === "file" || tried(() => files.stat(path))?.kind === "file") {
        yield path.slice(top.length);
      }
    }
  }
}
