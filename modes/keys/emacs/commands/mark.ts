import { compare, Failure, pos, type Position } from "../../../../core/mod.ts";
import { quit } from "../ask.ts";
import { PAGE, PARAGRAPH } from "../prose.ts";
import { WORD } from "../scan.ts";
import type { CommandTable, Session } from "../session.ts";
import { reach } from "./move.ts";

/** Goes to the mark, and makes the one before it the mark. */
function popMark(s: Session): void {
  const { marks } = s.document;
  s.point = s.requiredMark;
  marks.push(marks.shift()!);
  s.active = false;
}

function select(s: Session, point: Position, mark: Position): void {
  s.pushMark(mark);
  s.point = point;
  s.active = true;
}

const isExtending = (s: Session): boolean => s.active || s.previous === s.kind && !!s.mark;

/** Puts the mark some things away from point, or while a region is being made, that much further. */
export function markNext(s: Session, past: (count: number, from: Position) => Position): void {
  if (!isExtending(s)) return select(s, s.point, past(s.count, s.point));
  const mark = s.requiredMark;
  s.mark = past(s.argument?.count ?? (compare(mark, s.point) < 0 ? -1 : 1), mark);
}

export const MARK: CommandTable = {
  "set-mark-command": {
    doc: "Set the mark and start a region. After C-u, go back to the mark instead.",
    keys: ["<C-Space>"],
    run(s) {
      if (s.isShiftRegion) s.active = false;
      if (s.argument && !(s.argument.kind === "universal" && s.count > 4)) return popMark(s);
      if (s.previous === s.kind && !s.argument && s.mark) return void (s.active = !s.active);
      if (!s.mark || compare(s.mark, s.point) !== 0 || s.argument) s.pushMark();
      s.active = true;
      s.e.message("Mark set");
    },
  },
  "push-mark": { doc: "Set the mark, and start no region.", run: (s) => s.pushMark() },
  "pop-to-mark-command": {
    doc: "Go to the mark, and make the one before it the mark.",
    run: popMark,
  },
  "mark-beginning-of-buffer": {
    doc: "Set the mark at the start of the buffer.",
    run: (s) => s.pushMark(pos(0)),
  },
  "mark-end-of-buffer": {
    doc: "Set the mark at the end of the buffer.",
    run: (s) => s.pushMark(s.document.end),
  },
  "exchange-point-and-mark": {
    doc: "Go to the other end of the region, and show it.",
    keys: ["<C-x><C-x>"],
    run(s) {
      const mark = s.requiredMark;
      s.mark = s.point;
      s.point = mark;
      s.active = !s.argument;
    },
  },
  "narrow-to-region": {
    doc: "Show and edit only the region, until C-x n w. Saves hold all the text.",
    keys: ["<C-x>nn"],
    run(s) {
      const { region, active } = s, isAtStart = compare(s.point, region.from) === 0;
      s.e.commands.run("narrow.region", region);
      const [start, end] = [pos(0), s.document.end];
      s.mark = isAtStart ? end : start;
      s.point = isAtStart ? start : end;
      s.active = active;
    },
  },
  "widen": {
    doc: "Show all of a narrowed buffer again.",
    keys: ["<C-x>nw"],
    run(s) {
      const { isPastLastLine, e } = s;
      e.commands.run("narrow.widen");
      if (isPastLastLine) s.point = pos(e.cursor.line + 1);
    },
  },
  "mark-whole-buffer": {
    doc: "Make the whole buffer the region.",
    keys: ["<C-x>h"],
    run(s) {
      s.pushMark();
      select(s, pos(0), s.document.end);
    },
  },
  "mark-word": {
    doc: "Put the mark after the next word; repeated, one word further.",
    keys: ["<M-@>"],
    run: (s) => markNext(s, (count, from) => reach(s, WORD, count, from)),
  },
  "mark-paragraph": {
    doc: "Make this paragraph the region; repeated, the next one too.",
    keys: ["<M-h>"],
    run(s) {
      if (s.count === 0) throw new Failure("A region needs at least one paragraph");
      if (isExtending(s)) return void (s.mark = reach(s, PARAGRAPH, s.count, s.requiredMark));
      const end = reach(s, PARAGRAPH, s.count);
      select(s, reach(s, PARAGRAPH, -s.count, end), end);
    },
  },
  "mark-page": {
    doc: "Make the text between two form feeds the region.",
    keys: ["<C-x><C-p>"],
    run(s) {
      const end = reach(s, PAGE, 1);
      select(s, reach(s, PAGE, -1, end), end);
    },
  },
  "keyboard-quit": {
    doc: "Give up the command that has been begun, and the region; with none, all cursors but one.",
    keys: ["<C-g>", "<M-Esc><Esc>"],
    run(s) {
      const { window } = s.e, main = { position: window.cursor, goal: window.goal };
      const others = s.active ? window.otherCursors() : [];
      window.setCursors([
        { ...main, id: window.cursorId },
        ...others.map(({ position, id }) => ({ position, id })),
      ]);
      quit();
    },
  },
};
