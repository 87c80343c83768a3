// The parts of a text that are not plain code, in order: strings, comments and markup.
import type { Buffer, Text } from "../../../core/mod.ts";
import { firstWhere } from "../../text/mod.ts";
import type { Language } from "../filetype/mod.ts";
import { type Parsed, parsedOf } from "../syntax/mod.ts";
import { lexiconOf } from "./lexicons.ts";
import { type Piece, piecesOfTree } from "./nodes.ts";

/** The shape of a tree is unsure just before the place where its parse stopped. */
const UNSURE = 200;
/** While a text is read through, each step takes this share of what was read before. */
const GROWTH = 0.5;

/** Macros mislead this parser, so the lexicon alone is right more often, and far quicker. */
const MISREAD = /^(c|cpp)$/;

export const isLiteral = ({ kind }: Piece): boolean => kind === "string" || kind === "comment";

export class Pieces {
  readonly #list: Piece[] = [];
  /** Every piece that starts before this offset is in the list. */
  #known = 0;
  #firstAsked: number | undefined;

  /** It takes over what an earlier version had above the first change. */
  constructor(readonly parsed: Parsed, private readonly lexicon: RegExp, earlier?: Pieces) {
    if (earlier?.lexicon !== lexicon) return;
    this.#list = earlier.#list.slice();
    // A tag can imply an end tag on the line before.
    const line = Math.max(0, parsed.firstChange(earlier.parsed) - 1);
    this.#backUp(Math.min(earlier.#known, parsed.lineStart(line)));
  }

  /** The pieces that lie between two offsets, wholly or in part. */
  between(from: number, to: number): Piece[] {
    this.#read(to);
    const first = firstWhere(this.#list, (piece) => piece.to > from || piece.from >= from);
    return this.#list.slice(first, firstWhere(this.#list, (piece) => piece.from >= to));
  }

  /** The piece that has the character at an offset. */
  at(offset: number): Piece | undefined {
    return this.between(offset, offset + 1).at(-1);
  }

  /** The string or comment that a line starts in the middle of. */
  around(line: number): Piece | undefined {
    const start = this.parsed.lineStart(line), piece = this.at(start);
    return piece && piece.from < start && isLiteral(piece) ? piece : undefined;
  }

  /** Forgets all from the start of a line that is at or before an offset, and in no piece. */
  #backUp(offset: number): void {
    const list = this.#list, { source } = this.parsed;
    const startOfLine = (at: number) => at > 0 ? source.lastIndexOf("\n", at - 1) + 1 : 0;
    let start = startOfLine(offset);
    list.length = firstWhere(list, ({ from }) => from >= start);
    while (list.length > 0 && list.at(-1)!.to >= start) {
      start = startOfLine(Math.min(start, list.pop()!.from));
    }
    this.#known = start;
  }

  #read(to: number): void {
    const { parsed } = this, { length } = parsed.source;
    if (Math.min(to, length) <= this.#known) return;
    this.#firstAsked ??= to;
    const wanted = Math.min(length, to + Math.floor(Math.max(0, to - this.#firstAsked) * GROWTH));
    const end = parsed.lineStart(parsed.positionOf(wanted).line + 1);
    this.#backUp(this.#known);
    const tree = !MISREAD.test(parsed.filetype) && parsed.tree(Math.min(length, end + UNSURE));
    this.#merge(tree ? piecesOfTree(tree, parsed.source, this.#known, end) : [], end);
    this.#known = end;
  }

  /** Adds the tree's pieces, and what the lexicon finds between them. */
  #merge(queue: Piece[], end: number): void {
    const { lexicon } = this, { source } = this.parsed;
    let match: RegExpExecArray | null | undefined;
    for (let at = this.#known, next = 0, documentsEnd = 0;;) {
      while (queue[next]?.from < at) next++;
      if (match === undefined || match && match.index < at) {
        lexicon.lastIndex = at;
        match = lexicon.exec(source);
      }
      const from = Math.min(match?.index ?? end, queue[next]?.from ?? end);
      if (from >= end && !queue[next]) return;
      if (!match || queue[next]?.from <= match.index) {
        at = queue[next].to;
        this.#list.push(queue[next++]);
        continue;
      }
      const { comment, word } = match.groups!;
      at = from + match[0].length;
      if (!word) this.#list.push({ from, to: at, kind: comment ? "comment" : "string" });
      else {
        // A second one on the same line follows the first.
        const document = hereDocument(source, Math.max(at, documentsEnd), word);
        queue.splice(firstWhere(queue, ({ from }) => from >= document.from), 0, document);
        documentsEnd = document.to;
      }
    }
  }
}

/** From the end of the line that an offset is in, to the word that ends the document. */
function hereDocument(source: string, offset: number, word: string): Piece {
  const from = source.indexOf("\n", offset), last = new RegExp(`^[ \\t]*${word}(?=$|[;,)])`, "gm");
  last.lastIndex = from;
  return { from, to: last.test(source) ? last.lastIndex : source.length, kind: "string" };
}

const latest = new WeakMap<Buffer, Pieces>();

/** A text that is too large has no pieces. */
export function piecesOf(buffer: Buffer, language: Language, text?: Text): Pieces | undefined {
  const parsed = parsedOf(buffer, text), known = latest.get(buffer);
  if (!parsed) return undefined;
  if (known?.parsed === parsed) return known;
  latest.set(buffer, new Pieces(parsed, lexiconOf(parsed.filetype, language), known));
  return latest.get(buffer);
}
