// The path of a key: the `keypress` event, the maps, then a waiting task or else the bindings.
import type { Call, CommandStore, Run } from "../commands.ts";
import type { Deferred } from "../deferred.ts";
import type { Emitter } from "../events.ts";
import { Failure, Interrupted } from "../failure.ts";
import type { System } from "../system.ts";
import type { Window } from "../view/window.ts";
import type { Binding, KeyMapping, Stroke } from "./bindings.ts";
import { Keymap, match } from "./keymap.ts";

import type { ModeStore } from "./modes.ts";
import { isPrintable, type Key, type KeyInput, withoutMeta } from "./notation.ts";
import { isTask, type Task } from "./task.ts";
import { type QueuedKey, Typeahead } from "./typeahead.ts";
import { WaitingKeys } from "./waiting-keys.ts";

interface Context {
  readonly system: Pick<System, "after">;
  readonly deferred: Deferred;
  readonly events: Emitter;
  readonly commands: CommandStore;
  readonly modes: ModeStore;
  readonly window: Window;
  readonly ended: boolean;
  vetoes: number;
  turn(run: () => unknown): void;
  guard(run: () => unknown): void;
  watch<T>(result: T): T;
  report(error: unknown): void;
  checkpoint(): void;
  invalidate(): void;
}

/** A `KeyRequest`, with the kinds that only `e.keys.stroke` and `e.keys.wait` make. */
export interface Request {
  readonly maps?: string;
  readonly literal?: boolean;
  readonly stroke?: boolean;
  readonly promise?: Promise<unknown>;
}

interface Reader {
  readonly task: Task<unknown>;
  readonly request: Request;
}

/** The user's keys have one of these, and each `e.keys.run` has its own. */
class Level {
  readonly queue = new Typeahead();
  /** Tasks that wait for keys. The last gets them. */
  readonly readers: Reader[] = [];
  failed = false;
}

const NO_ARGS: readonly unknown[] = [];
const PLAIN: Request = {};
const MAX_MAP_DEPTH = 1000;
const MAX_NESTING = 200;

export class Input {
  readonly bindings = new Keymap<Binding>();
  readonly maps = new Keymap<KeyMapping>();
  readonly waitingKeys: WaitingKeys;
  last: QueuedKey = { key: "", typed: false, remap: false };
  stroke: Stroke | undefined;
  readonly #root = new Level();
  level = this.#root;
  #nesting = 0;
  #typed: KeyInput[] = [];
  #nextTyped = 0;
  #busy = false;
  #mapDepth = 0;
  #cancelTimeout: (() => void) | undefined;
  readonly #waits = new Map<Task<unknown>, { done: Promise<void>; readers: number }>();
  #question: PromiseWithResolvers<void> | undefined;

  constructor(private readonly context: Context) {
    this.waitingKeys = new WaitingKeys(context.deferred, this.bindings);
  }

  /** Whether a command has begun and not ended. */
  get midCommand(): boolean {
    return this.#root.readers.length > 0 || this.#waits.size > 0;
  }

