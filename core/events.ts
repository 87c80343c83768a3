import type { Buffer } from "./buffer.ts";
import type { Change } from "./change.ts";
import { type Deferred, insertInOrder } from "./deferred.ts";
import type { Cause } from "./history.ts";
import type { Key, KeyInput } from "./input/notation.ts";
import type { OptionValue } from "./option-store.ts";
import type { OriginStore } from "./origins.ts";
import type { Position } from "./position.ts";
import type { Dispose, Scope } from "./scope.ts";
import type { Window } from "./view/window.ts";

/** Something said to the user. */
export interface Message {
  /** What it says; it may have several lines. */
  readonly text: string;
  /** `"output"` is what the user asked to see, such as `:print`: in `--batch` it goes to stdout. */
  readonly kind: "info" | "warning" | "error" | "output";
}

/**
 * What each event carries. A plugin adds events of its own by augmenting this interface.
 * `preventDefault()` cancels `keypress`, `message` and those whose name starts with "before".
 */
export interface Events {
  /** Plugins and scripts are loaded and the files are open. The command line's actions follow. */
  start: object;
  /** A key was typed, and is about to go to the keymaps. Keys from maps and macros do not count. */
  keypress: KeyInput;
  /** A typed key, and all that it set off, has been handled. */
  afterkey: KeyInput;
  /** Keys were typed that nothing is bound to. */
  unbound: { readonly keys: readonly Key[]; readonly mode: string };
  /** The mode changed. */
  mode: { readonly mode: string; readonly previous: string };
  /** A buffer's text changed. */
  change: { readonly buffer: Buffer; readonly change: Change; readonly cause: Cause };
  /** The cursor is not where it was before the last key or timer. */
  cursormove: { readonly window: Window; readonly cursor: Position };
  /** Another window, or another buffer in this window, is now the current one. Also at start-up. */
  focus: { readonly window: Window; readonly buffer: Buffer; readonly previous: Buffer };
  /** A path is about to be opened. Set `buffer` to show that instead, as a folder browser does. */
  beforeopen: { readonly path: string; buffer?: Buffer };
  /** A buffer was made for a file, which need not exist yet. It is not in a window yet. */
  open: { readonly buffer: Buffer };
  /** A buffer was read from its file again. A huge one is replaced with no `change` event. */
  reload: { readonly buffer: Buffer };
  /** The file of a buffer in a window may have changed: `e.buffers.changedOnDisk` tells. */
  diskchange: object;
  /** A buffer is about to be closed. */
  close: { readonly buffer: Buffer };
  /** A buffer's `filetype` option was set. */
  filetype: { readonly buffer: Buffer; readonly filetype: string };
  /** A whole buffer is about to be saved. Edits made now, before any `await`, are saved too. */
  beforesave: { readonly buffer: Buffer; readonly path: string };
  /** A buffer, or some of its lines, was written to `path`. */
  save: {
    readonly buffer: Buffer;
    readonly path: string;
    readonly lines: number | undefined;
    readonly bytes: number;
    /** Whether it was added to the end of the file. */
    readonly appended: boolean;
  };
  /** An option was set: globally, or for the `buffer` or `window` given. */
  option: {
    readonly name: string;
    readonly value: OptionValue;
    readonly buffer?: Buffer;
    readonly window?: Window;
  };
  /** Something is being said to the user. */
  message: Message;
  /** A command has been running for over half a second. A frame is drawn after each of these. */
  progress: { readonly fraction: number | undefined };
  /** The terminal's size changed. */
  resize: { readonly width: number; readonly height: number };
  /** No key has been typed for `updatetime` milliseconds. Fires once for each pause. */
  idle: object;
  /** The editor has the terminal again, after a shell command, a suspension or a change of focus. */
  resume: object;
  /** The editor is about to quit. With `force`, as after `:qa!`, the user wants no question. */
  beforequit: { readonly status: number; readonly force?: boolean };
  /** The editor is quitting: the last chance to store something. */
  quit: { readonly status: number };
}

/** What a listener receives: the event's own fields, and these. */
export type EditorEvent<K extends keyof Events> = Events[K] & {
  /** The event's name. */
  readonly type: K;
  /** Whether a listener has called `preventDefault`. */
  readonly defaultPrevented: boolean;
  /** Cancels what would happen next, if the event allows that. */
  preventDefault(): void;
};

/** Handles an event. It may be async, but can cancel only before its first `await`. */
export type Listener<K extends keyof Events> = (event: EditorEvent<K>) => unknown;

