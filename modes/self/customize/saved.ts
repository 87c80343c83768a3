// What has been saved for good: `{ "version": 1, "options": { NAME: VALUE }, "faces": { NAME: STYLE } }`.
import { Failure, type Files, join } from "../../../core/mod.ts";
import { isJsonObject, readJson, refuseNewer, writeJson } from "../../common/mod.ts";

const VERSION = 1;

export type Kind = "options" | "faces";
export type Saved = Record<Kind, Record<string, unknown>>;

export const savedPath = (files: Files): string => join(files.home, ".e/custom.json");

export function readSaved(files: Files): Saved {
  const path = savedPath(files), stored = readJson(files, path) ?? { version: VERSION };
  const { version, options = {}, faces = {} } = stored;
  refuseNewer(files, path, stored, VERSION);
  if (version === VERSION && isJsonObject(options) && isJsonObject(faces)) {
    return { options, faces };
  }
  throw new Failure(`${files.shorten(path)} is not a file of customisations`);
}

/** Reads the file anew, since other editors change it. Without a value, the entry goes. */
export function save(files: Files, kind: Kind, name: string, value: unknown): void {
  const saved = readSaved(files);
  if (value === undefined && !Object.hasOwn(saved[kind], name)) return;
  files.makeFolder(join(files.home, ".e"));
  writeJson(files, savedPath(files), {
    version: VERSION,
    ...saved,
    [kind]: { ...saved[kind], [name]: value },
  });
}
