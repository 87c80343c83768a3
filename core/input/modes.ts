import { type Deferred, DeferredTable } from "../deferred.ts";
import type { Dispose, Scope } from "../scope.ts";
import type { CursorShape } from "../view/grid.ts";

/** Declares a mode: a name for a set of key bindings, and how the editor acts while it is on. */
export interface ModeSpec {
  /** One or two sentences for the help. */
  readonly doc: string;
  /** What the status line shows; the default is the name in capitals. */
  readonly label?: string | (() => string);
  /** Modes whose bindings and maps apply where this one has none. */
  readonly parents?: readonly string[];
  /** The command for keys that have no binding, such as one that inserts them. */
  readonly fallback?: string;
  /** The cursor's shape. */
  readonly cursor?: CursorShape;
  /** On a tab, the cursor shows in its last cell, as in vi's normal mode. */
  readonly tabEnd?: boolean;
  /** Changes go on gathering in one undo step, until the mode ends or you commit. */
  readonly holdsUndo?: boolean;
  /** Meta keys arrive whole even where none is bound, not as Esc and a key. */
  readonly meta?: boolean;
  /** Ctrl-C is a key like any other, unless the editor has not answered it for seconds. */
  readonly takesInterrupt?: boolean;
}

/** A declared mode. */
export interface Mode extends ModeSpec {
  /** Its name, as in `e.mode`. */
  readonly name: string;
  /** The plugin that declared it. */
  readonly owner: string;
}

export class ModeStore {
  readonly table: DeferredTable<Mode>;
  current = "none";
  /** As the system was last told. */
  takesInterrupt = false;
  readonly #chains = new Map<string, string[]>();

  constructor(deferred: Deferred) {
    this.table = new DeferredTable(deferred, "mode");
  }

  get spec(): Mode | undefined {
    return this.table.get(this.current);
  }

  /** A mode, then its ancestors, then `"*"`. */
  chain(name: string): readonly string[] {
    let chain = this.#chains.get(name);
    if (!chain) {
      const names = new Set([name]);
      for (const each of names) this.table.get(each)?.parents?.forEach((up) => names.add(up));
      this.#chains.set(name, chain = [...names.add("*")]);
    }
    return chain;
  }

  define(mode: Mode): Dispose {
    const undefine = this.table.define(mode.name, mode);
    this.#chains.clear();
    return () => {
      undefine();
      this.#chains.clear();
    };
  }
}

/** `e.modes`: the declared modes. Switch with `e.mode = name`. */
export class Modes {
  readonly #store: ModeStore;
  readonly #scope: Scope;

  /** @internal */
  constructor(store: ModeStore, scope: Scope) {
    this.#store = store;
    this.#scope = scope;
  }

  /** Declares a mode. */
  define(name: string, spec: ModeSpec): Dispose {
    return this.#scope.own(this.#store.define({ ...spec, name, owner: this.#scope.name }));
  }

  /** The mode with this name. */
  find(name: string): Mode | undefined {
    return this.#store.table.get(name);
  }

  /** Every mode. */
  list(): Mode[] {
    return this.#store.table.values();
  }
}
