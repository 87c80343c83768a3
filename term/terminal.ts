// The real terminal: raw mode, the alternate screen, and reading that can be paused.
import { writeAll } from "../core/bytes.ts";
import type { KeyInput } from "../core/input/notation.ts";
import * as ansi from "./ansi.ts";
import { Decoder } from "./decoder.ts";
import { becomesReadable, isReadable, readInto } from "./descriptors.ts";
import { cString, libc, O_CLOEXEC } from "./libc.ts";
import { SIGSTOP, SIGTSTP, stop } from "./signals.ts";
import { after, type Cancel } from "./timers.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

const O_RDWR = 2, TCSADRAIN = 1, STDIN = 0, STDOUT = 1;
/** Larger than `struct termios` on every system. Its fields are left to the C library. */
const TERMIOS_SIZE = 256;

export function write(text: string): void {
  try {
    writeAll(Deno.stdout, new TextEncoder().encode(text));
  } catch { /* The terminal is gone. Reading from it, or SIGHUP, will end the editor. */ }
}

export class Terminal {
  readonly #original = new Uint8Array(TERMIOS_SIZE);
  readonly #decoder = new Decoder();
  readonly #buffer = new Uint8Array(65536);
  #isKnown = false;
  #active = false;
  #polling = false;
  #mouse = false;
  #flushTimer: Cancel | undefined;
  onKeys: (keys: KeyInput[]) => void = () => {};
  onHangup: () => void = () => {};

  private constructor(
    private readonly shapes: boolean,
    /** The descriptor of what standard output was, if it was not the terminal. */
    readonly captured: number | undefined,
  ) {}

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
    return new Terminal(ansi.hasShapes(term), captured);
  }

  get isActive(): boolean {
    return this.#active;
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
    write(ansi.leave(this.shapes));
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
    while (!await becomesReadable(STDIN));
    const count = readInto(STDIN, this.#buffer);
    write(`\r${ansi.ERASE_REST_OF_ROW}`);
    libc.tcsetattr(STDIN, TCSADRAIN, this.#original);
    return [
      ...this.#decoder.push(this.#buffer.subarray(0, Math.max(0, count))),
      ...this.#decoder.flush(),
    ];
  }

  #makeRaw(): void {
    const raw = this.#original.slice();
    libc.cfmakeraw(raw);
    libc.tcsetattr(STDIN, TCSADRAIN, raw);
  }

  // A pending read could not be called off, and would take a child program's first keys. So this
  // waits without reading, and reads only if the terminal is still ours by then.
  async #poll(): Promise<void> {
    if (this.#polling) return;
    this.#polling = true;
    while (this.#active) {
      await becomesReadable(STDIN);
      if (this.#active) this.#read();
    }
    this.#polling = false;
  }

  #read(flush = false): void {
    this.#flushTimer?.();
    let keys: KeyInput[] = [];
    if (isReadable(STDIN)) {
      const count = readInto(STDIN, this.#buffer);
      if (count <= 0) return this.onHangup();
      keys = this.#decoder.push(this.#buffer.subarray(0, count));
    } else if (flush) keys = this.#decoder.flush();
    if (keys.length > 0) this.onKeys(keys);
    const { patience } = this.#decoder;
    if (patience) this.#flushTimer = after(patience, () => this.#active && this.#read(true));
  }
}
