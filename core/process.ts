import { utf8 } from "./file/encoding.ts";
import type { Scope } from "./scope.ts";
import type { Child, Stream } from "./system.ts";

/** How to start a process. */
export interface SpawnOptions {
  /** Its working directory. */
  readonly cwd?: string;
  /** Variables to add to its environment. */
  readonly env?: Readonly<Record<string, string>>;
  /** Keep what it prints as errors, which you must then read. Without this, that is dropped. */
  readonly stderr?: boolean;
  /** Run it on a pseudo-terminal of this size. All that it prints is then in `stdout`. */
  readonly terminal?: { readonly width: number; readonly height: number };
}

/** A program that runs beside the editor. It ends with its plugin, and with e. */
export class Process {
  /** Its process id. */
  readonly pid: number;
  /** Its exit status, once it has ended: 128 plus a signal's number if it was killed. */
  readonly exited: Promise<number>;
  /** What it prints. Nothing is read until you ask, so a program that floods waits for you. */
  readonly stdout: AsyncIterable<Uint8Array>;
  /** The same for its errors, if `stderr` was asked for. */
  readonly stderr: AsyncIterable<Uint8Array>;
  readonly #child: Child;

  /** @internal */
  constructor(child: Child, scope: Scope) {
    this.#child = child;
    this.pid = child.pid;
    this.exited = child.exited.finally(scope.own(() => child.kill()));
    this.stdout = this.#pieces("stdout");
    this.stderr = this.#pieces("stderr");
  }

  /**
   * Sends it input, in order, and a string as UTF-8. The result says, once the program has taken it
   * all, that it did; or `false` if the program no longer reads.
   */
  write(input: string | Uint8Array): Promise<boolean> {
    return this.#child.write(typeof input === "string" ? utf8.encode(input) : input);
  }

  /** Ends its input, after what has been written. On a terminal, write Ctrl-D instead. */
  closeInput(): void {
    this.#child.closeInput();
  }

  /** Changes the size of its terminal. */
  resize(width: number, height: number): void {
    this.#child.resize(width, height);
  }

  /** Asks it and its children to stop, and insists soon after. */
  kill(): void {
    this.#child.kill();
  }

  async *#pieces(stream: Stream): AsyncGenerator<Uint8Array> {
    for (let piece; (piece = await this.#child.read(stream));) yield piece;
  }
}
