import { dirname } from "../path.ts";
import { tried } from "./errors.ts";
import { realPath } from "./paths.ts";

/** Long enough for the other program to finish writing, and to keep this out of the launch. */
const SETTLE = 150;

/** Tells when files change, without polling. It watches their folders, to see them replaced too. */
export class Watcher {
  #watchers: Deno.FsWatcher[] = [];
  #starting: ReturnType<typeof setTimeout> | undefined;
  #telling: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onChange: () => void) {}

  watch(paths: string[]): void {
    clearTimeout(this.#starting);
    this.#starting = setTimeout(() => this.#start(paths), SETTLE);
  }

  #start(paths: string[]): void {
    for (const watcher of this.#watchers) tried(() => watcher.close());
    const files = paths.flatMap((path) => tried(() => realPath(path)) ?? []);
    this.#watchers = [...new Set(files.map((file) => dirname(file)))]
      .flatMap((folder) => tried(() => Deno.watchFs(folder, { recursive: false })) ?? []);
    for (const watcher of this.#watchers) this.#listen(watcher, files).catch(() => {});
    // Something may have happened before the watch began.
    this.onChange();
  }

  async #listen(watcher: Deno.FsWatcher, files: string[]): Promise<void> {
    for await (const { kind, paths } of watcher) {
      if (kind === "access" || !paths.some((path) => files.includes(path))) continue;
      this.#telling ??= setTimeout(() => {
        this.#telling = undefined;
        this.onChange();
      }, SETTLE);
    }
  }
}