  /** Whether keys are held back for a promise. They are not while what it waits for asks for keys. */
  get isWaiting(): boolean {
    if (this.#waits.size === 0) return false;
    for (const { readers } of this.#waits.values()) {
      if (this.#root.readers.length <= readers) return true;
    }
    return false;
  }

  get typedAhead(): boolean {
    return this.#nextTyped < this.#typed.length;
  }

  /** Resolves when a task next waits for the user's keys. */
  nextQuestion(): Promise<void> {
    return (this.#question ??= Promise.withResolvers()).promise;
  }

  /** Queues keys for `pump`. */
  type(keys: readonly KeyInput[]): void {
    for (const key of keys) this.#typed.push(key);
    this.context.invalidate();
  }

  /** Handles all keys that can be handled now. */
  pump(): void {
    if (this.#busy || this.#nesting > 0) return;
    this.#busy = true;
    try {
      if (!this.#root.queue.isEmpty && !this.#cancelTimeout) this.#drainRoot(false);
      while (this.#nextTyped < this.#typed.length && !this.isWaiting && !this.context.ended) {
        this.#press(this.#typed[this.#nextTyped++]);
      }
      if (this.#nextTyped >= this.#typed.length) {
        this.#typed = [];
        this.#nextTyped = 0;
      }
    } finally {
      this.#busy = false;
    }
  }

  /** Resolves when no task waits for a promise, and the keys behind it are handled. */
  async settled(): Promise<void> {
    while (this.isWaiting) {
      await Promise.race([
        this.nextQuestion(),
        ...[...this.#waits.values()].map(({ done }) => done),
      ]);
    }
  }

  /** Settles an ambiguous sequence as if its time had run out. */
  timeOut(): void {
    this.#busy = true;
    this.#drainRoot(true);
    this.#busy = false;
    this.pump();
  }

  /** Drops every waiting key, and ends every task. */
  interrupt(): void {
    this.#typed = [];
    this.#root.queue.clear();
    this.cancel(this.#root);
  }

  cancel(level = this.level): void {
    level.queue.dropUntyped();
    const tasks = level.readers.splice(0).map(({ task }) => task);
    if (level === this.#root) {
      tasks.push(...this.#waits.keys());
      this.#waits.clear();
    }
    for (const task of tasks.reverse()) this.context.guard(() => task.return(undefined));
  }

  feed(keys: readonly (Key | KeyInput)[], remap: boolean, times: number): void {
    const queued = keys.map((key) =>
      typeof key === "string" ? { key, remap, typed: false } : { ...key, remap, typed: false }
    );
    this.level.queue.prepend(queued, times);
    this.context.invalidate();
  }

  run(keys: readonly Key[], remap: boolean): boolean {
    if (this.#nesting >= MAX_NESTING) throw new Failure("Keys that run keys are nested too deeply");
    const outer = this.level, level = this.level = new Level();
    this.#nesting++;
    try {
      this.feed(keys, remap, 1);
      this.#drain(level, true);
    } finally {
      if (level.readers.length > 0) this.cancel(level);
      this.level = outer;
      this.#nesting--;
    }
    return !level.failed;
  }

  /** Runs a task until it first waits. Returns its result if it never does. */
  start(task: Task<unknown>): unknown {
    return this.#step(task, "");
  }

  #step(task: Task<unknown>, key: Key): unknown {
    const { readers } = this.level, below = readers.length, rootReaders = this.#root.readers.length;
    const { done, value } = task.next(key);
    if (done) return value;
    const request = value as Request | undefined ?? PLAIN;
    if (request.promise) return this.#wait(task, request.promise, rootReaders);
    // A task that it started meanwhile is the more recent question, so that stays on top.
    if (below === readers.length) readers.push({ task, request });
    else readers.splice(below, 0, { task, request });
    this.#question?.resolve();
    this.#question = undefined;
  }

  #wait(task: Task<unknown>, promise: Promise<unknown>, readers: number): void {
    const resume = () => {
      if (!this.#waits.delete(task)) return;
      this.context.turn(() => this.#attempt(this.#root, () => this.#step(task, "")));
      this.pump();
    };
    this.#waits.set(task, { done: promise.then(resume, resume), readers });
  }

  #press(input: KeyInput): void {
    const plain = input.key.length > 4 ? withoutMeta(input.key) : undefined;
    if (plain !== undefined && !this.#wantsMeta(input.key)) {
      this.#typed.splice(this.#nextTyped, 0, { key: "<Esc>" }, { ...input, key: plain });
      return;
    }
    this.context.turn(() => {
      if (this.context.events.emit("keypress", input).defaultPrevented) this.context.vetoes++;
      else this.#root.queue.append({ ...input, typed: true, remap: true });
      this.#drainRoot(false);
      this.context.events.emit("afterkey", input);
    });
  }

  #wantsMeta(key: Key): boolean {
    const { modes } = this.context;
    const mode = this.#root.readers.at(-1)?.request.maps ?? modes.current;
    if (modes.table.get(mode)?.meta) return true;
    const keys = [...this.#root.queue.keys(), key];
    return [this.bindings, this.maps].some((keymap) =>
      [keys, [key]].some((tried) => {
        const found = this.find<Binding | KeyMapping>(keymap, mode, (index) => tried[index]);
        return found.incomplete || found.entry?.keys.length === tried.length;
      })
    );
  }

  find<T extends Binding | KeyMapping>(
    keymap: Keymap<T>,
    mode: string,
    keyAt: (index: number) => Key | undefined,
  ): ReturnType<typeof match<T>> {
    const isBindings = keymap as unknown === this.bindings, { modes, window } = this.context;
    if (isBindings) this.waitingKeys.prepare(keyAt(0));
    const found = match(keymap.layers(modes.chain(mode), window.buffer), keyAt);
    return isBindings && this.waitingKeys.replace(found.entry as Binding)
      ? this.find(keymap, mode, keyAt)
      : found;
  }

  /** The keys that lead on from a prefix to a binding or a map. No waiting block is run. */
  following(mode: string, prefix: readonly Key[]): Key[] {
    const { modes, window } = this.context;
    this.waitingKeys.prepare(prefix[0]);
    const keys = [this.bindings, this.maps].flatMap((keymap) =>
      keymap.layers(modes.chain(mode), window.buffer).flatMap((trie) => trie.following(prefix))
    );
    return [...new Set(keys)];
  }

  #drainRoot(timedOut: boolean): void {
    this.#cancelTimeout?.();
    this.#cancelTimeout = undefined;
    this.context.turn(() => this.#drain(this.#root, timedOut));
  }

  #drain(level: Level, timedOut: boolean): void {
    let stalled = false;
    const advance = () => stalled = !this.#advance(level, timedOut);
    while (!stalled && !level.queue.isEmpty && !this.context.ended) {
      if (level === this.#root && this.isWaiting) return;
      this.#attempt(level, advance);
    }
  }

  #attempt(level: Level, run: () => void): void {
    try {
      run();
    } catch (error) {
      if (error instanceof Interrupted) throw error;
      level.failed = true;
      level.queue.dropUntyped();
      this.#mapDepth = 0;
      this.context.report(error);
    }
  }

  /** Handles the next key or sequence. Returns false if that needs more keys. */
  #advance(level: Level, timedOut: boolean): boolean {
    this.context.checkpoint();
    const { queue, readers } = level, reader = readers.at(-1);
    const mode = reader ? reader.request.maps : this.context.modes.current;
    if (mode !== undefined && this.maps.all.size > 0 && queue.at(0)!.remap) {
      const { entry, incomplete } = this.find(this.maps, mode, queue.mappableAt);
      if (incomplete && !timedOut) return this.#stall(true);
      if (entry) return this.#expand(queue, entry);
      if (incomplete) queue.prepend([{ ...queue.shift(), remap: false }]);
    }
    this.#mapDepth = 0;
    if (reader && !reader.request.stroke) {
      const urgent = !reader.request.literal && this.#urgent(queue.keyAt(0)!);
      if (urgent) this.execute(urgent.run, this.#take(queue, urgent));
      else this.#step(readers.pop()!.task, (this.last = queue.shift()).key);
      return true;
    }
    const { entry, incomplete, examined } = this.find(this.bindings, mode!, queue.keyAt);
    const fallback = this.context.modes.table.get(mode!)?.fallback;
    const typesItself = fallback !== undefined && isPrintable(queue.keyAt(0)!);
    if (incomplete && !(timedOut && (entry || typesItself))) {
      return this.#stall(!!entry || typesItself);
    }
    if (!entry && !typesItself && examined > 1 && this.#urgent(queue.keyAt(examined - 1)!)) {
      // The unfinished sequence before such a key is given up.
      this.#take(queue, undefined, examined - 1);
      return true;
    }
    const call = this.#take(queue, entry, typesItself ? 1 : examined);
    const run = entry?.run ?? fallback;
    if (reader && !entry?.always) {
      this.stroke = this.#strokeOf(entry, run, call);
      this.#step(readers.pop()!.task, this.last.key);
    } else this.execute(run, call);
    return true;
  }

  #strokeOf(binding: Binding | undefined, run: string | Run | undefined, call: Call): Stroke {
    return { keys: call.keys, args: call.args, binding, run: () => this.#asTask(run, call) };
  }

  /** The key's binding, if that runs whatever else is going on. */
  #urgent(key: Key): Binding | undefined {
    if (isPrintable(key)) return undefined;
    const { entry } = this.find(this.bindings, this.context.modes.current, (index) => [key][index]);
    return entry?.always ? entry : undefined;
  }

  #take(queue: Typeahead, binding: Binding | undefined, unbound = 1): Call {
    const keys: Key[] = new Array(binding?.keys.length ?? unbound);
    for (let i = 0; i < keys.length; i++) keys[i] = (this.last = queue.shift()).key;
    return { keys, args: binding?.args ?? NO_ARGS };
  }

  #invoke(run: string | Run | undefined, call: Call): unknown {
    if (run === undefined) {
      const { events, modes } = this.context, { typed, mouse } = this.last;
      if (typed && !mouse) events.announce("unbound", { keys: call.keys, mode: modes.current });
      throw new Failure();
    }
    return typeof run === "string" ? this.context.commands.invoke(run, call) : run(call);
  }

  execute(run: string | Run | undefined, call: Call): void {
    const result = this.#invoke(run, call);
    this.context.watch(isTask(result) ? this.start(result) : result);
  }

  *#asTask(run: string | Run | undefined, call: Call): Task<unknown> {
    const result = this.#invoke(run, call);
    return isTask(result) ? yield* result : this.context.watch(result);
  }

  #expand(queue: Typeahead, map: KeyMapping): true {
    const { keys, recursive } = map;
    for (const _ of keys) queue.shift();
    const to = map.compute?.() ?? map.to;
    if (++this.#mapDepth > MAX_MAP_DEPTH) throw new Failure("Recursive mapping");
    // As in vi, a map that starts with its own keys does not set itself off again there.
    const startsWithItself = keys.every((key, i) => to[i] === key);
    queue.prepend(to.map((key, i) => (
      { key, typed: false, remap: recursive && !(i === 0 && startsWithItself) }
    )));
    return true;
  }

  #stall(timed: boolean): false {
    const { options } = this.context.window;
    if (timed && options.get("timeout")) {
      this.#cancelTimeout = this.context.system.after(
        options.get("timeoutlen"),
        () => this.timeOut(),
      );
    }
    return false;
  }
}
