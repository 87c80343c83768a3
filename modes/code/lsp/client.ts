// One server for one root, over all of its runs: the buffers it has, restarts, and what it is told.
import { type Buffer, type Dispose, type Editor, Failure, messageOf } from "../../../core/mod.ts";
import { withinTime } from "../../common/mod.ts";
import { LANGUAGE_IDS } from "../filetype/mod.ts";
import type { Feature, Offer } from "./protocol/capabilities.ts";
import { Log } from "./protocol/log.ts";
import { type Owner, Server } from "./protocol/server.ts";
import { sendable } from "./protocol/text.ts";
import type { Method, Params, Result } from "./protocol/types.ts";
import { type Choice, filetypeOf } from "./registry.ts";

/** The milliseconds before each restart. After the last, it is left alone. */
const BACK_OFF = [500, 1000, 2000, 4000, 8000];
/** A run of this many milliseconds makes up for earlier failures. */
const GOOD_RUN = 60_000;

/** What a client's owner hears of it. */
export interface Hooks extends Pick<Owner, "refreshed" | "published" | "applyEdit" | "complained"> {
  /** Its server has ended, and all that it said is void. */
  ended(): void;
  gaveUp(cause: string): void;
}

/** What the server knows a buffer as. */
export interface Attachment {
  readonly path: string;
  readonly languageId: string;
}

export class Client {
  readonly log = new Log();
  readonly buffers = new Map<Buffer, Attachment>();
  server: Server | undefined;
  /** Why its last run ended. */
  cause: string | undefined;
  #failures = 0;
  #cancelRestart: Dispose | undefined;
  /** Settles when the server that is starting is ready, or has failed. */
  #started = Promise.withResolvers<void>();
  readonly #hooks: Hooks;

  constructor(private readonly e: Editor, readonly choice: Choice, hooks: (it: Client) => Hooks) {
    this.#hooks = hooks(this);
  }

  get name(): string {
    return this.choice.name;
  }

  get isReady(): boolean {
    return !!this.server?.documents;
  }

  get state(): string {
    if (this.server) return this.isReady ? "running" : "starting";
    return `${this.cause}${this.#cancelRestart ? "; about to start again" : ""}`;
  }

  offer(feature: Feature): Offer | undefined {
    return this.server?.offer(feature);
  }

  /** Starts it, unless it runs or is about to. */
  start(): void {
    if (this.server || this.#cancelRestart) return;
    const { e, log, choice: { program, root, spec } } = this,
      hooks = this.#hooks,
      began = Date.now();
    const argv = [program, ...spec.command.slice(1)];
    this.#started = Promise.withResolvers();
    log.add(`Starting ${argv.join(" ")} in ${root}`);
    try {
      const process = e.shell.spawn(argv, { cwd: root, env: spec.env, stderr: true });
      const clientInfo = { name: "e", version: e.launch.version };
      const ifCurrent = <A extends unknown[]>(hear: (...args: A) => void) => (...args: A) =>
        void (this.server === server && hear(...args));
      const server: Server = new Server(
        process,
        { ...spec, root, clientInfo, log, after: e.after },
        {
          refreshed: ifCurrent(() => this.#refreshed()),
          published: ifCurrent(hooks.published),
          complained: ifCurrent(hooks.complained),
          progressed: () => e.screen.invalidate(),
          applyEdit: (edit) => this.server === server ? hooks.applyEdit(edit) : { applied: false },
          failed: (cause) => this.#failed(cause, Date.now() - began),
        },
      );
      this.server = server;
      e.screen.invalidate();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.#failures = BACK_OFF.length;
      this.#failed(`did not start. ${error.message}`, 0);
    }
  }

  stop(): void {
    this.server?.stop();
    this.#failures = 0;
    this.#end("was stopped");
  }

  /** Resolves once it can be asked. Throws a `Failure` with the cause if it cannot. */
  async ready(): Promise<void> {
    if (this.server && !this.isReady) {
      const limit = this.e.options.get("lsptimeout");
      await withinTime(this.e, limit, this.#started.promise);
      if (this.server && !this.isReady) throw this.failure(`did not answer in ${limit / 1000} s`);
    }
    if (!this.server) throw this.failure(this.cause!);
  }

  attach(buffer: Buffer): void {
    const filetype = filetypeOf(buffer), old = this.buffers.get(buffer);
    const path = this.e.files.realPath(buffer.path!),
      languageId = LANGUAGE_IDS[filetype] ?? filetype;
    if (old?.path === path && old.languageId === languageId) return;
    this.detach(buffer);
    // A server has one text for a file, which two buffers would take from each other without end.
    if (this.buffers.values().some((other) => other.path === path)) return;
    this.buffers.set(buffer, { path, languageId });
    this.e.screen.invalidate();
  }

  detach(buffer: Buffer): void {
    const path = this.buffers.get(buffer)?.path;
    if (path) this.server?.documents?.close(path);
    if (this.buffers.delete(buffer)) this.e.screen.invalidate();
  }

  /** Whether the server has a buffer's text as it is now. */
  isCurrent(buffer: Buffer): boolean {
    const path = this.buffers.get(buffer)?.path;
    return !!path && this.server?.documents?.versionOf(path) === buffer.version;
  }

  /** Sends what the server lacks of its buffers, and says whether it lacked anything. */
  sync(): boolean {
    const documents = this.server?.documents;
    const behind = documents ? [...this.buffers].filter(([buffer]) => !this.isCurrent(buffer)) : [];
    for (const [{ version, text }, { path, languageId }] of behind) {
      documents!.update(path, { languageId, version, text: sendable(text.toString()) });
    }
    return behind.length > 0;
  }

  /** Rejects with a `Failure`. */
  async request<M extends Method>(
    method: M,
    params: Params<M>,
    signal?: AbortSignal,
  ): Promise<Result<M>> {
    const { server } = this, limit = this.e.options.get("lsptimeout");
    if (!server) throw this.failure(this.cause!);
    return await server.connection.request(method, params, { limit, signal }).catch((error) => {
      throw this.failure(messageOf(error));
    });
  }

  /** A failure that names this server. What a server says may be long, and comes first in the log. */
  failure(cause: string): Failure {
    return new Failure(`${this.name} ${cause.split("\n", 1)[0].slice(0, 500)}`);
  }

  #refreshed(): void {
    this.#started.resolve();
    this.e.screen.invalidate();
    if (this.isReady) this.#hooks.refreshed();
  }

  #end(cause: string): void {
    if (this.server) this.log.add(`${this.name} ${cause}`);
    this.#cancelRestart?.();
    this.server = this.#cancelRestart = undefined;
    this.cause = cause;
    this.#started.resolve();
    this.e.screen.invalidate();
    this.#hooks.ended();
  }

  #failed(cause: string, lasted: number): void {
    if (lasted > GOOD_RUN) this.#failures = 0;
    const delay = this.e.launch.batch ? undefined : BACK_OFF[this.#failures];
    const isNews = this.#failures++ === 0 || !this.server;
    this.#end(cause);
    if (isNews) this.#hooks.complained(cause);
    if (delay === undefined) return this.#hooks.gaveUp(cause);
    this.#cancelRestart = this.e.after(delay, () => {
      this.#cancelRestart = undefined;
      this.start();
    });
  }
}
