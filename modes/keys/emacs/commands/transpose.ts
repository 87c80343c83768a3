import { advance, between, compare, Failure, pos, type Range } from "../../../../core/mod.ts";
import { PARAGRAPH, SENTENCE } from "../prose.ts";
import { CHAR, type Unit, WORD } from "../scan.ts";
import type { CommandTable, Session } from "../session.ts";
import { moveChars, reach } from "./move.ts";

/** Moves point by some number of things. */
type Mover = (count: number) => void;

/** Exchanges two ranges, and returns where each one's text is then. */
function swap(s: Session, a: Range, b: Range): [Range, Range] {
  if (compare(a.from, b.from) > 0) return swap(s, b, a).reverse() as [Range, Range];
  if (compare(a.to, b.from) > 0) throw new Failure("There are not two things to transpose here");
  const { document } = s, first = document.slice(a.from, a.to);
  const second = document.slice(b.from, b.to), head = second.concat(document.slice(a.to, b.from));
  document.replace(b.from, b.to, first);
  document.replace(a.from, a.to, second);
  s.active = false;
  const start = advance(a.from, head.end);
  return [
    { from: start, to: advance(start, first.end) },
    { from: a.from, to: advance(a.from, second.end) },
  ];
}

/** Drags the thing before point over `count` others. With 0, swaps those at point and mark. */
export function transpose(s: Session, move: Mover): void {
  const things = (count: number): Range => {
    move(count);
    const far = s.point;
    move(-count);
    return between(far, s.point);
  };
  if (s.count === 0) {
    const mark = s.requiredMark, here = things(1);
    s.point = mark;
    const [moved, other] = swap(s, here, things(1));
    s.mark = other.from;
    s.point = moved.to;
    return;
  }
  const dragged = things(-1);
  if (s.count < 0) s.point = dragged.from;
  const passed = things(s.count), [moved, others] = swap(s, dragged, passed);
  s.point = s.count > 0 && compare(others.to, moved.to) > 0 ? others.to : moved.to;
}

function transposeBy(unit: Unit) {
  return (s: Session) => transpose(s, (count) => s.point = reach(s, unit, count));
}

/** Moves by lines, and adds those that are missing at the end. */
function moveLines(s: Session, count: number): void {
  const wanted = pos(s.point.line + count);
  s.point = wanted;
  if (s.point.line < wanted.line) s.insert("\n".repeat(Math.min(wanted.line - s.point.line, 1e6)));
}

export const TRANSPOSE: CommandTable = {
  "transpose-chars": {
    doc: "Exchange the characters around point, or the last two of a line.",
    keys: ["<C-t>"],
    run(s) {
      if (s.isRectangle) return s.e.commands.call("emacs.string-rectangle");
      const atLineEnd = compare(s.point, s.document.lineEnd(s.point.line)) === 0;
      if (!s.argument && atLineEnd) s.point = reach(s, CHAR, -1);
      transpose(s, (count) => moveChars(s, count));
    },
  },
  "transpose-words": {
    doc: "Exchange the words around point.",
    keys: ["<M-t>"],
    run: transposeBy(WORD),
  },
  "transpose-lines": {
    doc: "Exchange this line and the one above.",
    keys: ["<C-x><C-t>"],
    run: (s) => transpose(s, (count) => moveLines(s, count)),
  },
  "transpose-sentences": {
    doc: "Exchange the sentences around point.",
    run: transposeBy(SENTENCE),
  },
  "transpose-paragraphs": {
    doc: "Exchange the paragraphs around point.",
    run: transposeBy(PARAGRAPH),
  },
};
