// The real terminal: raw mode, the alternate screen, and reading that can be paused.
import { writeAll } from "../core/bytes.ts";
import type { KeyInput } from "../core/input/notation.ts";
import * as ansi from "./ansi.ts";
import { Decoder } from "./decoder.ts";
import { becomesReadable, isReadable, readInto } from "./descriptors.ts";
import { cString, isMac, libc, O_CLOEXEC } from "./libc.ts";
import { SIGSTOP, SIGTSTP, stop } from "./signals.ts";
import { after, type Cancel } from "./timers.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

const O_RDWR = 2, TCSADRAIN = 1, STDIN = 0, STDOUT = 1;
/** Larger than `struct termios` on every system. */
const TERMIOS_SIZE = 256;
/** Where `c_cc[VMIN]` and `c_cc[VTIME]` are in it. */
const VMIN = isMac ? 48 : 23, VTIME = isMac ? 49 : 22;
/** The milliseconds after which a read that finds no key ends. */
export const READ_LIMIT = 100;

export function write(text: string): void {
  try {
    writeAll(Deno.stdout, new TextEncoder().encode(text));
  } catch { /* The terminal is gone. Reading from it, or SIGHUP, will end the editor. */ }
}

export class Terminal {
  readonly #original = new Uint8Array(TERMIOS_SIZE);
  readonly #decoder: Decoder;
  readonly #buffer = new Uint8Array(65536);
  #isKnown = false;
  #active = false;
  #paused = false;
  #polling = false;
  #mouse = false;
  #flushTimer: Cancel | undefined;
  onKeys: (keys: KeyInput[]) => void = () => {};
  onHangup: () => void = () => {};

  private constructor(
    private readonly term: string | undefined,
    /** Whether `Deno.stdin` is the terminal. */
    private readonly isStdin: boolean,
    /** The descriptor of what standard output was, if it was not the terminal. */
    readonly captured: number | undefined,
  ) {
    this.#decoder = new Decoder(term);
  }

  /**
   * Puts the terminal on descriptors 0 and 1, where they are redirected. `Deno.stdout` follows, but
   * `Deno.stdin` and a child's "inherit" keep to what the process began with.
   */
  static open(term: string | undefined): Terminal | undefined {
    const reads = Deno.stdin.isTerminal(), shows = Deno.stdout.isTerminal();
    const tty = reads && shows ? STDIN : libc.open(cString("/dev/tty"), O_RDWR | O_CLOEXEC);
    if (tty < 0) return undefined;
    const captured = shows ? undefined : libc.dup(STDOUT);
    if (!reads) libc.dup2(tty, STDIN);
    if (!shows) libc.dup2(tty, STDOUT);
    return new Terminal(term, reads, captured);
  }

  get isActive(): boolean {
    return this.#active;
  }

  /** Whether another thread could read the next key: this one is not in the middle of one. */
  get canLend(): boolean {
    return this.isStdin && this.#active && !this.#decoder.remembers;
  }

  /** Does now what the first key would have to wait for. */
  prepare(): void {
    isReadable(STDIN);
    readInto(STDIN, this.#buffer.subarray(0, 0));
    new Decoder(this.term).push(Uint8Array.of(0x20));
  }

  /** Stops reading until `resume`. */
  pause(): void {
    this.#paused = true;
  }

  /** Goes on reading, after some bytes that were read elsewhere. */
  resume(bytes: Uint8Array): void {
    this.#paused = false;
    if (bytes.length > 0) this.#pass(this.#decoder.push(bytes));
    this.#poll();
  }

  get size(): Size {
    try {
      const { columns, rows } = Deno.consoleSize();
      return { width: columns || 80, height: rows || 24 };
    } catch {
      return { width: 80, height: 24 };
    }
  }

  /** Takes the terminal over, or takes it back. */
  enter(): void {
    if (!this.#isKnown) libc.tcgetattr(STDIN, this.#original);
    this.#isKnown = true;
    // First: in the background this stops the job, before anything is drawn over the shell.
    this.#makeRaw();
    write(ansi.ENTER + (this.#mouse ? ansi.MOUSE_ON : ""));
    this.#active = true;
    this.#poll();
  }

  /** Gives the terminal back as it was found. Nothing more is read until `enter`. */
  leave(): void {
    if (!this.#active) return;
    this.#active = false;
    write(ansi.leave(ansi.hasShapes(this.term)));
    libc.tcsetattr(STDIN, TCSADRAIN, this.#original);
  }

  /** After being stopped by a signal: the shell will have put the terminal in its own mode. */
  reassert(): void {
    this.#makeRaw();
  }

  setMouse(on: boolean): void {
    if (on !== this.#mouse && this.#active) write(on ? ansi.MOUSE_ON : ansi.MOUSE_OFF);
    this.#mouse = on;
  }

  /** Stops the whole job, as Ctrl-Z would, or only this process. Returns when it is continued. */
  suspend(whom: "job" | "process"): void {
    this.leave();
    if (whom === "job") stop(0, SIGTSTP);
    else stop(Deno.pid, SIGSTOP);
    this.enter();
  }

  /** After `leave`: shows a prompt, and returns the keys typed in answer. */
  async ask(prompt: string): Promise<KeyInput[]> {
    this.#makeRaw();
    write(`\r\n${prompt}`);
    let keys: KeyInput[] = [];
    // A report that the program asked for and did not wait for is no answer.
    while (keys.length === 0) {
      const { patience } = this.#decoder;
      if (!await becomesReadable(STDIN, patience)) keys = this.#decoder.flush();
      else {
        const count = readInto(STDIN, this.#buffer);
        if (count <= 0) break;
        keys = this.#decoder.push(this.#buffer.subarray(0, count));
      }
    }
    write(`\r${ansi.ERASE_REST_OF_ROW}`);
    libc.tcsetattr(STDIN, TCSADRAIN, this.#original);
    return keys;
  }

  #makeRaw(): void {
    const raw = this.#original.slice();
    libc.cfmakeraw(raw);
    raw[VMIN] = 0;
    raw[VTIME] = READ_LIMIT / 100;
    libc.tcsetattr(STDIN, TCSADRAIN, raw);
  }

  // A pending read could not be called off, and would take a child program's first keys. So this
  // waits without reading, and reads only if the terminal is still ours by then.
  async #poll(): Promise<void> {
    if (this.#polling) return;
    this.#polling = true;
    while (this.#reads) {
      await becomesReadable(STDIN);
      if (this.#reads) this.#read();
    }
    this.#polling = false;
  }

  get #reads(): boolean {
    return this.#active && !this.#paused;
  }

  #read(flush = false): void {
    if (!isReadable(STDIN)) return this.#pass(flush ? this.#decoder.flush() : []);
    const count = readInto(STDIN, this.#buffer);
    // Finding nothing may only mean that another thread's read got there first.
    if (count <= 0 && isReadable(STDIN)) return this.onHangup();
    this.#pass(this.#decoder.push(this.#buffer.subarray(0, Math.max(0, count))));
  }

  #pass(keys: KeyInput[]): void {
    this.#flushTimer?.();
    if (keys.length > 0) this.onKeys(keys);
    const { patience } = this.#decoder;
    if (patience) this.#flushTimer = after(patience, () => this.#reads && this.#read(true));
  }
}
