// A program on a real pseudo-terminal, with nothing but the C library.
import { concat } from "../../core/bytes.ts";
import { charOfKey, parseKeys, withoutMeta } from "../../core/input/notation.ts";

const isMac = Deno.build.os === "darwin";
const libc = Deno.dlopen(isMac ? "/usr/lib/libSystem.B.dylib" : "libc.so.6", {
  posix_openpt: { parameters: ["i32"], result: "i32" },
  grantpt: { parameters: ["i32"], result: "i32" },
  unlockpt: { parameters: ["i32"], result: "i32" },
  ptsname_r: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  ioctl: { parameters: ["i32", "u64", "buffer"], result: "i32" },
  tcgetattr: { parameters: ["i32", "buffer"], result: "i32" },
  poll: { parameters: ["buffer", "u32", "i32"], result: "i32" },
  read: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  write: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
}).symbols;

/** O_RDWR, O_NOCTTY, O_NONBLOCK and O_CLOEXEC. */
const OPEN_FLAGS = isMac ? 0x1020006 : 0x80902;
const TIOCSWINSZ = isMac ? 0x80087467n : 0x5414n;
const POLLIN = 1, POLLOUT = 4;

const SEQUENCES: Record<string, string> = {
  "<BS>": "\x7f",
  "<Up>": "\x1b[A",
  "<Down>": "\x1b[B",
  "<Right>": "\x1b[C",
  "<Left>": "\x1b[D",
  "<F1>": "\x1bOP",
  "<F5>": "\x1b[15~",
  "<F12>": "\x1b[24~",
  "<S-Tab>": "\x1b[Z",
  "<Del>": "\x1b[3~",
};

function bytesOfKey(key: string): string {
  return SEQUENCES[key] ?? charOfKey(key) ?? `\x1b${bytesOfKey(withoutMeta(key)!)}`;
}

/** What a terminal sends for keys in Vim's notation. */
export function bytesOfKeys(keys: string): string {
  return parseKeys(keys).map(bytesOfKey).join("");
}

export class RawPty {
  readonly child: Deno.ChildProcess;
  readonly initialModes: string;
  readonly #fd = libc.posix_openpt(OPEN_FLAGS);
  readonly #buffer = new Uint8Array(65536);
  readonly #decoder = new TextDecoder();
  #unsent: Uint8Array = new Uint8Array(0);
  #open = true;

  constructor(argv: string[], cwd: string, env: Record<string, string>, [width, height]: number[]) {
    const name = new Uint8Array(128);
    libc.grantpt(this.#fd);
    libc.unlockpt(this.#fd);
    libc.ptsname_r(this.#fd, name, 128n);
    this.resize(width, height);
    this.initialModes = this.modes;
    const device = this.#decoder.decode(name.subarray(0, name.indexOf(0)));
    // The first terminal that a session's leader opens becomes its controlling terminal.
    this.child = new Deno.Command("/bin/sh", {
      args: ["-c", 'exec "$@" <>"$0" >&0 2>&0', device, ...argv],
      ...{
        cwd,
        env,
        clearEnv: true,
        detached: true,
        stdin: "null",
        stdout: "null",
        stderr: "null",
      },
    }).spawn();
  }

  get pid(): number {
    return this.child.pid;
  }

  /** The line settings, such as echo, in a form that can be compared. */
  get modes(): string {
    const termios = new Uint8Array(256);
    libc.tcgetattr(this.#fd, termios);
    return termios.join();
  }

  /** Types keys in Vim's notation. */
  type(keys: string): void {
    this.send(bytesOfKeys(keys));
  }

  send(data: string | Uint8Array): void {
    const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
    this.#unsent = concat([this.#unsent, bytes]);
    this.#flush();
  }

  /** Sends what is still to be sent, and returns what has come, blocking for up to `wait` ms. */
  exchange(wait = 0): string {
    if (!this.#open) return "";
    libc.poll(
      Int32Array.of(this.#fd, this.#unsent.length > 0 ? POLLIN | POLLOUT : POLLIN),
      1,
      wait,
    );
    this.#flush();
    const count = libc.read(this.#fd, this.#buffer, BigInt(this.#buffer.length));
    return this.#decoder.decode(this.#buffer.subarray(0, Math.max(0, count)), { stream: true });
  }

  resize(width: number, height: number): void {
    libc.ioctl(this.#fd, TIOCSWINSZ, Uint16Array.of(height, width, 0, 0));
  }

  kill(signal: Deno.Signal): void {
    this.child.kill(signal);
  }

  /** Closes the terminal, as closing its window does. */
  hangUp(): void {
    if (this.#open) libc.close(this.#fd);
    this.#open = false;
  }

  /** Ends the program and all that it started. */
  async close(): Promise<void> {
    try {
      Deno.kill(-this.pid, "SIGKILL");
    } catch { /* It has ended already. */ }
    await this.child.status;
    this.hangUp();
  }

  #flush(): void {
    if (!this.#open || this.#unsent.length === 0) return;
    const count = libc.write(
      this.#fd,
      this.#unsent as Uint8Array<ArrayBuffer>,
      BigInt(this.#unsent.length),
    );
    this.#unsent = this.#unsent.subarray(Math.max(0, count));
  }
}
