// A snippet in the text, while it is being filled in.
import {
  advance,
  type Buffer,
  type Change,
  compare,
  type Editor,
  Failure,
  mapPosition,
  type Mark,
  type Position,
  type Range,
  Text,
} from "../../../core/mod.ts";
import type { Typist } from "../../editing/completion/mod.ts";
import type { Layout } from "./layout.ts";
import { checkLength } from "./limit.ts";
import type { Transform } from "./transform.ts";

interface Point {
  at: Position;
}

interface Span {
  readonly start: Point;
  readonly end: Point;
}

interface Stop extends Span {
  copies: readonly (Span & { readonly transform?: Transform })[];
  readonly choices?: readonly string[];
  /** Its text as the copies have it. */
  copied: string;
}

const rangeOf = ({ start, end }: Span): Range => ({ from: start.at, to: end.at });
const holds = ({ start, end }: Span, at: Position) =>
  compare(start.at, at) <= 0 && compare(at, end.at) <= 0;

export class Draft {
  readonly buffer: Buffer;
  /** All of it, with what is typed at its ends. */
  readonly #whole: Span;
  /** In the order of the text. One that is not here any more was in a placeholder that has gone. */
  readonly #points: Point[];
  /** The last is where Tab ends up. */
  #stops: Stop[] = [];
  #index = 0;
  /** Text that is inserted at either end of this goes inside it. */
  #growing: Span;
  /** Nothing has changed in the current stop since the cursor came to it. */
  #isFresh = false;
  #amend: ((text: string) => void) | undefined;
  readonly #follower: Mark;

