import type { Buffer } from "./buffer.ts";
import type { Buffers } from "./buffers.ts";
import type { Commands } from "./commands.ts";
import type { Decorations } from "./decorations.ts";
import type { EditorEvent, Events, Listener, ListenerOptions, Message } from "./events.ts";
import type { Files } from "./files.ts";
import type { Keys } from "./input/keys.ts";
import type { Modes } from "./input/modes.ts";
import type { Journal } from "./journal/journal.ts";
import type { Launch } from "./launch.ts";
import type { Options } from "./options.ts";
import type { Origins } from "./origins.ts";
import type { Position } from "./position.ts";
import type { Dispose } from "./scope.ts";
import type { Shell } from "./shell.ts";
import type { Table } from "./table.ts";
import type { Faces } from "./view/faces.ts";
import type { Screen } from "./view/screen.ts";
import type { Window } from "./view/window.ts";
import type { Windows } from "./view/windows.ts";

/** What plugins add to `e`, such as `e.ex` and `e.vi`. Augment it, then call `e.provide`. */
// deno-lint-ignore no-empty-interface
export interface Services {}

/** What else makes deferred code run. */
export interface DeferOptions {
  /** These events, or those of them that pass a test. Its own listeners hear the one that woke it. */
  readonly events?: { readonly [K in keyof Events]?: true | ((event: EditorEvent<K>) => unknown) };
  /** It also runs by itself, just after the first screen is drawn. That never happens in `--batch`. */
  readonly background?: boolean;
  /** It runs as soon as the plugin that provides this service has. */
  readonly follows?: keyof Services;
}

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
  /** Faces, signs and text that are tied to ranges of a buffer. */
  readonly decorations: Decorations;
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
  /** Who defined or set what. */
  readonly origins: Origins;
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
   * `e.journal.preserve()` came first. The listeners are told of `force`.
   */
  quit(status?: number, options?: { readonly force?: boolean }): void;

  /** Calls `run` when this plugin is unloaded, or when the result is called. */
  onUnload(run: () => void): Dispose;
  /** Adds `e[name]` for all plugins. `make` gets the user's `e`, which should own what it registers. */
  provide<K extends keyof Services>(name: K, make: (user: Editor) => Services[K]): Dispose;
  /**
   * Puts off `register` until one of the commands, keys, options, modes, faces, services or
   * `table` entries that it registers is reached, or as `when` says. What it registers then ranks as
   * if it had run now. The build learns those names for the bundled plugins; a script's runs at once.
   */
  defer(name: string, register: () => void, when?: DeferOptions): void;
  /** A table for others to add to, whose entries may come from what `defer` has put off. */
  table<T>(kind: string): Table<T>;
  /** Whether a plugin provides `e[name]` now. */
  has(name: keyof Services): boolean;
}

/** What `~/.e.ts`, every script and every bundled plugin export as their default. */
export type Plugin = (e: Editor) => unknown;

/** `e.plugins`: what is loaded. */
export interface Plugins {
  /**
   * Loads a plugin under a name, after unloading any of that name, and returns what it returns.
   * It is unloaded with the plugin that loaded it. With only a name, one that was unloaded comes back.
   */
  load(name: string, plugin?: Plugin): unknown;
  /** Turns a plugin off, undoing all that it registered. */
  unload(name: string): void;
  /** The plugins, and whether each is on. */
  list(): { name: string; loaded: boolean }[];
}
