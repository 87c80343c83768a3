import type { Buffer } from "./buffer.ts";
import { utf8 } from "./file/encoding.ts";
import type { Format } from "./file/format.ts";
import type { ReadOptions } from "./file/load.ts";
import defer * as piping from "./file/piping.ts";
import defer * as serialising from "./file/serialise.ts";
import type { Files } from "./files.ts";
import type { LocalOptions } from "./option-store.ts";
import type { SpawnOptions } from "./process.ts";
import defer * as processes from "./process.ts";
import type { Process } from "./process.ts";
import type { Scope } from "./scope.ts";
import type { RemoteRequest, Server } from "./server.ts";
import defer * as serving from "./server.ts";
import type { Job, JobResult, System } from "./system.ts";
import { Text } from "./text/text.ts";

interface Context {
  readonly system: System;
  readonly files: Files;
  readonly window: { readonly options: LocalOptions };
  readonly journal: { beforeWaiting(long: boolean): void };
  resumed(): void;
  turn(run: () => unknown): void;
}

/** A line for the user's shell, or a program and its arguments, which no shell sees. */
export type ShellCommand = string | readonly string[];

/** A buffer's encoding, byte-order mark and line endings, and what is to be otherwise. */
export interface PipeFormat extends ReadOptions {
  /** The buffer. */
  readonly buffer: Buffer;
  /** `false` leaves its byte-order mark out. */
  readonly bom?: boolean;
  /** `true` ends the last line even if its file does not. */
  readonly finalNewline?: boolean;
}

/** How to run a command. */
export interface RunOptions {
  /** Its standard input, sent as UTF-8 unless there is a `format`. Without this it reads nothing. */
  readonly input?: string | Text;
  /** Spells `input`, and reads `output`, as a buffer's file is spelled. */
  readonly format?: PipeFormat;
  /** Its working directory. */
  readonly cwd?: string;
}

/** What a command did. */
export interface RunResult {
  /** Its exit status: 0 is success, and 128 plus a signal's number means that it was killed. */
  readonly status: number;
  /** What it printed. */
  readonly stdout: string;
  /** The same as a `Text`, which has no limit on its size. */
  readonly output: Text;
  /** What it printed as errors. */
  readonly stderr: string;
}

function formatOf({ format }: RunOptions): Format {
  if (!format) return piping.PLAIN;
  const { buffer, bom, finalNewline } = format, own = serialising.respelled(buffer.format, format);
  return {
    ...own,
    bom: own.bom && bom !== false,
    finalNewline: own.finalNewline || !!finalNewline,
  };
}

function bytesOf(options: RunOptions): Iterable<Uint8Array> | undefined {
  const { input } = options;
  return input === undefined ? undefined : serialising.serialise(Text.of(input), formatOf(options));
}

function resultOf({ status, stdout, stderr }: JobResult, options: RunOptions): RunResult {
  return {
    status,
    get stdout() {
      return utf8.decode(stdout);
    },
    output: options.format
      ? piping.outputText(stdout, Text.of(options.input ?? ""), formatOf(options))
      : piping.plainText(stdout),
    stderr: utf8.decode(stderr),
  };
}

/** `e.shell`: other programs, run with the user's authority. `--restricted` refuses them all. */
export class Shell {
  readonly #context: Context;
  readonly #scope: Scope;

  /** @internal */
  constructor(context: Context, scope: Scope) {
    this.#context = context;
    this.#scope = scope;
  }

  /** The environment variables that e was started with. */
  get env(): Readonly<Record<string, string | undefined>> {
    return this.#context.system.env;
  }

  /** Runs a command and waits for it. Ctrl-C stops it. */
  run(command: ShellCommand, options: RunOptions = {}): RunResult {
    const { system, journal } = this.#context;
    journal.beforeWaiting(false);
    return resultOf(system.run(this.#job(command, options), bytesOf(options)), options);
  }

  /** Runs a command while editing goes on. `signal`, or unloading the plugin, stops it. */
  async start(
    command: ShellCommand,
    options: RunOptions & { readonly signal?: AbortSignal } = {},
  ): Promise<RunResult> {
    const job = this.#context.system.start(this.#job(command, options), bytesOf(options));
    const stop = this.#scope.own(job.kill);
    options.signal?.addEventListener("abort", stop, { once: true });
    try {
      return resultOf(await job.done, options);
    } finally {
      stop();
    }
  }

  /** Starts a program, with no shell, to talk to while editing goes on. Throws a `Failure` if it cannot. */
  spawn(argv: readonly string[], options: SpawnOptions = {}): Process {
    if (!Array.isArray(argv)) {
      throw new TypeError("spawn takes a program and its arguments, as an array");
    }
    const { system, files } = this.#context, cwd = options.cwd && files.resolve(options.cwd);
    return new processes.Process(system.spawn({ ...options, argv, cwd }), this.#scope);
  }

  /**
   * Hears what `e --remote` asks for: on a socket of this editor's own, or on the `shared` one that
   * clients look for. Throws a `Failure` if it cannot.
   */
  serve(handle: (request: RemoteRequest) => unknown, { shared = false } = {}): Server {
    const context = this.#context;
    return serving.serve(
      context.system,
      this.#scope,
      shared,
      (request) => context.turn(() => handle(request)),
    );
  }

  /**
   * Gives a command the terminal, and returns its exit status. With `pause`, its output stays
   * until a key is pressed. In `--batch` it shares the editor's standard streams.
   */
  interactive(
    command: ShellCommand,
    options: RunOptions & { readonly pause?: boolean } = {},
  ): number {
    const job = { ...this.#job(command, options), terminal: true, pause: options.pause };
    this.#context.journal.beforeWaiting(true);
    try {
      return this.#context.system.run(job, bytesOf(options)).status;
    } finally {
      this.#context.resumed();
    }
  }

  /** Stops the editor as Ctrl-Z does, and returns when it is continued. */
  suspend(): void {
    this.#context.journal.beforeWaiting(true);
    this.#context.system.suspend();
    this.#context.resumed();
  }

  /** A string as one word for the shell, whatever is in it. */
  quote(word: string): string {
    return shellWord(word);
  }

  #job(command: ShellCommand, { cwd }: RunOptions): Job {
    const { files, window } = this.#context;
    return { command, shell: window.options.get("shell"), cwd: cwd && files.resolve(cwd) };
  }
}

export function shellWord(word: string): string {
  if (/^[\w.,/:@+-]+$/.test(word)) return word;
  // Backslashes go outside the quotes, where fish and POSIX shells agree about them.
  return `'${word.replace(/['\\]/g, "'\\$&'")}'`;
}
