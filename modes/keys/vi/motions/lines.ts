// Up and down, and to a line.
import type { Window } from "../../../../core/mod.ts";
import {
  atByte,
  atColumn,
  firstNonBlank,
  foldAt,
  foldLast,
  nearestLine,
  onChar,
  shownLine,
} from "../../../text/mod.ts";
import type { MotionContext, MotionSpec, Target } from "../api.ts";
import { resting } from "../virtual.ts";

/** The line `count` below, or above if negative, or the last there is; `undefined` if none is. */
export function linesDown(window: Window, line: number, count: number): number | undefined {
  if (count === 0) return line;
  const { text } = window.buffer, reached = shownLine(window, line, count);
  if (reached === line) return count < 0 && line > 0 && foldAt(window, line) ? 0 : undefined;
  // As in Vim, a count that runs past the end goes to the last line, even within a fold.
  if (count > 0 && !text.hasLine(line + count + 1)) return nearestLine(text, line + count);
  const ranOut = count > 1 && foldAt(window, reached) &&
    shownLine(window, line, count - 1) === reached;
  return ranOut ? foldLast(window, reached) : reached;
}

function inColumn(context: MotionContext, line: number | undefined): Target | undefined {
  if (line === undefined) return undefined;
  const { text, options, selection } = context, goal = context.goal();
  const at = atColumn(text, line, goal, options.get("tabstop"));
  return {
    position: goal === Infinity && !selection ? onChar(text, at) : resting(context, at),
    goal,
  };
}

function atStart({ text }: MotionContext, line: number | undefined): Target | undefined {
  return line === undefined ? undefined : { position: firstNonBlank(text, line) };
}

/** Where a jump to a line lands, which `startofline` decides. */
export function onLine(context: MotionContext, line: number): Target | undefined {
  const land = context.options.get("startofline") ? atStart : inColumn;
  return land(context, nearestLine(context.text, line));
}

const below = ({ window, from }: MotionContext, count: number) =>
  linesDown(window, from.line, count);

export const lineMotions: Record<string, MotionSpec> = {
  "down": {
    doc: "Go down.",
    keys: ["j", "<Down>", "<C-j>", "<C-n>"],
    span: "linewise",
    move: (context) => inColumn(context, below(context, context.count)),
  },
  "up": {
    doc: "Go up.",
    keys: ["k", "<Up>", "<C-p>"],
    span: "linewise",
    move: (context) => inColumn(context, below(context, -context.count)),
  },
  "next-line": {
    doc: "Go down, to the first non-blank.",
    keys: ["+", "<CR>"],
    span: "linewise",
    move: (context) => atStart(context, below(context, context.count)),
  },
  "previous-line": {
    doc: "Go up, to the first non-blank.",
    keys: "-",
    span: "linewise",
    move: (context) => atStart(context, below(context, -context.count)),
  },
  "lines": {
    doc: "Go to the first non-blank, one line less than the count down. An operator typed twice.",
    keys: "_",
    span: "linewise",
    move(context) {
      const land = context.operator?.startsWith("vi.yank") ? inColumn : atStart;
      const line = below(context, context.count - 1);
      const stays = line === context.from.line && context.window.goal === undefined;
      return stays && land === inColumn ? context.from : land(context, line);
    },
  },
  "first-line": {
    doc: "Go to the first line, or the one that the count gives.",
    keys: ["gg", "<C-Home>"],
    span: "linewise",
    jump: true,
    move: (context) => onLine(context, context.count - 1),
  },
  "byte": {
    doc: "Go to the byte of the text that the count gives.",
    keys: "go",
    jump: true,
    numbered: false,
    move({ text, count, options, checkpoint, selection }) {
      const at = atByte(text, count - 1, options.get("fileformat") === "dos" ? 2 : 1, checkpoint);
      return selection ? at : onChar(text, at);
    },
  },
  "last-line": {
    doc: "Go to the last line, or the one that the count gives.",
    keys: ["G", "<C-End>"],
    span: "linewise",
    jump: true,
    move: (context) =>
      onLine(context, (context.counted ? context.count : context.text.lineCount) - 1),
  },
};
