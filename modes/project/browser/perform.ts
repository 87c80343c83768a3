// Carrying out a folder's renames, creations and deletions: all of them, or none.
import { type Buffer, dirname, type Editor, Failure, join, messageOf } from "../../../core/mod.ts";
import { ancestors } from "../../common/mod.ts";
import type { Action } from "./plan.ts";

/** The folder that each of some buffers lists. */
export type Folders = ReadonlyMap<Buffer, { readonly path: string }>;

const isAmong = (path: string, roots: ReadonlySet<string | undefined>): boolean =>
  ancestors(path).some((each) => roots.has(each));

/** The buffers that would be left without their file, or on a name that another file takes. */
function displaced(e: Editor, actions: readonly Action[], folders: Folders): Buffer[] {
  const moved = new Set(actions.map(({ from, to }) => to && from));
  const touched = new Set(actions.map(({ from, to }) => to ?? from));
  return e.buffers.list().filter((buffer) => {
    const { path } = folders.get(buffer) ?? buffer;
    return path && isAmong(path, touched) && !isAmong(path, moved);
  });
}

/** Throws if it is clear beforehand that something would be lost. */
export function check(e: Editor, actions: readonly Action[], folders: Folders): void {
  const { files } = e, vacated = new Set(actions.map(({ from }) => from));
  for (const { from, to } of actions) {
    // Where the file system ignores case, a new spelling finds the file itself.
    if (!to || isAmong(to, vacated) || to.toLowerCase() === from?.toLowerCase()) continue;
    if (files.stat(to)) throw new Failure(`${files.shorten(to)} exists already`);
  }
  const unsaved = displaced(e, actions, folders).find(({ modified }) => modified);
  if (unsaved) throw new Failure(`${unsaved.name} has unsaved changes; save or close it first`);
}

/** Steps that can be taken back. None replaces anything that is there. */
class Steps {
  readonly #undos: (() => void)[] = [];

  constructor(private readonly e: Editor) {}

  trash(path: string): void {
    this.#undos.push(this.e.files.trash(path));
  }

  rename(from: string, to: string): void {
    this.makeFolder(dirname(to));
    this.e.files.rename(from, to);
    this.#undos.push(() => this.e.files.rename(to, from));
  }

  makeFolder(path: string): void {
    const { files } = this.e;
    if (files.stat(path)?.kind === "directory") return;
    this.makeFolder(dirname(path));
    files.makeFolder(path);
    this.#undos.push(() => files.remove(path));
  }

  /** By way of another name, since writing would empty a file that has just appeared. */
  makeFile(path: string): void {
    const { files } = this.e, spare = spareName(path);
    this.makeFolder(dirname(path));
    files.write(spare, "", { sync: false });
    this.#undos.push(() => files.remove(spare));
    this.rename(spare, path);
  }

  /** Returns the causes of what could not be taken back. */
  undo(): string[] {
    return this.#undos.toReversed().flatMap((undo) => {
      try {
        return undo(), [];
      } catch (error) {
        return messageOf(error);
      }
    });
  }
}

/** A name beside a path, and like it, so that a crash would leave the file easy to find. */
function spareName(path: string): string {
  const start = [...path.slice(dirname(path).length)].slice(0, 50).join("");
  return join(dirname(path), `${start}.moving-${crypto.randomUUID().slice(0, 8)}`);
}

export function perform(e: Editor, actions: readonly Action[], folders: Folders): void {
  check(e, actions, folders);
  const steps = new Steps(e),
    wanted = new Set(actions.flatMap(({ to }) => to ? ancestors(to) : []));
  try {
    const orphans = displaced(e, actions, folders);
    for (const { from, to } of actions) if (from && !to) steps.trash(from);
    for (const buffer of orphans) e.buffers.close(buffer);
    // What stands where something else is to go steps aside first, which is how a swap works.
    const arrivals = actions.flatMap(({ from, to, isFolder }) => {
      const source = from && to && wanted.has(from) ? spareName(from) : from;
      if (source !== from) steps.rename(from!, source!);
      return to ? { source, to, isFolder } : [];
    });
    // A folder must be in its place before anything goes into it.
    for (const { source, to, isFolder } of arrivals.sort((a, b) => a.to.length - b.to.length)) {
      if (source) steps.rename(source, to);
      else if (isFolder) steps.makeFolder(to);
      else steps.makeFile(to);
    }
  } catch (error) {
    const left = steps.undo();
    if (!(error instanceof Failure)) throw error;
    const outcome = left.length > 0
      ? ["Not all could be put back:", ...left]
      : ["Nothing is changed"];
    throw new Failure(`${error.message}. ${outcome.join("\n")}`);
  }
}
