// The editor's end of the channel: `System`, as calls to the host.
import * as ansi from "../term/ansi.ts";
import { colorDepth, hasUndercurl } from "../term/colors.ts";
import { Renderer } from "../term/renderer.ts";
import { after } from "../term/timers.ts";
import { writeAll } from "../core/bytes.ts";
import type { Core } from "../core/core.ts";
import { Failure, Interrupted } from "../core/failure.ts";
import { utf8 } from "../core/file/encoding.ts";
import type { RunningSearch, SearchSpec } from "../core/search/api.ts";
import type * as S from "../core/system.ts";
import { CHUNK } from "../core/text/leaf.ts";
import type { Echo, Frame } from "../core/view/grid.ts";
import type { Calls } from "./calls.ts";
import { DirectKeys } from "./direct-keys.ts";
import { causeOf } from "./errors.ts";
import { Channel, DATA_SIZE, GRACE, type Greeting, type Notice, Reply, Word } from "./protocol.ts";
import { RemoteFiles } from "./remote-file.ts";

type Result<K extends keyof Calls> = Awaited<ReturnType<Calls[K]>>;
type Post = (message: unknown) => void;

const encoder = new TextEncoder();
/** Bound now, since what scripts write to `Deno.stdout` is later kept off the screen. */
const screen = { writeSync: Deno.stdout.writeSync.bind(Deno.stdout) };

export class Client implements S.System {
  readonly env: Record<string, string>;
  readonly colors: number;
  readonly #channel: Channel;
  readonly #post: Post;
  readonly #renderer: Renderer;
  readonly #files: RemoteFiles;
  readonly #directKeys: DirectKeys;
  readonly #awaited = new Map<number, PromiseWithResolvers<unknown>>();
  /** Who hears the callers on the shared socket, and on the other. */
  readonly #onCaller = new Map<boolean, (caller: S.Caller) => void>();
  #nextId = 1;
  /** The numbers of the latest interrupts, as long as listeners cancelled each. */
  #vetoed: number[] = [];
  #memoryLimit: number | undefined;
  #sending = false;
  /** Input up to this number was overtaken by an interrupt, and is dropped. */
  #droppedThrough = 0;

