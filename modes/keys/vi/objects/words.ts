// iw aw iW aW
import { compare, type Position } from "../../../../core/mod.ts";
import {
  BLANK,
  type Classify,
  toNextWord,
  toPreviousWordEnd,
  toRunStart,
  toWordEnd,
  toWordStart,
  Walker,
} from "../../../text/mod.ts";
import type { Extent, MotionContext } from "../api.ts";
import { pastFold } from "../motions/words.ts";

/** Adds the word or the blanks before a selection that was made backward. */
function extendBack(context: MotionContext, at: Walker, kind: Classify, around: boolean): boolean {
  if (at.previousChar() === "edge") return false;
  if (around === (kind(at.char) === BLANK)) {
    return toWordStart(pastFold(context, at, -1), kind, true);
  }
  if (!toPreviousWordEnd(at, kind, true)) return false;
  at.nextChar();
  return true;
}

/** The start of the blanks before a word, unless they are the line's indent. */
function withLeadingBlanks(at: Walker, kind: Classify): Position {
  const start = at.position;
  if (at.col === 0) return start;
  at.previous();
  toRunStart(at, kind);
  return kind(at.char) === BLANK && at.col > 0 ? at.position : start;
}

export function selectWords(context: MotionContext, kind: Classify, around: boolean): Extent {
  const { text, selection } = context, at = new Walker(text, context.from);
  let from = selection?.anchor ?? context.from, { count } = context;
  let inclusive = true, wantsBlanks = false;
  const failure = (): Extent => ({ from, to: at.position, failed: true });
  const onward = () => pastFold(context, at, 1);
  /** Whether what comes next ends with a word, rather than with blanks. */
  const endsInWord = () => around === (kind(at.char) === BLANK);

  if (compare(from, context.from) === 0) {
    toRunStart(at, kind);
    from = at.position;
    if (!endsInWord()) {
      toNextWord(onward(), kind, true);
      if (at.col === 0) at.previousChar();
      else at.previous();
      wantsBlanks = around;
    } else if (!toWordEnd(onward(), kind, true, true)) return { ...failure(), from: context.from };
    count--;
  }
  for (; count > 0; count--) {
    context.checkpoint();
    inclusive = true;
    if (selection && compare(at.position, selection.anchor) < 0) {
      if (!extendBack(context, at, kind, around)) return failure();
    } else if (at.nextChar() === "edge") return failure();
    else if (endsInWord()) {
      if (!toWordEnd(onward(), kind, true, true)) return failure();
    } else if (!toNextWord(onward(), kind, true) && count > 1) return failure();
    else if (at.col > 0) at.previous();
    else inclusive = false;
  }
  const to = at.position;
  if (wantsBlanks && (kind(at.char) !== BLANK || at.col === 0 && !inclusive)) {
    from = withLeadingBlanks(new Walker(text, from), kind);
  }
  return { from, to, inclusive: inclusive || !!selection };
}
