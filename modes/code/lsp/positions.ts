// The protocol's positions as the editor's, and back.
import { between, pos, type Position, type Range, type Text } from "../../../core/mod.ts";
import type * as P from "./protocol/types.ts";

export const positionOf = ({ line, character }: P.Position): Position =>
  pos(Math.max(0, line), Math.max(0, character));
export const rangeOf = ({ start, end }: P.Range): Range =>
  between(positionOf(start), positionOf(end));

export const toPosition = ({ line, col }: Position): P.Position => ({ line, character: col });
export const toRange = ({ from, to }: Range): P.Range => (
  { start: toPosition(from), end: toPosition(to) }
);

/** A range within a text. One that lies past the end comes to lie at the end. */
export function within(text: Text, { from, to }: Range): Range {
  const clamp = (at: Position) => text.clamp(text.hasLine(at.line) ? at : pos(at.line, Infinity));
  return { from: clamp(from), to: clamp(to) };
}
