// Who defined or set something. Only a script pays for a stack, which is read when someone asks.
import type { Dispose } from "./scope.ts";

/** Who defined or set something. */
export interface Origin {
  /** The plugin. A script's name is its path. */
  readonly plugin: string;
  /** The script or other file that asked for it, if one did. */
  readonly path?: string;
  /** The line in that file, from 1. */
  readonly line?: number;
}

/** `e.origins`: where commands, keys and options come from. */
export interface Origins {
  /** Who defined a command, a binding, a map or an option. */
  of(entry: { readonly owner: string }): Origin;
  /** Who gave an option the value that it has here, unless that is its default. */
  lastSet(option: string): Origin | undefined;
  /**
   * Until disposed, what bundled plugins define and set counts as this plugin's doing, and as
   * coming from this line of a file if you give one.
   */
  credit(place?: Omit<Origin, "plugin">): Dispose;
}

/** A plugin's scope, or a moment in its work. */
export interface Actor {
  readonly name: string;
  readonly isScript?: boolean;
  readonly place?: Omit<Origin, "plugin">;
  readonly trace?: Error;
}

const UNKNOWN: Actor = { name: "a command" };

export class OriginStore {
  /** Whose code is running, as far as that is known. */
  current: Actor | undefined;
  /** Finds the user's line in a stack. The launcher knows which frames are the user's. */
  locate: (stack: string) => Actor["place"] = () => undefined;
  readonly #defined = new WeakMap<object, Actor>();

  constructor(private readonly deferred: { readonly isInside: boolean }) {}

  /** Who is acting, through the `e` of this plugin if there is one. */
  now(through?: Actor): Actor {
    const isOwn = through && (through.isScript || this.deferred.isInside);
    const actor = isOwn ? through : this.current ?? through ?? UNKNOWN;
    return actor.isScript ? { name: actor.name, trace: new Error() } : actor;
  }

  defined<T extends object>(entry: T, through: Actor): T {
    const actor = this.now(through);
    if (actor.trace || actor.place) this.#defined.set(entry, actor);
    return entry;
  }

  enter(actor: Actor): Dispose {
    const outer = this.current;
    this.current = actor;
    return () => void (this.current = outer);
  }

  as<T>(actor: Actor, run: () => T): T {
    const leave = this.enter(actor);
    try {
      return run();
    } finally {
      leave();
    }
  }

  of(entry: { readonly owner: string }): Origin {
    return this.originOf(this.#defined.get(entry) ?? { name: entry.owner });
  }

  originOf({ name, place, trace }: Actor): Origin {
    return { plugin: name, ...trace ? this.locate(trace.stack ?? "") : place };
  }
}
