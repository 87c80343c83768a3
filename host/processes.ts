// Programs that run beside the editor, on pipes or on a pseudo-terminal.
import { Failure } from "../core/failure.ts";
import type { Child, ProcessSpec, Stream } from "../core/system.ts";
import { libc } from "../term/libc.ts";
import { Pty } from "../term/pty.ts";
import { after } from "../term/timers.ts";
import { KILL_AFTER, SIGKILL, SIGTERM, startProgram } from "./jobs.ts";

const SIGHUP = 1;
/** The first terminal that a session's leader opens becomes its own, which job control needs. */
const ON_TERMINAL = 'exec <>"$0" >&0 2>&0; exec "$@"';

export class RunningProcess implements Child {
  readonly pid: number;
  readonly exited: Promise<number>;
  readonly #pty: Pty | undefined;
  readonly #input: WritableStreamDefaultWriter<Uint8Array> | undefined;
  readonly #outputs: Partial<Record<Stream, ReadableStreamDefaultReader<Uint8Array>>> = {};
  #written = Promise.resolve(true);
  #hasEnded = false;

  constructor(
    { argv, cwd, env, stderr, terminal }: ProcessSpec,
    inherited: Record<string, string>,
  ) {
    const pty = this.#pty = terminal && new Pty(terminal.width, terminal.height);
    const pipe = pty ? "null" : "piped";
    let child: Deno.ChildProcess;
    try {
      child = startProgram(pty ? ["/bin/sh", "-c", ON_TERMINAL, pty.path, ...argv] : argv, {
        cwd,
        env: { ...inherited, ...env },
        stdin: pipe,
        stdout: pipe,
        stderr: stderr ? pipe : "null",
        detached: true,
      });
    } catch (error) {
      pty?.close();
      throw error;
    }
    this.pid = child.pid;
    if (!pty) {
      this.#input = child.stdin.getWriter();
      this.#outputs = {
        stdout: child.stdout.getReader(),
        stderr: stderr ? child.stderr.getReader() : undefined,
      };
    }
    this.exited = child.status.then(({ code }) => {
      // What it left running would hold its pipes open, and outlive the editor.
      if (!pty) this.#signal(SIGKILL);
      this.#hasEnded = true;
      pty?.end();
      this.#input?.abort().catch(() => {});
      return code;
    });
  }

  async read(stream: Stream): Promise<Uint8Array | undefined> {
    if (this.#pty && stream === "stdout") return this.#pty.read();
    return (await this.#outputs[stream]?.read().catch(() => undefined))?.value;
  }

  write(bytes: Uint8Array): Promise<boolean> {
    const send = () => (this.#pty ?? this.#input!).write(bytes);
    return this.#written = this.#written.then(send).then(() => true, () => false);
  }

  closeInput(): void {
    this.#written.then(() => this.#input?.close()).catch(() => {});
  }

  resize(width: number, height: number): void {
    this.#pty?.resize(width, height);
  }

  kill(): void {
    if (this.#hasEnded) return;
    this.#signal(this.#pty ? SIGHUP : SIGTERM);
    const cancel = after(KILL_AFTER, () => this.#signal(SIGKILL));
    this.exited.then(cancel);
  }

  /** Ends it at once, and drops what it printed. A shell passes the hang-up on to its jobs. */
  destroy(): void {
    if (this.#pty) this.#pty.close();
    this.#signal(this.#pty ? SIGHUP : SIGKILL);
    for (const output of Object.values(this.#outputs)) output?.cancel().catch(() => {});
  }

  #signal(number: number): void {
    if (!this.#hasEnded) libc.kill(-this.pid, number);
  }
}

/** What is not read within this many milliseconds of a program's end is dropped. */
const KEPT_FOR = 60_000;

export class Processes {
  readonly #byId = new Map<number, RunningProcess>();

  constructor(private readonly env: Record<string, string>) {}

  /** Returns the process's id. */
  spawn(spec: ProcessSpec): number {
    if (!spec.argv[0]) throw new Failure("There is no program to run");
    const process = new RunningProcess(spec, this.env), { pid } = process;
    this.#byId.set(pid, process);
    process.exited.then(() =>
      after(KEPT_FOR, () => {
        process.destroy();
        if (this.#byId.get(pid) === process) this.#byId.delete(pid);
      })
    );
    return pid;
  }

  find(pid: number): RunningProcess | undefined {
    return this.#byId.get(pid);
  }

  destroyAll(): void {
    for (const process of this.#byId.values()) process.destroy();
  }
}
