// Highlights the bracket at the cursor and its partner.
import { type Buffer, type Editor, pos, type Position, type Text } from "../../../core/mod.ts";
import defer * as structure from "../../code/structure/mod.ts";
import type {} from "../../code/syntax/mod.ts";

/** Each opening bracket is followed by its closing one. */
const BRACKETS = "()[]{}";
/** A partner that is further away is not on the screen either. */
const MOST_CHARS = 10_000;
const LARGEST_PARSED = 100_000;
const PROSE = /^syntax\.(string|comment|escape)/;

/** Says whether a position is inside a string or a comment. Brackets match only their own kind. */
type IsProse = (at: Position) => boolean;

const charAt = (text: Text, { line, col }: Position) => text.lineSlice(line, col, col + 1);

function partnerOf(text: Text, at: Position, lines: number, isProse: IsProse) {
  const own = charAt(text, at), index = own ? BRACKETS.indexOf(own) : -1;
  if (index < 0) return undefined;
  const other = BRACKETS[index ^ 1], step = index % 2 === 0 ? 1 : -1, kind = isProse(at);
  let depth = 0, budget = MOST_CHARS;
  for (let line = at.line; Math.abs(line - at.line) <= lines && budget > 0; line += step) {
    if (!text.hasLine(line)) break;
    const edge = line === at.line ? at.col : step > 0 ? 0 : text.lineLength(line) - 1;
    const from = step > 0 ? edge : Math.max(0, edge - budget);
    const part = text.lineSlice(line, from, step > 0 ? edge + budget : edge + 1);
    for (let i = edge - from; i >= 0 && i < part.length; i += step) {
      if (part[i] !== own && part[i] !== other || isProse(pos(line, from + i)) !== kind) continue;
      depth += part[i] === own ? 1 : -1;
      if (depth === 0) return pos(line, from + i);
    }
    budget -= part.length;
  }
}

export function showBrackets(e: Editor): void {
  e.options.define("matchparen", {
    doc: "Highlight the bracket at the cursor and the one that matches it.",
    default: true,
  });
  e.faces.define("bracket", { bold: true, underline: true });

  /** Colours cost nothing to ask. Without them, only a small text is worth parsing for this. */
  const proseIn = (buffer: Buffer): IsProse => (at) =>
    e.has("syntax") && e.options.get("syntax")
      ? e.syntax.spans(buffer, at.line)
        .some(({ from, to, face }) => from <= at.col && at.col < to && PROSE.test(face))
      : buffer.text.size <= LARGEST_PARSED && !!structure.literalAt(e, buffer, at);

  function find(): Position[] {
    const { buffer, cursor } = e;
    if (!e.options.get("matchparen")) return [];
    // A cursor that sits between characters also touches the one before it.
    const isBetween = e.modes.find(e.mode)?.cursor === "bar" && cursor.col > 0;
    for (const at of isBetween ? [cursor, pos(cursor.line, cursor.col - 1)] : [cursor]) {
      const partner = partnerOf(buffer.text, at, e.screen.height, proseIn(buffer));
      if (partner) return [at, partner];
    }
    return [];
  }

  let pair: Position[] = [];
  e.screen.addHighlighter({
    order: 60,
    spans(window, line) {
      if (window !== e.window) return undefined;
      // Lines are drawn from the top down, so this searches once for each frame.
      if (line === window.top.line) pair = find();
      if (pair.length === 0) return undefined;
      return pair.filter((at) => at.line === line)
        .map(({ col }) => ({ from: col, to: col + 1, face: "bracket" }));
    },
  });
}
