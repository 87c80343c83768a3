// The tokens of a line of code. Comments are left out, and a string is one token.
import type { Piece, Pieces } from "../../structure/mod.ts";

export interface Token {
  /** `"` for any string, and for markup the kind of piece after a `<`, such as `<end`. */
  readonly text: string;
  readonly line: number;
  /** Counted from the line's first non-blank, so that indenting the line does not move it. */
  readonly col: number;
  /** It is the first on a line that does not start inside a string or a comment. */
  readonly leads: boolean;
  readonly blankBefore: boolean;
  readonly blankAfter: boolean;
}

export const set = (list: string): ReadonlySet<string> => new Set(list.split(" "));

/** `>` always stands alone, because `>>` may close two lists of types. */
const TOKEN =
  /[\w$\u0080-\uffff]+|\.\.[.=]?|\?\.|=>|->|::|\+\+|--|(?:&&|\|\||\?\?|<<|[=!]=)=?|[-+*/%&|^<:]=|<-|[^\s\\]/g;

export const isWord = ({ text }: Token): boolean => /^[\w$\u0080-\uffff]/.test(text);

const textOf = ({ kind }: Piece) => kind === "string" ? '"' : `<${kind}`;

export function tokensOf(pieces: Pieces, line: number): Token[] {
  const { parsed } = pieces, start = parsed.lineStart(line), end = parsed.lineStart(line + 1);
  const content = parsed.source.slice(start, end), margin = content.search(/\S|$/);
  const tokens: Token[] = [], inLine = pieces.between(start, end);
  const isFree = !(inLine[0]?.from < start);
  function add(text: string, from: number, to: number): void {
    tokens.push({
      text,
      line,
      col: from - margin,
      leads: isFree && tokens.length === 0,
      blankBefore: !(content[from - 1] > " "),
      blankAfter: !(content[to] > " "),
    });
  }
  function addCode(from: number, to: number): void {
    if (from >= to) return;
    for (const { 0: text, index } of content.slice(from, to).matchAll(TOKEN)) {
      add(text, from + index, from + index + text.length);
    }
  }
  let at = margin;
  for (const piece of inLine) {
    const from = piece.from - start, to = piece.to - start;
    addCode(at, from);
    if (piece.kind !== "comment" && from >= 0) add(textOf(piece), from, to);
    at = Math.max(at, to);
  }
  addCode(at, content.length);
  return tokens;
}
