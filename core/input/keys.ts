import type { Run } from "../commands.ts";
import type { Deferred } from "../deferred.ts";
import type { LocalOptions } from "../option-store.ts";
import type { OriginStore } from "../origins.ts";
import type { Dispose, Scope } from "../scope.ts";
import type { Binding, BindOptions, KeyMapping, MapOptions, Stroke } from "./bindings.ts";
import type { Input, Request } from "./input.ts";
import { type KeyEntry, type Layer, layerName } from "./keymap.ts";
import type { ModeStore } from "./modes.ts";
import { formatKeys, type Key, type KeyInput, parseKeys } from "./notation.ts";
import type { Task } from "./task.ts";
import type { QueuedKey } from "./typeahead.ts";

interface Context {
  readonly input: Input;
  readonly deferred: Deferred;
  readonly origins: OriginStore;
  readonly modes: ModeStore;
  readonly window: { readonly options: LocalOptions };
}

/** Keys in Vim's notation, such as `"<C-w>v"`, or already parsed. Bindings and maps know `<Leader>`. */
export type KeySequence = string | readonly Key[];

function parsed(keys: KeySequence): readonly Key[] {
  if (typeof keys === "string") return parseKeys(keys);
  if (Array.isArray(keys)) return keys;
  throw new TypeError(`Not a key sequence: ${keys}`);
}

function at(modes: string | readonly string[], keys: readonly Key[], layer: Layer) {
  const names = [modes].flat().map((mode) => layerName(mode, layer));
  const wanted = formatKeys(keys);
  return (entry: KeyEntry): boolean =>
    names.includes(layerName(entry.mode, entry)) && formatKeys(entry.keys) === wanted;
}

/** `e.keys`: what keys do, and ways to read and to send them. The mode `"*"` means every mode. */
export class Keys {
  readonly #context: Context;
  readonly #scope: Scope;

  /** @internal */
  constructor(context: Context, scope: Scope) {
    this.#context = context;
    this.#scope = scope;
  }

