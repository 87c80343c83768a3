// What follows `:s`, `:&` and `:~`.
import { Failure } from "../../../../core/mod.ts";
import { splitPattern } from "../../../text/patterns/mod.ts";
import { Reader } from "../reader.ts";

export interface Written {
  /** Missing when the last substitution is repeated. */
  readonly pattern?: string;
  /** For `:s\/new/` and `:s\&new&`: the kind of last pattern to use. */
  readonly reuse?: "search" | "substitute";
  /** Missing until its delimiter has been typed. */
  readonly replacement?: string;
  readonly flags: string;
  readonly count?: number;
  /** How much of the text all this was. */
  readonly length: number;
}

/** What the flags ask for. */
export interface Flags {
  readonly all: boolean;
  readonly confirm: boolean;
  readonly quiet: boolean;
  readonly countOnly: boolean;
  readonly ignoreCase: boolean | undefined;
  /** Any of `p`, `l` and `#`. */
  readonly print: string;
}

/** Reads a pattern between delimiters, as `:global` also has. */
export function readPattern(reader: Reader) {
  if (/^[a-zA-Z]/.test(reader.rest)) throw new Failure("A letter cannot delimit a pattern");
  if (reader.take(/^\\/)) {
    const delimiter = reader.take(/^[/?&]/);
    if (!delimiter) throw new Failure("A \\ here must be followed by /, ? or &");
    const reuse = delimiter === "&" ? "substitute" as const : "search" as const;
    return { pattern: "", reuse, delimiter, isClosed: true };
  }
  const delimiter = reader.skip(1), { source, rest } = splitPattern(reader.rest, delimiter);
  reader.rest = rest ?? "";
  return { pattern: source, reuse: undefined, delimiter, isClosed: rest !== undefined };
}

function readReplacement(reader: Reader, delimiter: string): string {
  const { rest } = reader;
  let end = 0;
  while (end < rest.length && rest[end] !== delimiter) end += rest[end] === "\\" ? 2 : 1;
  reader.skip(end + 1);
  return rest.slice(0, end);
}

/** Only with `takesPattern` can the text start with a pattern and a replacement. */
export function readSubstitution(text: string, takesPattern: boolean): Written {
  const reader = new Reader(text);
  let start: Pick<Written, "pattern" | "reuse" | "replacement"> = {};
  if (
    takesPattern && /^[^\s\dcegiInpr|"]/.test(text) && !/^&[cegiInpr]*\s*(?:\d+\s*)?$/.test(text)
  ) {
    const { pattern, reuse, delimiter, isClosed } = readPattern(reader);
    start = {
      pattern,
      reuse,
      replacement: isClosed ? readReplacement(reader, delimiter) : undefined,
    };
  }
  const flags = reader.word(/^&?[cegiInp#lr]*/), digits = reader.take(/^\d+/);
  if (digits && Number(digits) === 0) throw new Failure("The count must be at least 1");
  const count = digits ? Number(digits) : undefined;
  return { ...start, flags, count, length: text.length - reader.rest.length };
}

/**
 * The flags that take effect. Each `g` or `c` turns its setting over, and the last of `i` and `I`
 * wins.
 */
export function meaningOf(flags: string, gdefault: boolean): Flags {
  const isOdd = (flag: string) => flags.split(flag).length % 2 === 0;
  const caseFlag = flags.match(/i/gi)?.at(-1);
  return {
    all: isOdd("g") !== gdefault,
    confirm: isOdd("c") && !flags.includes("n"),
    quiet: isOdd("e"),
    countOnly: flags.includes("n"),
    ignoreCase: caseFlag === undefined ? undefined : caseFlag === "i",
    print: flags.replace(/[^p#l]/g, ""),
  };
}
