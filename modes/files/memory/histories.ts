import type { Editor } from "../../../core/mod.ts";
import { splitPattern } from "../../text/patterns/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import type { Notes } from "./notes.ts";

/** The lines that were added, or used again. Both put a line last, out of its old order. */
function freshLines(before: readonly string[], now: readonly string[]): string[] {
  let next = 0;
  const first = now.findIndex((line) => (next = before.indexOf(line, next) + 1) === 0);
  return first < 0 ? [] : now.slice(first);
}

/** Fills the prompts' histories. The result notes what they have gained since. */
export function rememberHistories(e: Editor, notes: () => Notes): () => void {
  const known = new Map<string, string[]>();
  const isOn = () => e.options.get("savehistory") && e.has("prompt");

  e.addEventListener("start", () => {
    if (!isOn()) return;
    for (const [name, lines] of notes().histories()) {
      const history = e.prompt.history(name);
      history.unshift(...lines.filter((line) => !history.includes(line)));
      history.splice(0, history.length - e.options.get("history"));
      known.set(name, lines);
    }
    const query = e.prompt.history("/").at(-1);
    if (query && e.has("search")) {
      e.search.last ??= { source: splitPattern(query, "/").source, backward: false };
    }
  });

  return () => {
    for (const name of isOn() ? e.prompt.histories() : []) {
      const history = e.prompt.history(name);
      for (const line of freshLines(known.get(name) ?? [], history)) notes().addLine(name, line);
      known.set(name, [...history]);
    }
  };
}
