import { colAt, Failure, pos, type Position } from "../../../../core/mod.ts";
import { ask } from "../ask.ts";
import { PAGE, PARAGRAPH, SENTENCE } from "../prose.ts";
import { CHAR, charAfter, indentationEnd, lineStart, travel, type Unit, WORD } from "../scan.ts";
import type { CommandTable, Session } from "../session.ts";

/** Rows that stay in view when scrolling by a screen. */
const OVERLAP = 2;
/** Further than this, moving up and down counts lines, since rows would have to be laid out. */
const MOST_ROWS = 1000;

export function edgeFailure(direction: number): Failure {
  return new Failure(direction < 0 ? "At the start of the buffer" : "At the end of the buffer");
}

/** Where point would be after `count` units. */
export function reach(s: Session, unit: Unit, count: number, from = s.point): Position {
  return travel(s.document, unit, from, count).at;
}

function moveBy(unit: Unit, direction: number) {
  return (s: Session) => void (s.point = reach(s, unit, direction * s.count));
}

/** Unlike other moves, this one fails at an end of the buffer. */
export function moveChars(s: Session, count: number): void {
  const { at, short } = travel(s.document, CHAR, s.point, count);
  s.point = at;
  if (short > 0) throw edgeFailure(count);
}

/** Where a move of some rows ends, or `undefined` if the text has too few. */
function rowsAway({ e: { window } }: Session, rows: number, goal: number): Position | undefined {
  const { cursor, buffer } = window;
  if (window.options.get("wrap") && Math.abs(rows) <= MOST_ROWS) {
    const row = window.rowAt(cursor, rows), before = window.rowAt(cursor, rows - Math.sign(rows));
    const isStuck = rows !== 0 && row.line === before.line && row.from === before.from;
    return isStuck ? undefined : window.positionIn(row, goal);
  }
  const line = cursor.line + rows;
  if (!buffer.text.hasLine(line)) return undefined;
  return pos(line, colAt(buffer.line(line), goal, buffer.options.get("tabstop")));
}

/** Moves by rows of the screen, so that a long line takes several. */
function moveRows(s: Session, count: number): void {
  const { window } = s.e, { cursor } = window, wasPast = s.isPastLastLine;
  const cell = wasPast ? 0 : window.cellIn(window.rowAt(cursor), cursor.col) + window.left;
  const goal = (s.previous === "row" ? window.goal : undefined) ?? cell;
  const rows = wasPast ? count + 1 : count, target = rowsAway(s, rows, goal);
  const reachesLastLine = !target && rows > 0 && !!rowsAway(s, rows - 1, goal);
  s.point = target ?? (rows < 0 ? pos(0) : s.document.end);
  window.goal = goal;
  if (target || reachesLastLine && s.isPastLastLine && (!wasPast || count === 0)) return;
  throw edgeFailure(count);
}

/** Goes somewhere far away, and leaves the mark behind unless a region is being made. */
function jump(s: Session, to: Position): void {
  if (!s.active && s.argument?.kind !== "universal") s.pushMark();
  s.point = to;
}

/** The start or the end of the buffer, or with a number, that many tenths of the way from there. */
function jumpToEdge(s: Session, atEnd: boolean): void {
  if (s.argument?.kind !== "number") return jump(s, atEnd ? s.document.end : pos(0));
  const tenths = atEnd ? 10 - s.count : s.count;
  jump(s, pos(Math.floor(s.e.buffer.lineCount * tenths / 10) + 1));
}

function scroll(s: Session, direction: number): void {
  const { window } = s.e, { height } = window.textArea;
  const screen = Math.max(1, height - OVERLAP);
  const rows = direction * (s.argument?.kind === "minus" ? -screen : s.argument?.count ?? screen);
  window.reveal();
  const last = window.rows().at(-1)!, { top } = window;
  const showsEnd = last.last && !window.buffer.text.hasLine(last.line + 1);
  if (rows < 0 ? top.line + top.col === 0 : showsEnd && !s.argument) throw edgeFailure(rows);
  window.scroll(rows);
}

/** The middle row, then the top one, then the bottom one, as a command is repeated. */
function nextPlace(s: Session, name: string): number {
  const { height } = s.e.window.textArea;
  if (s.argument?.kind === "number") return s.count < 0 ? height + s.count : s.count;
  const turn = [`${name} 0`, `${name} 1`].indexOf(s.previous ?? "") + 1;
  s.kind = `${name} ${turn}`;
  return [height >> 1, 0, height - 1][turn];
}

