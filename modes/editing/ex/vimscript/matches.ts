// `:match` and `matchadd()`: patterns that are highlighted in a window.
import { type Editor, type Span, unlessFailure, type Window } from "../../../../core/mod.ts";
import type { Pattern } from "../../search/mod.ts";
import type { Interpreter } from "../interpreter.ts";
import { facesOf } from "./highlight.ts";

/** A longer line is left plain, since all of it would be searched for each frame. */
const LONGEST_LINE = 20_000;

class Matches {
  readonly #byWindow = new WeakMap<Window, Map<number, { face: string; pattern: Pattern }>>();
  /** The numbers up to 3 are those of `:match`. */
  #lastId = 3;

  constructor(private readonly e: Editor) {
    e.screen.addHighlighter({ order: 5, spans: (window, line) => this.#spans(window, line) });
  }

  add(group: string, source: string, id = ++this.#lastId): bigint {
    const { e } = this, pattern = e.search.compile(source, { ignoreCase: false });
    const own = this.#byWindow.get(e.window) ?? new Map();
    this.#byWindow.set(e.window, own.set(id, { face: facesOf(group)[0], pattern }));
    e.screen.invalidate();
    return BigInt(id);
  }

  remove(id: number): bigint {
    this.e.screen.invalidate();
    return this.#byWindow.get(this.e.window)?.delete(id) ? 0n : -1n;
  }

  clear(): bigint {
    this.e.screen.invalidate();
    this.#byWindow.delete(this.e.window);
    return 0n;
  }

  #spans(window: Window, line: number): Span[] | undefined {
    const own = this.#byWindow.get(window), { text } = window.buffer;
    if (!own || text.lineLength(line) > LONGEST_LINE) return undefined;
    return [...own.values()].filter(({ pattern }) => pattern.reach < 2).flatMap((
      { face, pattern },
    ) =>
      (unlessFailure(() => [...pattern.inLine(text, line)]) ?? []).map(({ from, to }) => {
        const end = to.line > line ? text.lineLength(line) + 1 : to.col;
        // A match of nothing, such as `\%81v`, marks the character that follows it.
        return {
          from: from.col,
          to: Math.max(end, Math.min(from.col + 1, text.lineLength(line))),
          face,
        };
      })
    );
  }
}

const all = new WeakMap<Interpreter, Matches>();

export function matchesOf(ex: Interpreter): Matches {
  if (!all.has(ex)) all.set(ex, new Matches(ex.e));
  return all.get(ex)!;
}
