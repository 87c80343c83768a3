interface Indexed {
  readonly id: number;
  readonly path: string | undefined;
  readonly disk: { readonly id: string } | undefined;
}

/** Finds buffers by their paths and by their files' ids, however many there are. */
export class BufferIndex<Buffer extends Indexed> {
  readonly #byKey = new Map<string, Set<Buffer>>();
  readonly #keys = new WeakMap<Buffer, string[]>();

  /** The buffers with this path or this id, oldest first. */
  get(key: string): Buffer[] {
    return [...this.#byKey.get(key) ?? []].sort((a, b) => a.id - b.id);
  }

  update(buffer: Buffer): void {
    this.remove(buffer);
    const keys = [buffer.path, buffer.disk?.id].filter((key) => key !== undefined);
    for (const key of keys) this.#byKey.set(key, (this.#byKey.get(key) ?? new Set()).add(buffer));
    this.#keys.set(buffer, keys);
  }

  remove(buffer: Buffer): void {
    for (const key of this.#keys.get(buffer) ?? []) {
      const buffers = this.#byKey.get(key);
      if (buffers?.delete(buffer) && buffers.size === 0) this.#byKey.delete(key);
    }
    this.#keys.delete(buffer);
  }
}
