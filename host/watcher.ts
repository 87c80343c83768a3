import { after, type Cancel } from "../term/timers.ts";
import { dirname } from "../core/path.ts";
import { tried } from "./errors.ts";
import { realPath } from "./paths.ts";

/** Long enough for the other program to finish writing, and to keep this out of the launch. */
const SETTLE = 150;

/** Tells when files change, without polling. It watches their folders, to see them replaced too. */
export class Watcher {
  #watchers: Deno.FsWatcher[] = [];
  #starting: Cancel | undefined;
  #telling: Cancel | undefined;

  constructor(private readonly onChange: () => void) {}

  watch(paths: string[]): void {
    this.#starting?.();
    this.#starting = after(SETTLE, () => this.#start(paths));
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
      this.#telling ??= after(SETTLE, () => {
        this.#telling = undefined;
        this.onChange();
      });
    }
  }
}
