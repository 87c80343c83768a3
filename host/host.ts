// The main thread: it owns the terminal and the signals, answers the editor, and ends the process.
import { harmless } from "../term/ansi.ts";
import { isMac } from "../term/libc.ts";
import { disarmInspector, SIGTSTP, stop } from "../term/signals.ts";
import type { Terminal } from "../term/terminal.ts";
import { every } from "../term/timers.ts";
import { writeAll } from "../core/bytes.ts";
import { Failure, Interrupted } from "../core/failure.ts";
import type { KeyInput } from "../core/input/notation.ts";
import type { Address, Job, JobResult } from "../core/system.ts";
import { loadRemote } from "./apart.ts";
import { type Calls, createCalls } from "./calls.ts";
import { causeOf, tried } from "./errors.ts";
import { Holders } from "./holders.ts";
import { type Running, spawn } from "./jobs.ts";
import { Journals } from "./journals.ts";
import { Keyboard } from "./keyboard.ts";
import { Processes } from "./processes.ts";
import {
  Channel,
  DATA_SIZE,
  GRACE,
  type Greeting,
  type Notice,
  Reply,
  type Request,
  Word,
} from "./protocol.ts";
import { Readers } from "./readers.ts";
import { rehearse } from "./rehearsal.ts";
import type { Server } from "./remote/server.ts";
import { State } from "./state.ts";
import { Access, type Restriction } from "./restriction.ts";
import { Watchdog } from "./watchdog.ts";
import { Watcher } from "./watcher.ts";

export interface HostOptions {
  /** Absent in `--batch`. */
  readonly terminal: Terminal | undefined;
  /** What came through each pipe that the command line names. Standard input is "-". */
  readonly piped: Map<string, Uint8Array>;
  readonly env: Record<string, string>;
  readonly restriction: Restriction | undefined;
}

const FATAL_SIGNALS = {
  SIGHUP: 1,
  SIGINT: 2,
  SIGQUIT: 3,
  SIGALRM: 14,
  SIGTERM: 15,
  SIGXCPU: 24,
  SIGVTALRM: 26,
  SIGUSR2: isMac ? 31 : 12,
} as const;
const FOREGROUND = 0;
/** After a signal, the milliseconds that the editor gets between records for its journals, and in all. */
const LONGEST_SILENCE = 2000, LONGEST_WIND_UP = 30_000;
const encoder = new TextEncoder();

/** Prints a line on standard error, as text whatever is in it. */
export function complain(line: string): void {
  tried(() => writeAll(Deno.stderr, encoder.encode(`e: ${harmless(line)}\n`)));
}

