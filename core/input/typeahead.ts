import { Failure } from "../failure.ts";
import type { Key, KeyInput } from "./notation.ts";

/** A key on its way to a command. */
export interface QueuedKey extends KeyInput {
  /** Whether the user typed it, rather than a map or a macro. */
  readonly typed: boolean;
  /** Whether maps apply to it. */
  readonly remap: boolean;
}

/** Keys that come many times, kept as one entry so that a count of a billion costs nothing. */
class Repeat {
  constructor(readonly keys: readonly QueuedKey[], readonly times: number) {}
}

const LONGEST = 10_000_000;

/** The keys that wait to be handled. */
export class Typeahead {
  /** The next key is last. */
  #entries: (QueuedKey | Repeat)[] = [];

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  at(index: number): QueuedKey | undefined {
    const entries = this.#entries;
    for (let i = 0; i <= index && i < entries.length; i++) {
      const entry = entries[entries.length - 1 - i];
      if (entry instanceof Repeat) this.#unfold(entry, i);
    }
    return index < entries.length ? entries[entries.length - 1 - index] as QueuedKey : undefined;
  }

  /** Spells out one round of the repeat that has `index` keys before it. */
  #unfold({ keys, times }: Repeat, index: number): void {
    const entries = this.#entries, ahead = index > 0 ? entries.splice(-index) : [];
    entries.pop();
    this.prepend(keys, times);
    for (const key of ahead) entries.push(key);
  }

  readonly keyAt = (index: number): Key | undefined => this.at(index)?.key;

  /** Like `keyAt`, but a key that maps do not apply to matches nothing. */
  readonly mappableAt = (index: number): Key | undefined => {
    const entry = this.at(index);
    return entry && (entry.remap ? entry.key : "");
  };

  shift(): QueuedKey {
    this.at(0);
    return this.#entries.pop() as QueuedKey;
  }

  append(key: QueuedKey): void {
    this.#entries.unshift(key);
  }

  prepend(keys: readonly QueuedKey[], times = 1): void {
    if (keys.length === 0 || times < 1) return;
    if (this.#entries.length > LONGEST) throw new Failure("A map or macro keeps adding keys");
    if (times > 1) this.#entries.push(new Repeat(keys, times - 1));
    for (let i = keys.length - 1; i >= 0; i--) this.#entries.push(keys[i]);
  }

  /** Drops what maps and macros put here, and keeps what was typed. */
  dropUntyped(): void {
    this.#entries = this.#entries.filter((entry) => "typed" in entry && entry.typed);
  }

  keys(): Key[] {
    if (this.#entries.length === 0) return [];
    return this.#entries.flatMap((entry) => "key" in entry ? entry.key : []).reverse();
  }

  clear(): void {
    this.#entries = [];
  }
}
