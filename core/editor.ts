import type { Buffer } from "./buffer.ts";
import type { Buffers } from "./buffers.ts";
import { Commands } from "./commands.ts";
import type { Core, Launch } from "./core.ts";
import type { EditorEvent, Events, Listener, ListenerOptions, Message } from "./events.ts";
import { Failure } from "./failure.ts";
import type { Files } from "./files.ts";
import { Keys } from "./input/keys.ts";
import { Modes } from "./input/modes.ts";
import type { Journal } from "./journal/journal.ts";
import { Options } from "./options.ts";
import { Plugins } from "./plugins.ts";
import type { Position } from "./position.ts";
import type { Dispose, Scope } from "./scope.ts";
import { Shell } from "./shell.ts";
import { Faces } from "./view/faces.ts";
import { Screen } from "./view/screen.ts";
import type { Window } from "./view/window.ts";
import type { Windows } from "./view/windows.ts";

/** What plugins add to `e`, such as `e.ex` and `e.vi`. Augment it, then call `e.provide`. */
// deno-lint-ignore no-empty-interface
export interface Services {}

/**
 * The `e` that a plugin is given. Each plugin has its own, which remembers what the plugin
 * registers and undoes it when the plugin is unloaded.
 */
export interface Editor extends Services {
  /** The current window. */
  readonly window: Window;
  /** The current window's buffer. */
  readonly buffer: Buffer;
  /** The current window's cursor. */
  cursor: Position;
  /** The current mode's name. Setting it switches modes. */
  mode: string;

  /** Opening, saving and closing buffers. */
  readonly buffers: Buffers;
  /** Splitting and closing windows. */
  readonly windows: Windows;
  /** Named commands. */
  readonly commands: Commands;
  /** Key bindings and maps. */
  readonly keys: Keys;
  /** Declaring modes. */
  readonly modes: Modes;
  /** Settings. */
  readonly options: Options;
  /** Drawing. */
  readonly screen: Screen;
  /** Named styles. */
  readonly faces: Faces;
  /** The file system. */
  readonly files: Files;
  /** Other programs. */
  readonly shell: Shell;
  /** Getting back what was not saved. */
  readonly journal: Journal;
  /** Loading and unloading plugins. */
  readonly plugins: Plugins;
  /** How the editor was started. */
  readonly launch: Launch;
  /** The latest messages, oldest first. */
  readonly messages: readonly Message[];

  /** Calls `listener` at each event of this type. What it throws is reported and ends nothing. */
  addEventListener<K extends keyof Events>(
    type: K,
    listener: Listener<K>,
    options?: ListenerOptions,
  ): Dispose;
  /** Stops calling a listener. */
  removeEventListener<K extends keyof Events>(type: K, listener: Listener<K>): void;
  /** Sends an event to its listeners, and returns it as they left it. */
  emit<K extends keyof Events>(type: K, detail: Events[K]): EditorEvent<K>;

  /** Says something to the user. */
  message(text: string, kind?: Message["kind"]): void;
  /** Drops all messages of these kinds until disposed, as `:silent` does. */
  mute(kinds: readonly Message["kind"][]): Dispose;
  /** Shows an error that you caught, the way an uncaught one is shown. */
  report(error: unknown): void;
  /** Calls `run` once, later. */
  after(milliseconds: number, run: () => unknown): Dispose;
  /** Calls `run` again and again, until disposed. */
  every(milliseconds: number, run: () => unknown): Dispose;
  /**
   * Call this often in long work. It throws `Interrupted` after Ctrl-C, and shows progress, with
   * the fraction done if you give it.
   */
  checkpoint(fraction?: number): void;
  /**
   * Ends the editor, unless a `beforequit` listener objects. Unsaved changes are dropped, unless
   * `e.journal.preserve()` came first.
   */
  quit(status?: number): void;

  /** Calls `run` when this plugin is unloaded, or when the result is called. */
  onUnload(run: () => void): Dispose;
  /** Adds `e[name]` for all plugins. `make` gets the user's `e`, which should own what it registers. */
  provide<K extends keyof Services>(name: K, make: (user: Editor) => Services[K]): Dispose;
  /** Whether a plugin provides `e[name]` now. */
  has(name: keyof Services): boolean;
}

type Current = Pick<Editor, "window" | "buffer" | "cursor" | "mode">;

/** The accessors that every plugin's `e` inherits. One copy of them keeps V8's calls to them fast. */
export function currentOf(core: Core): Current {
  return {
    get window() {
      return core.window;
    },
    get buffer() {
      return core.window.buffer;
    },
    get cursor() {
      return core.window.cursor;
    },
    set cursor(at) {
      core.window.cursor = at;
    },
    get mode() {
      return core.modes.current;
    },
    set mode(mode) {
      const previous = core.modes.current;
      if (mode === previous) return;
      if (mode !== "none" && !core.modes.table.get(mode)) {
        throw new Failure(`Unknown mode: ${mode}`);
      }
      core.modes.current = mode;
      core.events.announce("mode", { mode, previous });
      core.invalidate();
    },
  };
}

export function createEditor(core: Core, scope: Scope): Editor {
  const { events, plugins, system } = core;

  function timer(milliseconds: number, run: () => unknown, repeat: boolean): Dispose {
    if (typeof run !== "function") throw new TypeError(`A timer needs a function, not ${run}`);
    const fire = () => {
      if (repeat) cancel = system.after(milliseconds, fire);
      else dispose();
      core.turn(run);
    };
    let cancel = system.after(milliseconds, fire);
    const dispose = scope.own(() => cancel());
    return dispose;
  }

  const own: Omit<Editor, keyof Services | keyof Current> = {
    buffers: core.buffers,
    windows: core.windows,
    files: core.files,
    journal: core.journal,
    launch: core.launch,
    messages: core.messages,
    commands: new Commands(core, scope),
    keys: new Keys(core, scope),
    modes: new Modes(core, scope),
    options: new Options(core, scope),
    screen: new Screen(core, scope),
    faces: new Faces(core, scope),
    shell: new Shell(core, scope),
    plugins: new Plugins(core, scope),
    addEventListener: (type, listener, options) => events.add(scope, type, listener, options),
    removeEventListener: (type, listener) => events.remove(type, listener),
    emit: (type, detail) => events.emit(type, detail),
    message: (text, kind = "info") => core.say({ text: String(text), kind }),
    mute: (kinds) => scope.add(core.muted, [...kinds]),
    report: (error) => core.report(error),
    after: (milliseconds, run) => timer(milliseconds, run, false),
    every: (milliseconds, run) => timer(milliseconds, run, true),
    checkpoint: (fraction) => core.checkpoint(fraction),
    quit: (status = 0) => core.quit(status),
    onUnload: (run) => scope.own(run),
    provide: (name, make) => scope.own(plugins.provide(name, make)),
    has: (name) => !!plugins.services.get(name),
  };
  return Object.assign(Object.create(plugins.shared), own);
}
