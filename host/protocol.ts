// What passes between the host and the editor's Worker. The editor posts a request and sleeps on
// shared memory until the host has written the reply there.
import type { KeyInput } from "../core/input/notation.ts";
import type { Caller } from "../core/system.ts";

/** Indexes into the shared words. */
export const Word = {
  /** A `Reply`. */
  reply: 0,
  /** The bytes of the reply that are in the data area. */
  length: 1,
  /** The bytes of the reply that are still to be fetched. */
  remaining: 2,
  /** The number of the oldest input that is a Ctrl-C and has not been handled. */
  interrupt: 3,
  /** The number of the last input that the editor has finished with. */
  handled: 4,
  /** 1 while the terminal is not the editor's to draw on. */
  away: 5,
  /** An `Ahead`. */
  ahead: 6,
  /** A `Reader`, or the number of the input after which the editor may read. */
  reader: 7,
  /** How many reads of the terminal the editor has begun. */
  reads: 8,
  /** 1 while Ctrl-C is a key like any other, as in a terminal's window. */
  interruptIsKey: 9,
} as const;

export const Reply = { none: 0, json: 1, bytes: 2, failure: 3, interrupted: 4 } as const;

/** How the reading ahead that the editor asked for stands. */
export const Ahead = { asked: 0, ready: 1, failed: 2 } as const;

/** Who reads the terminal. `editor` means that a read of its own is under way. */
export const Reader = { host: 0, editor: -1 } as const;

/** What the channel's `typed` holds where nothing was read. UTF-8 has no such byte. */
export const UNTYPED = 0xff;

export const DATA_SIZE = 1 << 20;
const WORDS_SIZE = 64, TYPED_SIZE = 256;

export class Channel {
  readonly words: Int32Array;
  readonly data: Uint8Array;
  /** Where the host puts the next part of a file, while the editor works on the one before. */
  readonly ahead: Uint8Array;
  /** The editor fills one of these with bytes for a file or a job, while the host takes the other. */
  readonly outgoing: readonly Uint8Array[];
  /** What the editor has read from the terminal itself, and not yet taken. */
  readonly typed: Uint8Array;

  constructor(readonly memory = new SharedArrayBuffer(WORDS_SIZE + 4 * DATA_SIZE + TYPED_SIZE)) {
    const area = (index: number) =>
      new Uint8Array(memory, WORDS_SIZE + index * DATA_SIZE, DATA_SIZE);
    this.words = new Int32Array(memory, 0, WORDS_SIZE / 4);
    this.data = area(0);
    this.ahead = area(1);
    this.outgoing = [area(2), area(3)];
    this.typed = new Uint8Array(memory, WORDS_SIZE + 4 * DATA_SIZE);
  }
}

export interface Request {
  readonly name: string;
  readonly args: unknown[];
  /** Whether the editor is waiting for the reply. */
  readonly wait: boolean;
  /** The reply is to come later, as a notice with this number. */
  readonly id?: number;
}

export interface Greeting<Settings> {
  readonly memory: SharedArrayBuffer;
  readonly env: Record<string, string>;
  readonly width: number;
  readonly height: number;
  readonly settings: Settings;
}

export type Notice =
  | {
    readonly type: "input";
    readonly number: number;
    readonly keys: KeyInput[];
    readonly urgent: boolean;
  }
  | { readonly type: "resize"; readonly width: number; readonly height: number }
  /** The terminal has the focus again; with `repaint`, what it shows is unknown. */
  | { readonly type: "resume"; readonly repaint: boolean }
  | { readonly type: "disk"; readonly paths: string[] }
  /** A signal is ending the process. The host waits for as long as journals keep being written. */
  | { readonly type: "ending"; readonly status: number }
  | { readonly type: "caller"; readonly shared: boolean; readonly caller: Caller }
  | { readonly type: "warning"; readonly text: string }
  | {
    readonly type: "reply";
    readonly id: number;
    readonly value?: unknown;
    readonly error?: string;
  };

/** Work that has run for less than this many milliseconds is left to finish after Ctrl-C. */
export const GRACE = 150;
