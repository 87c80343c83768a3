// Telling servers of changes to the files that they have asked to hear of. e's own saves are told at
// once. Other programs' changes are found by looking, when the user comes back or pauses.
import { type Editor, isInside, join } from "../../../core/mod.ts";
import { infoAt, sleep } from "../../common/mod.ts";
import { matchesGlob } from "../../files/editorconfig/mod.ts";
import type { Client } from "./client.ts";
import type { Clients } from "./clients.ts";
import type { Server } from "./protocol/server.ts";
import type * as P from "./protocol/types.ts";
import { pathOf, uriOf } from "./protocol/uri.ts";

const METHOD = "workspace/didChangeWatchedFiles";
const CREATED = 1, CHANGED = 2, DELETED = 3;
/** A watcher's `kind` has one bit for each of those. */
const ALL_KINDS = 7;
const MOST_LOOKED_AT = 20_000;
/** In milliseconds: the work between two looks at the keyboard, and the least time between scans. */
const SLICE = 2, LEAST_PAUSE = 2000;

function isWatcher(given: P.FileSystemWatcher | null): boolean {
  const glob = given?.globPattern, base = typeof glob === "object" ? glob?.baseUri : glob;
  return typeof base === "string" || typeof base?.uri === "string";
}

function watchersOf({ server }: Client): P.FileSystemWatcher[] {
  const registered = server?.registered(METHOD) as P.DidChangeWatchedFilesRegistrationOptions[];
  return registered?.flatMap(({ watchers }) => Array.isArray(watchers) ? watchers : []).filter(
    isWatcher,
  ) ?? [];
}

function covers({ globPattern: glob }: P.FileSystemWatcher, root: string, path: string): boolean {
  if (typeof glob === "string" && /^(\/|\*\*)/.test(glob)) return matchesGlob(glob, path);
  const { baseUri = uriOf(root), pattern } = typeof glob === "string" ? { pattern: glob } : glob;
  const base = pathOf(typeof baseUri === "string" ? baseUri : baseUri.uri)?.replace(/\/$/, "");
  return !!base && isInside(base, path) && matchesGlob(`/${pattern}`, path.slice(base.length));
}

export class Watching {
  /** For each server, how its files were at the last look. */
  readonly #seen = new WeakMap<Server, Map<string, string>>();
  #scan: Promise<void> | undefined;
  #nextScan = 0;

  constructor(private readonly e: Editor, private readonly clients: Clients) {
    e.addEventListener("beforesave", ({ path }) => this.#wasThere = !!this.#stampOf(path));
    e.addEventListener("save", ({ path }) => {
      this.tell([[e.files.realPath(path), this.#wasThere ? CHANGED : CREATED]]);
      this.#wasThere = true;
    });
    e.addEventListener("resume", () => this.scan());
    e.addEventListener("idle", () => Date.now() >= this.#nextScan && this.scan());
  }

  #wasThere = true;

  /** Takes the first look for a server that has just begun to watch. */
  refresh(client: Client): void {
    if (!this.#seen.has(client.server!) && watchersOf(client)[0]) this.scan();
  }

  /** Tells of files that have come or gone. */
  moved(paths: Iterable<string>): void {
    this.tell([...paths].map((path) => [path, this.#stampOf(path) ? CREATED : DELETED]));
  }

  tell(changes: [path: string, type: P.FileChangeType][], clients = this.clients.all): void {
    for (const client of clients) {
      const watchers = watchersOf(client), seen = this.#seen.get(client.server!);
      const wanted = changes.filter(([path, type]) =>
        watchers.some((it) =>
          (it.kind ?? ALL_KINDS) & 1 << type - 1 && covers(it, client.choice.root, path)
        )
      );
      for (const [path] of wanted) {
        const stamp = this.#stampOf(path);
        stamp ? seen?.set(path, stamp) : seen?.delete(path);
      }
      if (!wanted[0]) continue;
      const events = wanted.map(([path, type]) => ({ uri: uriOf(path), type }));
      client.server!.connection.notify(METHOD, { changes: events });
    }
  }

  scan(): void {
    const watching = this.clients.all.filter((client) => watchersOf(client)[0]), began = Date.now();
    if (this.#scan || !watching[0] || this.e.launch.batch) return;
    this.#scan = Promise.allSettled(watching.map((client) => this.#compare(client))).then(() => {
      this.#scan = undefined;
      this.#nextScan = Date.now() + LEAST_PAUSE + 10 * (Date.now() - began);
    });
  }

  #stampOf(path: string): string | undefined {
    const info = infoAt(this.e.files, path);
    return info && `${info.mtime} ${info.size}`;
  }

  async #compare(client: Client): Promise<void> {
    const { e } = this,
      { server, choice: { root, needsTypes } } = client,
      watchers = watchersOf(client);
    const now = new Map<string, string>();
    let pause = performance.now() + SLICE;
    // The user's own scripts have the home folder as their root, which is no project to look through.
    for (const name of needsTypes ? [] : e.files.walk(root).take(MOST_LOOKED_AT)) {
      const path = name && join(root, name);
      const stamp = path && watchers.some((it) => covers(it, root, path)) && this.#stampOf(path);
      if (stamp) now.set(path, stamp);
      if (performance.now() < pause) continue;
      await sleep(e, 4 * SLICE);
      pause = performance.now() + SLICE;
    }
    const old = this.#seen.get(server!);
    this.#seen.set(server!, now);
    if (!old || client.server !== server) return;
    const changed = [...now].filter(([path, stamp]) => old.get(path) !== stamp);
    const gone = [...old.keys()].filter((path) => !now.has(path) && !this.#stampOf(path));
    this.tell([
      ...changed.map((
        [path],
      ): [string, P.FileChangeType] => [path, old.has(path) ? CHANGED : CREATED]),
      ...gone.map((path): [string, P.FileChangeType] => [path, DELETED]),
    ], [client]);
  }
}
