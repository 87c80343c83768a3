import type { Change } from "../change.ts";
import { Encoder, MORE } from "./records.ts";

/** The most that is written between two keys. The rest waits, and a save may make it needless. */
export const SLICE = 1 << 18;
const RECORD_SIZE = 32;

/** Changes and ready-made records on their way into one log, a slice at a time. */
export class Stream {
  #pending: (Change | string)[] = [];
  #pendingSize = 0;
  #outgoing: Generator<string> | undefined;
  readonly #encoder = new Encoder();

  get hasPending(): boolean {
    return this.#pending.length > 0 || !!this.#outgoing;
  }

  /** Whether there is so little to write that it need not wait for the end of the burst of keys. */
  get isLight(): boolean {
    return !this.#outgoing && this.#pendingSize <= SLICE;
  }

  /** Whether some text could not be read when its turn came. */
  get hasGap(): boolean {
    return this.#encoder.hasGap;
  }

  add(item: Change | string): void {
    this.#pending.push(item);
    if (typeof item !== "string") this.#pendingSize += item.inserted.size + RECORD_SIZE;
  }

  /** Puts a change before all others, none of which has been taken yet. */
  prepend(change: Change): void {
    this.#pending.unshift(change);
  }

  /** The next slice of records. `filler` is a harmless one, to show that nothing is missing. */
  take(filler: () => string): string[] {
    const resumed = !!this.#outgoing;
    if (!this.#outgoing) {
      this.#outgoing = recordsOf(this.#pending, this.#encoder);
      this.#pending = [];
      this.#pendingSize = 0;
    }
    const batch: string[] = [];
    for (let size = 0; this.#outgoing && size < SLICE;) {
      const { done, value } = this.#outgoing.next();
      if (done) this.#outgoing = undefined;
      else size += batch[batch.push(value) - 1].length;
    }
    if (this.hasPending) batch.push(MORE);
    else if (resumed && batch.length === 0) batch.push(filler());
    return batch;
  }
}

function* recordsOf(items: readonly (Change | string)[], encoder: Encoder): Generator<string> {
  for (const item of items) {
    if (typeof item === "string") yield item;
    else yield* encoder.records(item);
  }
}
