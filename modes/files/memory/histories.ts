import type { Editor } from "../../../core/mod.ts";
import { splitPattern } from "../../text/patterns/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import type {} from "../../editing/search/mod.ts";
import type { Notes } from "./notes.ts";

/** The lines that were added, or used again. Both put a line last, out of its old order. */
function freshLines(before: readonly string[], now: readonly string[]): string[] {
  let next = 0;
  const first = now.findIndex((line) => (next = before.indexOf(line, next) + 1) === 0);
  return first < 0 ? [] : now.slice(first);
}

const isOn = (e: Editor): boolean => e.options.get("savehistory") && e.has("prompt");

/** Fills the prompts' histories. The result notes what they have gained since. */
export function restoreHistories(e: Editor, notes: () => Notes): () => void {
  const known = new Map<string, string[]>();
  for (const [name, lines] of isOn(e) ? notes().histories() : []) {
    const history = e.prompt.history(name);
    history.unshift(...lines.filter((line) => !history.includes(line)));
    history.splice(0, history.length - e.options.get("history"));
    known.set(name, lines);
  }
  return () => {
    for (const name of isOn(e) ? e.prompt.histories() : []) {
      const history = e.prompt.history(name);
      for (const line of freshLines(known.get(name) ?? [], history)) notes().addLine(name, line);
      known.set(name, [...history]);
    }
  };
}

/** Lets `n` repeat the search of the run before. */
export function restoreSearch(e: Editor, notes: () => Notes): void {
  const query = isOn(e) && e.has("search") && notes().histories().get("/")?.at(-1);
  if (query) e.search.last ??= { source: splitPattern(query, "/").source, backward: false };
}
