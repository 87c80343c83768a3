// The bindings of blocks that have not run. Each has a stand-in, which runs the block when it matches.
import type { Deferred } from "../deferred.ts";
import type { Dispose } from "../scope.ts";
import type { Binding } from "./bindings.ts";
import type { Keymap } from "./keymap.ts";
import type { Key } from "./notation.ts";

export class WaitingKeys {
  /** Stand-ins are made when their first key is first looked up, so that a launch makes none. */
  readonly #prepared = new Set<Key>();
  readonly #standIns = new Map<Binding, { block: number; dispose: Dispose }>();
  #version = 0;

  constructor(private readonly deferred: Deferred, private readonly bindings: Keymap<Binding>) {}

  prepare(first: Key | undefined): void {
    const { deferred } = this;
    if (this.#version !== deferred.version) this.#clear();
    if (first === undefined || this.#prepared.has(first)) return;
    this.#prepared.add(first);
    for (const [block, mode, keys, filetype] of deferred.keysStartingWith(first)) {
      if (!deferred.isWaiting(block)) continue;
      const standIn = { mode, keys, filetype, run: "", owner: "" };
      // Just under the block's own bindings, which may come while it is still there.
      const dispose = this.bindings.add(standIn, deferred.stampOf(block)! - 1e-6);
      this.#standIns.set(standIn, { block, dispose });
    }
  }

  /** If a binding is a stand-in, puts the real one in its place and says so. */
  replace(binding: Binding | undefined): boolean {
    const standIn = binding?.run === "" && this.#standIns.get(binding);
    if (!standIn) return false;
    this.#standIns.delete(binding);
    standIn.dispose();
    this.deferred.wake(standIn.block);
    return true;
  }

  replaceAll(): void {
    this.deferred.reachAll("keys");
    this.#clear();
  }

  #clear(): void {
    for (const { dispose } of this.#standIns.values()) dispose();
    this.#standIns.clear();
    this.#prepared.clear();
    this.#version = this.deferred.version;
  }
}