export const MOVE: CommandTable = {
  "forward-char": {
    doc: "Move forward a character.",
    keys: ["<C-f>", "<Right>"],
    run: (s) => moveChars(s, s.count),
  },
  "backward-char": {
    doc: "Move back a character.",
    keys: ["<C-b>", "<Left>"],
    run: (s) => moveChars(s, -s.count),
  },
  "forward-word": {
    doc: "Move to the end of a word.",
    keys: ["<M-f>", "<C-Right>", "<M-Right>"],
    run: moveBy(WORD, 1),
  },
  "backward-word": {
    doc: "Move to the start of a word.",
    keys: ["<M-b>", "<C-Left>", "<M-Left>"],
    run: moveBy(WORD, -1),
  },
  "forward-sentence": {
    doc: "Move to the end of a sentence.",
    keys: ["<M-e>"],
    run: moveBy(SENTENCE, 1),
  },
  "backward-sentence": {
    doc: "Move to the start of a sentence.",
    keys: ["<M-a>"],
    run: moveBy(SENTENCE, -1),
  },
  "forward-paragraph": {
    doc: "Move past a paragraph.",
    keys: ["<M-}>", "<C-Down>"],
    run: moveBy(PARAGRAPH, 1),
  },
  "backward-paragraph": {
    doc: "Move to before a paragraph.",
    keys: ["<M-{>", "<C-Up>"],
    run: moveBy(PARAGRAPH, -1),
  },
  "forward-page": { doc: "Move past the next form feed.", keys: ["<C-x>]"], run: moveBy(PAGE, 1) },
  "backward-page": {
    doc: "Move to the previous form feed.",
    keys: ["<C-x>["],
    run: moveBy(PAGE, -1),
  },
  "next-line": {
    doc: "Move down a row.",
    keys: ["<C-n>", "<Down>"],
    kind: "row",
    run: (s) => moveRows(s, s.count),
  },
  "previous-line": {
    doc: "Move up a row.",
    keys: ["<C-p>", "<Up>"],
    kind: "row",
    run: (s) => moveRows(s, -s.count),
  },
  "move-beginning-of-line": {
    doc: "Move to the start of the line.",
    keys: ["<C-a>", "<Home>"],
    run: (s) => void (s.point = pos(lineStart(s.document, s.point, s.count - 1).line)),
  },
  "move-end-of-line": {
    doc: "Move to the end of the line.",
    keys: ["<C-e>", "<End>"],
    run: (s) => void (s.point = pos(s.point.line + s.count - 1, Infinity)),
  },
  "back-to-indentation": {
    doc: "Move to the line's first character that is not blank.",
    keys: ["<M-m>"],
    run: (s) => void (s.point = indentationEnd(s.document, s.point.line)),
  },
  "beginning-of-buffer": {
    doc: "Move to the start of the buffer, leaving the mark here.",
    keys: ["<M-lt>", "<C-Home>"],
    run: (s) => jumpToEdge(s, false),
  },
  "end-of-buffer": {
    doc: "Move to the end of the buffer, leaving the mark here.",
    keys: ["<M->>", "<C-End>"],
    run: (s) => jumpToEdge(s, true),
  },
  "goto-line": {
    doc: "Move to a line by its number, leaving the mark here.",
    keys: ["<M-g>g", "<M-g><M-g>"],
    *run(s) {
      const answer = s.argument ? `${s.count}` : yield* ask(s.e, { label: "Go to line: " });
      if (!/^\s*-?\d+\s*$/.test(answer)) throw new Failure(`Not a line number: ${answer}`);
      jump(s, pos(Number(answer) - 1));
    },
  },
  "scroll-up-command": {
    doc: "Show the next screen of text.",
    keys: ["<C-v>", "<PageDown>"],
    run: (s) => scroll(s, 1),
  },
  "scroll-down-command": {
    doc: "Show the previous screen of text.",
    keys: ["<M-v>", "<PageUp>"],
    run: (s) => scroll(s, -1),
  },
  "recenter-top-bottom": {
    doc: "Scroll this line to the middle of the window; repeated, to the top and to the bottom.",
    keys: ["<C-l>"],
    run(s) {
      const { window, screen } = s.e, top = window.rowAt(window.cursor, -nextPlace(s, "recenter"));
      window.top = pos(top.line, top.from);
      screen.repaint();
    },
  },
  "move-to-window-line-top-bottom": {
    doc: "Move to the middle row of the window; repeated, to the top and to the bottom.",
    keys: ["<M-r>"],
    run(s) {
      s.e.window.reveal();
      const row = s.e.window.rowAt(s.e.window.top, nextPlace(s, "window-line"));
      s.point = pos(row.line, row.from);
    },
  },
  "what-cursor-position": {
    doc: "Show the character after point, and where point is.",
    keys: ["<C-x>="],
    run(s) {
      const { e, document, point } = s, code = charAfter(document, point).codePointAt(0) ?? 0;
      const name = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
      const what = document.isEnd(point) ? "The end" : name;
      e.message(`${what}, at line ${point.line + 1}, column ${s.column()}`);
    },
  },
};
