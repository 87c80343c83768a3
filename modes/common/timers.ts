import type { Dispose, Editor } from "../../core/mod.ts";

/** Work that is done a while after it is first scheduled, however often it is scheduled meanwhile. */
export class Delayed {
  #cancel: Dispose | undefined;

  constructor(
    private readonly e: Editor,
    private readonly milliseconds: number,
    private readonly work: () => unknown,
  ) {}

  schedule(milliseconds = this.milliseconds): void {
    this.#cancel ??= this.e.after(milliseconds, () => {
      this.#cancel = undefined;
      return this.work();
    });
  }

  cancel(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }
}

export function sleep(e: Editor, milliseconds: number): Promise<void> {
  return new Promise((done) => e.after(milliseconds, done));
}

/** What a promise gives, or nothing if it takes longer than this. */
export function withinTime<T>(
  e: Editor,
  milliseconds: number,
  promise: Promise<T>,
): Promise<T | void> {
  const timeUp = Promise.withResolvers<void>(), cancel = e.after(milliseconds, timeUp.resolve);
  return Promise.race([promise, timeUp.promise]).finally(cancel);
}
