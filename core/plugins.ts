import { type Deferred, DeferredTable } from "./deferred.ts";
import type { Editor, Plugin, Plugins } from "./editor.ts";
import { Failure } from "./failure.ts";
import type { OriginStore } from "./origins.ts";
import { type Dispose, Scope } from "./scope.ts";

interface Context {
  readonly deferred: Deferred;
  readonly origins: OriginStore;
  report(error: unknown): void;
  invalidate(): void;
}

export class PluginStore {
  readonly loaded = new Map<string, Scope>();
  readonly known = new Map<string, Plugin>();
  readonly #services: DeferredTable<(e: Editor) => unknown>;
  /** The plugin that last provided each service. */
  readonly #providers = new Map<string, string>();

  constructor(
    private readonly context: Context,
    /** Every plugin's `e` inherits the services from this. */
    readonly shared: object,
    private readonly editorFor: (scope: Scope) => Editor,
  ) {
    this.#services = new DeferredTable(context.deferred, "service");
    for (const name in context.deferred.index.names.service) this.#expose(name);
  }

  load(name: string, plugin: Plugin, byScript: boolean): unknown {
    if (typeof plugin !== "function") throw new TypeError(`The plugin ${name} is not a function`);
    this.unload(name);
    const scope = new Scope(name, byScript || name[0] === "/" || name[0] === "~");
    const { deferred, origins } = this.context, isAgain = this.known.has(name);
    this.known.set(name, plugin);
    this.loaded.set(name, scope);
    // What it registers ranks as of now, even if a block that ran late loads it.
    const result = deferred.outside(() => origins.as(scope, () => plugin(this.editorFor(scope))));
    // The events that its blocks wait for may have passed.
    if (isAgain) deferred.reachPlugin(name);
    return result;
  }

  unload(name: string): void {
    const scope = this.loaded.get(name);
    // Blocks that build on it must find it there, as they would have at launch.
    if (scope) this.context.deferred.reach("need", name);
    this.loaded.delete(name);
    scope?.close((error) => this.context.report(error));
    this.context.invalidate();
  }

  provide(scope: Scope, name: string, make: (e: Editor) => unknown): Dispose {
    if (!Object.hasOwn(this.shared, name)) this.#expose(name);
    this.#providers.set(name, scope.name);
    return scope.own(this.#services.define(name, make));
  }

  has(service: string): boolean {
    this.#noteUse(service);
    return this.#services.has(service);
  }

  #noteUse(service: string): void {
    const { deferred } = this.context, provider = deferred.isInside && this.#providers.get(service);
    if (provider) deferred.noteNeed(provider);
  }

  #expose(name: string): void {
    const services = this.#services, noteUse = () => this.#noteUse(name);
    const made = new WeakMap<Editor, { by: unknown; api: unknown }>();
    Object.defineProperty(this.shared, name, {
      configurable: true,
      get(this: Editor): unknown {
        noteUse();
        const by = services.get(name);
        if (!by) throw new Failure(`The plugin that provides e.${name} is not loaded`);
        let cached = made.get(this);
        if (cached?.by !== by) made.set(this, cached = { by, api: by(this) });
        return cached.api;
      },
    });
  }
}

/** `e.plugins`, for the plugin that has this scope. */
export function pluginsFor(store: PluginStore, owner: Scope): Plugins {
  return {
    load(name, plugin) {
      const known = plugin ?? store.known.get(name);
      if (!known) throw new Failure(`Unknown plugin: ${name}`);
      try {
        return store.load(name, known, !!plugin && owner.isScript);
      } finally {
        const scope = store.loaded.get(name);
        if (plugin) owner.own(() => store.loaded.get(name) === scope && store.unload(name));
      }
    },
    unload(name) {
      if (!store.known.has(name)) throw new Failure(`Unknown plugin: ${name}`);
      store.unload(name);
    },
    list: () => [...store.known.keys()].map((name) => ({ name, loaded: store.loaded.has(name) })),
  };
}
