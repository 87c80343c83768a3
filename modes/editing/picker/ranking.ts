// The best matches for a query, worked out a little at a time. Loaded with the first picker.
import { extendedMatch, Fzf } from "fzf";
import type { Choices } from "./api.ts";

interface Candidate<T> {
  readonly item: T;
  readonly text: string;
}

export interface Ranked<T> extends Candidate<T> {
  readonly score: number;
  /** The indexes of the matched characters. */
  readonly positions: ReadonlySet<number>;
}

/** Nobody scrolls further than this rather than type another letter. */
const KEPT = 1000;
const STEP = 128;
const NOWHERE: ReadonlySet<number> = new Set();

/** The first of some items, as they are. */
export function unranked<T>(items: readonly T[], { text = String }: Choices<T>): Ranked<T>[] {
  return items.slice(0, KEPT).map((item) => ({
    item,
    text: text(item),
    score: 0,
    positions: NOWHERE,
  }));
}

/** Patterns that every match also passes. They are a hundred times cheaper than a score. */
function sievesFor(query: string): RegExp[] {
  if (/[|\\]/.test(query)) return [];
  return query.split(" ").filter((term) => /^[^!'^]/.test(term)).map((term) => {
    const letters = term.toLowerCase().replace(/[^\da-z]/g, "").slice(0, 32);
    return new RegExp(`^${letters.replace(/./g, "[^$&]*$&")}`, "i");
  });
}

/** fzf scores how a match starts, but not how it ends: `list` should put list.ts before lists.ts. */
function bonus(text: string, positions: ReadonlySet<number>): number {
  return /[\p{L}\d]/u.test(text[Math.max(...positions) + 1] ?? "") ? 0 : 0.5;
}

const byRank = <T>(a: Ranked<T>, b: Ranked<T>): number =>
  b.score - a.score || a.text.length - b.text.length;

export class Ranking<T> {
  best: Ranked<T>[] = [];
  /** The items that have matched so far, in the order that they came. */
  matched: T[] = [];
  readonly #candidates: Candidate<T>[] = [];
  #source: Iterator<T | undefined> | undefined;
  #query = "";
  #sieves: RegExp[] = [];
  /** The first candidate that has not been tried. */
  #next = 0;
  /** A lower score cannot be among the best any more. */
  #cutoff = 0;

  constructor(private readonly choices: Choices<T>) {
    this.#source = choices.items?.[Symbol.iterator]();
  }

  get total(): number {
    return this.#candidates.length;
  }

  get isDone(): boolean {
    return !this.#source && this.#next === this.total;
  }

  restart(query: string): void {
    this.#query = query.trim();
    this.#sieves = sievesFor(this.#query);
    this.best = [];
    this.matched = [];
    this.#next = this.#cutoff = 0;
  }

  /** Drops all candidates for others. */
  refill(items: Iterable<T>): void {
    this.close();
    this.#source = items[Symbol.iterator]();
    this.#candidates.length = 0;
    this.restart(this.#query);
  }

  /** Works for about this many milliseconds, or until all is done. */
  work(milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    do {
      if (this.#next < this.total) this.#rank();
      else this.#fetch(deadline);
    } while (!this.isDone && performance.now() < deadline);
    if (this.#query) this.best.sort(byRank).splice(KEPT);
    this.#cutoff = this.best[KEPT - 1]?.score ?? 0;
  }

  close(): void {
    this.#source?.return?.();
  }

  #fetch(deadline: number): void {
    const { text = String } = this.choices;
    for (let count = 0; this.#source && count < STEP && performance.now() < deadline; count++) {
      const { done, value: item } = this.#source.next();
      if (done) this.#source = undefined;
      else if (item !== undefined) this.#candidates.push({ item, text: text(item) });
    }
  }

  #rank(): void {
    const batch = this.#candidates.slice(this.#next, this.#next + STEP);
    this.#next += batch.length;
    if (!this.#query) {
      for (const { item } of batch) this.matched.push(item);
      const wanted = batch.slice(0, KEPT - this.best.length);
      this.best.push(...wanted.map((each) => ({ ...each, score: 0, positions: NOWHERE })));
      return;
    }
    const likely = batch.filter(({ text }) => this.#sieves.every((sieve) => sieve.test(text)));
    const found = new Fzf(likely, {
      selector: ({ text }) => text,
      match: extendedMatch,
      normalize: false,
      sort: false,
      // In a path, the last part matters most.
      forward: false,
    }).find(this.#query);
    for (const { item: { item, text }, score: plain, positions } of found) {
      this.matched.push(item);
      const score = plain + bonus(text, positions);
      if (score >= this.#cutoff) this.best.push({ item, text, score, positions });
    }
  }
}