/** As in a browser. */
export interface ListenerOptions {
  /** Remove the listener when it first runs. */
  readonly once?: boolean;
  /** Remove the listener when this aborts. */
  readonly signal?: AbortSignal;
}

interface Registration {
  readonly listener: (event: never) => unknown;
  readonly scope: Scope;
  readonly once: boolean;
  readonly stamp: number;
  dispose: Dispose;
  removed: boolean;
}

/** The stamp that comes before all listeners'. */
const WAKERS = 0;
const NONE: readonly Registration[] = [];

class BaseEvent {
  defaultPrevented = false;

  constructor(readonly type: string) {}

  preventDefault(): void {
    this.defaultPrevented = true;
  }
}

/** A macro fires two kinds for most keys, and naming the fields is far quicker than `Object.assign`. */
function eventOf<K extends keyof Events>(type: K, detail: Events[K]): EditorEvent<K> {
  const event = new BaseEvent(type) as BaseEvent & Record<string, unknown>;
  if (type === "change") {
    ({ buffer: event.buffer, change: event.change, cause: event.cause } =
      detail as Events["change"]);
  } else if (type === "mode") {
    ({ mode: event.mode, previous: event.previous } = detail as Events["mode"]);
  } else Object.assign(event, detail);
  return event as EditorEvent<K>;
}

export class Emitter {
  // The arrays are replaced, never changed, so that a dispatch can go on through its own.
  readonly #byType = new Map<string, readonly Registration[]>();

  /** `guard` runs a listener and reports what it throws or rejects with. */
  constructor(
    private readonly guard: (listener: (event: never) => unknown, event: never) => void,
    private readonly deferred: Deferred,
    private readonly origins: OriginStore,
  ) {}

  add<K extends keyof Events>(
    scope: Scope,
    type: K,
    listener: Listener<K>,
    { once = false, signal }: ListenerOptions = {},
  ): Dispose {
    if (typeof listener !== "function") throw new TypeError(`Not a listener: ${listener}`);
    const existing = this.#find(type, listener);
    if (existing || signal?.aborted) return existing?.dispose ?? (() => {});
    const dispose = this.#register(scope, type, listener, once, this.deferred.stamp());
    signal?.addEventListener("abort", dispose, { once: true });
    return dispose;
  }

  #register(
    scope: Scope,
    type: string,
    listener: Registration["listener"],
    once: boolean,
    stamp: number,
  ): Dispose {
    const entry: Registration = { listener, scope, once, stamp, removed: false, dispose: () => {} };
    const entries = [...this.#byType.get(type) ?? []];
    insertInOrder(entries, entry, (each) => each.stamp);
    this.#byType.set(type, entries);
    return entry.dispose = scope.own(() => {
      entry.removed = true;
      this.#byType.set(type, this.#byType.get(type)!.filter((other) => other !== entry));
    });
  }

  remove<K extends keyof Events>(type: K, listener: Listener<K>): void {
    this.#find(type, listener)?.dispose();
  }

  emit<K extends keyof Events>(type: K, detail: Events[K]): EditorEvent<K> {
    if (this.deferred.isInside) return this.#emitOutside(type, detail);
    const event = eventOf(type, detail);
    let entries = this.#byType.get(type) ?? NONE;
    if (entries.length > 0 && entries[0].stamp === WAKERS) {
      for (const { stamp, removed, listener } of entries) {
        if (stamp === WAKERS && !removed) this.guard(listener, event as never);
      }
      entries = this.#byType.get(type)!;
    }
    const { origins } = this, outer = origins.current;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i];
      if (entry.removed || entry.stamp === WAKERS) continue;
      if (entry.once) entry.dispose();
      origins.current = entry.scope;
      this.guard(entry.listener, event as never);
    }
    origins.current = outer;
    return event;
  }

  /** Emits an event whose outcome does not matter, at no cost if nobody listens. */
  announce<K extends keyof Events>(type: K, detail: Events[K]): void {
    if (this.#byType.get(type)?.length) this.emit(type, detail);
  }

  /** Calls `wake` before the listeners, so that those which it adds hear the event too. */
  addWaker<K extends keyof Events>(
    scope: Scope,
    type: K,
    wake: (event: EditorEvent<K>) => void,
  ): Dispose {
    return this.#register(scope, type, wake, false, WAKERS);
  }

  #emitOutside<K extends keyof Events>(type: K, detail: Events[K]): EditorEvent<K> {
    return this.deferred.outside(() => this.emit(type, detail));
  }

  #find(type: string, listener: unknown): Registration | undefined {
    return this.#byType.get(type)?.find((entry) => entry.listener === listener);
  }
}