  constructor({ memory, env }: Greeting<unknown>, post: Post) {
    this.env = env;
    this.colors = colorDepth(env);
    this.#channel = new Channel(memory);
    this.#post = post;
    this.#directKeys = new DirectKeys(this.#channel, () => this.#call("takeKeys"));
    this.#files = new RemoteFiles(this.#channel, {
      now: (...args) => this.#call("read", ...args),
      ahead: (...args) => this.#tell("readAhead", ...args),
    });
    this.#renderer = new Renderer(this.colors, ansi.hasShapes(env.TERM), hasUndercurl(env));
  }

  /** Whether the host is at work on something that it will report. */
  get expectsNotice(): boolean {
    return this.#awaited.size > 0;
  }

  /** Acts on something that the host has said unasked. */
  async handle(core: Core, notice: Notice): Promise<void> {
    if (notice.type === "resize") {
      this.#renderer.forget();
      core.resize(notice.width, notice.height);
      core.invalidate();
    } else if (notice.type === "resume") {
      if (notice.repaint) this.#renderer.forget();
      core.turn(() => core.resumed());
    } else if (notice.type === "warning") core.say({ text: notice.text, kind: "warning" });
    else if (notice.type === "caller") this.#onCaller.get(notice.shared)?.(notice.caller);
    else if (notice.type === "disk") core.turn(() => core.diskChanged(notice.paths));
    else if (notice.type === "ending") {
      core.guard(() => core.journal.windUp());
      this.exit(notice.status);
    } else if (notice.type === "reply") {
      const { resolve, reject } = this.#awaited.get(notice.id)!;
      this.#awaited.delete(notice.id);
      notice.error === undefined ? resolve(notice.value) : reject(new Failure(notice.error));
    } else {
      if (notice.urgent) await this.#receiveInterrupt(core, notice);
      else if (notice.number > this.#droppedThrough) core.receive(notice.keys);
      Atomics.store(this.#channel.words, Word.handled, notice.number);
      this.#directKeys.read(notice.number, (keys) => core.receive(keys));
    }
  }

  async #receiveInterrupt(core: Core, { number, keys }: Notice & { type: "input" }): Promise<void> {
    if (number <= this.#droppedThrough) return;
    this.#droppedThrough = number;
    if (core.input.isWaiting) {
      await Promise.race([core.input.settled(), new Promise<void>((done) => after(500, done))]);
    }
    if (core.input.isWaiting) {
      return core.turn(() => {
        throw new Interrupted();
      });
    }
    const { vetoes } = core;
    core.receive(keys);
    // A script that cancels every key, or every quit, must not be able to lock the user in.
    this.#vetoed = core.vetoes === vetoes ? [] : [...this.#vetoed.slice(-2), number];
    if (this.#vetoed[0] !== number - 2) return;
    core.guard(() => core.journal.preserve());
    this.exit(1, "stopped: a script kept cancelling Ctrl-C");
  }

  cwd = (): string => this.#call("cwd");
  chdir = (path: string): void => this.#call("chdir", path);
  stat = (path: string): S.FileInfo | undefined => this.#call("stat", path);
  realPath = (path: string): string => this.#call("realPath", path);
  list = (path: string): S.FolderEntry[] => this.#call("list", path);
  remove = (path: string): void => this.#call("remove", path);
  rename = (from: string, to: string, overwrite: boolean): void =>
    this.#call("rename", from, to, overwrite);
  makeFolder = (path: string): void => this.#call("makeFolder", path);
  trash = (path: string): S.Trashed => this.#call("trash", path);
  readStdin = (pipe = "-"): Uint8Array => this.#call("readPiped", pipe).slice();
  watch = (paths: string[]): void => this.#tell("watch", paths);
  setPatience = (presses: number): void => this.#tell("setPatience", presses);

  readonly journals: S.Journals = {
    begin: (...args) => this.#tell("journalBegin", ...args),
    draft: (...args) => this.#tell("journalDraft", ...args),
    promote: (...args) => this.#tell("journalPromote", ...args),
    relabel: (...args) => this.#tell("journalRelabel", ...args),
    // Waiting for a large batch keeps the queue of messages from holding a second copy of it all.
    append: (id, records) =>
      records.some((record) => record.length >= CHUNK / 2)
        ? this.#call("journalAppend", id, records)
        : this.#tell("journalAppend", id, records),
    end: (id) => this.#tell("journalEnd", id),
    leave: (id) => this.#call("journalLeave", id),
    sync: () => this.#call("journalSync"),
    list: (key) => this.#call("journalList", key),
    read: (name) => this.#call("journalRead", name),
    remove: (name) => this.#call("journalRemove", name),
    backups: (path) => this.#call("backups", path),
  };

  readonly server: S.Sockets = {
    listen: (shared, onCaller) => {
      this.#onCaller.set(shared, onCaller);
      return this.#call("serverListen", shared);
    },
    stop: (shared) => this.#call("serverStop", shared),
    answer: (...args) => this.#call("serverAnswer", ...args),
  };

  open(path: string): S.OpenFile {
    const { handle, size, info } = this.#call("open", path);
    return {
      ...this.#files.source(handle, size),
      info,
      salvage: (from, to) => this.#call("salvage", handle, from, to - from).slice(),
      keep: () => this.#tell("keep", handle),
      close: () => this.#tell("close", handle),
    };
  }

  save(path: string, pieces: Iterable<Uint8Array>, options: S.WriteOptions): S.FileInfo {
    this.#checkNotSending();
    this.#call("saveBegin", path, options);
    try {
      this.#send(pieces, "saveWrite");
    } catch (error) {
      this.#call("saveAbort");
      throw error;
    }
    return this.#call("saveFinish");
  }

  run(job: S.Job, input?: Iterable<Uint8Array>): S.JobResult {
    this.#sendInput(input);
    try {
      const status = this.#call("run", job, !!input);
      const stdout = this.#call("output", "stdout").slice();
      return { status, stdout, stderr: this.#call("output", "stderr").slice() };
    } finally {
      if (job.terminal) this.#renderer.forget();
    }
  }

  start(job: S.Job, input?: Iterable<Uint8Array>): { done: Promise<S.JobResult>; kill(): void } {
    const id = this.#nextId++;
    this.#sendInput(input);
    this.#call("start", id, job, !!input);
    return { done: this.#replyTo(id), kill: () => this.#tell("kill", id) };
  }

  spawn(spec: S.ProcessSpec): S.Child {
    const pid = this.#call("spawn", spec);
    return {
      pid,
      exited: this.#request("processExited", pid),
      read: (stream) => this.#request("processRead", pid, stream),
      write: (bytes) => this.#request("processWrite", pid, bytes),
      closeInput: () => this.#tell("processCloseInput", pid),
      resize: (width, height) => this.#tell("processResize", pid, width, height),
      kill: () => this.#tell("processKill", pid),
    };
  }

  search(spec: SearchSpec): RunningSearch {
    const id = this.#nextId++, parsed = (json: string | undefined) => json && JSON.parse(json);
    this.#call("searchStart", id, spec);
    return {
      read: () => this.#request("searchRead", id).then(parsed),
      readSync: () => parsed(this.#call("searchRead", id)),
      end: () => this.#tell("searchEnd", id),
    };
  }

  suspend(): void {
    this.#call("suspend");
    this.#renderer.forget();
  }

  /** The editor writes its frames itself, which saves each echo a trip between threads. */
  draw(frame: Frame): void {
    this.#write(this.#renderer.render(frame));
  }

  echo(echo: Echo): void {
    this.#write(this.#renderer.echo(echo));
  }

  terminal(request: S.TerminalRequest): void {
    if (request.kind === "repaint") this.#renderer.forget();
    else if (request.kind === "mouse") this.#tell("mouse", request.on);
    else if (request.kind === "interrupt is a key") {
      Atomics.store(this.#channel.words, Word.interruptIsKey, +request.on);
    } else if (request.kind === "copy") {
      this.#write(ansi.copyToClipboard(utf8.encode(request.text)));
    } else this.#write(ansi.BELL);
  }

  print(stream: "stdout" | "stderr", text: string): void {
    const isData = stream === "stdout" && !Deno.stdout.isTerminal();
    try {
      writeAll(Deno[stream], isData ? utf8.encode(text) : encoder.encode(ansi.harmless(text)));
    } catch (error) {
      if (error instanceof Deno.errors.BrokenPipe) this.exit(141);
      if (stream === "stdout") throw new Failure(`Cannot print: ${causeOf(error)}`);
    }
  }

  interrupted(since: number): boolean {
    const number = Atomics.load(this.#channel.words, Word.interrupt);
    if (number <= this.#droppedThrough || performance.now() - since < GRACE) return false;
    this.#droppedThrough = number;
    return true;
  }

  memory(): { used: number; limit: number } {
    const { heapUsed, external } = Deno.memoryUsage();
    return { used: heapUsed + external, limit: this.#memoryLimit ??= this.#call("memoryLimit") };
  }

  after = after;

  /** Ends the process. `complaint` is printed once the terminal is restored. */
  exit(status: number, complaint?: string): void {
    this.#call("exit", status, complaint);
  }

  #write(text: string): void {
    if (text === "" || Atomics.load(this.#channel.words, Word.away)) return;
    try {
      writeAll(screen, encoder.encode(text));
    } catch { /* The terminal is gone, and the host is about to notice. */ }
  }

  #sendInput(input: Iterable<Uint8Array> | undefined): void {
    if (!input) return;
    this.#checkNotSending();
    this.#call("inputClear");
    this.#send(input, "inputWrite");
  }

  /** A `progress` listener runs in the middle of `#send`, whose areas it must leave alone. */
  #checkNotSending(): void {
    if (this.#sending) throw new Failure("another write is under way");
  }

  /** The host takes each full area while the next is being filled. */
  #send(pieces: Iterable<Uint8Array>, name: "saveWrite" | "inputWrite"): void {
    let area = 0, length = 0;
    const flush = () => {
      this.#call("confirm");
      this.#tell(name, area, length);
      area = 1 - area;
      length = 0;
    };
    this.#sending = true;
    try {
      for (let piece of pieces) {
        while (piece.length > 0) {
          const part = piece.subarray(0, DATA_SIZE - length);
          this.#channel.outgoing[area].set(part, length);
          length += part.length;
          piece = piece.subarray(part.length);
          if (length === DATA_SIZE) flush();
        }
      }
    } finally {
      this.#sending = false;
    }
    if (length > 0) flush();
    this.#call("confirm");
  }

  #tell<K extends keyof Calls>(name: K, ...args: Parameters<Calls[K]>): void {
    this.#post({ name, args, wait: false });
  }

  /** A call that editing does not wait for. */
  #request<K extends keyof Calls>(name: K, ...args: Parameters<Calls[K]>): Promise<Result<K>> {
    const id = this.#nextId++;
    this.#post({ name, args, wait: false, id });
    return this.#replyTo(id);
  }

  #replyTo<T>(id: number): Promise<T> {
    const reply = Promise.withResolvers<unknown>();
    this.#awaited.set(id, reply);
    return reply.promise as Promise<T>;
  }

  /** Bytes that it returns may lie in the shared area, and last only until the next call. */
  #call<K extends keyof Calls>(name: K, ...args: Parameters<Calls[K]>): Result<K> {
    const { words, data } = this.#channel;
    const kind = this.#ask(name, args);
    let bytes = data.subarray(0, words[Word.length]);
    if (words[Word.remaining] > 0) {
      const whole = new Uint8Array(bytes.length + words[Word.remaining]);
      for (let at = 0;; this.#ask("more", [])) {
        whole.set(data.subarray(0, words[Word.length]), at);
        if ((at += words[Word.length]) === whole.length) break;
      }
      bytes = whole;
    }
    if (kind === Reply.bytes) return bytes as Result<K>;
    if (kind === Reply.interrupted) {
      this.#droppedThrough = Math.max(this.#droppedThrough, Atomics.load(words, Word.interrupt));
      throw new Interrupted();
    }
    const [value] = JSON.parse(utf8.decode(bytes.slice()));
    if (kind === Reply.failure) throw new Failure(value);
    return value ?? undefined;
  }

  #ask(name: string, args: unknown[]): number {
    const { words } = this.#channel;
    Atomics.store(words, Word.reply, Reply.none);
    this.#post({ name, args, wait: true });
    while (Atomics.load(words, Word.reply) === Reply.none) {
      Atomics.wait(words, Word.reply, Reply.none);
    }
    return words[Word.reply];
  }
}
