// JSON-RPC with one program, in which every wait has a limit.
import * as rpc from "vscode-jsonrpc";
import { bodies, frame } from "./framing.ts";
import {
  type After,
  type Method,
  type Params,
  type Program,
  type Result,
  ServerError,
} from "./types.ts";

/** After this many messages or characters, reading rests, so that a flood cannot crowd out keys. */
const BURST = { messages: 100, size: 256e3, rest: 20 };
const MOST_UNREAD = 64e6;
const MOST_UNREADABLE = 100;

const NOTHING = { dispose() {} };

// The package's own runtimes need Node's layer or a browser. A connection uses only this of one.
rpc.RAL.install({
  timer: {
    setImmediate: (run: () => void) => (queueMicrotask(run), NOTHING),
    setTimeout: (run: () => void) => (queueMicrotask(run), NOTHING),
  },
  console,
} as unknown as rpc.RAL);

export interface Listener {
  /** Something is wrong that the connection survives. */
  garbage(text: string): void;
  /** It cannot go on. */
  broke(cause: string): void;
}

export interface Patience {
  /** In milliseconds. */
  readonly limit: number;
  readonly signal?: AbortSignal;
}

export class Connection {
  readonly #rpc: rpc.MessageConnection;
  readonly #awaited = new Set<(error: Error) => void>();
  #unread = 0;
  #closedBy: string | undefined;

  constructor(
    private readonly program: Program,
    private readonly after: After,
    private readonly listener: Listener,
  ) {
    const never = () => NOTHING, quiet = { ...NOTHING, onError: never, onClose: never };
    const listen = (receive: rpc.DataCallback) => {
      this.#read(receive).catch((error) => listener.broke(error.message));
      return NOTHING;
    };
    const write = (message: rpc.Message) => Promise.resolve(this.#write(frame(message)));
    this.#rpc = rpc.createMessageConnection(
      { ...quiet, onPartialMessage: never, listen },
      { ...quiet, write, end() {} },
      { ...rpc.NullLogger, error: listener.garbage },
    );
    this.#rpc.listen();
  }

  /** Rejects with a `ServerError`. One that is given up on is cancelled. */
  request<M extends Method>(
    method: M,
    params: Params<M>,
    { limit, signal }: Patience,
  ): Promise<Result<M>> {
    if (this.#closedBy) return Promise.reject(new ServerError(this.#closedBy));
    const { promise, resolve, reject } = Promise.withResolvers<Result<M>>();
    const source = new rpc.CancellationTokenSource();
    const giveUp = (cause: string) => {
      reject(new ServerError(cause));
      if (!this.#closedBy) source.cancel();
    };
    const abort = () => giveUp("was told to stop");
    const stopTimer = this.after(limit, () => giveUp(`did not answer in ${limit / 1000} s`));
    signal?.addEventListener("abort", abort);
    this.#awaited.add(reject);
    this.#rpc.sendRequest<Result<M>>(method, ...params ? [params] : [], source.token)
      .then(resolve, ({ message }) => reject(new ServerError(`says: ${message}`)));
    return promise.finally(() => {
      stopTimer();
      signal?.removeEventListener("abort", abort);
      this.#awaited.delete(reject);
    });
  }

  notify<M extends Method>(method: M, params: Params<M>): void {
    if (!this.#closedBy) this.#rpc.sendNotification(method, ...params ? [params] : []);
  }

  onRequest<M extends Method>(
    method: M,
    answer: (params: Params<M>) => Result<M> | Promise<Result<M>>,
  ): void {
    this.#rpc.onRequest(method, answer as rpc.GenericRequestHandler<unknown, unknown>);
  }

  onNotification<T>(method: Method | "$/progress", handle: (params: T) => void): void {
    this.#rpc.onNotification(method, handle);
  }

  /** Fails every request with this cause, now and from now on. */
  close(cause: string): void {
    this.#closedBy ??= cause;
    for (const reject of this.#awaited) reject(new ServerError(cause));
    this.#rpc.dispose();
  }

  #write(bytes: Uint8Array): void {
    if (this.#unread > MOST_UNREAD) return this.listener.broke("has stopped reading");
    this.#unread += bytes.length;
    this.program.write(bytes).then(() => this.#unread -= bytes.length);
  }

  async #read(receive: rpc.DataCallback): Promise<void> {
    let messages = 0, size = 0, unreadable = 0;
    for await (const body of bodies(this.program.stdout, this.listener.garbage)) {
      if (this.#closedBy) return;
      try {
        receive(JSON.parse(body));
      } catch {
        if (++unreadable > MOST_UNREADABLE) throw new ServerError("keeps sending what is not JSON");
        this.listener.garbage(body);
      }
      if (++messages < BURST.messages && (size += body.length) < BURST.size) continue;
      await new Promise<void>((done) => this.after(BURST.rest, done));
      messages = size = 0;
    }
  }
}
