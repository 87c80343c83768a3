// The built binary on a real pseudo-terminal, read through a terminal emulator.
import xterm from "@xterm/headless";
import { dirname } from "../../core/mod.ts";
import { RawPty } from "./pty.ts";

export { bytesOfKeys } from "./pty.ts";

export const ROOT = dirname(dirname(import.meta.dirname!));
export const BINARY = Deno.env.get("E_BINARY") ?? `${ROOT}/dist/e`;
/** Shared by all tests, so that the binary unpacks once. */
export const CACHE = `${dirname(BINARY)}/test-cache`;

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
  async run(args: string[], { env = {}, input = "", program = BINARY, uid }: RunOptions = {}) {
    const child = new Deno.Command(program, {
      args,
      cwd: this.path,
      uid,
      gid: uid,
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
    // An editor that a shell started outlives it by a moment, and writes its journal meanwhile.
    for (let triesLeft = 50;; await sleep(100)) {
      try {
        return Deno.removeSync(this.path, { recursive: true });
      } catch (error) {
        if (--triesLeft === 0) throw error;
      }
    }
  }
}

interface PtyOptions {
  env?: Record<string, string>;
  size?: [width: number, height: number];
  program?: string;
}

interface RunOptions extends Omit<PtyOptions, "size"> {
  input?: string;
  uid?: number;
}

export class Pty extends RawPty {
  readonly emulator;
  /** All that the program has written, escapes included. */
  output = "";
  status: number | undefined;
  readonly #pumping: Promise<void>;

  constructor(argv: string[], cwd: string, env: Record<string, string>, size: number[]) {
    super(argv, cwd, env, size);
    this.emulator = new xterm.Terminal({ cols: size[0], rows: size[1], allowProposedApi: true });
    this.#pumping = this.#pump();
  }

  override resize(width: number, height: number) {
    this.emulator?.resize(width, height);
    super.resize(width, height);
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
      modes.mouseTrackingMode === "none" && this.modes === this.initialModes;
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

  override async close() {
    await super.close();
    await this.#pumping;
    this.emulator.dispose();
  }

  async #pump() {
    let code: number | undefined;
    this.child.status.then((status) => code = status.code);
    for (;;) {
      const ended = code, text = this.exchange();
      if (text) {
        await new Promise<void>((done) => this.emulator.write(text, done));
        this.output += text;
      } else if (ended !== undefined) return void (this.status = ended);
      else await sleep(4);
    }
  }
}
