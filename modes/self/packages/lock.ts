// The lock file, `{ "version": 1, "packages": { NAME: PIN } }`, and each package's copy of its pin.
import { Failure, type Files, join, unlessFailure } from "../../../core/mod.ts";
import { isJsonObject, readJson, refuseNewer, writeJson } from "../../common/mod.ts";
import { folderOf } from "./installed.ts";

const VERSION = 1;
const PIN_FILE = ".e-pin.json";

/** Where a package comes from. */
export interface Source {
  readonly kind: "git" | "npm" | "folder";
  /** A URL, a path, or a name for npm with any range of versions. */
  readonly source: string;
  /** The branch or tag that updates follow. */
  readonly ref?: string;
}

/** Exactly what was installed. */
export interface Pin extends Source {
  readonly commit?: string;
  readonly version?: string;
  /** A hash of npm's tarball, or of a folder's files. */
  readonly integrity?: string;
  /** npm's lock of what it depends on. */
  readonly dependencies?: unknown;
}

export const isName = (name: string): boolean => /^\w[\w.-]{0,99}$/.test(name);

export const lockPath = (files: Files): string => join(files.home, ".e/packages.lock");

/** Its parts become arguments of git and npm, so none may look like an option. */
function isPin(pin: Partial<Record<keyof Pin, unknown>> | null): pin is Pin {
  const isWord = (part: unknown) => typeof part === "string" && /^[^-\0][^\0]*$/.test(part);
  if (!pin || !isWord(pin.source)) return false;
  if (![pin.ref, pin.version].every((part) => part === undefined || isWord(part))) return false;
  if (pin.kind === "git") return /^[\da-f]{40,64}$/.test(`${pin.commit}`);
  return (pin.kind === "folder" || pin.kind === "npm" && !!pin.version) && isWord(pin.integrity);
}

export function readLock(files: Files): Map<string, Pin> {
  const path = lockPath(files), name = files.shorten(path);
  const stored = readJson(files, path) ?? { version: VERSION, packages: {} };
  const { version, packages } = stored;
  refuseNewer(files, path, stored, VERSION);
  if (version !== VERSION || !isJsonObject(packages)) {
    throw new Failure(`${name} is not a lock file`);
  }
  const pins = new Map(Object.entries(packages as Record<string, Pin>));
  for (const [each, pin] of pins) {
    if (!isName(each) || !isPin(pin)) throw new Failure(`${name} has a bad entry: ${each}`);
  }
  return pins;
}

/** Reads the file anew, since other editors change it. */
export function lock(files: Files, name: string, pin: Pin | undefined): void {
  const pins = readLock(files);
  if (pin) pins.set(name, pin);
  else if (!pins.delete(name)) return;
  const packages = Object.fromEntries([...pins].sort(([a], [b]) => a < b ? -1 : 1));
  writeJson(files, lockPath(files), { version: VERSION, packages });
}

/** What is in place. A package that the user put there has none, nor has one of a newer e. */
export function installedPin(files: Files, name: string): Pin | undefined {
  const stored = unlessFailure(() => readJson(files, join(folderOf(files, name), PIN_FILE)));
  const pin = stored?.version === VERSION ? stored.pin as Pin : null;
  return isPin(pin) ? pin : undefined;
}

export function mark(files: Files, folder: string, pin: Pin): void {
  writeJson(files, join(folder, PIN_FILE), { version: VERSION, pin });
}

/** What is not a package's own content. */
export const NOT_CONTENT: readonly string[] = [".git", "node_modules", PIN_FILE];

export const isSame = (a: Pin | undefined, b: Pin): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

export function shortPin({ commit, version, integrity = "" }: Pin): string {
  return commit?.slice(0, 7) ?? version ?? integrity.slice(7, 14);
}
