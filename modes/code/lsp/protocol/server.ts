// One run of a language server: the handshake, what it offers, what it asks, and its end.
import { CLIENT_CAPABILITIES, type Feature, FEATURES, type Offer } from "./capabilities.ts";
import { Connection } from "./connection.ts";
import { Documents } from "./documents.ts";
import type { Log } from "./log.ts";
import type * as P from "./types.ts";
import { pathOf, uriOf } from "./uri.ts";

export interface Setup {
  readonly root: string;
  readonly settings?: object;
  readonly initializationOptions?: object;
  readonly clientInfo: { readonly name: string; readonly version: string };
  readonly after: P.After;
  readonly log: Log;
}

/** What a server's owner hears of it. */
export interface Owner {
  /** It is ready, or what it offers or knows has changed, so that answers may differ now. */
  refreshed(): void;
  progressed(): void;
  published(path: string, params: P.PublishDiagnosticsParams): void;
  /** It has a fault, or something to say, that the user should hear of. */
  complained(text: string): void;
  applyEdit(edit: P.WorkspaceEdit): P.ApplyWorkspaceEditResult;
  /** It ended without being asked to. */
  failed(cause: string): void;
}

type Progress = Partial<Omit<P.WorkDoneProgressBegin, "kind">> & { kind: string };

/** In milliseconds: for the handshake, for a polite end, and between two reads of its errors. */
const START_LIMIT = 120_000, STOP_LIMIT = 1000, LOG_REST = 20;
const MOST_TRACKED = 1000;
const WARNING = 2;

function section(settings: unknown, name: string | undefined): P.LSPAny {
  const parts = name ? name.split(".") : [];
  return parts.reduce((within, part) => (within as Record<string, unknown>)?.[part], settings) ??
    null;
}

export class Server {
  readonly connection: Connection;
  /** There once the handshake is over. */
  documents: Documents | undefined;
  /** Why it no longer runs. */
  cause: string | undefined;
  /** The work that it says it is doing. */
  readonly progress = new Map<P.ProgressToken, Progress>();
  readonly #registrations = new Map<string, P.Registration>();
  #capabilities: P.ServerCapabilities = {};
  #lastError = "";

