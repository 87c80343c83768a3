import { countBreaks, displayWidth, type Message } from "../../../core/mod.ts";
import { wrap } from "../../text/mod.ts";

/** One screen row of a message. */
interface OutputRow {
  readonly text: string;
  readonly kind: Message["kind"];
}

interface Entry {
  readonly message: Message;
  /** Stands for the command that said it. */
  readonly source: unknown;
  /** It has been on the screen. */
  seen: boolean;
  /** A key has been typed since. */
  old: boolean;
}

/** Beyond this many characters the oldest messages go, so that `:g/./p` cannot fill the memory. */
const LARGEST = 20e6;
const sizeOf = ({ text }: Message): number => text.length + 50;

/** The messages that belong on the screen together. */
export class Output {
  #entries: Entry[] = [];
  #size = 0;
  /** The rows of the entries before `next`. Wrapping waits until someone looks that far. */
  #wrapped = { width: 0, next: 0, rows: [] as OutputRow[] };

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  /** Whether the message line cannot show it all. That abridges a mere note. */
  overflows(width: number): boolean {
    if (this.#entries.length !== 1) return this.#entries.length > 1;
    const { text, kind } = this.#entries[0].message;
    return countBreaks(text) > 0 || kind !== "info" && displayWidth(text) > width;
  }

  /** A note of one line gives way to the next command's, as when a macro runs `:s` many times. */
  add(message: Message, source: unknown): void {
    if (message.text === "" && message.kind !== "output") return;
    const last = this.#entries.at(-1);
    if (last && last.message.kind !== "output") {
      const { text, kind } = last.message;
      const isNote = kind !== "error" && !text.includes("\n");
      const isPast = last.source !== source || last.seen && kind === "info";
      if (text === message.text || isNote && isPast) this.#pop();
    }
    this.#entries.push({ message, source, seen: false, old: false });
    this.#size += sizeOf(message);
    if (this.#size > LARGEST) this.#keep(this.#entries.slice(this.#entries.length >> 1));
  }

  markSeen(): void {
    for (let i = this.#entries.length - 1; this.#entries[i]?.seen === false; i--) {
      this.#entries[i].seen = true;
    }
  }

  markOld(): void {
    for (let i = this.#entries.length - 1; this.#entries[i]?.old === false; i--) {
      this.#entries[i].old = true;
    }
  }

  /** Drops what was said before the last key, except errors that were never on the screen. */
  dropOld(): void {
    if (!this.#entries[0]?.old) return;
    this.#keep(this.#entries.filter((it) => !it.old || !it.seen && it.message.kind === "error"));
  }

  clear(): void {
    this.#keep([]);
  }

  /** Its rows: all of them, or at least as many as are wanted. */
  rows(width: number, wanted = Infinity): readonly OutputRow[] {
    if (this.#wrapped.width !== width) this.#wrapped = { width, next: 0, rows: [] };
    const wrapped = this.#wrapped;
    while (wrapped.rows.length < wanted && wrapped.next < this.#entries.length) {
      const { text: whole, kind } = this.#entries[wrapped.next++].message;
      for (const line of whole.split("\n")) {
        for (const text of wrap(line, width)) wrapped.rows.push({ text, kind });
      }
    }
    return wrapped.rows;
  }

  #pop(): void {
    this.#size -= sizeOf(this.#entries.pop()!.message);
    if (this.#wrapped.next > this.#entries.length) this.#wrapped.width = 0;
  }

  #keep(entries: Entry[]): void {
    this.#entries = entries;
    this.#size = entries.reduce((sum, { message }) => sum + sizeOf(message), 0);
    this.#wrapped.width = 0;
  }
}
