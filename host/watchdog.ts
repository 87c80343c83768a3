import { type Cancel, every } from "../term/timers.ts";
import { Word } from "./protocol.ts";

/** How long an editor may ignore Ctrl-C before it counts as hung: pressed once, and pressed again. */
const AFTER_ONE = 2000, AFTER_MORE = 400;
/** Where Ctrl-C is a key, presses come in bursts: how long until one interrupts, and until three end it. */
const AS_KEY = { interrupts: 2000, ends: 5000, presses: 3 };
const CHECK_EVERY = 50;

/** Tells the editor of Ctrl-C even while it is busy, and notices when it no longer answers. */
export class Watchdog {
  /** The presses that end a hung editor. */
  patience = 1;
  /** The input numbers of the presses that the editor has not got to. */
  #presses: number[] = [];
  #lastHandled = 0;
  #stuckFor = 0;
  #timer: Cancel | undefined;

  constructor(private readonly words: Int32Array, private readonly onHung: () => void) {}

  get isPressed(): boolean {
    const handled = Atomics.load(this.words, Word.handled);
    this.#presses = this.#presses.filter((number) => number > handled);
    return this.#presses.length > 0;
  }

  press(number: number): void {
    if (!this.isPressed) {
      if (!this.#isKey) Atomics.store(this.words, Word.interrupt, number);
      this.#stuckFor = 0;
    }
    this.#presses.push(number);
    this.#timer ??= every(CHECK_EVERY, () => this.#check());
  }

  /** The editor is putting text in safety, which can take long and must not be cut short. */
  excuse(): void {
    this.#stuckFor = 0;
  }

  get #isKey(): boolean {
    return Atomics.load(this.words, Word.interruptIsKey) === 1;
  }

  // Counts ticks and not the clock, so that time the host itself spent blocked is not held against it.
  #check(): void {
    if (!this.isPressed) {
      this.#timer?.();
      this.#timer = undefined;
      return;
    }
    const handled = Atomics.load(this.words, Word.handled), { length } = this.#presses;
    const isExcused = handled !== this.#lastHandled || Atomics.load(this.words, Word.away) === 1;
    this.#stuckFor = isExcused ? 0 : this.#stuckFor + CHECK_EVERY;
    this.#lastHandled = handled;
    const { interrupts, ends, presses } = this.#isKey
      ? AS_KEY
      : { interrupts: 0, ends: length > 1 ? AFTER_MORE : AFTER_ONE, presses: this.patience };
    if (this.#stuckFor >= interrupts) Atomics.store(this.words, Word.interrupt, this.#presses[0]);
    if (length >= presses && this.#stuckFor >= ends) this.onHung();
  }
}
