// Searches of files, each on a thread that neither the editor nor the keyboard waits for.
import { Failure } from "../../core/failure.ts";
import type { SearchSpec } from "../../core/search/api.ts";
import { after } from "../../term/timers.ts";
import type { Restriction } from "../restriction.ts";

/** A search begins with a spec. Each message is answered with the next batch, as JSON. */
export type Order = { spec: SearchSpec; env: Env; limits?: Restriction } | "next" | "end";
export type Answer = { batch?: string; error?: string };
type Env = Record<string, string>;

/** The build bundles the thread apart, under the second name. */
const ENTRY = import.meta.url.endsWith(".ts") ? "thread.ts" : "search/thread.js";
/** Milliseconds: before a read gives up for now, a thread counts as stuck, and a spare one ends. */
const PATIENCE = 50, STUCK = 500, KEPT_FOR = 20_000;
const MOST_SEARCHES = 8;

function within<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  const late = Promise.withResolvers<undefined>();
  return Promise.race([promise, late.promise])
    .finally(after(milliseconds, () => late.resolve(undefined)));
}

class Thread {
  readonly #worker = new Worker(new URL(ENTRY, import.meta.url), { type: "module" });
  /** Those who wait for answers, in the order that those will come. */
  readonly #waiting: ((answer: Answer) => void)[] = [];

  constructor() {
    this.#worker.onmessage = ({ data }) => this.#waiting.shift()?.(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      for (const answer of this.#waiting.splice(0)) answer({ error: event.message });
    };
  }

  ask(order: Order): Promise<Answer> {
    this.#worker.postMessage(order);
    return new Promise((answer) => this.#waiting.push(answer));
  }

  stop(): void {
    this.#worker.terminate();
  }
}

/** The thread, once it has dropped its search; or nothing, if a pattern will not let go of it. */
async function freed(thread: Thread): Promise<Thread | undefined> {
  if (await within(STUCK, thread.ask("end"))) return thread;
  thread.stop();
}

export class Searches {
  readonly #byId = new Map<number, { thread: Promise<Thread>; answer: Promise<Answer> }>();
  /** Starting a thread takes longer than many a search, so the last one is kept for a while. */
  #spare: { thread: Promise<Thread | undefined>; keep(): void } | undefined;

  constructor(private readonly env: Env, private readonly limits: Restriction | undefined) {}

  start(id: number, spec: SearchSpec): void {
    if (this.#byId.size >= MOST_SEARCHES) {
      throw new Failure(`At most ${MOST_SEARCHES} searches can run at once`);
    }
    const { env, limits } = this, thread = this.#takeSpare().then((spare) => spare ?? new Thread());
    this.#byId.set(id, { thread, answer: thread.then((it) => it.ask({ spec, env, limits })) });
  }

  /** The next batch. The thread works on the one after it meanwhile, and no further ahead. */
  async read(id: number): Promise<string | undefined> {
    const search = this.#byId.get(id), answer = search && await within(PATIENCE, search.answer);
    if (!search || !this.#byId.has(id)) return undefined;
    if (!answer) return "[]";
    if (answer.error) throw new Failure(answer.error);
    search.answer = search.thread.then((thread) => thread.ask("next"));
    return answer.batch;
  }

  end(id: number): void {
    const search = this.#byId.get(id);
    if (!search) return;
    this.#byId.delete(id);
    const drop = () => void this.#takeSpare().then((spare) => spare?.stop());
    drop();
    this.#spare = { thread: search.thread.then(freed), keep: after(KEPT_FOR, drop) };
  }

  #takeSpare(): Promise<Thread | undefined> {
    const spare = this.#spare;
    this.#spare = undefined;
    spare?.keep();
    return spare?.thread ?? Promise.resolve(undefined);
  }
}
