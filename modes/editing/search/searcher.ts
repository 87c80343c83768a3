// The last patterns, and searching with them.
import { compare, type Editor, Failure, type Position } from "../../../core/mod.ts";
import { foldEdge, textOption } from "../../text/mod.ts";
import {
  CompiledPattern,
  hasCapital,
  keywordClass,
  Scanner,
  splitPattern,
  tokenise,
} from "../../text/patterns/mod.ts";
import type { PatternKind } from "./api.ts";
import { find, type Found, type Hunt, NO_OFFSET, type Offset, readOffset } from "./find.ts";
import { placeOf } from "./places.ts";

/** A pattern as it is remembered. `*` and `#` search without `smartcase`, and so does `n` then. */
interface Written {
  readonly source: string;
  readonly smartcase: boolean;
}

const KEPT_PATTERNS = 16;

export class Searcher {
  /** The pattern that was used last, of either kind. */
  latest: Written | undefined;
  backward = false;
  offset: Offset = NO_OFFSET;
  replacement: string | undefined;
  /** Whether `hlsearch` applies now: `:nohlsearch` turns this off until the next search. */
  highlighting = false;
  /** Where the last search landed, for the match count. */
  found: Found | undefined;
  readonly #byKind = new Map<PatternKind, Written>();
  readonly #compiled = new Map<string, CompiledPattern>();

  constructor(private readonly e: Editor) {}

  /** A pattern as it was typed; `""` is the latest. */
  written(source: string, smartcase = true): Written {
    if (source !== "") return { source, smartcase };
    if (!this.latest) throw new Failure("There is no previous pattern");
    return this.latest;
  }

  recall(kind: PatternKind): Written {
    const written = this.#byKind.get(kind);
    if (!written) throw new Failure(`There is no previous ${kind} pattern`);
    return written;
  }

  remember(written: Written, kinds: readonly PatternKind[]): void {
    this.latest = written;
    for (const kind of kinds) this.#byKind.set(kind, written);
  }

  compile({ source, smartcase }: Written, ignoreCase?: boolean): CompiledPattern {
    const { e } = this, { options } = e, magic = options.get("magic");
    ignoreCase ??= options.get("ignorecase") &&
      !(smartcase && options.get("smartcase") && hasCapital(source));
    const keywords = textOption(e, "iskeyword");
    const tilde = source.includes("~") ? this.replacement : undefined;
    const key = `${ignoreCase} ${magic} ${keywords}\n${tilde}\n${source}`;
    let pattern = this.#compiled.get(key);
    if (pattern) return pattern;
    const { tokens, ignoreCase: asked } = tokenise(source, magic);
    const settings = { ignoreCase: asked ?? ignoreCase, keyword: keywordClass(keywords), tilde };
    const scanner = new Scanner(tokens, settings, {
      placeOf: (item) => placeOf(e, item),
      checkpoint: e.checkpoint,
    });
    pattern = new CompiledPattern(source, scanner);
    if (this.#compiled.size >= KEPT_PATTERNS) this.#compiled.clear();
    if (!pattern.hasPlaces) this.#compiled.set(key, pattern);
    return pattern;
  }

  use(written: Written, kinds: readonly PatternKind[], ignoreCase?: boolean): CompiledPattern {
    const pattern = this.compile(written, ignoreCase);
    this.remember(written, kinds);
    this.highlighting = true;
    return pattern;
  }

  /** Finds a pattern in the current buffer, and says so if that went past an end. */
  locate(from: Position, hunt: Omit<Hunt, "wrap">): Found {
    const { e } = this;
    const found = find(e.buffer.text, from, { ...hunt, wrap: e.options.get("wrapscan") });
    if (found.wrapped && !e.launch.batch) {
      const [end, other] = hunt.backward ? ["TOP", "BOTTOM"] : ["BOTTOM", "TOP"];
      e.message(`Search hit ${end}, continuing at ${other}`);
    }
    return found;
  }

  /** A search from within a closed fold starts at its far end, so that `n` stops there once. */
  #next(from: Position, hunt: Omit<Hunt, "wrap">): Found {
    return this.locate(foldEdge(this.e.window, from, hunt.backward ? -1 : 1), hunt);
  }

  /** Searches for what follows `/` or `?`. After a `;` another search goes on from there. */
  search(query: string, from: Position, backward: boolean, count: number, smartcase = true): Found {
    const { source, rest = "" } = splitPattern(query, backward ? "?" : "/");
    const { offset, rest: after } = readOffset(rest);
    if (after[0] === ";" && !/^;[/?]/.test(after)) throw new Failure("A / or ? must follow the ;");
    this.backward = backward;
    if (query !== "") this.offset = offset;
    const pattern = this.use(this.written(source, smartcase), ["search"]);
    const found = this.found = this.#next(from, { pattern, backward, count, offset: this.offset });
    if (after[0] !== ";") return found;
    const next = this.search(after.slice(2), found.position, after[1] === "?", count, smartcase);
    this.backward = backward;
    return next;
  }

  again(from: Position, reverse: boolean, count: number): Found {
    const pattern = this.use(this.written(""), ["search"]);
    const hunt = { pattern, backward: this.backward !== reverse, count, offset: this.offset };
    this.found = this.#next(from, hunt);
    // An offset that runs into the end of the text would keep the cursor where it is.
    const { position, wrapped } = this.found;
    if (compare(position, from) === 0 && !wrapped && this.offset.from !== "line") {
      this.found = this.#next(from, { ...hunt, count: count + 1 });
    }
    return this.found;
  }
}
