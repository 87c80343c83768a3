// The projects that `:trust` remembers: `{ "version": 1, "projects": [REAL PATH, ...] }`.
import { type Files, join, unlessFailure } from "../../../core/mod.ts";
import { readJson, refuseNewer, writeJson } from "../../common/mod.ts";

const VERSION = 1;

const pathIn = (files: Files) => join(files.stateFolder, "trust.json");

const read = (files: Files) => unlessFailure(() => readJson(files, pathIn(files)));

/** Read anew each time, since other editors change it. A damaged file trusts nothing. */
export function storedProjects(files: Files): string[] {
  const { version, projects } = read(files) ?? {};
  if (version !== VERSION || !Array.isArray(projects)) return [];
  return projects.filter((project) => typeof project === "string");
}

export function storeProjects(files: Files, projects: readonly string[]): void {
  refuseNewer(files, pathIn(files), read(files), VERSION);
  writeJson(files, pathIn(files), { version: VERSION, projects }, { private: true });
}
