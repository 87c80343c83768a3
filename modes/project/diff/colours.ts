// The faces of lines that differ, and of the words in them that do.
import type { Span } from "../../../core/mod.ts";
import { diff, lengthOf } from "../../text/mod.ts";
import { blockAt } from "./blocks.ts";
import type { Comparison } from "./comparison.ts";

/** Longer lines are marked as a whole. */
const LONGEST_LINE = 10_000;
const MOST_REMEMBERED = 500;
const WORD = /[\p{L}\p{N}\p{M}_]+|\s+|./gsu;

/** The parts of a line that another lacks. Blanks between two such parts are taken in. */
function changedWords(line: string, other: string, simplify?: (word: string) => string): Span[] {
  const [words, others] = [line, other].map((text): string[] => text.match(WORD) ?? []);
  const simple = (all: string[]) => simplify ? all.map(simplify) : all;
  const starts = [0], spans: Span[] = [];
  for (const word of words) starts.push(starts.at(-1)! + word.length);
  for (const { after } of diff(simple(others), simple(words))) {
    if (lengthOf(after) === 0) continue;
    const from = starts[after.start], previous = spans.at(-1);
    const joins = previous && line.slice(previous.to, from).trim() === "";
    spans.push({
      from: joins ? spans.pop()!.from : from,
      to: starts[after.end],
      face: "diff.word",
    });
  }
  return spans;
}

export class Colours {
  readonly #known = new Map<string, Span[]>();

  spans({ blocks, buffers, settings }: Comparison, side: number, line: number): Span[] | undefined {
    const ranges = blockAt(blocks, side, line)?.ranges;
    if (!ranges) return undefined;
    const offset = line - ranges[side].start;
    const lines = ranges.map((range, index) =>
      offset < lengthOf(range) && !buffers[index].text.isEmpty
        ? buffers[index].text.lineSlice(range.start + offset, 0, LONGEST_LINE + 1)
        : undefined
    );
    const own = lines[side] ?? "";
    const others = lines.filter((_, index) => index !== side).filter((each) => each !== undefined);
    const whole = {
      from: 0,
      to: Infinity,
      face: others.length > 0 ? "diff.changed" : "diff.added",
    };
    if ([own, ...others].some(({ length }) => length > LONGEST_LINE)) return [whole];
    const key = [own, ...others].join("\n");
    if (!this.#known.has(key)) {
      if (this.#known.size > MOST_REMEMBERED) this.#known.clear();
      this.#known.set(key, others.flatMap((other) => changedWords(own, other, settings.simplify)));
    }
    return [whole, ...this.#known.get(key)!];
  }
}
