// Just enough of a reading of code to indent it. It needs no parser, so it never has to wait.
import { displayWidth, type Text } from "../../../core/mod.ts";

/** Limits on how much is read to indent one line. */
const FURTHEST = 500, LONGEST_LINE = 2000;

const QUOTED = /"(?:\\.|[^"\\])*"|(?<![&<])'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/.source;
const REGEXP = /(?<=[(,=:!] ?)\/(?![*/ ])(?:\\.|\[[^\]]*\]|[^/\\[])+\//.source;
const BLOCK_COMMENT = /\/\*.*?(?:\*\/|$)|^\s*\*(?:[ /].*|$)/.source;

/** What hides brackets, by how a language's comments start. */
const NOT_CODE: Record<string, RegExp> = {
  "//": new RegExp(`(${QUOTED}|${REGEXP})|//.*|${BLOCK_COMMENT}`, "g"),
  "/*": new RegExp(`(${QUOTED})|/\\*.*?(?:\\*/|$)`, "g"),
  "#": new RegExp(`(${QUOTED})|(?<!\\S)#.*`, "g"),
  "--": new RegExp(`(${QUOTED})|--.*`, "g"),
};
const ONLY_STRINGS = new RegExp(`(${QUOTED})`, "g");

const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

export class Code {
  readonly #notCode: RegExp;

  constructor(readonly text: Text, comment: string, private readonly tabstop: number) {
    this.#notCode = NOT_CODE[comment.split(/ |%s/)[0]] ?? ONLY_STRINGS;
  }

  raw(line: number): string {
    return this.text.lineSlice(line, 0, LONGEST_LINE);
  }

  /** A line with its strings emptied, and without its comments and trailing blanks. */
  line(line: number): string {
    return this.raw(line).replace(this.#notCode, (_, string) => string ? '""' : "").trimEnd();
  }

  width(line: number): number {
    return displayWidth(/^[ \t]*/.exec(this.raw(line))![0], this.tabstop);
  }

  /** The nearest line above this one for which `test` holds. */
  above(line: number, test: (line: number) => unknown): number | undefined {
    for (let at = line - 1; at >= Math.max(0, line - FURTHEST); at--) if (test(at)) return at;
  }

  /** The brackets of a line that have no partner in it: closing ones, then opening ones. */
  unpaired(line: number): string {
    const left: string[] = [];
    for (const bracket of this.line(line).match(/[()[\]{}]/g) ?? []) {
      if (bracket in OPENERS && left.at(-1) === OPENERS[bracket]) left.pop();
      else left.push(bracket);
    }
    return left.join("");
  }

  /** The column of the first item in a bracket that this line's statement leaves open, if any. */
  columnInBracket(line: number): number | undefined {
    const mask = (hidden: string, string?: string) => (string ? "x" : " ").repeat(hidden.length);
    const first = this.start(line);
    for (let at = line, depth = 0; at >= first; at--) {
      const raw = this.raw(at), masked = raw.replace(this.#notCode, mask);
      for (const { 0: bracket, index } of [...masked.matchAll(/[()[\]{}]/g)].reverse()) {
        depth += bracket in OPENERS ? 1 : -1;
        if (depth >= 0) continue;
        const gap = masked.slice(index + 1).search(/\S/);
        return gap < 0 ? undefined : displayWidth(raw.slice(0, index + 1 + gap), this.tabstop);
      }
    }
  }

  /** The line above this one that opens a closing bracket, the last of `closers` of its kind. */
  opener(line: number, closers: string): number | undefined {
    const closer = closers.at(-1)!;
    let depth = closers.split(closer).length - 1;
    return this.above(line, (at) => {
      for (const bracket of [...this.unpaired(at)].reverse()) {
        if (bracket === closer) depth++;
        else if (bracket === OPENERS[closer] && --depth === 0) return true;
      }
    });
  }

  /** Where the brackets that a line closes were opened: the line itself, if it closes none. */
  start(line: number): number {
    for (let first = line;;) {
      const closers = /^[)\]}]*/.exec(this.unpaired(first))![0];
      const opener = closers ? this.opener(first, closers) : undefined;
      if (opener === undefined) return first;
      // Each branch of an `else if` chain is at the same level: no need to follow it up.
      if (/^\s*[)\]}]/.test(this.raw(opener))) return opener;
      first = opener;
    }
  }
}
