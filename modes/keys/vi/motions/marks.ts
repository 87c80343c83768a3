// To a mark.
import {
  between,
  compare,
  type Editor,
  Failure,
  pos,
  type Position,
  type Task,
} from "../../../../core/mod.ts";
import { firstNonBlank } from "../../../text/mod.ts";
import type { Place } from "../../../editing/marks/mod.ts";
import type { MotionContext, MotionSpec, Target } from "../api.ts";
import { noteJump } from "../cursor.ts";
import { readName } from "../grammar/prefix.ts";
import { resting } from "../virtual.ts";

function findMark(e: Editor, name: string): Place {
  const place = e.marks.get(name);
  if (place && (name === "<" || name === ">")) {
    // Deleting the selected lines can leave its ends on one line, the wrong way round.
    const other = e.marks.get(name === "<" ? ">" : "<") ?? place;
    const { from, to } = between(place.position, other.position);
    return { ...place, position: name === "<" ? from : to };
  }
  if (place) return place;
  if (name === '"') return { buffer: e.buffer, position: pos(0) };
  throw new Failure(`The mark ${name} is not set`);
}

/** The `count`th of the marks a to z in a direction; the last there is, or else the cursor. */
function nextMark(
  e: Editor,
  { from, count }: MotionContext,
  direction: 1 | -1,
  linewise: boolean,
): Position {
  const order = (a: Position, b: Position) =>
    direction * (linewise ? a.line - b.line : compare(a, b));
  const ahead = e.marks.names().filter((name) => /[a-z]/.test(name))
    .map((name) => e.marks.get(name)!.position).filter((at) => order(at, from) > 0).sort(order);
  return ahead.filter((at, i) => i === 0 || order(at, ahead[i - 1]) > 0).slice(0, count).at(-1) ??
    from;
}

export function markMotions(e: Editor): Record<string, MotionSpec> {
  const toMark = (keys: string, doc: string, linewise: boolean, jump: boolean): MotionSpec => ({
    doc,
    keys,
    span: linewise ? "linewise" : "exclusive",
    numbered: jump,
    *move(context): Task<Target | undefined> {
      const name = yield* readName();
      if (name === undefined) return undefined;
      e.window.goal = undefined;
      const { buffer, position } = findMark(e, name), { text } = buffer;
      if (!text.hasLine(position.line)) throw new Failure(`The mark ${name} is past the last line`);
      if (buffer !== e.buffer && context.operator) {
        throw new Failure(`The mark ${name} is in ${buffer.name}`);
      }
      // The jump is noted here, since it may lead to another buffer.
      if (jump) noteJump(e);
      e.window.show(buffer);
      const at = linewise ? firstNonBlank(text, position.line) : text.clamp(position);
      return { position: resting({ ...context, text }, at) };
    },
  });
  const toNext = (keys: string, direction: 1 | -1, linewise: boolean): MotionSpec => ({
    doc: `Go to the ${direction > 0 ? "next" : "previous"} ${linewise ? "line with a " : ""}` +
      "mark from a to z.",
    keys,
    span: linewise ? "linewise" : "exclusive",
    jump: true,
    numbered: false,
    move(context) {
      const { text } = context, at = text.clamp(nextMark(e, context, direction, linewise));
      return linewise ? firstNonBlank(text, at.line) : resting(context, at);
    },
  });
  return {
    "next-mark": toNext("]`", 1, false),
    "previous-mark": toNext("[`", -1, false),
    "next-mark-line": toNext("]'", 1, true),
    "previous-mark-line": toNext("['", -1, true),
    "mark": toMark("`", "Go to the mark named next.", false, true),
    "mark-line": toMark("'", "Go to the line of the mark named next.", true, true),
    "mark-quietly": toMark("g`", "Go to a mark, and leave the jump list alone.", false, false),
    "mark-line-quietly": toMark(
      "g'",
      "Go to a mark's line, and leave the jump list alone.",
      true,
      false,
    ),
  };
}
