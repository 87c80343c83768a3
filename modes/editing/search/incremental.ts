// The `/` prompt, which goes to the match while the pattern is being typed.
import { type Dispose, type Editor, type Task, unlessFailure } from "../../../core/mod.ts";
import { splitPattern } from "../../text/patterns/mod.ts";
import type {} from "../prompt/mod.ts";
import { find, NO_OFFSET } from "./find.ts";
import type { Shown } from "./highlight.ts";
import type { Searcher } from "./searcher.ts";

/** In a larger text, each key searches only this many lines ahead. Enter searches all. */
const LARGEST_SEARCHED = 4e6;
const NEARBY_LINES = 5000;

export function* readQuery(
  e: Editor,
  searcher: Searcher,
  show: (shown: Shown) => Dispose,
  { backward, count }: { backward: boolean; count: number },
): Task<string | undefined> {
  const { window } = e, { cursor, top, left, goal } = window, label = backward ? "?" : "/";
  let hide: Dispose | undefined;

  function restore(): void {
    if (!hide) return;
    hide();
    hide = undefined;
    Object.assign(window, { cursor, top, left, goal });
  }

  function preview(query: string): void {
    restore();
    const { source } = splitPattern(query, label), { text } = window.buffer;
    const isSeen = e.keys.last.typed && !e.keys.typedAhead;
    if (!source || !isSeen || e.launch.batch || !e.options.get("incsearch")) return;
    const pattern = unlessFailure(() => searcher.compile(searcher.written(source)));
    const isLarge = text.size > LARGEST_SEARCHED;
    const limits = isLarge
      ? { wrap: false, within: NEARBY_LINES }
      : { wrap: e.options.get("wrapscan") };
    // A pattern that can match any number of lines would have to read them all.
    const found = !pattern || isLarge && pattern.reach > NEARBY_LINES
      ? undefined
      : unlessFailure(() =>
        find(text, cursor, { pattern, backward, count, offset: NO_OFFSET, ...limits })
      );
    hide = show({
      pattern: e.options.get("hlsearch") ? pattern : undefined,
      current: found?.match,
    });
    if (found) window.cursor = found.position;
  }

  try {
    return yield* e.prompt.read({ label, history: "/", onChange: preview });
  } finally {
    restore();
  }
}