export class Host {
  readonly channel = new Channel();
  readonly terminal: Terminal | undefined;
  readonly keyboard: Keyboard | undefined;
  readonly access: Access;
  readonly state: State;
  readonly journals: Journals;
  readonly watchdog: Watchdog;
  readonly watcher = new Watcher((paths) => this.#notify({ type: "disk", paths }));
  readonly holders: Holders;
  readonly readers = new Readers();
  readonly processes: Processes;
  readonly jobs = new Map<number, Running>();
  server: Server | undefined;
  #worker: Worker | undefined;
  readonly env: Record<string, string>;
  readonly #calls: Calls;
  readonly #piped: Map<string, Uint8Array>;
  #isEnding = false;
  /** Stops the editor's wait for a command. */
  #abandonJob: (() => void) | undefined;
  #backAt = -Infinity;
  /** The part of a long reply that the editor has not fetched yet. */
  #unsent: Uint8Array = new Uint8Array(0);

  constructor({ terminal, piped, env, restriction }: HostOptions) {
    this.env = env;
    this.#piped = piped;
    this.terminal = terminal;
    this.access = new Access(restriction);
    this.state = new State(env);
    this.holders = new Holders(env);
    this.processes = new Processes(env);
    this.journals = new Journals(
      this.state,
      (key) => this.access.allows(key),
      (text) => this.#notify({ type: "warning", text }),
    );
    this.watchdog = new Watchdog(
      this.channel.words,
      () => this.exit(1, "stopped: the editor did not answer"),
    );
    this.keyboard = terminal &&
      new Keyboard(
        terminal,
        this.channel,
        (notice) => this.#notify(notice),
        (number) => this.watchdog.press(number),
      );
    this.#calls = createCalls(this);
    this.#setAway(!terminal);
    // Signals are heard from before the terminal is taken, so that it is always given back.
    this.#watchForEndings();
    if (terminal) this.#takeOver(terminal);
  }

  /** Starts answering an editor, and passes it `settings` unread. */
  serve(worker: Worker, settings: unknown): void {
    const size = this.terminal?.size ?? { width: 80, height: 24 };
    const greeting: Greeting<unknown> = {
      memory: this.channel.memory,
      env: this.env,
      ...size,
      settings,
    };
    this.#worker = worker;
    worker.postMessage(greeting);
    worker.onmessage = ({ data }) => this.#answer(data);
    worker.onerror = (event) => this.#crash(event, event.message);
  }

  rehearse(path: string): void {
    this.terminal?.prepare();
    rehearse(this.#calls, path);
  }

  /** The one way out: whatever the reason, the journals are synced and the terminal is restored. */
  exit(status: number, complaint?: string): never {
    this.#setAway(true);
    const farewells = this.journals.close();
    tried(() => this.#calls.saveAbort());
    for (const job of this.jobs.values()) job.kill();
    this.processes.destroyAll();
    for (const shared of [true, false]) tried(() => this.server?.stop(shared));
    tried(() => this.terminal?.leave());
    for (const line of complaint ? [String(complaint), ...farewells] : farewells) complain(line);
    Deno.exit((status & 0xff) === status ? status : 1);
  }

  async runJob(job: Job, input: Uint8Array[] | undefined): Promise<JobResult> {
    this.access.checkShell();
    if (this.#isEnding) throw new Interrupted();
    this.readers.settle();
    const abandoned = new Promise<never>((_, reject) =>
      this.#abandonJob = () => reject(new Interrupted())
    );
    return await Promise.race([abandoned, this.#runJob(job, input)]);
  }

  async #runJob(job: Job, input: Uint8Array[] | undefined): Promise<JobResult> {
    const terminal = job.terminal ? this.terminal : undefined;
    let interrupted = false, answer: KeyInput[] = [];
    const stopWatching = every(GRACE, () => {
      if (terminal || interrupted || !this.watchdog.isPressed) return;
      interrupted = true;
      this.jobs.get(FOREGROUND)?.kill();
    });
    if (terminal) {
      terminal.pause();
      await this.keyboard!.release();
      this.#setAway(true);
      terminal.leave();
    }
    try {
      const result = await this.#track(FOREGROUND, spawn(job, input, this.env));
      if (interrupted) throw new Interrupted();
      const note = result.status === 0 ? "" : `The command's status was ${result.status}. `;
      if (terminal && job.pause) answer = await terminal.ask(`${note}Press Enter to go on`);
      return result;
    } finally {
      stopWatching();
      if (terminal && !this.#isEnding) {
        terminal.enter();
        this.keyboard!.takeBack();
        this.#setAway(false);
        this.#sendSize();
      }
      // A key that does more than dismiss the prompt is the start of the next command.
      this.keyboard?.send(
        answer.slice(["<CR>", "<C-j>", " ", "<C-c>"].includes(answer[0]?.key) ? 1 : 0),
      );
    }
  }

  startJob(id: number, job: Job, input: Uint8Array[] | undefined): void {
    this.access.checkShell();
    this.#replyLater(id, this.#track(id, spawn({ ...job, terminal: false }, input, this.env)));
  }

  async listen(shared: boolean): Promise<Address> {
    if (this.access.limits) throw new Failure("--restricted does not allow it");
    const { Server } = await loadRemote();
    this.server ??= new Server(
      this.env,
      (caller, shared) => this.#notify({ type: "caller", shared, caller }),
    );
    return this.server.listen(shared);
  }

  takePiped(name: string): Uint8Array {
    const bytes = this.#piped.get(name) ?? new Uint8Array(0);
    this.#piped.delete(name);
    return bytes;
  }

  suspend(): void {
    this.access.checkShell();
    if (this.terminal) this.#stop(this.terminal, "job");
  }

  #stop(terminal: Terminal, whom: "job" | "process"): void {
    this.#setAway(true);
    tried(() => this.journals.sync());
    this.readers.settle();
    terminal.suspend(whom);
    this.#setAway(false);
    this.#sendSize();
  }

  #track(id: number, job: Running): Promise<JobResult> {
    this.jobs.set(id, job);
    return job.done.finally(() => this.jobs.delete(id));
  }

  #replyLater(id: number, result: Promise<unknown>): void {
    result.then(
      (value) => this.#notify({ type: "reply", id, value }),
      (error) => this.#notify({ type: "reply", id, error: causeOf(error) }),
    );
  }

  /** Exits, once the editor has brought its journals up to date or has stopped trying. */
  #windUp(status: number): void {
    if (this.#isEnding) return;
    // Even if no journal holds anything yet: a key is echoed before its record is sent.
    if (!this.terminal || !this.#worker) this.exit(status);
    this.#isEnding = true;
    this.#setAway(true);
    this.#notify({ type: "ending", status });
    this.#abandonJob?.();
    const began = performance.now();
    every(GRACE, () => {
      const now = performance.now(), silence = now - Math.max(began, this.journals.lastAppend);
      if (silence > LONGEST_SILENCE || now - began > LONGEST_WIND_UP) this.exit(status);
    });
  }

  #crash(event: Event, reason: unknown): void {
    event.preventDefault();
    this.exit(70, `internal error: ${causeOf(reason)}`);
  }

  #watchForEndings(): void {
    addEventListener("error", (event) => this.#crash(event, event.error));
    addEventListener("unhandledrejection", (event) => this.#crash(event, event.reason));
    for (const [signal, number] of Object.entries(FATAL_SIGNALS)) {
      Deno.addSignalListener(signal as Deno.Signal, () => {
        // While another program has the terminal, Ctrl-C and Ctrl-\ are meant for that.
        const isTyped = signal === "SIGINT" || signal === "SIGQUIT";
        if (isTyped && this.terminal && (!this.terminal.isActive || this.#justBack)) return;
        this.#windUp(128 + number);
      });
    }
    // Without a listener, writing past a size limit kills the process instead of failing the save.
    Deno.addSignalListener("SIGXFSZ", () => {});
    disarmInspector();
  }

  /** A signal can be delivered after the end of the program that it was meant for. */
  get #justBack(): boolean {
    return performance.now() - this.#backAt < 200;
  }

  #takeOver(terminal: Terminal): void {
    terminal.onHangup = () => this.#windUp(128 + FATAL_SIGNALS.SIGHUP);
    Deno.addSignalListener("SIGTSTP", () => {
      if (terminal.isActive) this.#stop(terminal, "process");
      // Ctrl-Z was typed at another program, and the shell waits for the whole job to stop.
      else stop(Deno.pid, SIGTSTP);
    });
    terminal.enter();
    Deno.addSignalListener("SIGWINCH", () => this.#sendSize());
    Deno.addSignalListener("SIGCONT", () => {
      if (!terminal.isActive) return;
      terminal.reassert();
      this.#notify({ type: "resume", repaint: true });
    });
  }

  #setAway(away: boolean): void {
    if (Atomics.exchange(this.channel.words, Word.away, +away) === 1) {
      this.#backAt = performance.now();
    }
  }

  #sendSize(): void {
    if (this.terminal) this.#notify({ type: "resize", ...this.terminal.size });
  }

  #notify(notice: Notice): void {
    this.#worker?.postMessage(notice);
  }

  async #answer(request: Request | undefined): Promise<void> {
    const { name = "", args = [], wait = false, id } = request ?? {};
    if (name === "more") return this.#reply(Reply.bytes, this.#unsent);
    if (id !== undefined) return this.#replyLater(id, Promise.try(() => this.#invoke(name, args)));
    try {
      let result = this.#invoke(name, args);
      if (result instanceof Promise) result = await result;
      if (!wait) return;
      if (result instanceof Uint8Array) this.#reply(Reply.bytes, result);
      else this.#reply(Reply.json, encoder.encode(JSON.stringify([result])));
    } catch (error) {
      const kind = error instanceof Interrupted ? Reply.interrupted : Reply.failure;
      if (wait) this.#reply(kind, encoder.encode(JSON.stringify([causeOf(error)])));
    }
  }

  #invoke(name: string, args: unknown[]): unknown {
    if (!Object.hasOwn(this.#calls, name)) throw new Error(`the host has no call ${name}`);
    return Reflect.apply(this.#calls[name as keyof Calls], undefined, args);
  }

  #reply(kind: number, bytes: Uint8Array): void {
    const { words, data } = this.channel, part = bytes.subarray(0, DATA_SIZE);
    if (bytes.buffer !== data.buffer) data.set(part);
    this.#unsent = part.length < bytes.length ? bytes.subarray(part.length) : new Uint8Array(0);
    words[Word.length] = part.length;
    words[Word.remaining] = this.#unsent.length;
    Atomics.store(words, Word.reply, kind);
    Atomics.notify(words, Word.reply);
  }
}
