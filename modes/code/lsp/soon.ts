import type { Dispose, Editor } from "../../../core/mod.ts";

/** Work that is done a while after it is first asked for, however often it is asked for meanwhile. */
export class Soon {
  #cancel: Dispose | undefined;

  constructor(
    private readonly e: Editor,
    private readonly milliseconds: number,
    private readonly work: () => unknown,
  ) {}

  ask(): void {
    this.#cancel ??= this.e.after(this.milliseconds, () => {
      this.#cancel = undefined;
      return this.work();
    });
  }

  cancel(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }
}

export function rest(e: Editor, milliseconds: number): Promise<void> {
  return new Promise((done) => e.after(milliseconds, done));
}
