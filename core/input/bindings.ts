import type { Call, Run } from "../commands.ts";
import type { KeyEntry, Layer } from "./keymap.ts";
import type { Key } from "./notation.ts";
import type { Task } from "./task.ts";

/** The details of a binding. */
export interface BindOptions extends Layer {
  /** For the help, when the binding is to a function. */
  readonly doc?: string;
  /** Passed to the command. */
  readonly args?: readonly unknown[];
  /** Also runs while another command waits for a key. For single keys that type no character. */
  readonly always?: boolean;
}

/** Keys that run a command. */
export interface Binding extends KeyEntry, BindOptions {
  /** A command's name, or a function. */
  readonly run: string | Run;
}

/** The details of a map. */
export interface MapOptions extends Layer {
  /** Maps apply to the keys that it produces, as with `:map`. The default is as with `:noremap`. */
  readonly recursive?: boolean;
  /** Gives the keys anew each time, as with `:map <expr>`. The others then only describe the map. */
  compute?(): readonly Key[];
}

/** Keys that stand for other keys. Maps apply before bindings. */
export interface KeyMapping extends KeyEntry {
  /** The keys that it produces. */
  readonly to: readonly Key[];
  /** Whether maps apply to those. */
  readonly recursive: boolean;
  /** Gives the keys in place of `to`, if they are not always the same. */
  compute?(): readonly Key[];
}

/** A whole key sequence that has been read and not yet run. */
export interface Stroke extends Call {
  /** What it is bound to, if anything. */
  readonly binding: Binding | undefined;
  /** Runs the binding, or else the mode's fallback, or else fails. Use `yield*`. */
  run(): Task<unknown>;
}
