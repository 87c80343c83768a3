// Registration that waits until one of its names is reached.
//
// A block is a function that registers things. An editor without an index runs each block at once,
// and notes what it registers. The build keeps those notes, and an editor that is given them leaves
// a block alone until something asks for a name that it holds.
import type { Key } from "./input/notation.ts";
import type { Dispose, Scope } from "./scope.ts";
import { Table } from "./table.ts";

/** Which blocks register what. A block's number is its place in `blocks`. */
export interface BlockIndex {
  readonly blocks: { readonly name: string; readonly parent?: number }[];
  /** By kind, such as `"command"`, and then by name. */
  readonly names: Record<string, Record<string, number[]>>;
  /** Bindings, by their first key. */
  readonly keys: Record<Key, IndexedKeys[]>;
}

export type IndexedKeys = [block: number, mode: string, keys: readonly Key[], filetype?: string];

interface Block {
  readonly stamp: number;
  /** Gone once it has run. */
  run: (() => void) | undefined;
  followers?: (() => void)[];
}

const own = <T>(record: Record<string, T> | undefined, name: string): T | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined;

export class Deferred {
  readonly index: BlockIndex;
  /** Grows whenever a block that was waiting is gone, or a new one waits. */
  version = 0;
  readonly #isNoting: boolean;
  readonly #numbers: Map<string, number>;
  readonly #declared: (Block | undefined)[] = [];
  /** The block that is running. */
  #current: number | undefined;
  #clock = 0;

  /** `guard` runs a block to its end, and reports what it throws. */
  constructor(index: BlockIndex | undefined, private readonly guard: (run: () => void) => void) {
    this.#isNoting = !index;
    this.index = index ?? { blocks: [], names: {}, keys: {} };
    this.#numbers = new Map(this.index.blocks.map(({ name }, number) => [name, number]));
  }

  /**
   * A number that puts registrations in order. A block's are as of when it was declared, so that
   * running late does not put it over what a script has registered since.
   */
  stamp(): number {
    const block = this.#current;
    return block === undefined || this.#isNoting
      ? ++this.#clock
      : this.stampOf(block) ?? ++this.#clock;
  }

  /** The stamp of a block that has been declared, or will be when those around it run. */
  stampOf(number: number): number | undefined {
    const { parent } = this.index.blocks[number], block = this.#declared[number];
    if (block || parent === undefined || !this.#declared[parent]?.run && this.#declared[parent]) {
      return block?.stamp;
    }
    const outer = this.stampOf(parent);
    return outer && this.#within(outer, number);
  }