  constructor(
    private readonly program: P.Program,
    private readonly setup: Setup,
    private readonly owner: Owner,
  ) {
    this.connection = new Connection(program, setup.after, {
      garbage(text) {
        setup.log.add(text);
        owner.complained("sent what makes no sense");
      },
      broke: (cause) => this.#fail(cause),
    });
    this.#listen();
    const logged = this.#logErrors();
    program.exited.then(async (status) => {
      await Promise.race([logged, this.#rest(10 * LOG_REST)]);
      this.#fail(`ended with status ${status}${this.#lastError && `: ${this.#lastError}`}`);
    });
    this.#greet().catch(({ message }) => this.#fail(message));
  }

  /** The options with which it offers a feature, if it does. */
  offer(feature: Feature): Offer | undefined {
    const declared = this.#capabilities[FEATURES[feature][0]] || this.registered(feature)[0];
    return declared === true ? {} : declared as Offer | undefined;
  }

  /** The options of each of its registrations for a method. */
  registered(method: P.Method): unknown[] {
    return [...this.#registrations.values()].filter((each) => each.method === method)
      .map(({ registerOptions }) => registerOptions ?? {});
  }

  /** Asks it to end, and soon makes sure. */
  async stop(): Promise<void> {
    if (this.cause) return;
    this.cause = "was stopped";
    if (this.documents) {
      await this.connection.request("shutdown", undefined, { limit: STOP_LIMIT }).catch(() => {});
      this.connection.notify("exit", undefined);
      await Promise.race([this.program.exited, this.#rest(STOP_LIMIT)]);
    }
    this.connection.close(this.cause);
    this.program.kill();
  }

  #fail(cause: string): void {
    if (this.cause) return;
    this.cause = cause;
    this.progress.clear();
    this.connection.close(cause);
    this.program.kill();
    this.owner.failed(cause);
  }

  #rest(milliseconds: number): Promise<void> {
    return new Promise((done) => this.setup.after(milliseconds, done));
  }

  get #folders(): P.WorkspaceFolder[] {
    const { root } = this.setup;
    return [{ uri: uriOf(root), name: root.slice(root.lastIndexOf("/") + 1) }];
  }

  async #greet(): Promise<void> {
    const { connection, setup: { root, clientInfo, settings = {}, initializationOptions } } = this;
    const answer = await connection.request("initialize", {
      processId: null,
      clientInfo,
      rootPath: root,
      rootUri: uriOf(root),
      workspaceFolders: this.#folders,
      capabilities: CLIENT_CAPABILITIES,
      initializationOptions,
    }, { limit: START_LIMIT });
    if (!answer?.capabilities) return this.#fail("did not say what it can do");
    const { positionEncoding = "utf-16", textDocumentSync } = answer.capabilities;
    if (positionEncoding !== "utf-16") return this.#fail(`counts columns in ${positionEncoding}`);
    this.#capabilities = answer.capabilities;
    connection.notify("initialized", {});
    connection.notify("workspace/didChangeConfiguration", { settings });
    this.documents = new Documents(connection, textDocumentSync);
    this.owner.refreshed();
  }

  #listen(): void {
    const { connection, owner, setup: { settings = {}, log } } = this;
    const registrations = this.#registrations;
    const show = ({ type, message }: P.ShowMessageParams) => {
      log.add(message);
      if (type <= WARNING) owner.complained(`says: ${message}`);
      return null;
    };
    connection.onRequest(
      "workspace/configuration",
      ({ items }) => items.map((item) => section(settings, item.section)),
    );
    connection.onRequest("workspace/workspaceFolders", () => this.#folders);
    connection.onRequest("workspace/applyEdit", ({ edit }) => owner.applyEdit(edit));
    connection.onRequest("workspace/diagnostic/refresh", owner.refreshed);
    connection.onRequest("workspace/inlayHint/refresh", owner.refreshed);
    connection.onRequest("window/workDoneProgress/create", () => {});
    connection.onRequest("window/showMessageRequest", show);
    connection.onRequest("client/registerCapability", (params) => {
      for (const each of params.registrations) {
        if (registrations.size < MOST_TRACKED) registrations.set(each.id, each);
      }
      owner.refreshed();
    });
    connection.onRequest("client/unregisterCapability", ({ unregisterations }) => {
      for (const { id } of unregisterations) registrations.delete(id);
    });
    connection.onNotification("window/showMessage", show);
    connection.onNotification<P.LogMessageParams>("window/logMessage", (it) => log.add(it.message));
    connection.onNotification<P.PublishDiagnosticsParams>(
      "textDocument/publishDiagnostics",
      (params) => pathOf(params.uri) && owner.published(pathOf(params.uri)!, params),
    );
    connection.onNotification<{ token: P.ProgressToken; value: Progress }>(
      "$/progress",
      ({ token, value }) => this.#track(token, value),
    );
  }

  #track(token: P.ProgressToken, value: Progress): void {
    const { progress } = this, known = progress.get(token);
    if (value.kind === "end") progress.delete(token);
    else if (known || value.kind === "begin" && progress.size < MOST_TRACKED) {
      progress.set(token, { ...known, ...value });
    }
    this.owner.progressed();
  }

  async #logErrors(): Promise<void> {
    const decoder = new TextDecoder();
    for await (const piece of this.program.stderr) {
      const text = decoder.decode(piece, { stream: true }), lines = text.trim().split("\n");
      this.setup.log.add(text);
      // A stack trace follows the line that says what went wrong.
      const telling = lines.find((line) => /^\W*\w*error\b/i.test(line)) ?? lines.at(-1)!;
      this.#lastError = telling.trim().slice(0, 300) || this.#lastError;
      await this.#rest(LOG_REST);
    }
  }
}
