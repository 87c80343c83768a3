// Showing matches: in the text, and as a count in the status line.
import {
  compare,
  type Dispose,
  type Editor,
  pos,
  type Position,
  type Range,
  type Span,
  Text,
  unlessFailure,
} from "../../../core/mod.ts";
import type { CompiledPattern } from "../../text/patterns/mod.ts";
import type {} from "../status/mod.ts";
import type { Searcher } from "./searcher.ts";

export interface Shown {
  readonly pattern: CompiledPattern | undefined;
  readonly current?: Range;
}

/** Drawing looks no further than this many lines, or characters of a long line, for a match. */
const LINES_AROUND = 30;
const CHARS_AROUND = 2000;
const KEPT_LINES = 1000;
/** Matches are counted up to this many, in a text up to this size. */
const MOST_COUNTED = 999;
const LARGEST_COUNTED = 8e6;

function spanOf({ from, to }: Range, line: number, length: number, face: string): Span[] {
  if (line < from.line || line > to.line || line === to.line && to.col === 0 && from.line < line) {
    return [];
  }
  const start = line === from.line ? from.col : 0, end = line === to.line ? to.col : length + 1;
  return [{ from: start, to: Math.max(end, start + 1), face }];
}

/** Remembers what was worked out for a text and a pattern, until either changes. */
function memo<T>(make: (text: Text, pattern: CompiledPattern) => T) {
  const known = new WeakMap<Text, { pattern: CompiledPattern; value: T }>();
  return (text: Text, pattern: CompiledPattern): T => {
    if (known.get(text)?.pattern !== pattern) {
      known.set(text, { pattern, value: make(text, pattern) });
    }
    return known.get(text)!.value;
  };
}

function matchesInPart(
  text: Text,
  pattern: CompiledPattern,
  line: number,
  from: number,
  to: number,
) {
  const start = Math.max(0, from - CHARS_AROUND);
  const part = Text.of(text.lineSlice(line, start, to + CHARS_AROUND));
  const moved = ({ line: below, col }: Position) => pos(line + below, start + col);
  return [...pattern.inLine(part, 0, 0)].map((it) => ({ from: moved(it.from), to: moved(it.to) }));
}

/** Draws matches. The result shows another pattern than the last search, until disposed. */
export function highlightMatches(e: Editor, searcher: Searcher): (shown: Shown) => Dispose {
  const overrides: Shown[] = [];
  const linesOf = memo(() => new Map<number, Range[]>());

  function lastSearch(): CompiledPattern | undefined {
    const { latest, highlighting } = searcher;
    if (!latest || !highlighting || !e.options.get("hlsearch")) return undefined;
    return unlessFailure(() => searcher.compile(latest));
  }

  function matchesFrom(text: Text, pattern: CompiledPattern, line: number): Range[] {
    const lines = linesOf(text, pattern);
    if (lines.size > KEPT_LINES) lines.clear();
    if (!lines.has(line)) lines.set(line, [...pattern.inLine(text, line, LINES_AROUND)]);
    return lines.get(line)!;
  }

  function matchesOver(
    text: Text,
    pattern: CompiledPattern,
    line: number,
    from: number,
    to: number,
  ) {
    const isLong = (each: number) => text.lineLength(each) > 4 * CHARS_AROUND;
    if (isLong(line)) return pattern.hasPlaces ? [] : matchesInPart(text, pattern, line, from, to);
    const matches: Range[] = [];
    for (let above = Math.min(line, pattern.reach, LINES_AROUND); above > 0; above--) {
      if (!isLong(line - above)) matches.push(...matchesFrom(text, pattern, line - above));
    }
    return matches.concat(matchesFrom(text, pattern, line));
  }

  e.faces.define("search", { fg: 0, bg: 3 });
  e.faces.define("search.current", { reverse: true, bold: true });
  e.screen.addHighlighter({
    order: 50,
    spans(window, line, from, to) {
      const { pattern, current } = overrides.at(-1) ?? { pattern: lastSearch() };
      if (!pattern && !current) return undefined;
      const { text } = window.buffer, length = text.lineLength(line);
      const matches = pattern && unlessFailure(() => matchesOver(text, pattern, line, from, to));
      const spans = (matches ?? []).flatMap((match) => spanOf(match, line, length, "search"));
      if (current && window === e.window) {
        spans.push(...spanOf(current, line, length, "search.current"));
      }
      return spans;
    },
  });

  return (shown) => {
    overrides.push(shown);
    e.screen.invalidate();
    return () => {
      if (overrides.includes(shown)) overrides.splice(overrides.indexOf(shown), 1);
      e.screen.invalidate();
    };
  };
}

function startsOfMatches(text: Text, pattern: CompiledPattern): Position[] {
  const starts: Position[] = [];
  for (const line of pattern.lines(text)) {
    for (const { from } of pattern.inLine(text, line)) {
      if (starts.push(from) > MOST_COUNTED) return starts;
    }
  }
  return starts;
}

/** Shows "[3/12]" while the cursor is where a search put it. It is worked out only when drawn. */
export function countMatches(e: Editor, searcher: Searcher): void {
  const startsOf = memo(startsOfMatches);
  const shown = (count: number) => count > MOST_COUNTED ? `>${MOST_COUNTED}` : count;
  e.addEventListener("change", () => searcher.found = undefined);
  e.addEventListener("focus", () => searcher.found = undefined);
  e.status.add("matches", {
    order: 60,
    text(window) {
      const { found, latest, highlighting } = searcher, { text } = window.buffer;
      if (!found || !latest || !highlighting || window !== e.window) return undefined;
      if (text.size > LARGEST_COUNTED || window.cursor.line !== found.position.line) {
        return undefined;
      }
      const starts = unlessFailure(() => startsOf(text, searcher.compile(latest)));
      const index = starts?.findLastIndex((start) => compare(start, found.match.from) <= 0) ?? -1;
      return index < 0 ? undefined : `[${shown(index + 1)}/${shown(starts!.length)}]`;
    },
  });
}
