// Scrolling the window.
import { type Editor, Failure, pos, type Position } from "../../../../core/mod.ts";
import {
  after,
  columnAt,
  firstNonBlank,
  foldFirst,
  foldLast,
  lineEnd,
  nearestLine,
  onChar,
  sameByte,
  shownDistance,
  shownLine,
} from "../../../text/mod.ts";
import type { Prefix } from "../api.ts";
import type { CommandTable } from "../context.ts";
import { goalOf, goToColumn, goToLine, noteJump, place } from "../cursor.ts";
import { lastWhole, linesInView } from "../motions/screen.ts";

type Direction = 1 | -1;

const FARTHEST_LEFT = 1e6;
/** Of a larger count for Ctrl-E or Ctrl-Y, the rest passes over the rows between lines. */
const MOST_STEPS = 500;

const scrollMargin = (e: Editor): number =>
  Math.min(e.options.get("scrolloff"), (e.window.textArea.height - 1) >> 1);

/** The line nearest to this one that the cursor can be on without scrolling the window again. */
function keptInView(e: Editor, line: number): number {
  const { window, buffer: { text } } = e, rows = window.rows();
  const margin = scrollMargin(e);
  const first = rows[0].line === 0 ? 0 : nearestLine(text, (rows[margin] ?? rows.at(-1)).line);
  const whole = lastWhole(window, rows);
  const last = text.hasLine(whole.end ?? whole.line + 1)
    ? shownLine(window, whole.line, -margin)
    : whole.line;
  // A filler that reaches from the margin to the bottom has no line after it in view.
  if (rows[margin]?.from < 0 && first > whole.line && line >= first) return whole.line;
  return Math.max(first, foldFirst(window, line) > last ? last : line);
}

/** The first line of a window that shows whole lines down to this one. */
function topAbove({ window, buffer: { text } }: Editor, bottom: number): number {
  const row = window.rowAt(lineEnd(text, nearestLine(text, bottom)), 1 - window.textArea.height);
  return row.line + Math.sign(row.from);
}

/** Scrolls to a line, and gives how many of the rows above it can show while the cursor is on it. */
function fillerAbove(e: Editor, line: number): number {
  const { window } = e, { height } = window.textArea;
  window.top = pos(line, -Infinity);
  const { from } = window.rows()[0];
  if (from >= 0) return 0;
  return Math.max(0, Math.min(-from, height - rowsOf(e, line) - scrollMargin(e)));
}

/** As in Vim, a row between lines, such as a diff's filler, is a step as a line is. */
function byLines(e: Editor, count: number, direction: Direction): void {
  const { window } = e, { first, rows } = linesInView(e);
  const steps = Math.min(count, MOST_STEPS);
  let top = shownLine(window, first, direction * (count - steps));
  let filler = top === first ? Math.max(0, -rows[0].from) : 0;
  for (let left = steps; left > 0; left--) {
    if (filler > 0 && direction > 0 || direction < 0 && filler < fillerAbove(e, top)) {
      filler -= direction;
      continue;
    }
    const next = shownLine(window, top, direction);
    if (next === top) break;
    top = next;
    filler = direction > 0 ? fillerAbove(e, top) : 0;
  }
  window.top = pos(top, 0 - filler);
  const line = keptInView(e, e.cursor.line);
  if (line !== e.cursor.line) goToColumn(e, line, goalOf(e));
}

function byHalfPages(e: Editor, { count, counted }: Prefix, direction: Direction): void {
  const { window, buffer: { text }, cursor } = e, { height } = window.textArea;
  if (shownLine(window, cursor.line, direction) === cursor.line) throw new Failure();
  if (counted) window.options.set("scroll", Math.min(count, height));
  const rows = Math.min(window.options.get("scroll") || Math.max(1, height >> 1), height);
  const { first, last } = linesInView(e), wanted = window.rowAt(window.top, direction * rows).line;
  const limit = Math.max(first, topAbove(e, shownLine(window, last, rows)));
  const top = direction > 0
    ? Math.min(Math.max(wanted, foldLast(window, first) + 1), limit)
    : wanted;
  const atEdge = top === 0 || direction > 0 && (top < wanted || !text.hasLine(first + rows));
  window.top = pos(top);
  const line = shownLine(
    window,
    cursor.line,
    atEdge ? direction * rows : shownDistance(window, first, top),
  );
  goToLine(e, keptInView(e, line));
}

function byPages(e: Editor, count: number, direction: Direction): void {
  const { window, buffer: { text } } = e, overlap = window.textArea.height > 4 ? 2 : 0;
  for (let left = count; left > 0; left--) {
    e.checkpoint();
    const { first, last } = linesInView(e);
    if (shownLine(window, first, direction) === first) throw new Failure();
    const bottom = shownLine(window, first, overlap) - 1;
    if (direction < 0) window.top = pos(Math.min(first - 1, topAbove(e, bottom)));
    else if (!text.hasLine(foldLast(window, last) + 1)) window.top = pos(last);
    else {window.top = pos(
        Math.max(shownLine(window, first, 1), shownLine(window, last, 1 - overlap)),
      );}
    const line = keptInView(e, direction > 0 ? 0 : bottom);
    if (left === 1) goToLine(e, line);
    else place(e, sameByte(text, e.cursor, line), goalOf(e));
  }
}

