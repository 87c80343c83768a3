import { Failure } from "../../../core/mod.ts";

/** Takes a string apart from left to right. */
export class Reader {
  constructor(public rest: string) {}

  /** Takes what a pattern, which must start with `^`, matches; `""` if it does not. */
  take(pattern: RegExp): string {
    return this.skip(pattern.exec(this.rest)?.[0].length ?? 0);
  }

  /** Like `take`, and also passes over the blanks that follow. */
  word(pattern: RegExp): string {
    const taken = this.take(pattern);
    this.take(/^[ \t]+/);
    return taken;
  }

  /** Takes this many characters. */
  skip(length: number): string {
    const taken = this.rest.slice(0, length);
    this.rest = this.rest.slice(length);
    return taken;
  }
}

/** Runs something that recursion or a pattern can take past the end of V8's stack. */
export function unlessTooLarge<T>(what: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw error instanceof RangeError ? new Failure(`${what} is too large`) : error;
  }
}
