// The working folder, which may have been deleted, or have a name that is not UTF-8.
import { NAMELESS } from "../core/path.ts";
import { tried } from "./errors.ts";

/** A deleted working folder whose name was never known. */
export const DELETED = `/${NAMELESS} (deleted)`;

/** The name that relative paths start from, while the process has had to leave for "/". */
let lost: string | undefined;
let lastKnown = DELETED;

function lose(name: string): void {
  lost = name;
  // Deno's Node layer, and so a script's `setTimeout`, does not start without a working folder.
  Deno.chdir("/");
}

/** The self-unpacking build cannot start Deno in a deleted folder. It passes on the name. */
export function adoptLostFolder(env: Record<string, string>): void {
  // Deno leaves out a variable that is not UTF-8, so the name alone would not tell.
  if (env.E_IS_LOST) lose(env.E_LOST_FOLDER || lastKnown);
  delete env.E_IS_LOST;
  delete env.E_LOST_FOLDER;
}

export function workingFolder(): string {
  try {
    return lost ?? (lastKnown = Deno.cwd());
  } catch (error) {
    // Every path below this one is refused, with the reason.
    if (error instanceof Deno.errors.InvalidData) return `/${NAMELESS}`;
    lose(lastKnown);
    return lastKnown;
  }
}

export function changeFolder(path: string): void {
  Deno.chdir(path);
  lost = undefined;
}

/**
 * Starts a program in the working folder. Deno starts none in a deleted one, so there the program
 * gets an empty folder, which is deleted as soon as it runs.
 */
export function inWorkingFolder<T>(start: (folder: string | undefined) => T): T {
  workingFolder();
  if (lost === undefined || tried(() => Deno.statSync(lost!).isDirectory)) return start(lost);
  const standIn = Deno.makeTempDirSync({ prefix: "e-deleted-" });
  try {
    return start(standIn);
  } finally {
    tried(() => Deno.removeSync(standIn));
  }
}
