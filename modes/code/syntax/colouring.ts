// The colours of one buffer: a cache that frames read, and the parsing that fills it.
import type { Buffer, Change, Span, Text } from "../../../core/mod.ts";
import {
  batchEnd,
  combine,
  type Damage,
  damageOf,
  type Engine,
  LONGEST_LINE,
  type StartEngine,
} from "./engine.ts";
import { type Coloured, follow } from "./follow.ts";

const MOST_CACHED_LINES = 1024;
/** After this many changes without a frame, as in a macro, old colours are not worth moving. */
const MOST_FOLLOWED_CHANGES = 200;
/** How far above a line a parse may start, when the start of the text is too far away. */
const RUN_UP = 300;

/** A line above this one where a parser can probably start: the margin after an empty line. */
function startingPoint(text: Text, line: number): number {
  let best = line;
  for (let above = line - 1; above > Math.max(0, line - RUN_UP); above--) {
    if (text.lineLength(above) > LONGEST_LINE) break;
    if (text.lineLength(above - 1) === 0 && /^[\w#@]/.test(text.lineSlice(above, 0, 1))) {
      best = above;
    }
  }
  return best;
}

export class Colouring {
  /** The lines that were asked for and are not up to date. */
  readonly #wanted = new Set<number>();
  #lines = new Map<number, Coloured>();
  #engine: Engine | undefined;
  /** The line that the engine starts at. */
  #first = 0;
  /** What has changed since the engine last saw the text. */
  #damage: Damage | undefined;
  #changesUnseen = 0;
  /** Cached lines of any other version are out of date. */
  #version = 0;

  constructor(private readonly buffer: Buffer) {}

  get isWaiting(): boolean {
    return this.#wanted.size > 0;
  }

  changed(change: Change): void {
    this.#damage = combine(this.#damage, damageOf(change));
    this.#version++;
    this.#wanted.clear();
    if (++this.#changesUnseen <= MOST_FOLLOWED_CHANGES) this.#lines = follow(this.#lines, change);
    else if (this.#lines.size > 0) this.#lines.clear();
  }

  /** Parses everything again. The old colours stay meanwhile. */
  restart(): void {
    this.#engine = undefined;
    this.#version++;
  }

  /** The colours that a line has now. */
  peek(line: number): readonly Span[] | undefined {
    return this.#lines.get(line)?.spans;
  }

  /** The same for a line that is being drawn. It never parses, but notes what is left to do. */
  spans(line: number): readonly Span[] | undefined {
    this.#changesUnseen = 0;
    const known = this.#lines.get(line);
    if (known?.version === this.#version) return known.spans;
    if (this.#isReady(line)) this.#fill(line);
    else this.#wanted.add(line);
    return this.peek(line);
  }

  /** Works towards the wanted lines until about the deadline, or until it must wait for a promise. */
  work(start: StartEngine, deadline: number): Promise<void> | void {
    if (this.#damage && this.#damage.start < this.#first) this.#engine = undefined;
    if (this.#damage) this.#engine?.update(this.buffer.text, this.#damage);
    this.#damage = undefined;
    for (const line of [...this.#wanted].sort((a, b) => a - b)) {
      while (this.#lines.get(line)?.version !== this.#version) {
        if (performance.now() > deadline) return;
        const engine = this.#engineFor(line, start);
        if (engine.covers(line + 1)) this.#fill(line);
        else {
          const elsewhere = engine.work(line + 1, deadline);
          if (elsewhere) return elsewhere;
        }
      }
      this.#wanted.delete(line);
    }
  }

  #isReady(line: number): boolean {
    return !this.#damage && this.#serves(line) && this.#engine!.covers(line + 1);
  }

  #serves(line: number): boolean {
    return line >= this.#first && !!this.#engine?.reaches(line);
  }

  #engineFor(line: number, start: StartEngine): Engine {
    const { text } = this.buffer;
    for (let attempt = 0; !this.#serves(line); attempt++) {
      this.#first = attempt === 0 ? 0 : attempt === 1 ? startingPoint(text, line) : line;
      this.#engine = start(text, this.#first);
    }
    return this.#engine!;
  }

  /** Colours a line that the engine covers, and as many of the next as it also does. */
  #fill(line: number): void {
    let end = batchEnd(this.buffer.text, line);
    while (!this.#isReady(end - 1)) end--;
    this.#engine!.spans(line, end).forEach((spans, i) => {
      this.#lines.delete(line + i);
      this.#lines.set(line + i, { spans, version: this.#version });
    });
    for (const oldest of this.#lines.keys()) {
      if (this.#lines.size <= MOST_CACHED_LINES) break;
      this.#lines.delete(oldest);
    }
  }
}
