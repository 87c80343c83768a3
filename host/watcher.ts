import { after, type Cancel } from "../term/timers.ts";
import { basename, dirname, join } from "../core/path.ts";
import { tried } from "./errors.ts";
import { realPath } from "./paths.ts";

/** Long enough for the other program to finish writing, and to keep this out of the launch. */
const SETTLE = 150;

/** The names whose change matters to a path: its own, and its target's if it is a link. */
function namesOf(path: string): string[] {
  return tried(() => [realPath(path), join(realPath(dirname(path)), basename(path))]) ?? [];
}

/** Tells when files change, without polling. It watches their folders, to see them replaced too. */
export class Watcher {
  /** For each path that the editor asked for, its names. */
  #paths = new Map<string, string[]>();
  /** For each of those names, and each folder of one, the paths that it matters to. */
  #concerns = new Map<string, string[]>();
  readonly #folders = new Map<string, Deno.FsWatcher>();
  readonly #changed = new Set<string>();
  #wanted: string[] = [];
  #starting: Cancel | undefined;
  #telling: Cancel | undefined;

  constructor(private readonly onChange: (paths: string[]) => void) {}

  watch(paths: string[]): void {
    this.#wanted = paths;
    this.#starting ??= after(SETTLE, () => this.#start());
  }

  #start(): void {
    this.#starting = undefined;
    const old = this.#paths, folders = new Set<string>();
    this.#paths = new Map(this.#wanted.map((path) => [path, old.get(path) ?? namesOf(path)]));
    this.#concerns = new Map();
    for (const [path, names] of this.#paths) {
      for (const name of names) folders.add(dirname(name));
      for (const name of new Set([...names, ...names.map(dirname)])) {
        this.#concerns.get(name)?.push(path) ?? this.#concerns.set(name, [path]);
      }
    }
    for (const folder of this.#folders.keys()) if (!folders.has(folder)) this.#drop(folder);
    for (const folder of folders) {
      if (!this.#folders.has(folder)) this.#listen(folder).catch(() => {});
    }
    // Something may have happened before the watch began.
    const added = this.#wanted.filter((path) => !old.has(path));
    if (added.length > 0) this.onChange(added);
  }

  #drop(folder: string): void {
    tried(() => this.#folders.get(folder)?.close());
    this.#folders.delete(folder);
  }

  async #listen(folder: string): Promise<void> {
    const watcher = Deno.watchFs(folder, { recursive: false });
    this.#folders.set(folder, watcher);
    for await (const { kind, paths: names } of watcher) {
      if (kind === "access") continue;
      for (const path of names.flatMap((name) => this.#concerns.get(name) ?? [])) {
        this.#changed.add(path);
        this.#telling ??= after(SETTLE, () => this.#tell());
      }
    }
  }

  #tell(): void {
    const paths = [...this.#changed];
    this.#telling = undefined;
    this.#changed.clear();
    // A link may lead elsewhere by now.
    const moved = paths.filter((path) => `${this.#paths.get(path)}` !== `${namesOf(path)}`);
    for (const path of moved) this.#paths.delete(path);
    if (moved.length > 0) this.watch(this.#wanted);
    this.onChange(paths);
  }
}
