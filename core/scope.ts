/** Undoes a registration. Unloading the plugin that made it does the same. */
export type Dispose = () => void;

/** Remembers what one plugin has registered, so that unloading it can undo all of that. */
export class Scope {
  readonly #undo = new Set<Dispose>();
  #closed = false;

  /** A script's, or that of a plugin which a script loaded, is worth finding in a stack. */
  constructor(readonly name: string, readonly isScript = false) {}

  own(undo: Dispose): Dispose {
    const dispose = () => {
      if (this.#undo.delete(dispose)) undo();
    };
    this.#undo.add(dispose);
    // An async handler can still be running after its plugin was unloaded.
    if (this.#closed) dispose();
    return dispose;
  }

  /** Keeps `item` in `list` until disposed. */
  add<T>(list: T[], item: T, changed?: () => void): Dispose {
    list.push(item);
    changed?.();
    return this.own(() => {
      const index = list.lastIndexOf(item);
      if (index >= 0) list.splice(index, 1);
      changed?.();
    });
  }

  close(report: (error: unknown) => void): void {
    this.#closed = true;
    for (const dispose of [...this.#undo].reverse()) {
      try {
        dispose();
      } catch (error) {
        report(error);
      }
    }
  }
}