  constructor(private readonly e: Editor, private readonly typist: Typist) {
    this.buffer = e.buffer;
    const { start, end } = this.#growing = this.#whole = {
      start: { at: e.cursor },
      end: { at: e.cursor },
    };
    this.#points = [start, end];
    this.#follower = e.buffer.mark(e.cursor, (at, change) => (this.#follow(change), at));
  }

  get hasCursor(): boolean {
    return this.e.buffer === this.buffer && holds(this.#whole, this.e.cursor);
  }

  /** Whether Tab has a stop to go to. */
  get isOpen(): boolean {
    return this.#index < this.#stops.length - 1;
  }

  /** The text that typing would replace, if there is any. */
  get placeholder(): Range | undefined {
    const range = rangeOf(this.#stop);
    return this.#isFresh && compare(range.from, range.to) < 0 ? range : undefined;
  }

  get choices(): readonly string[] | undefined {
    return this.#isFresh ? this.#stop.choices : undefined;
  }

  /** The stops that are still to come. */
  get ahead(): Range[] {
    return this.#stops.slice(this.#index + 1).map(rangeOf);
  }

  get #stop(): Stop {
    return this.#stops[this.#index];
  }

  /** Inserts a snippet at the cursor. Inside a stop, its stops come before those that are left. */
  insert({ text, offsets, fields }: Layout): void {
    const { cursor } = this.e, isNested = this.isOpen && holds(this.#stop, cursor);
    const outer = this.#growing = isNested ? this.#stop : this.#whole;
    const amend = this.typist.draft(text);
    this.#amend ??= amend;
    const points = [...offsets, text.length, text.length].map((offset) => (
      { at: advance(cursor, Text.of(text.slice(0, offset)).end) }
    ));
    const spanOf = (start: number, end: number) => ({ start: points[start], end: points[end] });
    const stops = fields.filter(({ isCopy }) => !isCopy).map((field): Stop => ({
      ...spanOf(field.start, field.end),
      choices: field.choices,
      copied: text.slice(offsets[field.start], offsets[field.end]),
      copies: fields.filter(({ name, isCopy }) => isCopy && name === field.name)
        .map(({ start, end, transform }) => ({ ...spanOf(start, end), transform })),
    }));
    if (!fields.some(({ name }) => name === "0") && (!isNested || stops.length === 0)) {
      stops.push({ ...spanOf(offsets.length, offsets.length + 1), copies: [], copied: "" });
    }
    this.#points.splice(this.#points.indexOf(outer.end), 0, ...points);
    if (isNested) this.#stops.splice(this.#index + 1, 0, ...stops);
    else this.#stops = stops;
    this.#visit(isNested ? this.#index + 1 : 0);
    this.update();
  }

  /** Goes to the next stop, or with -1 to the one before. */
  jump(step: number): void {
    this.update();
    this.#visit(Math.max(0, this.#index + step));
  }

  /** Deletes the placeholder if the cursor is still at it, and says whether it did. */
  clear(): boolean {
    const { placeholder } = this,
      isThere = placeholder && compare(placeholder.to, this.e.cursor) === 0;
    this.#isFresh = false;
    if (isThere) this.#fill("");
    return !!isThere;
  }

  /** Takes the next of the stop's choices, or with -1 the one before. */
  choose(step: number): void {
    const choices = this.choices!;
    this.#fill(choices.at((choices.indexOf(this.#read(this.#stop)) + step) % choices.length)!);
    this.#isFresh = true;
    this.update();
  }

  /** Brings the copies up to date, and what `.` repeats. */
  update(): void {
    const isFresh = this.#isFresh;
    let length = 0;
    try {
      for (const stop of this.#stops) {
        const text = stop.copies.length > 0 ? this.#read(stop) : stop.copied;
        if (text !== stop.copied) length = this.#copy(stop, stop.copied = text, length);
      }
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      // Typing goes on, and the copies stay as they are.
      for (const stop of this.#stops) stop.copies = [];
      this.#growing = this.#stop;
      this.e.message(error.message, "warning");
    }
    this.#isFresh = isFresh;
    this.#amend?.(this.#read(this.#whole));
  }

  close(): void {
    this.#amend?.(this.#read(this.#whole));
    this.#follower.dispose();
  }

  #read({ start, end }: Span): string {
    return this.buffer.text.read(start.at, end.at);
  }

  /** Gives `length` with that of what it wrote added. */
  #copy(stop: Stop, text: string, length: number): number {
    const { e, buffer } = this, points = this.#points, active = this.#stop;
    const [first, last] = [stop.start, stop.end].map((point) => points.indexOf(point));
    for (const copy of stop.copies) {
      const index = points.indexOf(copy.start), fresh = copy.transform?.(text) ?? text;
      if (index < 0 || index > first && index < last || this.#read(copy) === fresh) continue;
      checkLength(length += fresh.length);
      // A copy that touches the stop must not take the cursor with it, or leave it behind.
      const end = [active.start, active.end].find(({ at }) => compare(at, e.cursor) === 0);
      this.#growing = copy;
      this.typist.aside(() => {
        buffer.replace(copy.start.at, copy.end.at, fresh);
        if (end) e.cursor = end.at;
      });
    }
    this.#growing = active;
    return length;
  }

  /** Replaces the current stop's text, and with that the stops inside it. */
  #fill(text: string): void {
    const { start, end } = this.#stop, points = this.#points, first = points.indexOf(start) + 1;
    const gone = points.splice(first, points.indexOf(end) - first), stop = this.#stop;
    this.#stops = this.#stops.filter((each) => !gone.includes(each.start));
    this.#index = this.#stops.indexOf(stop);
    this.typist.moveTo(this.buffer.replace(start.at, end.at, text));
  }

  #visit(index: number): void {
    this.#index = index;
    this.#growing = this.#stop;
    this.#isFresh = true;
    this.typist.moveTo(this.#stop.end.at);
    if (this.choices) this.e.message(`Ctrl-N chooses among: ${this.choices.join(", ")}`);
  }

  #follow(change: Change): void {
    if (compare(change.from, this.#whole.end.at) > 0) return;
    if (holds(this.#growing, change.from)) this.#isFresh = false;
    let stick: "before" | "after" = "before";
    for (const point of this.#points) {
      if (point === this.#growing.end) stick = "after";
      point.at = mapPosition(point.at, change, stick);
    }
  }
}
