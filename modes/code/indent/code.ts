// Just enough of a reading of code to indent it by a language's rules.
import { displayWidth, type Text } from "../../../core/mod.ts";
import { indentOf } from "../../text/mod.ts";
import type { Pieces } from "../structure/mod.ts";

/** Limits on how much is read to indent one line. */
const FURTHEST = 500, LONGEST_LINE = 2000;

const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/** It reads what lines say from the pieces' text, and how far they are indented from `text`. */
export class Code {
  constructor(readonly text: Text, readonly pieces: Pieces, private readonly tabstop: number) {}

  raw(line: number): string {
    return this.pieces.parsed.text.lineSlice(line, 0, LONGEST_LINE);
  }

  /** A line with its strings emptied, and without its comments and trailing blanks. */
  line(line: number): string {
    return this.#masked(line, (_, isString) => isString ? '""' : "").trimEnd();
  }

  width(line: number): number {
    return displayWidth(indentOf(this.text, line), this.tabstop);
  }

  /** A line with its strings and comments replaced. What goes on from above counts as a comment. */
  #masked(line: number, mask: (length: number, isString: boolean) => string): string {
    const raw = this.raw(line), start = this.pieces.parsed.lineStart(line);
    let masked = "", at = 0;
    for (const { from, to, kind } of this.pieces.between(start, start + raw.length)) {
      if (kind !== "string" && kind !== "comment") continue;
      const head = raw.slice(at, Math.max(0, from - start)), end = Math.min(to - start, raw.length);
      masked += head + mask(end - at - head.length, kind === "string" && from >= start);
      at = end;
    }
    return masked + raw.slice(at);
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
    const mask = (length: number, isString: boolean) => (isString ? "x" : " ").repeat(length);
    const first = this.start(line);
    for (let at = line, depth = 0; at >= first; at--) {
      const raw = this.raw(at), masked = this.#masked(at, mask);
      for (const { 0: bracket, index } of [...masked.matchAll(/[()[\]{}]/g)].reverse()) {
        depth += bracket in OPENERS ? 1 : -1;
        if (depth >= 0) continue;
        const gap = masked.slice(index + 1).search(/\S/);
        const head = indentOf(this.text, at) + raw.slice(0, index + 1 + gap).trimStart();
        return gap < 0 ? undefined : displayWidth(head, this.tabstop);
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

  /** Where the brackets or the string that a line closes were opened: the line itself, if it closes none. */
  start(line: number): number {
    for (let first = line;;) {
      const closers = /^[)\]}]*/.exec(this.unpaired(first))![0];
      const opener = closers ? this.opener(first, closers) : undefined;
      const string = opener === undefined && this.pieces.around(first);
      if (string) {
        first = this.pieces.parsed.positionOf(string.from).line;
        continue;
      }
      if (opener === undefined) return first;
      // Each branch of an `else if` chain is at the same level: no need to follow it up.
      if (/^\s*[)\]}]/.test(this.raw(opener))) return opener;
      first = opener;
    }
  }
}