/** How many rows a line takes, up to the window's height. */
function rowsOf({ window }: Editor, line: number): number {
  let rows = 1;
  while (rows < window.textArea.height && !window.rowAt(pos(line), rows - 1).last) rows++;
  return window.options.get("wrap") ? rows : 1;
}

/** Scrolls so that the cursor's line is this far down the window, from 0 to 1. */
function position(e: Editor, share: number): void {
  const { window, buffer: { text }, cursor: { line } } = e, { height } = window.textArea;
  const margin = scrollMargin(e);
  const spare = height - (share === SHARES.middle ? rowsOf(e, line) : 1);
  const above = Math.max(margin, Math.min(Math.floor(spare * share), height - 1 - margin));
  const row = window.rowAt(share === 1 ? lineEnd(text, line) : pos(line), -above);
  window.top = row.from === 0 || row.line === line ? pos(row.line, row.from) : pos(row.line + 1);
}

const sideMargin = (e: Editor): number =>
  Math.min(e.options.get("sidescrolloff"), (e.window.textArea.width - 1) >> 1);

function sideways(e: Editor, left: (column: number, width: number) => number): void {
  const { window, buffer: { text, options }, cursor } = e, { width } = window.textArea;
  if (e.options.get("wrap")) return;
  const cellOf = (at: Position) => columnAt(text, at, options.get("tabstop"));
  const column = cellOf(cursor);
  window.left = Math.max(0, Math.min(left(column, width), FARTHEST_LEFT));
  const margin = sideMargin(e), first = window.left && window.left + margin;
  goToColumn(e, cursor.line, Math.max(first, Math.min(column, window.left + width - 1 - margin)));
  // The next frame would scroll back to a character that the left edge cuts.
  if (cellOf(e.cursor) < window.left) e.cursor = onChar(text, after(text, e.cursor));
  window.left = Math.max(0, Math.min(window.left, cellOf(e.cursor) - margin));
}

const SHARES = { top: 0, middle: 0.5, bottom: 1 };

export function scrollCommands(e: Editor): CommandTable {
  const command = (keys: string | string[], doc: string, run: (prefix: Prefix) => void) => (
    { doc, keys, run, modes: ["normal", "visual"] }
  );
  function placing(keys: string, where: keyof typeof SHARES, toStart: boolean, beyond?: Direction) {
    const which = beyond ? `the line ${beyond > 0 ? "below" : "above"} the view` : "this line";
    const doc = `Scroll ${which} to the ${where}${toStart ? ", and go to its start" : ""}.`;
    return command(keys, doc, ({ count, counted }) => {
      const { text } = e.buffer, { first, last } = linesInView(e);
      const unless = !beyond
        ? e.cursor.line
        : beyond > 0
        ? foldLast(e.window, last) + 1
        : first - 1;
      const line = nearestLine(text, counted ? count - 1 : unless);
      if (counted && line !== e.cursor.line) noteJump(e);
      if (toStart) e.cursor = firstNonBlank(text, line);
      else if (line !== e.cursor.line) goToColumn(e, line, goalOf(e));
      position(e, SHARES[where]);
    });
  }
  const shifting = (keys: string | string[], doc: string, step: (width: number) => number) =>
    command(keys, `Without wrap, scroll ${doc}.`, ({ count }) => {
      sideways(e, (_, width) => e.window.left + count * step(width));
    });
  return {
    "scroll-down": command("<C-e>", "Scroll down a line.", ({ count }) => byLines(e, count, 1)),
    "scroll-up": command("<C-y>", "Scroll up a line.", ({ count }) => byLines(e, count, -1)),
    "half-page-down": command(
      "<C-d>",
      "Go down half a window.",
      (prefix) => byHalfPages(e, prefix, 1),
    ),
    "half-page-up": command(
      "<C-u>",
      "Go up half a window.",
      (prefix) => byHalfPages(e, prefix, -1),
    ),
    "page-down": command(
      ["<C-f>", "<PageDown>", "<S-Down>"],
      "Go down a window.",
      ({ count }) => byPages(e, count, 1),
    ),
    "page-up": command(
      ["<C-b>", "<PageUp>", "<S-Up>"],
      "Go up a window.",
      ({ count }) => byPages(e, count, -1),
    ),
    "line-to-top": placing("zt", "top", false),
    "line-to-middle": placing("zz", "middle", false),
    "line-to-bottom": placing("zb", "bottom", false),
    "start-at-top": placing("z<CR>", "top", true),
    "start-at-middle": placing("z.", "middle", true),
    "start-at-bottom": placing("z-", "bottom", true),
    "below-to-top": placing("z+", "top", true, 1),
    "above-to-bottom": placing("z^", "bottom", true, -1),
    "scroll-right": shifting(["zl", "z<Right>"], "right a column", () => 1),
    "scroll-left": shifting(["zh", "z<Left>"], "left a column", () => -1),
    "half-page-right": shifting("zL", "right half a window", (width) => width >> 1),
    "half-page-left": shifting("zH", "left half a window", (width) => -(width >> 1)),
    "cursor-to-left": command("zs", "Without wrap, scroll the cursor to the left edge.", () => {
      sideways(e, (column) => column);
    }),
    "cursor-to-right": command("ze", "Without wrap, scroll the cursor to the right edge.", () => {
      sideways(e, (column, width) => column - width + 1);
    }),
  };
}
