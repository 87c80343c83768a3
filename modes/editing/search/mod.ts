// Vim's patterns: translating them, finding them, and showing what was found.
import { type Editor, type OptionSpec, Text } from "../../../core/mod.ts";
import { CompiledPattern, type Pattern } from "../../text/patterns/mod.ts";
import type {} from "../registers/mod.ts";
import type { Search } from "./api.ts";
import { NO_OFFSET } from "./find.ts";
import { countMatches, highlightMatches } from "./highlight.ts";
import { readQuery } from "./incremental.ts";
import { Searcher } from "./searcher.ts";

export type { Groups, Match, Pattern, Replaced, Replacement } from "../../text/patterns/mod.ts";
export type * from "./api.ts";

const OPTIONS: Record<string, OptionSpec<boolean>> = {
  ignorecase: {
    doc: "Patterns ignore case. \\c and \\C override it.",
    default: false,
    short: "ic",
  },
  smartcase: {
    doc: "With ignorecase, a pattern that has a capital letter keeps its case.",
    default: false,
    short: "scs",
  },
  wrapscan: { doc: "Searches go on from the other end of the buffer.", default: true, short: "ws" },
  magic: { doc: "In a pattern, . * [ and ~ are special without a backslash.", default: true },
  hlsearch: {
    doc: "Highlight the matches of the last search. :nohlsearch hides them until the next.",
    default: true,
    short: "hls",
  },
  incsearch: {
    doc: "Show matches, and what :substitute would do, while you type.",
    default: true,
    short: "is",
  },
};

function own(pattern: Pattern): CompiledPattern {
  if (pattern instanceof CompiledPattern) return pattern;
  throw new TypeError(`Not a pattern from e.search.compile: ${pattern}`);
}

export default function search(e: Editor): void {
  const searcher = new Searcher(e), show = highlightMatches(e, searcher);
  for (const [name, spec] of Object.entries(OPTIONS)) e.options.define(name, spec);
  e.addEventListener("option", ({ name }) => searcher.highlighting ||= name === "hlsearch");
  e.commands.define("search.highlighted", {
    doc: "Give whether the last search's matches are highlighted.",
    run: () => searcher.highlighting && e.options.get("hlsearch"),
  });
  e.commands.define("search.unhighlight", {
    doc: "Stop highlighting the last search's matches, until the next search.",
    run: () => void (searcher.highlighting = false),
  });

  function setLast(source: string | undefined): void {
    if (source) searcher.remember({ source, smartcase: true }, ["search"]);
    else searcher.latest = undefined;
    searcher.offset = NO_OFFSET;
  }

  e.provide("search", (user): Search => ({
    compile: (source, options) => searcher.compile(searcher.written(source), options?.ignoreCase),
    use: (source, kinds, options) =>
      searcher.use(searcher.written(source), kinds, options?.ignoreCase),
    recall: (kind) => searcher.compile(searcher.recall(kind)),
    get last() {
      return searcher.latest && { source: searcher.latest.source, backward: searcher.backward };
    },
    set last(last) {
      setLast(last?.source);
      searcher.backward = last?.backward ?? false;
    },
    get replacement() {
      return searcher.replacement;
    },
    set replacement(text) {
      searcher.replacement = text;
    },
    read: (backward, count = 1) => readQuery(e, searcher, show, { backward, count }),
    find: (query, from, { backward = false, count = 1, smartcase = true } = {}) =>
      searcher.search(query, from, backward, count, smartcase),
    again: (from, { reverse = false, count = 1 } = {}) => searcher.again(from, reverse, count),
    locate: (pattern, from, { backward = false, count = 1 } = {}) =>
      searcher.locate(from, { pattern: own(pattern), backward, count, offset: NO_OFFSET }).match,
    show: (pattern, current) => user.onUnload(show({ pattern: pattern && own(pattern), current })),
  }));

  if (e.has("status")) countMatches(e, searcher);
  if (!e.has("registers")) return;
  e.registers.define("/", {
    get: () => searcher.latest && { text: Text.of(searcher.latest.source), kind: "char" },
    set({ text }) {
      setLast(text.toString());
      searcher.highlighting = true;
    },
  });
}
