// All clients: keeps them in step with the assignments and the buffers, and puts questions to them.
import { type Buffer, type Editor, Failure } from "../../../core/mod.ts";
import { Delayed } from "../../common/mod.ts";
import type { Assignments } from "./assignments.ts";
import { Client, type Hooks } from "./client.ts";
import type { Invocation } from "./invocation.ts";
import { type Feature, FEATURES } from "./protocol/capabilities.ts";
import type { Params, Result } from "./protocol/types.ts";
import { uriOf } from "./protocol/uri.ts";
import defer * as types from "./types-folder.ts";

/** The milliseconds for which changes gather before they are sent. */
const SYNC_DELAY = 100;

export interface Answer<T> {
  readonly client: Client;
  readonly result: NonNullable<T>;
}

/** A request's parameters, apart from the file that it is about. */
export type About<M extends Feature> = Omit<Params<M>, "textDocument">;

export class Clients {
  readonly #byId = new Map<string, Client>();
  readonly #syncing: Delayed;

  /** `synced` is told when a server has newer texts, or other ones. */
  constructor(
    private readonly e: Editor,
    readonly assignments: Assignments,
    private readonly hooks: (client: Client) => Hooks,
    private readonly synced: (client: Client) => void,
  ) {
    this.#syncing = new Delayed(e, SYNC_DELAY, () => this.sync());
    e.addEventListener("change", ({ buffer }) => buffer.path && this.#syncing.schedule());
    e.addEventListener("reload", () => this.#syncing.schedule());
    e.addEventListener("save", ({ buffer }) => {
      this.sync();
      if (buffer.modified) return;
      for (const { server, buffers } of this.of(buffer)) {
        server?.documents?.saved(buffers.get(buffer)!.path);
      }
    });
  }

  get all(): Client[] {
    return [...this.#byId.values()];
  }

  /** A buffer's clients, in the order of their definitions. */
  of(buffer: Buffer): Client[] {
    const ids = this.assignments.choicesOf(buffer).map(({ id }) => id);
    return ids.flatMap((id) => this.#byId.get(id) ?? []).filter((it) => it.buffers.has(buffer));
  }

  /** Starts, stops and attaches, so that each buffer has the servers that it is to have. */
  reconcile(): void {
    const wanted = new Map<Client, Set<Buffer>>();
    for (const [buffer, choices] of this.assignments.served) {
      for (const choice of choices) {
        const client = this.#byId.get(choice.id) ?? new Client(this.e, choice, this.hooks);
        if (choice.needsTypes && !this.#byId.has(choice.id)) types.writeTypes(this.e);
        this.#byId.set(choice.id, client);
        wanted.set(client, (wanted.get(client) ?? new Set<Buffer>()).add(buffer));
      }
    }
    for (const client of this.all) {
      const buffers = wanted.get(client),
        gone = [...client.buffers.keys()].filter((it) => !buffers?.has(it));
      for (const buffer of gone) client.detach(buffer);
      for (const buffer of buffers ?? []) client.attach(buffer);
      if (buffers) client.start();
      else if (!this.assignments.halted.has(client.choice.id)) {
        client.stop();
        this.#byId.delete(client.choice.id);
      }
      if (client.sync() || gone[0]) this.synced(client);
    }
  }

  /** Sends all changes now, also those of buffers that have never been in a window. */
  sync(): void {
    this.#syncing.cancel();
    const { assignments } = this, before = assignments.version;
    for (const buffer of this.e.buffers.list()) {
      if (buffer.modified || assignments.choicesOf(buffer)[0]) assignments.review(buffer);
    }
    if (assignments.version !== before) return this.reconcile();
    for (const client of this.all) if (client.sync()) this.synced(client);
  }

  /** Waits until one of a buffer's servers can be asked, or in `--batch` all. Throws if none can. */
  async ready(buffer: Buffer): Promise<Client[]> {
    const { choices, lack } = this.assignments.review(buffer);
    if (!choices[0]) throw new Failure(lack);
    this.sync();
    this.reconcile();
    const clients = this.of(buffer), starts = clients.map((client) => client.ready());
    if (!clients[0]) throw new Failure(`${choices[0].name} has this file from another buffer`);
    await (this.e.launch.batch ? Promise.allSettled(starts) : Promise.any(starts).catch(() => {}));
    if (!clients.some(({ isReady }) => isReady)) await Promise.all(starts);
    const ready = clients.filter(({ isReady }) => isReady);
    // Keys that were typed ahead can stop a server between two awaits.
    if (!ready[0]) throw clients[0].failure(clients[0].cause!);
    return ready;
  }

  /** Those of a buffer's servers that offer a feature now. */
  offering(buffer: Buffer, feature: Feature): Client[] {
    return this.of(buffer).filter((client) => client.offer(feature));
  }

  /** The same, once they are ready. Throws if there are none. */
  async require(buffer: Buffer, feature: Feature): Promise<Client[]> {
    const ready = await this.ready(buffer), able = this.offering(buffer, feature);
    if (!able[0]) throw ready[0].failure(`does not offer ${FEATURES[feature][1]}`);
    return able;
  }

  /** Asks one server about a text. It fails if the buffer is not that text, before or after. */
  async askOne<M extends Feature>(
    client: Client,
    { buffer, version }: Pick<Invocation, "buffer" | "version">,
    feature: M,
    about: About<M>,
    signal?: AbortSignal,
  ): Promise<Result<M>> {
    const confirm = () => {
      if (buffer.version === version && client.buffers.has(buffer)) return;
      throw new Failure(`${buffer.name} changed before ${client.name} answered`);
    };
    this.sync();
    confirm();
    const textDocument = { uri: uriOf(client.buffers.get(buffer)!.path) };
    const result = await client.request(feature, { textDocument, ...about } as Params<M>, signal);
    confirm();
    return result;
  }

  /** The answers that are not empty. One server's failure counts only if no other has any. */
  async ask<M extends Feature>(call: Invocation, feature: M, about: (client: Client) => About<M>) {
    const clients = await this.require(call.buffer, feature);
    return await gather(this.e, clients, (it) => this.askOne(it, call, feature, about(it)));
  }
}

/** Once one server has answered, the others have this many milliseconds. */
const STRAGGLING = 1000;

/** Puts a question to several servers at once, and gives the answers that are not empty. */
export async function gather<T>(
  e: Editor,
  clients: readonly Client[],
  ask: (client: Client) => Promise<T>,
): Promise<Answer<T>[]> {
  const answers: Answer<T>[] = [], errors: unknown[] = [], enough = Promise.withResolvers<void>();
  let cancel: (() => void) | undefined;
  const asked = clients.map((client, index) =>
    ask(client).then((result) => {
      if (!result || Array.isArray(result) && result.length === 0) return;
      answers[index] = { client, result };
      if (clients[1] && !e.launch.batch) cancel ??= e.after(STRAGGLING, enough.resolve);
    }, (error) => void errors.push(error))
  );
  await Promise.race([Promise.all(asked), enough.promise]);
  cancel?.();
  if (answers.length === 0 && errors[0]) throw errors[0];
  return answers.filter(Boolean);
}
