import { type Editor, Failure, pos, Text } from "../../../core/mod.ts";
import { type Pattern, splitPattern } from "../../search/mod.ts";
import type { ExCall } from "../api.ts";
import type { Family, Interpreter } from "../interpreter.ts";
import { goToLine, markChanged } from "../lines.ts";
import { Reader } from "../reader.ts";

type Key = string | number | bigint;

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
function partOf(line: string, pattern: Pattern, ofMatch: boolean): string {
  const [match] = pattern.inLine(Text.of(line), 0);
  if (!match) return "";
  return ofMatch ? line.slice(match.from.col, match.to.col) : line.slice(match.to.col);
}

function sorted(e: Editor, lines: string[], flags: string, pattern: Pattern | undefined): string[] {
  const [kind, other] = new Set(flags.match(/[bfnox]/g));
  if (other) throw new Failure("Only one of the flags b, f, n, o and x can be used");
  const hasHighUnits = lines.some((line) => /[\ue000-\uffff]/.test(line));
  if (!kind && !pattern && !/[il]/.test(flags) && !hasHighUnits) return lines.sort();
  const keys = lines.map((line): Key => {
    e.checkpoint();
    const part = pattern ? partOf(line, pattern, flags.includes("r")) : line;
    if (kind) return NUMBERS[kind](part);
    const cased = flags.includes("i") ? lowered(part) : part;
    return hasHighUnits ? inCodePointOrder(cased) : cased;
  });
  const collator = flags.includes("l") && !kind ? new Intl.Collator() : undefined;
  const order = collator
    ? (a: number, b: number) => collator.compare(keys[a] as string, keys[b] as string)
    : (a: number, b: number) => keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0;
  return [...keys.keys()].sort(order).map((index) => lines[index]);
}

function textOf(lines: string[]): Text {
  let text = Text.empty;
  for (let at = 0; at < lines.length; at += LINES_IN_A_PIECE) {
    text = text.concat(`${lines.slice(at, at + LINES_IN_A_PIECE).join("\n")}\n`);
  }
  return text;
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
    const old = buffer.text.lines(start, end);
    let lines = sorted(e, [...old], flags, pattern);
    if (bang) lines.reverse();
    if (flags.includes("u")) {
      const seen = flags.includes("i") ? lines.map(lowered) : lines;
      lines = lines.filter((_, index) => seen[index] !== seen[index - 1]);
    }
    e.checkpoint();
    buffer.history.begin();
    if (old.some((line, index) => line !== lines[index])) {
      buffer.replaceLines(start, end, textOf(lines));
    }
    markChanged(e, { start, end: start + lines.length });
    goToLine(e, start);
    ex.report(old.length - lines.length, "fewer lines");
  }

  return {
    "sor[t]": {
      doc:
        "Sort lines; with !, backwards. Flags: i (ignore case), u (unique), l (by locale), and " +
        "n, x, o, b or f (by number). With /pattern/, sort by what follows it, or with r by the match.",
      range: "all",
      bang: true,
      argument: (rest) => readOptions(rest).length,
      run: sort,
    },
  };
}
