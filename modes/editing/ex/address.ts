// Addresses, such as `'a,/end/-1`. Here lines count from 1, as they are written.
import { type Editor, Failure, pos } from "../../../core/mod.ts";
import { foldLast } from "../../text/mod.ts";
import { splitPattern } from "../../text/patterns/mod.ts";
import type {} from "../marks/mod.ts";
import type { ExSpec } from "./api.ts";
import { moveToLine } from "./lines.ts";
import type { Reader } from "./reader.ts";

/** One part of an address. Each works from the line that the one before it gave. */
type Step =
  | { readonly kind: "line" | "offset"; readonly number: number }
  | { readonly kind: "current" | "last" }
  | { readonly kind: "mark"; readonly name: string }
  | { readonly kind: "search"; readonly query: string; readonly backward: boolean }
  | { readonly kind: "again"; readonly which: string };

export interface Address {
  /** With none, the address was left out. */
  readonly steps: readonly Step[];
  /** A `;` follows it, so the next address counts from this one. */
  readonly moves?: boolean;
}

const WHOLE_RANGES: Record<string, Address[]> = {
  "%": [{ steps: [{ kind: "line", number: 1 }] }, { steps: [{ kind: "last" }] }],
  "*": [{ steps: [{ kind: "mark", name: "<" }] }, { steps: [{ kind: "mark", name: ">" }] }],
};

function readSearch(reader: Reader): Step {
  const delimiter = reader.skip(1), text = reader.rest;
  reader.rest = splitPattern(text, delimiter).rest ?? "";
  // As in Vim, the first offset belongs to the search: `n` repeats it, and it stops at the ends.
  reader.take(/^[+-]?\d*/);
  const query = text.slice(0, text.length - reader.rest.length);
  return { kind: "search", query: query || delimiter, backward: delimiter === "?" };
}

function readStep(reader: Reader, isFirst: boolean): Step | undefined {
  if (/^[/?]/.test(reader.rest)) return readSearch(reader);
  const token = reader.take(isFirst ? /^(?:[.$]|'.?|\\.?|[+-]\d*|\d+)/ : /^(?:[+-]\d*|\d+)/);
  if (token === "") return undefined;
  if (token === "." || token === "$") return { kind: token === "." ? "current" : "last" };
  if (token[0] === "'") return { kind: "mark", name: token.slice(1) };
  if (token[0] === "\\") {
    if (!/[/?&]/.test(token)) throw new Failure("In an address, \\ must be followed by /, ? or &");
    return { kind: "again", which: token[1] };
  }
  const number = Number(/\d/.test(token) ? token : `${token}1`);
  return { kind: isFirst && /^\d/.test(token) ? "line" : "offset", number };
}

export function readAddress(reader: Reader): Address {
  const steps: Step[] = [];
  while (true) {
    reader.take(/^[ \t]+/);
    const step = readStep(reader, steps.length === 0);
    if (!step) return { steps };
    steps.push(step);
  }
}

/** The addresses before a command's name. */
export function readAddresses(reader: Reader): Address[] {
  const addresses: Address[] = [];
  while (true) {
    const whole = WHOLE_RANGES[reader.word(/^[ \t]*[%*]/).trim()];
    if (whole) addresses.push(whole[0]);
    const { steps } = whole?.[1] ?? readAddress(reader);
    const separator = reader.take(/^[,;]/);
    if (separator || steps.length > 0 || addresses.length > 0) {
      addresses.push({ steps, moves: separator === ";" });
    }
    if (!separator) return addresses;
  }
}

function follow(e: Editor, step: Step, line: number): number {
  const searchFrom = (backward: boolean) => pos(line - 1, backward ? 0 : Infinity);
  switch (step.kind) {
    case "line":
      return step.number;
    case "offset":
      return line + step.number;
    case "current":
      return line;
    case "last":
      return e.buffer.lineCount;
    case "mark": {
      const place = e.marks.get(step.name);
      if (place?.buffer !== e.buffer) throw new Failure(`Mark not set: ${step.name}`);
      return place.position.line + 1;
    }
    case "search":
      e.window.goal = undefined;
      return e.search.find(step.query, searchFrom(step.backward), step).position.line + 1;
    case "again": {
      const backward = step.which === "?";
      const pattern = e.search.recall(step.which === "&" ? "substitute" : "search");
      return e.search.locate(pattern, searchFrom(backward), { backward }).from.line + 1;
    }
  }
}

/**
 * The line that an address names. It may lie outside the buffer. In an address after the first,
 * an offset counts from the end of a closed fold.
 */
export function lineOf(
  e: Editor,
  { steps }: Address,
  current = e.cursor.line + 1,
  isLater = false,
): number {
  return steps.reduce((line, step) => {
    const passesFold = isLater && step.kind === "offset" && line > 0;
    return follow(e, step, passesFold ? foldLast(e.window, line - 1) + 1 : line);
  }, current);
}

/** The lines that addresses name. Each `;` moves the cursor. */
export function linesOf(e: Editor, addresses: readonly Address[]): number[] {
  let current = e.cursor.line + 1;
  return addresses.map((address, index) => {
    const line = lineOf(e, address, current, index > 0);
    if (address.moves) {
      moveToLine(e, Math.max(0, line - 1));
      current = Math.min(Math.max(0, line), e.cursor.line + 1);
    }
    return line;
  });
}

/** The numbers that addresses name among things other than lines. */
export function numbersOf(
  addresses: readonly Address[],
  { current, last }: ReturnType<NonNullable<ExSpec["numbering"]>>,
): number[] {
  const numbers = addresses.map(({ steps }) =>
    steps.reduce((number, step) => {
      if (step.kind === "line") return step.number;
      if (step.kind === "offset") return number + step.number;
      if (step.kind === "current" || step.kind === "last") return { current, last }[step.kind];
      throw new Failure("This command's addresses are not lines");
    }, current)
  );
  if (numbers.at(-2)! > numbers.at(-1)!) throw new Failure("The range is backwards");
  return numbers;
}
