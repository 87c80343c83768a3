// To a character of the line.
import { nextChar, pos, type Position, type Task } from "../../../../core/mod.ts";
import { before, Walker } from "../../../text/mod.ts";
import type { MotionContext, MotionSpec, Target } from "../api.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { readName, readOneDigraph } from "../grammar/prefix.ts";

interface Find {
  readonly char: string;
  readonly forward: boolean;
  /** Stop one character short. */
  readonly till: boolean;
}

const CTRL_K = "\x0b";
/** After so many steps along a line, the rest is searched in large slices. */
const FEW_STEPS = 500, SLICE = 1 << 20;

/** Moves to one step short of where the character next occurs, or to the line's edge. */
function skipAhead(at: Walker, { char, forward }: Find): void {
  const { text, line, length } = at;
  let goal = forward ? length : 0;
  for (let col = at.col; forward ? col < length : col > 0; col += forward ? SLICE : -SLICE) {
    const start = forward ? col + 1 : Math.max(0, col - SLICE);
    const end = (forward ? start + SLICE : col) + char.length - 1;
    const slice = text.lineSlice(line, start, end);
    const index = forward ? slice.indexOf(char) : slice.lastIndexOf(char);
    if (index < 0) continue;
    goal = start + index + (forward ? -1 : 1);
    break;
  }
  at.moveTo(pos(line, goal));
}

function find({ text, from, count }: MotionContext, how: Find, again: boolean): Target | undefined {
  const { char, forward, till } = how, at = new Walker(text, from);
  const step = () =>
    forward ? at.col < at.length && at.next() === "char" : at.col > 0 && at.previous();
  // Repeating `t` must not find the character that it stands next to.
  if (again && till && count === 1 && !step()) return undefined;
  for (let left = count, steps = 0; left > 0;) {
    if (++steps % FEW_STEPS === 0) skipAhead(at, how);
    if (!step()) return undefined;
    if (at.char.startsWith(char)) left--;
  }
  const found = at.position;
  const short: Position = forward
    ? before(text, found)
    : pos(at.line, at.col + nextChar(at.char, 0));
  return { position: till ? short : found, span: forward ? "inclusive" : "exclusive" };
}

/** `f F t T`, and `;` and `,` which repeat the last of them. */
export function findMotions({ e, repeater }: Grammar): Record<string, MotionSpec> {
  let last: Find | undefined;
  const finder = (keys: string, doc: string, forward: boolean, till: boolean): MotionSpec => ({
    doc,
    keys,
    *move(context): Task<Target | undefined> {
      const typed = yield* readName(), char = typed === CTRL_K ? yield* readOneDigraph(e) : typed;
      if (char === undefined) return undefined;
      const how = { char, forward, till };
      if (!repeater.current?.replaying) last = how;
      return find(context, how, false);
    },
  });
  return {
    "find": finder("f", "Go right to the character typed next.", true, false),
    "find-backward": finder("F", "Go left to the character typed next.", false, false),
    "till": finder("t", "Go right to just before the character typed next.", true, true),
    "till-backward": finder("T", "Go left to just after the character typed next.", false, true),
    "find-again": {
      doc: "Repeat the last f, F, t or T.",
      keys: ";",
      move: (context) => last && find(context, last, true),
    },
    "find-reverse": {
      doc: "Repeat the last f, F, t or T in the other direction.",
      keys: ",",
      move: (context) => last && find(context, { ...last, forward: !last.forward }, true),
    },
  };
}
