import type { Core } from "./core.ts";
import { createEditor, currentOf, type Editor } from "./editor.ts";
import { Failure } from "./failure.ts";
import { Scope } from "./scope.ts";
import { Table } from "./table.ts";

/** What `~/.e.ts`, every script and every bundled plugin export as their default. */
export type Plugin = (e: Editor) => unknown;

export class PluginStore {
  readonly loaded = new Map<string, Scope>();
  readonly known = new Map<string, Plugin>();
  readonly services = new Table<(e: Editor) => unknown>();
  /** Every plugin's `e` inherits the services from this. */
  readonly shared: object;

  constructor(private readonly core: Core) {
    this.shared = currentOf(core);
  }

  load(name: string, plugin: Plugin): unknown {
    if (typeof plugin !== "function") throw new TypeError(`The plugin ${name} is not a function`);
    this.unload(name);
    const scope = new Scope(name);
    this.known.set(name, plugin);
    this.loaded.set(name, scope);
    return plugin(createEditor(this.core, scope));
  }

  unload(name: string): void {
    const scope = this.loaded.get(name);
    this.loaded.delete(name);
    scope?.close((error) => this.core.report(error));
    this.core.invalidate();
  }

  provide(name: string, make: (e: Editor) => unknown): () => void {
    const { services } = this, made = new WeakMap<Editor, { by: unknown; api: unknown }>();
    Object.defineProperty(this.shared, name, {
      configurable: true,
      get(this: Editor): unknown {
        const by = services.get(name);
        if (!by) throw new Failure(`The plugin that provides e.${name} is not loaded`);
        let cached = made.get(this);
        if (cached?.by !== by) made.set(this, cached = { by, api: by(this) });
        return cached.api;
      },
    });
    return services.define(name, make);
  }
}

/** `e.plugins`: what is loaded. */
export class Plugins {
  readonly #store: PluginStore;
  readonly #scope: Scope;

  /** @internal */
  constructor(core: Core, scope: Scope) {
    this.#store = core.plugins;
    this.#scope = scope;
  }

  /**
   * Loads a plugin under a name, after unloading any of that name, and returns what it returns.
   * It is unloaded with the plugin that loaded it. With only a name, one that was unloaded comes back.
   */
  load(name: string, plugin?: Plugin): unknown {
    const store = this.#store, known = plugin ?? store.known.get(name);
    if (!known) throw new Failure(`Unknown plugin: ${name}`);
    try {
      return store.load(name, known);
    } finally {
      const scope = store.loaded.get(name);
      if (plugin) this.#scope.own(() => store.loaded.get(name) === scope && store.unload(name));
    }
  }

  /** Turns a plugin off, undoing all that it registered. */
  unload(name: string): void {
    if (!this.#store.known.has(name)) throw new Failure(`Unknown plugin: ${name}`);
    this.#store.unload(name);
  }

  /** The plugins, and whether each is on. */
  list(): { name: string; loaded: boolean }[] {
    const { known, loaded } = this.#store;
    return [...known.keys()].map((name) => ({ name, loaded: loaded.has(name) }));
  }
}
