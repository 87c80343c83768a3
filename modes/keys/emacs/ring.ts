/** The latest few of something, with a pointer that goes round them. */
export class Ring<T> {
  /** The latest is first. */
  readonly items: T[] = [];
  #index = 0;

  /** `size` is asked each time, so that it can follow an option. */
  constructor(private readonly size: () => number) {}

  /** Adds an item, and points at it. */
  add(item: T): void {
    this.items.unshift(item);
    this.items.splice(this.size());
    this.rewind();
  }

  /** Points at the latest item. */
  rewind(): void {
    this.#index = 0;
  }

  /** Moves the pointer toward older items, or newer if negative, and gives the one that it is at. */
  rotate(steps: number): T | undefined {
    this.items.splice(this.size());
    const { length } = this.items;
    if (length > 0) this.#index = ((this.#index + steps) % length + length) % length;
    return this.items[this.#index];
  }
}
