// The real terminal: raw mode, the alternate screen, and reading that can be paused.
import { writeAll } from "../core/bytes.ts";
import type { KeyInput } from "../core/input/notation.ts";
import * as ansi from "./ansi.ts";
import { Decoder } from "./decoder.ts";
import { cString, libc, O_CLOEXEC, SIGTSTP } from "./libc.ts";
import { after, type Cancel } from "./timers.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

const O_RDWR = 2, TCSADRAIN = 1, POLLIN = 1;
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

  private constructor(private readonly fd: number, private readonly shapes: boolean) {}

  /** The terminal that shows standard output. Keys come from it even if standard input is a pipe. */
  static open(term: string | undefined): Terminal | undefined {
    if (!Deno.stdout.isTerminal()) return undefined;
    const fd = Deno.stdin.isTerminal() ? 0 : libc.open(cString("/dev/tty"), O_RDWR | O_CLOEXEC);
    return fd < 0 ? undefined : new Terminal(fd, ansi.hasShapes(term));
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
    write(ansi.ENTER + (this.#mouse ? ansi.MOUSE_ON : ""));
    if (!this.#isKnown) libc.tcgetattr(this.fd, this.#original);
    this.#isKnown = true;
    this.#makeRaw();
    this.#active = true;
    this.#poll();
  }

  /** Gives the terminal back as it was found. Nothing more is read until `enter`. */
  leave(): void {
    if (!this.#active) return;
    this.#active = false;
    write(ansi.leave(this.shapes));
    libc.tcsetattr(this.fd, TCSADRAIN, this.#original);
  }

  /** After being stopped by a signal: the shell will have put the terminal in its own mode. */
  reassert(): void {
    this.#makeRaw();
  }

  setMouse(on: boolean): void {
    if (on !== this.#mouse && this.#active) write(on ? ansi.MOUSE_ON : ansi.MOUSE_OFF);
    this.#mouse = on;
  }

  /** Stops the whole job, as Ctrl-Z would, and returns when it is continued. */
  suspend(): void {
    this.leave();
    libc.kill(0, SIGTSTP);
    this.enter();
  }

  /** After `leave`: shows a prompt, and returns the keys typed in answer. */
  async ask(prompt: string): Promise<KeyInput[]> {
    this.#makeRaw();
    write(`\r\n${prompt}`);
    while (await libc.pollAsync(this.#pollSet(), 1, -1) < 0);
    const count = libc.read(this.fd, this.#buffer, BigInt(this.#buffer.length));
    write(`\r${ansi.ERASE_REST_OF_ROW}`);
    libc.tcsetattr(this.fd, TCSADRAIN, this.#original);
    return [
      ...this.#decoder.push(this.#buffer.subarray(0, Math.max(0, count))),
      ...this.#decoder.flush(),
    ];
  }

  #makeRaw(): void {
    const raw = this.#original.slice();
    libc.cfmakeraw(raw);
    libc.tcsetattr(this.fd, TCSADRAIN, raw);
  }

  #pollSet(): Int32Array<ArrayBuffer> {
    return Int32Array.of(this.fd, POLLIN);
  }

  // A pending read could not be called off, and would take a child program's first keys. So this
  // waits without reading, and reads only if the terminal is still ours by then.
  async #poll(): Promise<void> {
    if (this.#polling) return;
    this.#polling = true;
    while (this.#active) {
      await libc.pollAsync(this.#pollSet(), 1, -1);
      if (this.#active) this.#read();
    }
    this.#polling = false;
  }

  #read(flush = false): void {
    this.#flushTimer?.();
    let keys: KeyInput[] = [];
    if (libc.poll(this.#pollSet(), 1, 0) > 0) {
      const count = libc.read(this.fd, this.#buffer, BigInt(this.#buffer.length));
      if (count <= 0) return this.onHangup();
      keys = this.#decoder.push(this.#buffer.subarray(0, count));
    } else if (flush) keys = this.#decoder.flush();
    if (keys.length > 0) this.onKeys(keys);
    const { patience } = this.#decoder;
    if (patience) this.#flushTimer = after(patience, () => this.#active && this.#read(true));
  }
}
