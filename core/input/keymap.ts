import type { Buffer } from "../buffer.ts";
import { insertInOrder } from "../deferred.ts";
import type { Dispose } from "../scope.ts";
import type { Key } from "./notation.ts";

/** Where a binding or a map applies. A buffer's come first, then a file type's, then the rest. */
export interface Layer {
  /** Only in this buffer. */
  readonly buffer?: Buffer;
  /** Only in buffers of this file type. */
  readonly filetype?: string;
}

/** What bindings and maps have in common. */
export interface KeyEntry extends Layer {
  /** The mode that it applies in; `"*"` is all of them. */
  readonly mode: string;
  /** The keys that set it off. */
  readonly keys: readonly Key[];
  /** The plugin that made it. */
  readonly owner: string;
}

class Trie<T> {
  /** The last hides the others. */
  readonly entries: T[] = [];
  /** Most keys lead nowhere further, and a map for each would slow every launch. */
  next: Map<Key, Trie<T>> | undefined;

  add(keys: readonly Key[], entry: T, stampOf: (entry: T) => number, depth = 0): void {
    if (depth === keys.length) return insertInOrder(this.entries, entry, stampOf);
    this.next ??= new Map();
    if (!this.next.has(keys[depth])) this.next.set(keys[depth], new Trie());
    this.next.get(keys[depth])!.add(keys, entry, stampOf, depth + 1);
  }

  following(keys: readonly Key[], depth = 0): Key[] {
    if (depth === keys.length) return [...this.next?.keys() ?? []];
    return this.next?.get(keys[depth])?.following(keys, depth + 1) ?? [];
  }

  remove(keys: readonly Key[], entry: T, depth = 0): void {
    if (depth === keys.length) return void this.entries.splice(this.entries.indexOf(entry), 1);
    const child = this.next!.get(keys[depth])!;
    child.remove(keys, entry, depth + 1);
    if (child.entries.length === 0 && !child.next?.size) this.next!.delete(keys[depth]);
  }
}

export interface Match<T> {
  /** The longest entry that the keys start with, in the first layer that has one. */
  entry: T | undefined;
  /** Whether more keys could make a better match. */
  incomplete: boolean;
  /** How many keys were looked at before all layers gave up. */
  examined: number;
}

export function match<T>(
  layers: readonly Trie<T>[],
  keyAt: (index: number) => Key | undefined,
): Match<T> {
  const found: Match<T> = { entry: undefined, incomplete: false, examined: 1 };
  for (let i = 0; i < layers.length && !found.entry; i++) {
    let node: Trie<T> | undefined = layers[i];
    for (let depth = 0; node?.next?.size; depth++) {
      const key = keyAt(depth);
      if (key === undefined) {
        found.incomplete = true;
        break;
      }
      found.examined = Math.max(found.examined, depth + 1);
      node = node.next.get(key);
      if (node?.entries.length) found.entry = node.entries[node.entries.length - 1];
    }
  }
  return found;
}

/** Key sequences by mode and layer. */
export class Keymap<T extends KeyEntry> {
  readonly all = new Map<T, { stamp: number; dispose: Dispose }>();

  readonly #tries = new Map<string, Trie<T>>();
  readonly #cache = new Map<readonly string[], Trie<T>[]>();
  #cachedBuffer: Buffer | undefined;

  /** Of several for the same keys, the one with the highest stamp hides the others. */
  add(entry: T, stamp: number): Dispose {
    const name = layerName(entry.mode, entry);
    if (!this.#tries.has(name)) {
      this.#tries.set(name, new Trie());
      this.forget();
    }
    const trie = this.#tries.get(name)!;

    const dispose = () => {
      if (this.all.delete(entry)) trie.remove(entry.keys, entry);
    };
    this.all.set(entry, { stamp, dispose });
    trie.add(entry.keys, entry, (each) => this.all.get(each)!.stamp);
    return dispose;
  }

  /** Every entry, oldest first. */
  list(): T[] {
    return [...this.all].sort(([, a], [, b]) => a.stamp - b.stamp).map(([entry]) => entry);
  }

  /** Removes the entries that `test` picks, and says whether there were any. */
  removeWhere(test: (entry: T) => boolean): boolean {
    const found = [...this.all].filter(([entry]) => test(entry));
    for (const [, { dispose }] of found) dispose();
    return found.length > 0;
  }

  /** The tries to search, most specific first. `modes` must be the same array each time. */
  layers(modes: readonly string[], buffer: Buffer): Trie<T>[] {
    if (buffer !== this.#cachedBuffer) this.forget();
    this.#cachedBuffer = buffer;
    return this.#cache.get(modes) ?? this.#gather(modes, buffer);
  }

  #gather(modes: readonly string[], buffer: Buffer): Trie<T>[] {
    const filetype = buffer.options.get("filetype");
    const layers = [{ buffer }, ...filetype ? [{ filetype }] : [], {}]
      .flatMap((layer) => modes.flatMap((mode) => this.#tries.get(layerName(mode, layer)) ?? []));
    this.#cache.set(modes, layers);
    return layers;
  }

  forget(): void {
    if (this.#cache.size > 0) this.#cache.clear();
  }
}

export function layerName(mode: string, { buffer, filetype }: Layer): string {
  return buffer ? `${mode} #${buffer.id}` : filetype ? `${mode} .${filetype}` : mode;
}