  /** Makes keys run a command or a function, hiding what they did before. */
  bind(
    modes: string | readonly string[],
    keys: KeySequence,
    run: string | Run,
    options: BindOptions = {},
  ): Dispose {
    if (typeof run !== "string" && typeof run !== "function") {
      throw new TypeError(`Bind ${keys} to a command's name or a function, not ${run}`);
    }
    const trigger = this.#trigger(keys),
      owner = this.#scope.name,
      { input, deferred, origins } = this.#context;
    return this.#each(modes, (mode) => {
      if (!options.buffer) deferred.noteKeys(mode, trigger, options.filetype);
      const binding = origins.defined({ mode, keys: trigger, run, owner, ...options }, this.#scope);
      return input.bindings.add(binding, deferred.stamp());
    });
  }

  /** Makes keys stand for other keys, replacing any map of the same keys in the same layer. */
  map(
    modes: string | readonly string[],
    keys: KeySequence,
    to: KeySequence,
    { recursive = false, ...layer }: MapOptions = {},
  ): Dispose {
    const common = {
      ...layer,
      keys: this.#trigger(keys),
      to: this.#withLeader(to),
      owner: this.#scope.name,
    };
    this.unmap(modes, keys, layer);
    return this.#each(
      modes,
      (mode) =>
        this.#context.input.maps.add(
          this.#context.origins.defined({ ...common, recursive, mode }, this.#scope),
          this.#context.deferred.stamp(),
        ),
    );
  }

  /** Removes a map, whoever made it. Returns whether there was one. */
  unmap(modes: string | readonly string[], keys: KeySequence, layer: Layer = {}): boolean {
    return this.#context.input.maps.removeWhere(at(modes, this.#withLeader(keys), layer));
  }

  /** Every binding, hidden ones included, oldest first. */
  bindings(): Binding[] {
    const { input } = this.#context;
    input.waitingKeys.replaceAll();
    return input.bindings.list();
  }

  /** Every map, oldest first. */
  maps(): KeyMapping[] {
    return this.#context.input.maps.list();
  }

  /** What exactly these keys do in a mode, in the current buffer. */
  lookup(
    mode: string,
    keys: KeySequence,
  ): { binding?: Binding; map?: KeyMapping; isPrefix: boolean } {
    const { input } = this.#context, list = parsed(keys);
    const bound = input.find(input.bindings, mode, (index) => list[index]);
    const mapped = input.find(input.maps, mode, (index) => list[index]);
    return {
      binding: bound.entry?.keys.length === list.length ? bound.entry : undefined,
      map: mapped.entry?.keys.length === list.length ? mapped.entry : undefined,
      isPrefix: bound.incomplete || mapped.incomplete,
    };
  }

  /** The keys that can come next after a prefix, in the current buffer. `lookup` tells what each does. */
  following(mode: string, prefix: KeySequence): Key[] {
    return this.#context.input.following(mode, this.#trigger(prefix));
  }

  /** Sends keys as if the user typed them, once the current command and the keys before them are done. */
  type(keys: KeySequence): void {
    this.#context.input.type(parsed(keys).map((key) => ({ key })));
  }

  /**
   * Makes keys the next to be read, as a macro does. A command that fails drops the rest.
   * Maps apply to them, unless `remap` is false.
   */
  feed(keys: string | readonly (Key | KeyInput)[], { remap = true, times = 1 } = {}): void {
    this.#context.input.feed(typeof keys === "string" ? parseKeys(keys) : keys, remap, times);
  }

  /**
   * Runs keys now, apart from all other input, and returns false if a command failed. That drops
   * the keys after it. A command that still wants keys at the end is cancelled. Maps apply only
   * if `remap` is true.
   */
  run(keys: KeySequence, { remap = false } = {}): boolean {
    return this.#context.input.run(parsed(keys), remap);
  }

  /** Drops the keys that maps and macros have left to run. */
  flush(): void {
    this.#context.input.level.queue.dropUntyped();
  }

  /** Like `flush`, and also ends every command that waits for a key. */
  cancel(): void {
    this.#context.input.cancel();
  }

  /** Starts a task from ordinary code. Returns its result if it ends without waiting. */
  start<T>(task: Task<T>): T | undefined {
    return this.#context.input.start(task) as T | undefined;
  }

  /** Reads keys through a mode's maps and bindings, and returns them without running them. */
  *stroke(mode: string): Task<Stroke> {
    const request: Request = { maps: mode, stroke: true };
    yield request;
    return this.#context.input.stroke!;
  }

  /** Waits for a promise inside a task. Keys typed meanwhile wait too, and keep their order. */
  *wait<T>(promise: Promise<T>): Task<T> {
    const settled = Promise.allSettled([promise]);
    let outcome!: PromiseSettledResult<T>;
    const request: Request = { promise: settled.then(([result]) => outcome = result) };
    yield request;
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  }

  /** The key that was read last, with the text of a paste or the place of a click. */
  get last(): QueuedKey {
    return this.#context.input.last;
  }

  /** The keys that wait to be read: the start of a sequence, or the rest of a macro. */
  get pending(): Key[] {
    return this.#context.input.level.queue.keys();
  }

  /** Whether more typed keys are waiting, so that no frame will show what this one does. */
  get typedAhead(): boolean {
    return this.#context.input.typedAhead;
  }

  /** Whether a command that the user began is still waiting, for a key or for a promise. */
  get midCommand(): boolean {
    return this.#context.input.midCommand;
  }

  #withLeader(keys: KeySequence): readonly Key[] {
    if (typeof keys !== "string" || keys.length < 8 || !/<leader>/i.test(keys)) return parsed(keys);
    const leader = parseKeys(this.#context.window.options.get("mapleader"));
    return keys.split(/<leader>/i).flatMap((
      part,
      i,
    ) => [...i > 0 ? leader : [], ...parseKeys(part)]);
  }

  #trigger(keys: KeySequence): readonly Key[] {
    const list = this.#withLeader(keys);
    if (list.length === 0) throw new RangeError("A binding or a map needs at least one key");
    return list;
  }

  #each(modes: string | readonly string[], add: (mode: string) => Dispose): Dispose {
    const names = typeof modes === "string" ? [modes] : modes;
    // A mode may be declared later, so only Vim's one-letter names are sure to be mistakes.
    for (const name of names) {
      if (name.length > 1 || name === "*" || this.#context.modes.table.get(name)) continue;
      throw new RangeError(`Name a mode in full, such as "normal", not "${name}"`);
    }
    const undo = names.map(add);
    return this.#scope.own(() => undo.forEach((dispose) => dispose()));
  }
}
