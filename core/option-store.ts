import { type Deferred, DeferredTable } from "./deferred.ts";
import { Failure } from "./failure.ts";
import type { FileFormat } from "./file/format.ts";
import type { Actor, OriginStore } from "./origins.ts";

/** What an option can hold. Lists are strings with commas, as in vi. */
export type OptionValue = boolean | number | string;

/** The type of each option. A plugin adds its own by augmenting this interface. */
export interface OptionTypes {
  /** Screen columns between tab stops. */
  tabstop: number;
  /** Continue long lines on the next row. */
  wrap: boolean;
  /** Wrap between words. */
  linebreak: boolean;
  /** Indent the rows that continue a line as that line is. */
  breakindent: boolean;
  /** When the margin for signs shows. */
  signcolumn: "auto" | "yes" | "no";
  /** Rows kept in view above and below the cursor. */
  scrolloff: number;
  /** Columns kept in view beside the cursor, without `wrap`. */
  sidescrolloff: number;
  /** Give up waiting for the rest of an ambiguous key sequence. */
  timeout: boolean;
  /** Milliseconds to wait for the rest of an ambiguous key sequence. */
  timeoutlen: number;
  /** Milliseconds without a key before the `idle` event. */
  updatetime: number;
  /** What `<Leader>` stands for in the maps and bindings made from now on. */
  mapleader: string;
  /** The program that runs shell commands. */
  shell: string;
  /** The kind of text in a buffer, such as `"typescript"`. */
  filetype: string;
  /** Saving needs force. */
  readonly: boolean;
  /** The text can be changed. */
  modifiable: boolean;
  /** The encoding that a buffer is saved in. */
  fileencoding: string;
  /** The encodings that are tried in turn on a file, before guessing. */
  fileencodings: string;
  /** The line ending that a buffer is saved with. */
  fileformat: FileFormat;
  /** Whether a file is saved by writing into it, or by renaming a new one over it. */
  backupcopy: "auto" | "yes" | "no";
  /** The file starts with a byte-order mark. */
  bomb: boolean;
  /** The file's last line has a line ending. */
  endofline: boolean;
}

/** The type of the option with this name, where it is known. */
export type ValueOf<K extends string> = K extends keyof OptionTypes ? OptionTypes[K] : OptionValue;

/** Declares an option. */
export interface OptionSpec<T extends OptionValue = OptionValue> {
  /** One or two sentences for the help. */
  readonly doc: string;
  /** The value until it is set. It also fixes the option's type. */
  readonly default: T;
  /** A shorter name, such as `"ts"`. */
  readonly short?: string;
  /** What can have a value of its own. Without this, there is only the global value. */
  readonly local?: "buffer" | "window";
  /** It describes one buffer or window, so `e.options.set` leaves the global value alone. */
  readonly localOnly?: boolean;
  /** The only strings allowed. */
  readonly values?: readonly string[];
  /** The smallest number allowed. The default is 0. */
  readonly min?: number;
  /** The largest number allowed. */
  readonly max?: number;
  /** Returns the value to store, or throws a `Failure` to refuse it. */
  check?(value: T): T;
}

/** A declared option. */
export interface Option extends OptionSpec {
  /** Its full name. */
  readonly name: string;
  /** The plugin that declared it. */
  readonly owner: string;
}

export class OptionStore {
  readonly specs: DeferredTable<Option>;
  readonly globals = new Map<string, OptionValue>();
  /** Who set each of those. */
  readonly setters = new Map<string, Actor>();

  constructor(deferred: Deferred, readonly origins: OriginStore) {
    this.specs = new DeferredTable(deferred, "option");
  }

  spec(name: string): Option {
    const spec = this.specs.get(name);
    if (!spec) throw new Failure(`Unknown option: ${name}`);
    return spec;
  }

  global(spec: Option): OptionValue {
    return this.globals.get(spec.name) ?? spec.default;
  }
}

export function checked(spec: Option, value: OptionValue): OptionValue {
  const refuse = (wanted: string): never => {
    throw new Failure(`${spec.name} must be ${wanted}, not ${JSON.stringify(value)}`);
  };
  const { min = 0, max = Number.MAX_SAFE_INTEGER, values } = spec;
  if (typeof value !== typeof spec.default) refuse(`a ${typeof spec.default}`);
  if (typeof value === "number") {
    if (!Number.isInteger(value)) refuse("a whole number");
    if (value < min) refuse(`at least ${min}`);
    if (value > max) refuse(`at most ${max}`);
  }
  if (values && !values.includes(value as string)) refuse(`one of ${values.join(", ")}`);
  return spec.check ? spec.check(value) : value;
}

/** The options of one buffer or window. */
export class LocalOptions {
  /** @internal */
  readonly values = new Map<string, OptionValue>();
  /** @internal */
  readonly setters = new Map<string, Actor>();
  readonly #store: OptionStore;
  readonly #kind: "buffer" | "window";
  readonly #changed: (name: string, value: OptionValue) => void;

  /** @internal */
  constructor(
    store: OptionStore,
    kind: "buffer" | "window",
    changed: (name: string, value: OptionValue) => void,
  ) {
    this.#store = store;
    this.#kind = kind;
    this.#changed = changed;
  }

  /** Its own value if it has one, else the global one. */
  get<K extends string>(name: K): ValueOf<K> {
    const store = this.#store, spec = store.spec(name);
    return (this.values.get(spec.name) ?? store.global(spec)) as ValueOf<K>;
  }

  /** Gives it a value of its own, as `:setlocal` does. */
  set<K extends string>(name: K, value: ValueOf<K>): void {
    const spec = this.#store.spec(name), kind = this.#kind;
    if (spec.local !== kind) throw new Failure(`${spec.name} cannot be set for one ${kind}`);
    this.values.set(spec.name, checked(spec, value));
    this.setters.set(spec.name, this.#store.origins.now());
    this.#changed(spec.name, this.get(spec.name));
  }
}
