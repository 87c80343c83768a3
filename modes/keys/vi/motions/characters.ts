// Left and right, and to a column.
import { compare, displayWidth, pos } from "../../../../core/mod.ts";
import { atColumn, firstNonBlank, isBlank, lineEnd, onChar, Walker } from "../../../text/mod.ts";
import type { MotionContext, MotionSpec, Target } from "../api.ts";
import { allows, byColumns, isVirtual, resting } from "../virtual.ts";
import { linesDown } from "./lines.ts";

function wraps({ options }: MotionContext, flag: string): boolean {
  return options.get("whichwrap").includes(flag) || "hl".includes(flag) && !options.get("exmotion");
}

function sideways(context: MotionContext, count: number): Target {
  return byColumns(
    context.text,
    context.from,
    context.goal(),
    count,
    context.options.get("tabstop"),
  );
}

function left(context: MotionContext, flag: string): Target | undefined {
  const { text, from, count, operator, selection } = context, at = new Walker(text, from);
  const column = isVirtual(context) ? sideways(context, 0).goal! : 0;
  const passesStart = count > column && from.line > 0 && wraps(context, flag);
  if (column > 0 && !passesStart) return sideways(context, -count);
  if (column > 0) at.moveTo(pos(from.line));
  const takesBreak = operator === "vi.delete" || operator === "vi.change";
  let steps = column, exact = false;
  for (; steps < count && (at.col > 0 || at.line > 0 && wraps(context, flag)); steps++) {
    if (at.previous() !== "line" || at.onEmptyLine || selection) continue;
    if (takesBreak) exact = true;
    else at.previous();
  }
  return steps > 0 || operator ? { position: at.position, exact } : undefined;
}

function right(context: MotionContext, flag: string): Target | undefined {
  const { text, from, count, operator, selection } = context, at = new Walker(text, from);
  if (isVirtual(context)) return sideways(context, count);
  const passesEnd = selection || allows(context, "onemore");
  let steps = 0, inclusive = false;
  for (; steps < count; steps++) {
    if (passesEnd ? at.col < at.length : at.col + at.char.length < at.length) at.next();
    else if (at.onLastLine || !wraps(context, flag)) {
      inclusive = !at.onEmptyLine;
      break;
    } else if (operator && !inclusive && !at.onEmptyLine) inclusive = true;
    else {
      at.moveTo(pos(at.line + 1));
      inclusive = false;
    }
  }
  if (steps === 0 && !operator) return undefined;
  return { position: at.position, span: inclusive ? "inclusive" : "exclusive" };
}

export const characterMotions: Record<string, MotionSpec> = {
  "left": { doc: "Go left.", keys: "h", move: (context) => left(context, "h") },
  "left-arrow": { doc: "Go left.", keys: "<Left>", move: (context) => left(context, "<") },
  "backward": {
    doc: "Go left, or to the end of the line above.",
    keys: ["<BS>", "<C-h>"],
    move: (context) => left(context, "b"),
  },
  "right": { doc: "Go right.", keys: "l", move: (context) => right(context, "l") },
  "right-arrow": { doc: "Go right.", keys: "<Right>", move: (context) => right(context, ">") },
  "forward": {
    doc: "Go right, or to the start of the line below.",
    keys: "<Space>",
    move: (context) => right(context, "s"),
  },
  "line-start": {
    doc: "Go to the start of the line.",
    keys: "0",
    move: ({ from }) => pos(from.line),
  },
  "first-column": {
    doc: "Go to the start of the line, and aim for the first column even on a tab.",
    keys: "<Home>",
    move: ({ from }) => ({ position: pos(from.line), goal: 0 }),
  },
  "first-non-blank": {
    doc: "Go to the line's first non-blank.",
    keys: "^",
    move: ({ text, from }) => firstNonBlank(text, from.line),
  },
  "line-end": {
    doc: "Go to the end of the line.",
    keys: ["$", "<End>"],
    span: "inclusive",
    move(context) {
      const { text, from, count, selection } = context,
        line = linesDown(context.window, from.line, count - 1);
      if (line === undefined) return { position: from, goal: Infinity, failed: true };
      const end = lineEnd(text, line);
      if (context.operator && isVirtual(context) && compare(from, end) === 0) {
        return sideways(context, 0);
      }
      if (selection || !isVirtual(context)) {
        return { position: selection ? end : onChar(text, end), goal: Infinity };
      }
      return byColumns(text, end, undefined, -1, context.options.get("tabstop"));
    },
  },
  "last-non-blank": {
    doc: "Go to the line's last non-blank.",
    keys: "g_",
    span: "inclusive",
    move({ window, text, from, count, operator }) {
      const line = linesDown(window, from.line, count - 1);
      if (line === undefined) return { position: from, goal: Infinity, failed: true };
      const at = new Walker(text, onChar(text, lineEnd(text, line)));
      while (at.col > 0 && isBlank(at.char)) at.previous();
      // As in Vim, an operator sees it aim for the end, like `$`.
      return { position: at.position, goal: operator ? Infinity : undefined };
    },
  },
  "column": {
    doc: "Go to the screen column that the count gives.",
    keys: "|",
    move(context) {
      const { text, from, count, options } = context;
      const at = atColumn(text, from.line, count - 1, options.get("tabstop"));
      return { position: resting(context, at), goal: count - 1 };
    },
  },
  "line-middle": {
    doc: "Go to the middle of the line, or as many percent into it as the count says.",
    keys: "gM",
    move({ text, from, count, counted, options }) {
      const tabstop = options.get("tabstop"), width = displayWidth(text.line(from.line), tabstop);
      const percent = counted && count <= 100 ? count : 50;
      return onChar(text, atColumn(text, from.line, Math.floor(width * percent / 100), tabstop));
    },
  },
};
