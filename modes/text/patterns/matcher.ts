import { Failure, messageOf } from "../../../core/mod.ts";
import type { Groups } from "./api.ts";
import { PLACE, type Translation } from "./translate.ts";

const PLAIN = /^(?:\w|\\x..)+$/;

/** A translated pattern, ready to run on strings. `find` leaves its result in the fields. */
export class Matcher {
  /** Where the attempt that succeeded began. With `\zs` the match starts later. */
  attempt = 0;
  from = 0;
  to = 0;
  readonly #regex: RegExp;
  readonly #groups: readonly string[];
  /**
   * Whether JavaScript's match and groups are Vim's, as they are without `\zs`, `\ze` and `\@>`.
   */
  readonly #isDirect: boolean;
  /** The text to look for, if that is all there is to it: `indexOf` is twice as fast. */
  readonly #needle: string | undefined;
  #found: RegExpExecArray | null = null;

  /** `places` gives the source for each of the translation's. */
  constructor({ source, groups }: Translation, flags: string, places: string[] = []) {
    this.#groups = groups;
    this.#isDirect = groups.every((name, index) => name === `${index}`);
    const whole = source.split(PLACE).reduce((all, part, index) => all + places[index - 1] + part);
    if (flags === "m" && PLAIN.test(whole)) {
      this.#needle = whole.replace(/\\x(..)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
    }
    try {
      this.#regex = new RegExp(whole, `g${flags}${this.#isDirect ? "" : "d"}`);
    } catch (error) {
      throw unusable(error);
    }
  }

  /** Looks for a match from an offset on. */
  find(string: string, at: number): boolean {
    if (this.#needle !== undefined) {
      this.attempt = this.from = string.indexOf(this.#needle, at);
      this.to = this.from + this.#needle.length;
      return this.from >= 0;
    }
    let found = this.#exec(string, at);
    // Even in Unicode mode, V8 tries assertions between the halves of a surrogate pair.
    while (found && found.index > 0 && string.codePointAt(found.index - 1)! > 0xffff) {
      found = this.#exec(string, found.index + 1);
    }
    // The string ends in a line break, and no line starts after that.
    if (found === null || found.index === string.length) return false;
    this.attempt = this.from = found.index;
    this.to = this.#regex.lastIndex;
    if (!this.#isDirect) {
      this.from = this.#marked("zs") ?? this.from;
      this.to = Math.max(this.from, this.#marked("ze") ?? this.to);
    }
    return true;
  }

  /** The last match, then its groups. */
  get groups(): Groups {
    if (this.#needle !== undefined) return [this.#needle];
    const found = this.#found!;
    if (this.#isDirect) return found;
    const numbered = found.filter((_, index) => /^[1-9]$/.test(this.#groups[index]));
    return [found.input.slice(this.from, this.to), ...numbered];
  }

  #exec(string: string, at: number): RegExpExecArray | null {
    this.#regex.lastIndex = at;
    try {
      return this.#found = this.#regex.exec(string);
    } catch (error) {
      throw unusable(error);
    }
  }

  #marked(name: string): number | undefined {
    const indices = this.#found!.indices!;
    return indices.findLast((range, index) => range && this.#groups[index] === name)?.[0];
  }
}

/**
 * V8 refuses a pattern that is too large, when it is made or first run, and one that runs too deep.
 */
function unusable(error: unknown): Failure {
  return new Failure(
    `The pattern is too complex for this text (${messageOf(error).split(": ").at(-1)})`,
  );
}
