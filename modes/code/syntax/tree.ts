// A buffer's syntax tree, for commands that cannot wait for it as colours do.
import type { ChangedRange, Parser, Tree, TreeFragment } from "@lezer/common";
import defer * as lezer from "@lezer/common";
import { type Buffer, pos, type Position, type Text } from "../../../core/mod.ts";
import { firstWhere, sharedEnd, sharedStart } from "../../text/mod.ts";
import { parserFor } from "./parsers.ts";

/** A larger text is not read as code at all. */
const LARGEST_TEXT = 16 * 2 ** 20;
/** No tree reaches further than this many characters. */
const LONGEST_PARSE = 2_000_000;
/** With more than this left to parse, it pays to look at what the colours have parsed. */
const WORTH_BORROWING = 10_000;
/** File types that have no parser of their own, and the one that reads them well enough. */
const READ_AS: Record<string, string> = { vue: "html", svelte: "html" };

type Fragments = readonly TreeFragment[];

const offered = new WeakMap<Parser, { text: Text; fragments: Fragments }>();

/** Offers what a parser has made of a text, so that no command has to parse that again. */
export function offer(parser: Parser, text: Text, fragments: Fragments): void {
  offered.set(parser, { text, fragments });
}

function difference(a: string, b: string): ChangedRange {
  const start = sharedStart(a, b), end = sharedEnd(a, b, start);
  return { fromA: start, toA: a.length - end, fromB: start, toB: b.length - end };
}

/** The parser takes the `>` of `<List<Item> />` for the tag's end, so it gets blanks for such types. */
function readable(source: string, filetype: string): string {
  if (filetype !== "typescriptreact") return source;
  const types = /<(?<=[^\w$]<[A-Z][\w.]{0,99}<)(?:[^<>\n]|<[^<>\n]{0,99}>){1,200}>/g;
  return source.replace(types, ({ length }) => " ".repeat(length));
}

function edited(fragments: Fragments, change: ChangedRange): Fragments {
  return fragments.length > 0 ? lezer.TreeFragment.applyChanges(fragments, [change]) : fragments;
}

function covered(fragments: Fragments, end: number): number {
  return fragments.reduce((sum, { from, to }) => sum + Math.max(0, Math.min(to, end) - from), 0);
}

/** One version of a buffer's text, addressed by offset. It is parsed only as far as is asked. */
export class Parsed {
  readonly source: string;
  /** The offset of each line that has been found. */
  readonly #starts: number[] = [0];
  #fragments: Fragments = [];
  #tree: Tree | undefined;
  #parsedTo = -1;

  /** It takes over all that still holds of an earlier version. */
  constructor(readonly text: Text, readonly filetype: string, earlier?: Parsed) {
    this.source = text.toString();
    if (earlier?.filetype !== filetype) return;
    const change = difference(earlier.source, this.source);
    this.#starts = earlier.#starts.slice(0, earlier.#lineAmongFound(change.fromA) + 1);
    this.#fragments = edited(earlier.#fragments, change);
  }

  /** The first line that differs in another version. */
  firstChange(other: Parsed): number {
    const start = other.filetype === this.filetype ? sharedStart(other.source, this.source) : 0;
    return this.positionOf(start).line;
  }

  /** Where a line starts, or the end if there is no such line. */
  lineStart(line: number): number {
    while (this.#starts.length <= line && this.#findLine());
    return this.#starts[line] ?? this.source.length;
  }

  offsetOf({ line, col }: Position): number {
    return this.lineStart(line) + col;
  }

  positionOf(offset: number): Position {
    while (this.#starts.at(-1)! < offset && this.#findLine());
    const line = this.#lineAmongFound(offset);
    return pos(line, offset - this.#starts[line]);
  }

  /** A tree that reaches at least to an offset, if the language has a parser and that is near. */
  tree(end = this.source.length): Tree | undefined {
    if (end <= this.#parsedTo) return this.#tree;
    const parser = end <= LONGEST_PARSE && parserFor(READ_AS[this.filetype] ?? this.filetype);
    if (!parser) return undefined;
    this.#borrow(parser, end);
    const parse = parser.startParse(readable(this.source, this.filetype), this.#fragments);
    const isPartial = end < this.source.length;
    if (isPartial) parse.stopAt(end);
    let tree: Tree | null = null;
    try {
      while (!tree) tree = parse.advance();
    } catch (error) {
      // A text can be nested deeper than the stack allows.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
    this.#fragments = lezer.TreeFragment.addTree(tree, this.#fragments, isPartial);
    this.#parsedTo = isPartial ? end : Infinity;
    return this.#tree = tree;
  }

  #borrow(parser: Parser, end: number): void {
    const other = offered.get(parser), own = covered(this.#fragments, end);
    if (!other || end - own < WORTH_BORROWING || other.text.size > LARGEST_TEXT) return;
    const change = difference(other.text.toString(), this.source);
    const fragments = edited(other.fragments, change);
    if (covered(fragments, end) > own) this.#fragments = fragments;
  }

  #findLine(): boolean {
    const found = this.source.indexOf("\n", this.#starts.at(-1));
    if (found >= 0) this.#starts.push(found + 1);
    return found >= 0;
  }

  #lineAmongFound(offset: number): number {
    return firstWhere(this.#starts, (start) => start > offset) - 1;
  }
}

const latest = new WeakMap<Buffer, Parsed>();

/** A buffer's text, or an earlier one of its texts, ready to be parsed; unless it is too large. */
export function parsedOf(buffer: Buffer, text = buffer.text): Parsed | undefined {
  const known = latest.get(buffer), filetype = buffer.options.get("filetype");
  if (known?.text === text && known.filetype === filetype) return known;
  if (text.size > LARGEST_TEXT) return undefined;
  latest.set(buffer, new Parsed(text, filetype, known));
  return latest.get(buffer);
}
