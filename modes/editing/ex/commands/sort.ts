import { type Editor, Failure, pos, Text } from "../../../../core/mod.ts";
import { firstNonBlank } from "../../../text/mod.ts";
import { splitPattern } from "../../../text/patterns/mod.ts";
import type { Pattern } from "../../search/mod.ts";
import type { ExCall } from "../api.ts";
import type { Family, Interpreter } from "../interpreter.ts";
import { goToLine, type Lines } from "../lines.ts";
import { compareKeys, orderOf } from "../order.ts";
import { Reader } from "../reader.ts";

type Key = string | number | bigint;

interface Unsorted {
  readonly lines: string[];
  /** Whether any has a character from U+E000 to U+FFFF. */
  readonly hasHighUnits: boolean;
}

/** All lines are in memory at once, as strings. */
const LARGEST = 1e9;
const LINES_IN_A_PIECE = 1024;

function integer(text: string, syntax: RegExp, prefix: string): Key {
  const [, sign, digits] = syntax.exec(text) ?? [];
  if (digits === undefined) return -Infinity;
  const size = digits.length > 12 ? BigInt(prefix + digits) : Number(prefix + digits);
  return sign ? -size : size;
}

/** For each flag that sorts by number, a line's number. Lines without one come first. */
const NUMBERS: Record<string, (text: string) => Key> = {
  n: (text) => integer(text, /(-?)(\d+)/, ""),
  x: (text) => integer(text, /(-?)(?:0x)?([\da-f]+)/i, "0x"),
  o: (text) => integer(text, /(-?)([0-7]+)/, "0o"),
  b: (text) => integer(text, /(-?)(?:0b)?([01]+)/i, "0b"),
  f: (text) => text.trim() === "" ? -Infinity : parseFloat(text) || 0,
};

/** As in Vim, only ASCII letters lose their case. */
const lowered = (text: string): string => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());

/** JavaScript orders surrogate pairs before U+E000; this puts them where their code points are. */
const inCodePointOrder = (text: string): string =>
  text.replace(/[\ud800-\uffff]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return String.fromCharCode(code < 0xe000 ? code + 0x2000 : code - 0x800);
  });

function readOptions(text: string): { flags: string; source?: string; length: number } {
  const reader = new Reader(text);
  let flags = reader.take(/^[bfilnorux \t]*/), source: string | undefined;
  if (/^[^a-zA-Z|"\n]/.test(reader.rest)) {
    const delimiter = reader.skip(1), split = splitPattern(reader.rest, delimiter);
    if (split.rest === undefined) throw new Failure(`The pattern needs a ${delimiter} at its end`);
    source = split.source;
    reader.rest = split.rest;
    flags += reader.take(/^[bfilnorux \t]*/);
  }
  return { flags, source, length: text.length - reader.rest.length };
}

/** The part of a line to sort by: what follows a match, or the match itself. */
function partOf(e: Editor, line: string, pattern: Pattern, ofMatch: boolean): string {
  e.checkpoint();
  const [match] = pattern.inLine(Text.of(line), 0);
  if (!match) return "";
  return ofMatch ? line.slice(match.from.col, match.to.col) : line.slice(match.to.col);
}

function sorted(
  e: Editor,
  { lines, hasHighUnits }: Unsorted,
  flags: string,
  pattern?: Pattern,
): number[] {
  const [kind, other] = new Set(flags.match(/[bfnox]/g));
  if (other) throw new Failure("Only one of the flags b, f, n, o and x can be used");
  const parts = pattern
    ? lines.map((line) => partOf(e, line, pattern, flags.includes("r")))
    : lines;
  if (kind) return byComparing(parts.map(NUMBERS[kind]), compareKeys);
  const keys = flags.includes("i") ? parts.map(lowered) : parts;
  if (flags.includes("l")) return byComparing(keys, new Intl.Collator().compare);
  return orderOf(hasHighUnits ? keys.map(inCodePointOrder) : keys, e.checkpoint);
}

function byComparing<T>(keys: T[], compare: (a: T, b: T) => number): number[] {
  return [...keys.keys()].sort((a, b) => compare(keys[a], keys[b]));
}

function readLines(e: Editor, { start, end }: Lines): Unsorted {
  const lines: string[] = [];
  let hasHighUnits = false;
  for (const { text } of e.buffer.text.blocks(start, end)) {
    e.checkpoint();
    hasHighUnits ||= /[\ue000-\uffff]/.test(text);
    for (const line of text.slice(0, -1).split("\n")) lines.push(line);
  }
  return { lines, hasHighUnits };
}

function textOf(lines: string[]): Text {
  let text = Text.empty;
  for (let at = 0; at < lines.length; at += LINES_IN_A_PIECE) {
    // Adding the last break to the joined lines would copy them again.
    text = text.concat(lines.slice(at, at + LINES_IN_A_PIECE).concat("").join("\n"));
  }
  return text;
}

/** The slow way, in which each line keeps its own ending. `order` counts from `start`. */
function reordered({ buffer, checkpoint }: Editor, start: number, order: number[]): Text {
  return order.reduce((text, index) => {
    checkpoint();
    return text.concat(buffer.text.slice(pos(start + index), pos(start + index + 1)));
  }, Text.empty);
}

export function sortCommands(ex: Interpreter): Family {
  const { e } = ex;

  function sort({ buffer, range: { start, end }, bang, argument }: ExCall): void {
    if (end - start < 2) return;
    if (buffer.text.slice(pos(start), pos(end)).size > LARGEST) {
      throw new Failure(`:sort takes at most ${LARGEST / 1e9} GB; :%!sort has no limit`);
    }
    const { flags, source } = readOptions(argument);
    const pattern = source === undefined
      ? undefined
      : e.search.compile(source, { ignoreCase: e.options.get("ignorecase") });
    const unsorted = readLines(e, { start, end }), old = unsorted.lines;
    let order = sorted(e, unsorted, flags, pattern);
    if (bang) order.reverse();
    if (flags.includes("u")) {
      const seen = order.map((index) => flags.includes("i") ? lowered(old[index]) : old[index]);
      order = order.filter((_, index) => seen[index] !== seen[index - 1]);
    }
    const lines = order.map((index) => old[index]);
    e.checkpoint();
    const isNear = e.cursor.line >= start - 1 && e.cursor.line <= end;
    // Even a sort that changes nothing is a step, and undoing it goes to its lines.
    const changed = old.findIndex((line, index) => line !== lines[index]);
    buffer.history.begin(
      isNear ? e.cursor : firstNonBlank(buffer.text, start + Math.max(0, changed)),
    );
    if (changed >= 0) {
      const text = buffer.mixedEndings ? reordered(e, start, order) : textOf(lines);
      buffer.replaceLines(start, end, text);
    }
    goToLine(e, start);
    ex.report(old.length - lines.length, "fewer lines");
  }

  return {
    "sor[t]": {
      doc:
        "Sort lines; with !, backwards. Flags: i (ignore case), u (unique), l (by locale), and " +
        "n, x, o, b or f (by number). With /pattern/, by what follows it, or with r by the match.",
      range: "all",
      bang: true,
      argument: (rest) => readOptions(rest).length,
      run: sort,
    },
  };
}
