// Lines that start inside a string or a block comment.
import { displayWidth, type EditorEvent } from "../../../core/mod.ts";
import { indentOf, indentWidth } from "../../text/mod.ts";
import type { Piece, Pieces } from "../structure/mod.ts";

/** How strings start whose lines are meant to be indented. */
const MARGIN_IS_DROPPED = /("""|'''|<<[-~]\W?\w|''$|\\$)/;

/** Perl's `=pod`, Ruby's `=begin` and what follows `__END__` are no part of the code. */
export function isDocumentation(pieces: Pieces, line: number): boolean {
  const piece = pieces.at(pieces.parsed.lineStart(line));
  return piece?.kind === "comment" && "=_".includes(pieces.parsed.source[piece.from]);
}

/** A new line in a string follows the one above, but no indent of the code gets into it. */
export function widthInString({ parsed }: Pieces, string: Piece, event: EditorEvent<"indent">) {
  const { line } = parsed.positionOf(string.from);
  const isFirst = event.reason === "open" && line === event.line - 1;
  return isFirst && !MARGIN_IS_DROPPED.test(parsed.text.lineSlice(line, 0, 500)) ? 0 : event.width;
}

/** The stars of a comment line up under its first. Its other lines move along with its start. */
export function widthsInComment(
  { parsed }: Pieces,
  comment: Piece,
  { buffer: { text, options }, line, reason, width }: EditorEvent<"indent">,
): number[] {
  const tabstop = options.get("tabstop"), start = parsed.positionOf(comment.from);
  const before = (at: number) => parsed.text.lineSlice(at, 0, 500);
  const head = parsed.text.lineSlice(start.line, 0, start.col);
  const column = displayWidth(indentOf(text, start.line) + head.trimStart(), tabstop);
  const moved = column - displayWidth(head, tabstop), content = before(line).trim();
  const canHaveStars = parsed.source.startsWith("/*", comment.from);
  if (reason !== "reindent") {
    const isStar = reason === "typed" ? content === "*" : line === start.line + 1;
    return [canHaveStars && isStar ? column + 1 : width];
  }
  const stars = canHaveStars ? /^\s*(\*\* |\*\*$|\*)/.exec(before(start.line + 1))?.[1] : undefined;
  if (stars && content[0] === "*") {
    return stars !== "*"
      ? [column, column + 1]
      : [column + 1, ...content[1] === "*" ? [column] : []];
  }
  const old = indentWidth(before(line), tabstop), textColumn = column + "/* ".length;
  if (moved === 0 || old > column && old <= textColumn) return [old];
  // With no indent left to go by, it goes under the text that follows the opening marker.
  const hasText = canHaveStars &&
    /^\/\*+ +\S/.test(parsed.source.slice(comment.from, comment.from + 9));
  return [old === 0 && hasText ? textColumn : Math.max(0, old + moved)];
}
