// is as
import { compare, type Position } from "../../../../core/mod.ts";
import { findSentence, isBlank, onChar, Walker } from "../../../text/mod.ts";
import type { Extent, MotionContext } from "../api.ts";
import { paragraphMacros } from "../motions/structure.ts";

/** As in Vim, each step to a sentence is a jump. */
interface Context extends MotionContext {
  noteJump(from: Position): void;
}

/** A walker that knows sentences. A sentence and the blanks after it are two parts. */
class SentenceWalker extends Walker {
  constructor(private readonly context: Context, at: Position) {
    super(context.text, at);
  }

  toSentence(direction: 1 | -1): void {
    const found = findSentence(this.text, this.position, direction, paragraphMacros(this.context));
    if (!found) return;
    this.context.noteJump(this.position);
    this.moveTo(found);
  }

  /** Goes back to the first of the blanks before it. */
  overBlanksBack(): void {
    while (this.previousChar() !== "edge") if (!isBlank(this.char)) return void this.nextChar();
  }

  /** Goes to the last character of the `count`th part. */
  overParts(count: number, inSentence: boolean): void {
    // Each part has a character, so a larger count only goes to and fro at the end.
    for (
      let left = Math.min(count, this.text.size * 2);
      left > 0;
      left--, inSentence = !inSentence
    ) {
      this.context.checkpoint();
      this.toSentence(1);
      if (inSentence) this.overBlanksBack();
      if (left === 1 || inSentence) this.previousChar();
    }
  }

  /** Whether there are only blanks from a position up to here. */
  followsBlanksFrom(start: Position): boolean {
    const at = new Walker(this.text, start);
    while (compare(at.position, this.position) < 0) {
      if (!isBlank(at.char)) return false;
      at.nextChar();
    }
    return true;
  }
}

function extendForward(
  context: Context,
  at: SentenceWalker,
  parts: number,
  seen = context.from,
): Position {
  const next = new Walker(context.text, seen);
  next.nextChar();
  let inSentence = compare(next.position, at.position) === 0;
  if (!inSentence) {
    inSentence = !at.followsBlanksFrom(next.position);
    if (inSentence) at.toSentence(-1);
    else at.moveTo(context.from);
  }
  at.overParts(parts, inSentence);
  return at.position;
}

function extendBack(context: Context, at: SentenceWalker, parts: number): Position {
  const previous = new Walker(context.text, context.from);
  previous.previousChar();
  let inSentence = at.followsBlanksFrom(previous.position);
  if (!inSentence) {
    at.toSentence(-1);
    inSentence = compare(at.position, context.from) === 0;
    if (!inSentence) at.toSentence(1);
  }
  for (
    let left = parts;
    left > 0 && (at.line > 0 || at.col > 0);
    left--, inSentence = !inSentence
  ) {
    context.checkpoint();
    if (inSentence) at.overBlanksBack();
    if (!inSentence || !isBlank(at.char) && parts === context.count) at.toSentence(-1);
  }
  return at.position;
}

export function selectSentences(context: Context, around: boolean): Extent {
  const { from: cursor, count, selection } = context, parts = around ? count * 2 : count;
  const at = new SentenceWalker(context, cursor), start = new SentenceWalker(context, cursor);
  at.toSentence(1);
  if (selection && compare(selection.anchor, cursor) !== 0) {
    const extend = compare(cursor, selection.anchor) < 0 ? extendBack : extendForward;
    const linewise = selection.kind === "line";
    return { from: selection.anchor, to: extend(context, at, parts), inclusive: true, linewise };
  }
  while (isBlank(start.char)) start.nextChar();
  const seen = start.position, startsBlank = compare(seen, at.position) === 0;
  if (startsBlank) {
    start.moveTo(cursor);
    start.overBlanksBack();
  } else {
    at.toSentence(-1);
    start.moveTo(at.position);
  }
  const left = startsBlank && !around ? parts - 1 : parts;
  if (left > 0) at.overParts(left, true);
  else at.previousChar();
  if (around && startsBlank) {
    at.overBlanksBack();
    if (isBlank(at.char)) at.previousChar();
  } else if (around && !isBlank(at.char)) start.overBlanksBack();

  const from = start.position;
  if (!selection) {
    const inclusive = at.nextChar() === "edge";
    return { from, to: inclusive ? onChar(context.text, at.position) : at.position, inclusive };
  }
  // A selection that would not grow takes the next part instead.
  if (compare(from, at.position) !== 0) return { from, to: at.position, inclusive: true };
  const to = extendForward({ ...context, from }, at, parts, seen);
  return { from: selection.anchor, to, inclusive: true, linewise: selection.kind === "line" };
}
