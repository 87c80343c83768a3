import { compare } from "../../../../core/mod.ts";
import {
  bigWordClasses,
  type Classify,
  foldEdge,
  isBlank,
  onChar,
  toNextWord,
  toPreviousWordEnd,
  toWordEnd,
  toWordStart,
  Walker,
  wordClasses,
} from "../../../text/mod.ts";
import type { MotionContext, MotionSpec, Target } from "../api.ts";
import { allows } from "../virtual.ts";

type WordMove = (context: MotionContext, kind: Classify) => Target;

/** Calls `step` up to `count` times, and says whether it always succeeded. */
function repeat({ count, checkpoint }: MotionContext, step: (index: number) => boolean): boolean {
  for (let index = 0; index < count; index++) {
    if (!step(index)) return false;
    if (index % 1000 === 999) checkpoint();
  }
  return true;
}

/** Each step by a word starts from the far end of a closed fold. */
export function pastFold({ window }: MotionContext, at: Walker, direction: number): Walker {
  if (!window.hidesLines) return at;
  const here = at.position, edge = foldEdge(window, here, direction);
  if (edge !== here) at.moveTo(onChar(at.text, edge));
  return at;
}

/** A forward motion that ends past a line's last character takes that character instead. */
export function forwardTo(at: Walker, context: MotionContext): Target {
  const overshot = !context.selection && !allows(context, "onemore") && at.col > 0 &&
    at.char === "" && compare(context.from, at.position) < 0;
  if (!overshot) return { position: at.position };
  at.previous();
  return { position: at.position, span: "inclusive" };
}

function wordEnd(context: MotionContext, kind: Classify, stay = false): Target {
  const at = new Walker(context.text, context.from);
  const done = repeat(
    context,
    (index) => toWordEnd(pastFold(context, at, 1), kind, stay && index === 0),
  );
  return { ...forwardTo(at, context), span: "inclusive", failed: !done && !context.operator };
}

const nextWord: WordMove = (context, kind) => {
  const { text, from, count, operator } = context, at = new Walker(text, from);
  // `cw` on a word leaves the blanks after it alone.
  if (operator === "vi.change" && at.char && !isBlank(at.char)) return wordEnd(context, kind, true);
  const done = repeat(
    context,
    (index) => toNextWord(pastFold(context, at, 1), kind, !!operator && index === count - 1),
  );
  const { position, span } = forwardTo(at, context);
  return { position, span, failed: !done && !operator };
};

function backward(step: (at: Walker, kind: Classify, context: MotionContext) => boolean): WordMove {
  return (context, kind) => {
    const at = new Walker(context.text, context.from);
    // A step that runs into the start of the text ends the motion, which still counts as done.
    let done = true;
    repeat(context, () => (done = step(at, kind, context)) && !at.hitEdge);
    return { position: at.position, failed: !done };
  };
}

function pair(
  name: string,
  doc: string,
  [keys, bigKeys]: [string[], string[]],
  move: WordMove,
  span?: MotionSpec["span"],
): Record<string, MotionSpec> {
  return {
    [name]: {
      doc: `${doc}.`,
      keys,
      span,
      move: (context) => move(context, wordClasses(context.options.get("iskeyword"))),
    },
    [name.replace("word", "big-word")]: {
      doc: `${doc}, where only blanks part words.`,
      keys: bigKeys,
      span,
      move: (context) => move(context, bigWordClasses),
    },
  };
}

export const wordMotions: Record<string, MotionSpec> = {
  ...pair("word", "Go to the next word", [["w", "<S-Right>"], ["W", "<C-Right>"]], nextWord),
  ...pair("word-end", "Go to the end of the word", [["e"], ["E"]], wordEnd),
  ...pair(
    "word-backward",
    "Go back to the start of a word",
    [["b", "<S-Left>"], ["B", "<C-Left>"]],
    backward((at, kind, context) => toWordStart(pastFold(context, at, -1), kind)),
  ),
  ...pair(
    "word-end-backward",
    "Go back to the end of the word before",
    [["ge"], ["gE"]],
    backward((at, kind) => toPreviousWordEnd(at, kind)),
    "inclusive",
  ),
};
