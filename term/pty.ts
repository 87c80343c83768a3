// The master's end of a pseudo-terminal.
import { Failure } from "../core/failure.ts";
import { cString, isMac, libc, O_CLOEXEC, O_NONBLOCK } from "./libc.ts";

const O_RDWR = 2, O_NOCTTY = isMac ? 0x20000 : 0x100;
const TIOCSWINSZ = isMac ? 0x80087467n : 0x5414n, FIOCLEX = isMac ? 0x20006601n : 0x5451n;
const POLLIN = 1, POLLOUT = 4;
const PIECE = 65536;

export class Pty {
  /** The path that a program opens to be on this terminal. */
  readonly path: string;
  readonly #master: number;
  /** Held open, so that reading waits for the program rather than finding nobody there. */
  readonly #slave: number;
  /** A pipe that ends every wait by being closed. */
  readonly #wake = new Int32Array(2);
  #waits = 0;
  #state: "open" | "ended" | "closed" = "open";

  constructor(width: number, height: number) {
    const flags = O_RDWR | O_NOCTTY | O_CLOEXEC;
    const master = this.#master = libc.open(cString("/dev/ptmx"), flags | O_NONBLOCK);
    const name = master >= 0 && libc.grantpt(master) === 0 && libc.unlockpt(master) === 0 &&
      libc.ptsname(master);
    if (!name || libc.pipe(this.#wake) !== 0) {
      libc.close(master);
      throw new Failure("the system has no pseudo-terminal to give");
    }
    for (const fd of this.#wake) libc.ioctl(fd, FIOCLEX, null, 0, 0, 0, 0, 0, null);
    this.path = Deno.UnsafePointerView.getCString(name);
    this.#slave = libc.open(cString(this.path), flags);
    this.resize(width, height);
  }

  resize(width: number, height: number): void {
    const size = Uint16Array.of(height, width, 0, 0);
    if (this.#state === "open") libc.ioctl(this.#master, TIOCSWINSZ, size, 0, 0, 0, 0, 0, size);
  }

  /** The next bytes that the program printed; none once it has ended and all have been read. */
  async read(): Promise<Uint8Array | undefined> {
    const buffer = new Uint8Array(PIECE);
    while (this.#state !== "closed") {
      let length = 0;
      // A terminal gives about 4 KB at a time, and each trip between threads costs more than that.
      for (
        let count;
        length < PIECE &&
        (count = libc.read(this.#master, buffer.subarray(length), BigInt(PIECE - length))) > 0;
      ) {
        length += count;
      }
      if (length > 0) return buffer.slice(0, length);
      if (this.#state === "open") await this.#wait(POLLIN);
      else this.close();
    }
  }

  async write(bytes: Uint8Array): Promise<void> {
    while (bytes.length > 0) {
      if (this.#state !== "open") throw new Failure("the program has ended");
      const count = libc.write(
        this.#master,
        bytes.slice(0, PIECE),
        BigInt(Math.min(bytes.length, PIECE)),
      );
      if (count > 0) bytes = bytes.subarray(count);
      else await this.#wait(POLLOUT);
    }
  }

  /** The program has ended. What it printed can still be read. */
  end(): void {
    if (this.#state !== "open") return;
    this.#state = "ended";
    libc.close(this.#wake[1]);
  }

  /** Hangs up on whatever is still on the terminal. */
  close(): void {
    this.end();
    if (this.#state === "closed") return;
    this.#state = "closed";
    if (this.#waits === 0) this.#release();
  }

  async #wait(event: number): Promise<void> {
    this.#waits++;
    await libc.pollAsync(Int32Array.of(this.#master, event, this.#wake[0], POLLIN), 2, -1);
    if (--this.#waits === 0 && this.#state === "closed") this.#release();
  }

  #release(): void {
    for (const fd of [this.#master, this.#slave, this.#wake[0]]) libc.close(fd);
  }
}
