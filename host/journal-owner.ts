// Which run a journal belongs to. A run holds the lock of one empty file, whose name is part of each of
// its journals' names. Unlike a process id, a lock cannot be mistaken after a crash or a reboot.
import { basename, dirname, join } from "../core/path.ts";
import { hexChecksum } from "./checksum.ts";
import { tried } from "./errors.ts";

/** The key's checksum, the run (a process id and a tag), and a serial number. */
export const NAME = /^[\da-f]{8}-((\d+)-[\da-z]{1,8})[\da-z]*\.journal(\.draft)?$/;
export const DRAFT = ".draft";

const lockFor = (folder: string, run: string): string => join(dirname(folder), "running", run);

export class Owner {
  readonly #run = `${Deno.pid}-${hexChecksum(`${Date.now()} ${Math.random()}`)}`;
  readonly #locks = new Map<string, Deno.FsFile>();
  #serial = 0;

  nameFor(key: string): string {
    return `${hexChecksum(key)}-${this.#run}${(this.#serial++).toString(36)}.journal`;
  }

  owns(name: string): boolean {
    return NAME.exec(name)?.[1] === this.#run;
  }

  /** The path at which one of this run's journals belongs to no run. */
  disowned(path: string): string {
    return join(dirname(path), basename(path).replace(this.#run, this.#run.replace("-", "-x")));
  }

  /** Takes the lock that stands for this run's journals in a folder. */
  enter(folder: string): void {
    const path = lockFor(folder, this.#run);
    if (this.#locks.get(path)?.statSync().nlink) return;
    Deno.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    const file = Deno.openSync(path, { write: true, create: true, mode: 0o600 });
    tried(() => file.lockSync(true));
    this.#locks.get(path)?.close();
    this.#locks.set(path, file);
  }

  release(): void {
    for (const [path, file] of this.#locks) {
      tried(() => Deno.removeSync(path));
      file.close();
    }
    this.#locks.clear();
  }
}

/** Whether the run that made a journal goes on. One that was killed left its lock file, which goes. */
export function isRunning(journal: string): boolean {
  const path = lockFor(dirname(journal), NAME.exec(basename(journal))![1]);
  using file = tried(() => Deno.openSync(path));
  if (!file) return false;
  if (!file.tryLockSync(false)) return true;
  tried(() => Deno.removeSync(path));
  return false;
}