  /** Declares a block, and returns a way to run it now. */
  declare(scope: Scope, name: string, register: () => void): () => void {
    const key = `${scope.name}/${name}`, parent = this.#current;
    if (this.#isNoting && !this.#numbers.has(key)) {
      this.#numbers.set(key, this.index.blocks.push({ name: key, parent }) - 1);
    }
    const number = this.#numbers.get(key);
    if (number === undefined || this.#isNoting) {
      this.#inside(number ?? parent, register);
      return () => {};
    }
    const stamp = parent === undefined ? ++this.#clock : this.#within(this.stamp(), number);
    const block = this.#declared[number] = { stamp, run: register };
    if (parent === undefined) this.version++;
    scope.own(() => {
      if (this.#declared[number] === block) this.#declared[number] = undefined;
      this.version++;
    });
    return () => this.wake(number);
  }

  /** Runs something that no block is to be taken for, such as a listener that a block sets off. */
  outside<T>(run: () => T): T {
    return this.#inside(undefined, run);
  }

  get isInside(): boolean {
    return this.#current !== undefined;
  }

  wake(number: number): void {
    const { parent } = this.index.blocks[number];
    if (!this.#declared[number] && parent !== undefined) this.wake(parent);
    const block = this.#declared[number], run = block?.run;
    if (!run) return;
    block.run = undefined;
    this.guard(() => this.#inside(number, run));
    for (const follower of block.followers ?? []) follower();
  }

  /** Calls `run` when the block that provides a service has run, which may be now. */
  follow(service: string, run: () => void): void {
    const block = own(this.index.names.service, service)?.map((number) => this.#declared[number])
      .find((block) => block?.run);
    if (block) (block.followers ??= []).push(run);
    else run();
  }

  /** Runs the blocks that hold a name: all, or those declared before the one that is running. */
  reach(kind: string, name: string, earlierOnly = false): void {
    const numbers = this.#isNoting ? undefined : own(this.index.names[kind], name);
    for (const number of numbers ?? []) {
      if (!earlierOnly || number < (this.#current ?? Infinity)) this.wake(number);
    }
  }

  reachAll(kind: string): void {
    for (const name in this.index.names[kind]) this.reach(kind, name);
  }

  /** Runs all of a plugin's blocks. */
  reachPlugin(plugin: string): void {
    if (this.#isNoting) return;
    for (const number of this.index.blocks.keys()) {
      if (this.#isOf(plugin, number)) this.wake(number);
    }
  }

  /** Whether a block that has not run would register this name. */
  holds(kind: string, name: string): boolean {
    return !!own(this.index.names[kind], name)?.some((number) => this.isWaiting(number));
  }

  isWaiting(number: number): boolean {
    const block = this.#declared[number], { parent } = this.index.blocks[number];
    return block ? !!block.run : parent !== undefined && this.isWaiting(parent);
  }

  keysStartingWith(key: Key): readonly IndexedKeys[] {
    return !this.#isNoting && own(this.index.keys, key) || [];
  }

  note(kind: string, name: string): void {
    if (!this.#isNoting || this.#current === undefined) return;
    const names = this.index.names[kind] ??= {}, numbers = own(names, name) ?? (names[name] = []);
    if (!numbers.includes(this.#current)) numbers.push(this.#current);
  }

  /** Notes that the running block asks for a service of another plugin. */
  noteNeed(plugin: string): void {
    if (this.#current !== undefined && !this.#isOf(plugin, this.#current)) {
      this.note("need", plugin);
    }
  }

  noteKeys(mode: string, keys: readonly Key[], filetype: string | undefined): void {
    if (!this.#isNoting || this.#current === undefined) return;
    this.note("keys", "");
    (this.index.keys[keys[0]] ??= []).push(
      filetype ? [this.#current, mode, keys, filetype] : [this.#current, mode, keys],
    );
  }

  #isOf(plugin: string, number: number): boolean {
    return this.index.blocks[number].name.startsWith(`${plugin}/`);
  }

  /** A block within another comes after it, and before whatever was declared next. */
  #within(outer: number, number: number): number {
    return Math.floor(outer) + (number + 1) / (this.index.blocks.length + 1);
  }

  #inside<T>(number: number | undefined, run: () => T): T {
    const outer = this.#current;
    this.#current = number;
    try {
      return run();
    } finally {
      this.#current = outer;
    }
  }
}

/** Puts an item after all of the same or a lower stamp. */
export function insertInOrder<T>(list: T[], item: T, stampOf: (item: T) => number): void {
  const stamp = stampOf(item);
  let index = list.length;
  while (index > 0 && stampOf(list[index - 1]) > stamp) index--;
  if (index === list.length) list.push(item);
  else list.splice(index, 0, item);
}

/** A table that has the entries of blocks that have not run, by running them when it is asked. */
export class DeferredTable<T> extends Table<T> {
  readonly #stamps = new Map<string, number>();

  constructor(private readonly deferred: Deferred, private readonly kind: string) {
    super();
  }

  override define(name: string, entry: T): Dispose {
    const { deferred, kind } = this;
    deferred.note(kind, name);
    deferred.reach(kind, name, true);
    if (!this.#stamps.has(name)) this.#stamps.set(name, deferred.stamp());
    const dispose = super.define(name, entry);
    deferred.reach(kind, name);
    return dispose;
  }

  override get(name: string): T | undefined {
    const entry = super.get(name);
    if (entry !== undefined) return entry;
    this.deferred.reach(this.kind, name);
    return super.get(name);
  }

  /** Whether it has a name, without running a block for it. */
  has(name: string): boolean {
    return super.get(name) !== undefined || this.deferred.holds(this.kind, name);
  }

  override values(): T[] {
    this.deferred.reachAll(this.kind);
    return [...this.#stamps].sort(([, a], [, b]) => a - b).flatMap(([name]) => {
      const entry = super.get(name);
      return entry === undefined ? [] : [entry];
    });
  }
}
