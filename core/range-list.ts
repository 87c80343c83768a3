// Ranges that follow a text's changes, for changes that come in order, as those of many cursors do.
// A change costs as much as the ranges between it and the one before, even if all share a line.
import { type Change, mapPosition } from "./change.ts";
import { carried, compare, type Position } from "./position.ts";
import { followEnds, type Placed } from "./range-tree.ts";

interface Item<T> {
  from: Position;
  to: Position;
  readonly value: T;
  /** Behind the gap, the furthest end so far. Ahead of it, where the next item starts. */
  link: Position;
}

export class RangeList<T> {
  /** In order, and where they really are. */
  readonly #behind: Item<T>[] = [];
  /** The nearest is last. Only that one is up to date: each learns its place from the one before. */
  readonly #ahead: Item<T>[] = [];

  add(from: Position, to: Position, value: T): void {
    const behind = this.#behind, ahead = this.#ahead;
    while (behind.length > 0 && compare(behind.at(-1)!.from, from) > 0) this.#back();
    while (ahead.length > 0 && compare(ahead.at(-1)!.from, from) <= 0) this.#forward();
    this.#pass({ from, to, value, link: to });
  }

  /** The range just before the place of the last change or addition. */
  get last(): Placed<T> | undefined {
    return this.#behind.at(-1);
  }

  /** Takes out the range that starts first. */
  shift(): Placed<T> | undefined {
    while (this.#behind.length > 0) this.#back();
    return this.#take();
  }

  /** The ranges that touch the lines from `start` up to `end`. */
  list(start = 0, end = Infinity): Placed<T>[] {
    const behind = this.#behind, ahead = this.#ahead, found: Placed<T>[] = [];
    while (ahead.length > 0 && ahead.at(-1)!.from.line < end) this.#forward();
    while (behind.length > 0 && behind.at(-1)!.from.line >= end) this.#back();
    for (let i = behind.length - 1; i >= 0 && behind[i].link.line >= start; i--) {
      if (behind[i].to.line >= start) found.push(behind[i]);
    }
    return found.reverse();
  }

  changed(change: Change): void {
    const behind = this.#behind, ahead = this.#ahead;
    while (behind.length > 0 && compare(behind.at(-1)!.link, change.from) >= 0) this.#back();
    let touched: Item<T>[] | undefined;
    for (let next; (next = ahead.at(-1)) && compare(next.from, change.to) <= 0;) {
      if (compare(next.to, change.from) < 0) this.#forward();
      else (touched ??= []).push(this.#take()!);
    }
    const next = ahead.at(-1);
    if (next) move(next, mapPosition(next.from, change));
    for (const item of touched ?? []) {
      const { from, to } = followEnds(item, change)!;
      this.add(from, to, item.value);
    }
  }

  #take(): Item<T> | undefined {
    const item = this.#ahead.pop(), next = this.#ahead.at(-1);
    if (next) move(next, item!.link);
    return item;
  }

  #pass(item: Item<T>): void {
    const reach = this.#behind.at(-1)?.link;
    item.link = reach && compare(reach, item.to) > 0 ? reach : item.to;
    this.#behind.push(item);
  }

  #forward(): void {
    this.#pass(this.#take()!);
  }

  #back(): void {
    const item = this.#behind.pop()!;
    item.link = this.#ahead.at(-1)?.from ?? item.to;
    this.#ahead.push(item);
  }
}

/** Moves an item that changes before it have pushed. */
function move(item: Item<unknown>, to: Position): void {
  const { from } = item;
  if (compare(from, to) === 0) return;
  item.to = item.to === from ? to : carried(item.to, from, to);
  item.link = carried(item.link, from, to);
  item.from = to;
}
