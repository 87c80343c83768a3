// Text objects and motions from the syntax tree, and what other plugins ask about code.
import type { Buffer, Editor, Position } from "../../../core/mod.ts";
import type {} from "../../keys/vi/mod.ts";
import type {} from "../filetype/mod.ts";
import { findMatch } from "./match.ts";
import { functionMotions } from "./motions.ts";
import { textObjects } from "./objects.ts";
import { isLiteral, piecesOf } from "./pieces.ts";

export { embeddedLanguage } from "./embedded.ts";
export { foldRanges } from "./folds.ts";
export type { Piece } from "./nodes.ts";
export { type Pieces, piecesOf } from "./pieces.ts";

/** The strings and comments of a buffer, if it is in a language that has such things. */
function literalsOf(e: Editor, buffer: Buffer) {
  const language = e.has("languages") && e.languages.find(buffer.options.get("filetype"));
  return language && language.comment && !language.prose ? piecesOf(buffer, language) : undefined;
}

/** Whether the character at a position is in a string or a comment. It parses what it has to. */
export function literalAt(e: Editor, buffer: Buffer, at: Position) {
  const pieces = literalsOf(e, buffer), piece = pieces?.at(pieces.parsed.offsetOf(at));
  return piece && isLiteral(piece) ? piece.kind as "string" | "comment" : undefined;
}

export default function structure(e: Editor): void {
  e.commands.define("structure.find-match", {
    doc: "Give % the partner of the next bracket, leaving out those in strings and comments.",
    run({ args: [from = e.cursor] }) {
      const pieces = literalsOf(e, e.buffer);
      const pairs = e.has("vi") ? e.options.get("matchpairs") : undefined;
      return pieces && findMatch(pieces, from as Position, pairs, e.checkpoint);
    },
  });
  e.commands.define("structure.literals", {
    doc: "Give a function from a position to the string or the comment there, for Emacs's C-M-f.",
    run() {
      const pieces = literalsOf(e, e.buffer);
      return pieces && ((at: Position) => {
        const { parsed } = pieces, piece = pieces.at(parsed.offsetOf(at));
        if (!piece || !isLiteral(piece)) return undefined;
        const [from, to] = [piece.from, piece.to].map((offset) => parsed.positionOf(offset));
        return { kind: piece.kind, from, to };
      });
    },
  });
  if (!e.has("vi")) return;
  for (const [name, spec] of Object.entries(textObjects(e))) {
    e.vi.defineTextObject(`structure.${name}`, spec);
  }
  for (const [name, spec] of Object.entries(functionMotions(e))) {
    e.vi.defineMotion(`structure.${name}`, spec);
  }
}
