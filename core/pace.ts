import { Interrupted } from "./failure.ts";
import type { System } from "./system.ts";

const PROGRESS_AFTER = 500, PROGRESS_EVERY = 200;
/** Once memory is short, work that needs less than this can still be done: undoing and saving. */
const MODEST = 256e6;

/** Keeps watch over the work of one turn: for Ctrl-C, for memory, and for when to show progress. */
export class Pace {
  /** Above 0 while work must not be stopped. */
  shielded = 0;
  /** An interruption that a listener received, and that the command around it is to get. */
  postponed: Interrupted | undefined;
  #began = 0;
  /**
   * By `Date.now`, which costs a macro's every key a fraction of what `performance.now` would, but
   * can be set back.
   */
  #quietSince = 0;
  #quietFor = Infinity;
  #memoryBefore: number | undefined;

  constructor(private readonly system: System) {}

  begin(): void {
    this.#began = performance.now();
    this.#quietSince = Date.now();
    this.#quietFor = PROGRESS_AFTER;
    this.#memoryBefore = undefined;
  }

  end(): void {
    this.#quietFor = Infinity;
    this.postponed = undefined;
  }

  /** Throws if the work should stop, and returns whether it is time to show progress. */
  check(): boolean {
    if (this.shielded > 0) return false;
    const { postponed } = this;
    this.postponed = undefined;
    if (postponed || this.system.interrupted(this.#began)) throw postponed ?? new Interrupted();
    if (Math.abs(Date.now() - this.#quietSince) < this.#quietFor) return false;
    this.#quietSince = Date.now();
    this.#quietFor = PROGRESS_EVERY;
    const { used, limit } = this.system.memory();
    if (used > limit && used > (this.#memoryBefore ?? used) + MODEST) {
      throw new Interrupted(
        `Stopped: this needs more than ${(limit / 1e9).toFixed(1)} GB of memory`,
      );
    }
    this.#memoryBefore ??= used;
    return true;
  }
}
