// The projects that `:trust` remembers: `{ "version": 1, "projects": [REAL PATH, ...] }`.
import { Failure, type Files, join, unlessFailure } from "../../../core/mod.ts";

const VERSION = 1;
const LARGEST_FILE = 4e6;

const pathIn = (files: Files) => join(files.stateFolder, "trust.json");

function read(files: Files): { version?: unknown; projects?: unknown } | undefined {
  const path = pathIn(files), size = unlessFailure(() => files.stat(path))?.size;
  const json = size && size <= LARGEST_FILE && unlessFailure(() => files.read(path));
  try {
    return json ? JSON.parse(json) : undefined;
  } catch {
    return undefined;
  }
}

/** Read anew each time, since other editors change it. A damaged file trusts nothing. */
export function storedProjects(files: Files): string[] {
  const { version, projects } = read(files) ?? {};
  if (version !== VERSION || !Array.isArray(projects)) return [];
  return projects.filter((project) => typeof project === "string");
}

export function storeProjects(files: Files, projects: readonly string[]): void {
  const path = pathIn(files);
  if (Number(read(files)?.version) > VERSION) {
    throw new Failure(`${files.shorten(path)} was written by a newer e`);
  }
  const json = JSON.stringify({ version: VERSION, projects }, undefined, 2);
  files.write(path, `${json}\n`, { private: true });
}
