// What is in ~/.e/packages, and loading it.
import {
  type Editor,
  Failure,
  type Files,
  isInside,
  join,
  type Task,
  unlessFailure,
} from "../../../core/mod.ts";

import { isFile, readJson } from "../../common/mod.ts";
import type {} from "../help/mod.ts";

export const packagesFolder = (files: Files): string => join(files.home, ".e/packages");
export const folderOf = (files: Files, name: string): string => join(packagesFolder(files), name);

/** Names that start with a dot are for work in progress. */
export function installedNames(files: Files): string[] {
  return (unlessFailure(() => files.list(packagesFolder(files))) ?? [])
    .filter(({ name, kind }) => kind !== "file" && !name.startsWith("."))
    .map(({ name }) => name).sort();
}

/** The paths that `exports` gives for the package itself, in its own order. */
function exported(exports: unknown): unknown[] {
  if (typeof exports !== "object" || !exports) return [exports];
  return Object.entries(exports)
    .filter(([key]) => /^(?:\.|\d+|deno|node|import|require|default)$/.test(key))
    .flatMap(([, value]) => exported(value));
}

export function entryOf(files: Files, folder: string): string {
  const { exports, main, module } = readJson(files, join(folder, "package.json")) ?? {};
  const named = [...exported(exports), main, module].filter((path) => typeof path === "string")
    .flatMap((path) => [path, `${path}.js`, `${path}/index.js`]);
  const entry = [...named, "mod.ts", "mod.js", "index.js"].map((path) => join(folder, path))
    .find((path) => isInside(folder, path) && isFile(files, path));
  if (!entry) throw new Failure("it has no mod.ts, and no package.json that names a file of it");
  return entry;
}

/** Its README goes by its own name, unless a page has that. */
function helpPages(files: Files, name: string): Map<string, string> {
  const folder = folderOf(files, name), pages = new Map<string, string>();
  for (const below of [".", "doc", "docs", "help"]) {
    for (const entry of unlessFailure(() => files.list(join(folder, below))) ?? []) {
      const page = below === "."
        ? /^readme\.md$/i.test(entry.name) && name
        : /^(.+)\.md$/.exec(entry.name)?.[1];
      if (page) pages.set(page, join(folder, below, entry.name));
    }
  }
  return pages;
}

/** The packages that have been loaded in this run. */
export class Loaded {
  /** Why each that failed was skipped. */
  readonly problems = new Map<string, string>();
  readonly #undo = new Map<string, () => void>();

  constructor(private readonly e: Editor) {}

  has(name: string): boolean {
    return this.#undo.has(name);
  }

  /** A package that fails is named, and leaves nothing behind. */
  async load(name: string): Promise<void> {
    const { e } = this;
    this.unload(name);
    try {
      const entry = entryOf(e.files, folderOf(e.files, name));
      await e.commands.run("script.try", entry);
      const stop = e.addEventListener("helppages", ({ pages }) => {
        for (const [page, path] of helpPages(e.files, name)) {
          pages.set(page, () => e.files.read(path));
        }
      });
      this.#undo.set(name, () => {
        stop();
        e.plugins.unload(entry.replace(`${e.files.home}/`, "~/"));
      });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.problems.set(name, error.message);
      e.message(`Skipped the package ${name}: ${error.message}`, "error");
    }
  }

  /** The same, while keys wait. */
  *loadNow(name: string): Task<boolean> {
    yield* this.e.keys.wait(this.load(name));
    return this.has(name);
  }

  unload(name: string): void {
    this.#undo.get(name)?.();
    this.#undo.delete(name);
    this.problems.delete(name);
  }
}
