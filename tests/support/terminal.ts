// The built binary on a real pseudo-terminal, read through a terminal emulator.
import xterm from "@xterm/headless";
import { charOfKey, dirname, parseKeys } from "../../core/mod.ts";

export const ROOT = dirname(dirname(import.meta.dirname!));
export const BINARY = Deno.env.get("E_BINARY") ?? `${ROOT}/dist/e`;
/** Shared by all tests, so that the binary unpacks once. */
export const CACHE = `${dirname(BINARY)}/test-cache`;

const isMac = Deno.build.os === "darwin";
const libc = Deno.dlopen(isMac ? "/usr/lib/libSystem.B.dylib" : "libc.so.6", {
  posix_openpt: { parameters: ["i32"], result: "i32" },
  grantpt: { parameters: ["i32"], result: "i32" },
  unlockpt: { parameters: ["i32"], result: "i32" },
  ptsname_r: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  ioctl: { parameters: ["i32", "u64", "buffer"], result: "i32" },
  tcgetattr: { parameters: ["i32", "buffer"], result: "i32" },
  read: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  write: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
}).symbols;

/** O_RDWR, O_NOCTTY, O_NONBLOCK and O_CLOEXEC. */
const OPEN_FLAGS = isMac ? 0x1020006 : 0x80902;
const TIOCSWINSZ = isMac ? 0x80087467n : 0x5414n;

const SEQUENCES: Record<string, string> = {
  ...{
    "<BS>": "\x7f",
    "<Up>": "\x1b[A",
    "<Down>": "\x1b[B",
    "<Right>": "\x1b[C",
    "<Left>": "\x1b[D",
  },
  ...{
    "<F1>": "\x1bOP",
    "<F5>": "\x1b[15~",
    "<F12>": "\x1b[24~",
    "<S-Tab>": "\x1b[Z",
    "<Del>": "\x1b[3~",
  },
};

export function bytesOfKeys(keys: string): string {
  return parseKeys(keys).map((key) =>
    SEQUENCES[key] ?? charOfKey(key) ??
      `\x1b${bytesOfKeys(key.replace(/^<M-(.)>$/, "$1").replace("M-", ""))}`
  ).join("");
}

export const sleep = (milliseconds: number) =>
  new Promise((done) => setTimeout(done, milliseconds));

/** A temporary folder that is both the home folder and the working directory. */
export class Home {
  readonly path = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "e-test-" }));
  readonly #sessions: Pty[] = [];

  constructor(files: Record<string, string | Uint8Array> = {}) {
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  get env(): Record<string, string> {
    const base = {
      PATH: Deno.env.get("PATH")!,
      TERM: "xterm-256color",
      LANG: "C.UTF-8",
      SHELL: "/bin/sh",
    };
    return { ...base, HOME: this.path, TMPDIR: this.path, XDG_CACHE_HOME: CACHE };
  }

  write(name: string, content: string | Uint8Array) {
    Deno.mkdirSync(dirname(`${this.path}/${name}`), { recursive: true });
    Deno.writeFileSync(
      `${this.path}/${name}`,
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    );
  }

  bytes = (name: string) => Deno.readFileSync(`${this.path}/${name}`);
  read = (name: string) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.bytes(name));

  /** Starts e, or another `program`, on a terminal. */
  start(args: string[] = [], { env = {}, size = [80, 24], program = BINARY }: PtyOptions = {}) {
    const session = new Pty([program, ...args], this.path, { ...this.env, ...env }, size);
    this.#sessions.push(session);
    return session;
  }

  /** Runs e, or another `program`, without a terminal. */
  async run(args: string[], { env = {}, input = "", program = BINARY }: RunOptions = {}) {
    const child = new Deno.Command(program, {
      args,
      cwd: this.path,
      env: { ...this.env, ...env },
      clearEnv: true,
      ...{ stdin: "piped", stdout: "piped", stderr: "piped", detached: true },
    }).spawn();
    const feeding = new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
    const { code, stdout, stderr } = await child.output();
    await feeding;
    return {
      status: code,
      stdout: new TextDecoder().decode(stdout),
      stderr: new TextDecoder().decode(stderr),
    };
  }

  async [Symbol.asyncDispose]() {
    for (const session of this.#sessions) await session.close();
    Deno.removeSync(this.path, { recursive: true });
  }
}

interface PtyOptions {
  env?: Record<string, string>;
  size?: [width: number, height: number];
  program?: string;
}

interface RunOptions extends Omit<PtyOptions, "size"> {
  input?: string;
}

