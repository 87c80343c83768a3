// The two ways in which a query gives a picker its matches.
import { type Dispose, type Editor, Failure, type Task } from "../../../core/mod.ts";
import { withinTime } from "../../common/mod.ts";
import type { Choices } from "./api.ts";
import { type Ranked, Ranking, unranked } from "./ranking.ts";

export interface Matches<T> {
  readonly best: readonly Ranked<T>[];
  /** How many there are so far, as the list's rule says it. */
  readonly count: string;
  /** Whether the first are in their final order as soon as they are there. */
  readonly isOrdered: boolean;
  restart(query: string): void;
  /** Waits until this many of the best are final: for keys that mean the list as it will be. */
  catchUp(needed: number): Task;
  /** Every match so far, the best first. */
  all(): T[];
  close(): void;
}

/** The milliseconds of work between two looks at the keyboard. */
const SLICE = 8;
/** The milliseconds for which Enter, typed ahead, waits for fetched items. */
const FETCH_WAIT = 1000;
/** The milliseconds between two frames that show nothing new but the count. */
const REDRAW = 60;
const MOST_FOUND = 500_000;

/** The items that have the query's letters, ranked between keys. */
export class FuzzyMatches<T> implements Matches<T> {
  readonly isOrdered = false;
  readonly #ranking: Ranking<T>;
  #stopWork: Dispose | undefined;
  #fetching: AbortController | undefined;
  #fetched: Promise<void> | undefined;
  /** That items are being fetched, or why that failed. */
  #note = "";

  constructor(private readonly e: Editor, private readonly choices: Choices<T>) {
    this.#ranking = new Ranking(choices);
  }

  get best(): readonly Ranked<T>[] {
    return this.#ranking.best;
  }

  get count(): string {
    const { matched, total, isDone } = this.#ranking;
    return `${matched.length}/${total}${isDone ? "" : "…"} ${this.#note}`.trim();
  }

  restart(query: string): void {
    this.#rank(query);
    this.#fetching?.abort();
    if (!this.choices.fetch) return;
    this.#fetched = this.#fetch(query, (this.#fetching = new AbortController()).signal);
  }

  *catchUp(): Task {
    const { e } = this;
    if (this.#fetched) {
      yield* e.keys.wait(e.launch.batch ? this.#fetched : withinTime(e, FETCH_WAIT, this.#fetched));
    }
    while (!this.#ranking.isDone) {
      this.#ranking.work(SLICE);
      e.checkpoint();
    }
  }

  all(): T[] {
    const { best, matched } = this.#ranking, first = best.map(({ item }) => item);
    const isFirst = new Set(first);
    return first.concat(matched.filter((item) => !isFirst.has(item)));
  }

  close(): void {
    this.#stopWork?.();
    this.#fetching?.abort();
    this.#ranking.close();
  }

  #rank(query: string): void {
    const work = () => {
      this.#ranking.work(SLICE);
      if (!this.#ranking.isDone) this.#stopWork = this.e.after(0, work);
    };
    this.#stopWork?.();
    this.#ranking.restart(query);
    work();
  }

  async #fetch(query: string, signal: AbortSignal): Promise<void> {
    this.#note = "waiting…";
    try {
      const items = await this.choices.fetch!(query, signal);
      if (signal.aborted) return;
      this.#note = "";
      this.#ranking.refill(items);
      this.#rank(query);
    } catch (error) {
      if (signal.aborted) return;
      if (error instanceof Failure && !this.e.launch.batch) this.#note = error.message;
      else this.e.report(error);
    }
    this.e.screen.invalidate();
  }
}

/** What `choices.search` finds, in the order that it comes. */
export class FoundMatches<T> implements Matches<T> {
  readonly isOrdered = true;
  /** Those of the query before stay until the first answer, so that the list does not flicker. */
  best: readonly Ranked<T>[] = [];
  #found: T[] = [];
  #isDone = false;
  #searching = new AbortController();
  #news = Promise.withResolvers<void>();

  constructor(private readonly e: Editor, private readonly choices: Choices<T>) {}

  get count(): string {
    const { length } = this.#found;
    return `${length}${length >= MOST_FOUND ? "+" : ""} found${this.#isDone ? "" : "…"}`;
  }

  restart(query: string): void {
    this.close();
    this.#found = [];
    this.#isDone = false;
    this.#search(query, (this.#searching = new AbortController()).signal);
  }

  *catchUp(needed: number): Task {
    while (!this.#isDone && this.#found.length < needed) {
      yield* this.e.keys.wait(this.#news.promise);
    }
  }

  all(): T[] {
    return this.#found;
  }

  close(): void {
    this.#searching.abort();
  }

  async #search(query: string, signal: AbortSignal): Promise<void> {
    let drawn = -Infinity, isShown = false;
    // Of a burst of keys, only the last starts a search.
    await Promise.resolve();
    try {
      for await (const batch of signal.aborted ? [] : this.choices.search!(query, signal)) {
        if (signal.aborted) return;
        for (const item of batch) this.#found.push(item);
        if (this.#found.length >= MOST_FOUND) break;
        if (performance.now() - drawn < REDRAW && (isShown || batch.length === 0)) continue;
        this.#announce();
        drawn = performance.now();
        isShown = this.#found.length > 0;
      }
    } catch (error) {
      if (!signal.aborted) this.e.report(error);
    }
    if (signal.aborted) return;
    this.#isDone = true;
    this.#announce();
  }

  #announce(): void {
    this.best = unranked(this.#found, this.choices);
    this.#news.resolve();
    this.#news = Promise.withResolvers();
    this.e.screen.invalidate();
  }
}
