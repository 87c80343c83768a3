// The trash: that of the freedesktop.org specification, or on macOS the Finder's folders.
import { writeAll } from "../core/bytes.ts";
import { Failure } from "../core/failure.ts";
import { xdgFolder } from "../core/folders.ts";
import { basename, dirname, isInside, join } from "../core/path.ts";
import type { Trashed } from "../core/system.ts";
import { codeOf, tried } from "./errors.ts";

interface Place {
  readonly env: Record<string, string>;
  readonly isMac: boolean;
  /** Throws if a folder is out of reach. */
  check(folder: string): void;
}

const STICKY = 0o1000;
/** Leaves room in a name of 255 bytes for a number and ".trashinfo". */
const LONGEST_NAME = 230;
const encoder = new TextEncoder();

const lstat = (path: string) => tried(() => Deno.lstatSync(path));
const makePrivate = (path: string) => Deno.mkdirSync(path, { recursive: true, mode: 0o700 });

/** The device of a path, or of the nearest folder above it that exists. */
function deviceOf(path: string): number {
  return tried(() => Deno.statSync(path).dev) ?? deviceOf(dirname(path));
}

function mountPointOf(folder: string): string {
  const above = dirname(folder);
  return above !== folder && deviceOf(above) === deviceOf(folder) ? mountPointOf(above) : folder;
}

/** Others can write to the top of a file system, so a trash there must prove to be the user's. */
function volumeTrash(top: string, isMac: boolean): string {
  const uid = Deno.uid(), shared = lstat(join(top, ".Trash"));
  const choices = isMac ? [`.Trashes/${uid}`] : [
    ...shared?.isDirectory && shared.mode! & STICKY ? [`.Trash/${uid}`] : [],
    `.Trash-${uid}`,
  ];
  const own = choices.map((name) => join(top, name)).find((path) => {
    tried(() => makePrivate(path));
    const made = lstat(path);
    return made?.isDirectory && made.uid === uid;
  });
  if (!own) throw new Failure(`there can be no trash in ${top}`);
  return own;
}

/** A name, and then others like it: a.txt, a 2.txt, a 3.txt. */
function* namesLike(name: string): Generator<string> {
  while (encoder.encode(name).length > LONGEST_NAME) name = [...name].slice(0, -1).join("");
  yield name;
  for (let n = 2;; n++) yield name.replace(/(?<=.)(\.[^.]*)?$/s, ` ${n}$1`);
}

function infoFor(path: string): Uint8Array {
  const now = new Date(), local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
  const escaped = path.split("/").map(encodeURIComponent).join("/");
  return encoder.encode(
    `[Trash Info]\nPath=${escaped}\nDeletionDate=${local.toISOString().slice(0, 19)}\n`,
  );
}

/** Making the note is what claims a name, so two programs cannot take the same one. */
function claim(note: string): Deno.FsFile | undefined {
  try {
    return Deno.openSync(note, { write: true, createNew: true, mode: 0o600 });
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
  }
}

function moveWithNote(path: string, bin: string, origin: string): Trashed {
  for (const part of ["files", "info"]) makePrivate(join(bin, part));
  for (const names = namesLike(basename(path));;) {
    const name: string = names.next().value;
    const file = join(bin, "files", name), note = join(bin, "info", `${name}.trashinfo`);
    const info = lstat(file) ? undefined : claim(note);
    if (!info) continue;
    try {
      writeAll(info, infoFor(origin));
      Deno.renameSync(path, file);
      return { file, note };
    } catch (error) {
      tried(() => Deno.removeSync(note));
      throw error;
    } finally {
      info.close();
    }
  }
}

function moveWithoutNote(path: string, bin: string): Trashed {
  makePrivate(bin);
  const file = namesLike(basename(path)).map((name) => join(bin, name)).find((it) => !lstat(it))!;
  Deno.renameSync(path, file);
  return { file };
}

/** Moves a file, a link or a folder to the trash of its file system. Nothing is ever copied. */
export function trash(given: string, { env, isMac, check }: Place): Trashed {
  const folder = Deno.realPathSync(dirname(given)), path = join(folder, basename(given));
  const home = isMac
    ? join(env.HOME || "/", ".Trash")
    : join(dirname(xdgFolder(env, "DATA")), "Trash");
  const top = deviceOf(folder) === deviceOf(home) ? undefined : mountPointOf(folder);
  check(top ?? home);
  const bin = top ? volumeTrash(top, isMac) : home;
  if (isInside(path, bin)) throw new Failure("the trash is inside it");
  if (isMac) return moveWithoutNote(path, bin);
  return moveWithNote(path, bin, top ? path.slice(top.length).replace(/^\//, "") : path);
}