export class Pty {
  readonly emulator;
  /** All that the program has written, escapes included. */
  output = "";
  status: number | undefined;
  readonly #fd = libc.posix_openpt(OPEN_FLAGS);
  readonly #child: Deno.ChildProcess;
  readonly #pumping: Promise<void>;
  readonly #initialModes: string;
  #unsent = new Uint8Array(0);
  #open = true;

  constructor(argv: string[], cwd: string, env: Record<string, string>, [width, height]: number[]) {
    const name = new Uint8Array(128);
    libc.grantpt(this.#fd), libc.unlockpt(this.#fd), libc.ptsname_r(this.#fd, name, 128n);
    this.emulator = new xterm.Terminal({ cols: width, rows: height, allowProposedApi: true });
    this.resize(width, height);
    this.#initialModes = this.#modes();
    // The first terminal that a session's leader opens becomes its controlling terminal.
    this.#child = new Deno.Command("/bin/sh", {
      args: [
        "-c",
        'exec "$@" <>"$0" >&0 2>&0',
        new TextDecoder().decode(name.subarray(0, name.indexOf(0))),
        ...argv,
      ],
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
    this.#pumping = this.#pump();
  }

  get pid() {
    return this.#child.pid;
  }

  /** Types keys in Vim's notation. */
  type(keys: string) {
    this.send(bytesOfKeys(keys));
  }

  send(data: string | Uint8Array) {
    const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
    const all = new Uint8Array(this.#unsent.length + bytes.length);
    all.set(this.#unsent), all.set(bytes, this.#unsent.length);
    this.#unsent = all;
    this.#flush();
  }

  resize(width: number, height: number) {
    this.emulator.resize(width, height);
    libc.ioctl(this.#fd, TIOCSWINSZ, Uint16Array.of(height, width, 0, 0));
  }

  kill(signal: Deno.Signal) {
    this.#child.kill(signal);
  }

  get rows(): string[] {
    const buffer = this.emulator.buffer.active;
    return Array.from(
      { length: this.emulator.rows },
      (_, row) => buffer.getLine(buffer.baseY + row)!.translateToString().trimEnd(),
    );
  }

  get cursor() {
    return {
      row: this.emulator.buffer.active.cursorY,
      column: this.emulator.buffer.active.cursorX,
    };
  }

  cell(row: number, column: number) {
    return this.emulator.buffer.active.getLine(row)!.getCell(column)!;
  }

  /** Whether the terminal is as it was before the program ran. */
  get isRestored() {
    const { modes, buffer } = this.emulator;
    return buffer.active.type === "normal" && !modes.bracketedPasteMode && modes.wraparoundMode &&
      modes.mouseTrackingMode === "none" && this.#modes() === this.#initialModes;
  }

  /** Waits until `test` holds. The limit only ends a failing test: it measures nothing. */
  async until(test: () => unknown, what = `${test}`) {
    for (const deadline = Date.now() + 30_000; !test(); await sleep(5)) {
      if (Date.now() > deadline) throw new Error(`Never came: ${what}\n${this.rows.join("\n")}`);
    }
  }

  shows(text: string | RegExp) {
    const screen = () => this.rows.join("\n");
    return this.until(
      () => typeof text === "string" ? screen().includes(text) : text.test(screen()),
      `${text}`,
    );
  }

  async exits() {
    await this.until(() => this.status !== undefined, "the exit");
    return this.status;
  }

  /** Closes the terminal, as closing its window does. */
  hangUp() {
    if (this.#open) libc.close(this.#fd);
    this.#open = false;
  }

  async close() {
    try {
      if (this.status === undefined) Deno.kill(-this.pid, "SIGKILL");
    } catch { /* It has just ended. */ }
    await this.#pumping;
    this.hangUp();
    this.emulator.dispose();
  }

  #modes() {
    const termios = new Uint8Array(256);
    libc.tcgetattr(this.#fd, termios);
    return termios.join();
  }

  #flush() {
    if (!this.#open || this.#unsent.length === 0) return;
    const count = libc.write(this.#fd, this.#unsent, BigInt(this.#unsent.length));
    this.#unsent = this.#unsent.subarray(Math.max(0, count));
  }

  async #pump() {
    const buffer = new Uint8Array(65536), decoder = new TextDecoder();
    let code: number | undefined;
    this.#child.status.then((status) => code = status.code);
    for (;;) {
      const ended = code;
      this.#flush();
      const count = this.#open ? libc.read(this.#fd, buffer, 65536n) : 0;
      if (count > 0) {
        const text = decoder.decode(buffer.subarray(0, count), { stream: true });
        await new Promise<void>((done) => this.emulator.write(text, done));
        this.output += text;
      } else if (ended !== undefined) return void (this.status = ended);
      else await sleep(4);
    }
  }
}
