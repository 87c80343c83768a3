import { colAt, displayWidth, Failure, pos, type Position } from "../../../../core/mod.ts";
import { textOption } from "../../../text/mod.ts";
import { ask } from "../ask.ts";
import { isBlank } from "../prose.ts";
import type { CommandTable, Session } from "../session.ts";
import { switching } from "../switching.ts";

/** Indentation, with any comment leader, quotation mark or bullet. */
const PREFIX = /^[ \t]*(?:(?:[-–!|#%;>*·•]+|\/\/+)[ \t]*)*/;
const ENDS_SENTENCE = /[.?!…][\]"'”’)}»]*(?:[ \t]{2,})?$/;

/** What the lines after the first are to start with. */
function continuation([first, second]: string[], tabstop: number): string {
  const own = PREFIX.exec(first)![0];
  if (second === undefined) {
    return /^[ \t#;>/]*$/.test(own) ? own : " ".repeat(displayWidth(own, tabstop));
  }
  const next = PREFIX.exec(second)![0];
  if (next.split(/\s+/).every((leader) => own.includes(leader))) return next;
  let shared = 0;
  while (shared < own.length && own[shared] === next[shared]) shared++;
  return own.slice(0, shared);
}

/** Breaks a paragraph anew. A sentence keeps two spaces after it; "Dr. Who" is never parted. */
function fill(lines: string[], width: number, tabstop: number): string[] {
  const prefix = continuation(lines, tabstop), head = PREFIX.exec(lines[0])![0];
  const body = lines.map((line, index) => {
    if (index === 0) return line.slice(head.length);
    return line.startsWith(prefix.trimEnd()) ? line.slice(prefix.trimEnd().length) : line;
  });
  const words = body.flatMap((line) =>
    line.trimEnd().match(/(?:\. (?=[^ \t])|[^ \t])+[ \t]*/g) ?? []
  );
  const filled: string[] = [];
  let line = head, gap = "";
  for (const spaced of words) {
    const word = spaced.replace(/[ \t]+$/, "");
    if (gap && displayWidth(line + gap + word, tabstop) > width) {
      filled.push(line);
      line = prefix + word;
    } else line += gap + word;
    gap = ENDS_SENTENCE.test(spaced) ? "  " : " ";
  }
  return [...filled, line];
}

function fillWidth({ e }: Session): number {
  return textOption(e, "textwidth") || e.options.get("fillcolumn");
}

/** Fills the lines from `start` up to `end`, and keeps point and marks by their characters. */
function fillLines(s: Session, start: number, end: number): void {
  const { document, point } = s, lines = document.buffer.text.lines(start, end);
  const filled = fill(lines, fillWidth(s), s.e.options.get("tabstop"));
  if (filled.join("\n") === lines.join("\n")) return;
  const carried = (at: Position): Position => {
    if (at.line < start) return at;
    if (at.line >= end) return pos(at.line + filled.length - lines.length, at.col);
    const { line, col } = carry(lines, filled, pos(at.line - start, at.col));
    return pos(start + line, col);
  };
  const marks = document.marks.map((mark) => carried(mark.position!));
  s.replace(pos(start), document.lineEnd(end - 1), filled.join("\n"));
  document.marks.forEach((mark, index) => mark.position = marks[index]);
  s.point = carried(point);
}

/** The place in `filled` that has the same text before it as `at` has in `lines`. */
function carry(lines: string[], filled: string[], at: Position): Position {
  const ink = (line: string) => line.replace(PREFIX, "").replace(/[ \t]/g, "").length;
  const before = lines[at.line].slice(0, at.col);
  if (at.line === 0 && ink(before) === 0) return at;
  let left = lines.slice(0, at.line).reduce((sum, line) => sum + ink(line), ink(before));
  const isAfterText = ink(before) > 0 && !/[ \t]$/.test(before);
  if (!isAfterText) left++;
  for (const [line, text] of filled.entries()) {
    for (let col = PREFIX.exec(text)![0].length; col < text.length; col++) {
      if (!/[ \t]/.test(text[col]) && --left === 0) return pos(line, isAfterText ? col + 1 : col);
    }
  }
  return pos(filled.length - 1, Infinity);
}

/** Fills each paragraph that has a line from `first` to `last`, the last paragraph first. */
function fillParagraphs(s: Session, first: number, last: number): void {
  for (let end = last + 1, line = last; line >= first; line--) {
    s.e.checkpoint();
    if (isBlank(s.document, line)) end = line;
    else if (line === first || isBlank(s.document, line - 1)) fillLines(s, line, end);
  }
  s.active = false;
}

function fillRegion(s: Session): void {
  const { from, to } = s.region;
  fillParagraphs(s, from.line, to.col === 0 ? to.line - 1 : to.line);
}

function fillParagraph(s: Session): void {
  if (s.hasRegion) return fillRegion(s);
  const { document } = s, hasText = (line: number) => !isBlank(document, line);
  let first = s.point.line;
  while (document.hasLine(first + 1) && !hasText(first)) first++;
  if (!hasText(first)) return;
  let last = first;
  while (first > 0 && hasText(first - 1)) first--;
  while (hasText(last + 1)) last++;
  fillParagraphs(s, first, last);
}

/** The last blanks of a line at which it can be broken to fit a width, or else the first. */
function breakIn(line: string, width: number, tabstop: number): [number, number] | undefined {
  const start = PREFIX.exec(line)![0].length, limit = colAt(line, width, tabstop);
  let found: [number, number] | undefined;
  for (const { index, 0: gap } of line.matchAll(/[ \t]+/g)) {
    const end = index + gap.length;
    if (found && index > limit) break;
    // One space after a full stop is that of "Dr. Who", or the first of a sentence's two.
    if (index > start && !(line[index - 1] === "." && gap === " ")) found = [index, end];
  }
  return found;
}

/** With `autofill`, breaks the line before point for as long as point is past the fill column. */
export function autoFill(s: Session): void {
  if (!s.e.options.get("autofill")) return;
  const { document } = s, tabstop = s.e.options.get("tabstop"), width = fillWidth(s);
  while (s.column() > width) {
    const { line, col } = s.point, content = document.line(line);
    const [from, to] = breakIn(content.slice(0, col), width, tabstop) ?? [];
    if (!from || !to || to === col) return;
    const follows = line > 0 && !isBlank(document, line - 1);
    const prefix = continuation(follows ? [document.line(line - 1), content] : [content], tabstop);
    s.replace(pos(line, from), pos(line, to), `\n${prefix}`);
    s.point = pos(line + 1, prefix.length + col - to);
  }
}

export const FILL: CommandTable = {
  "auto-fill-mode": switching("autofill", "Switch whether typing breaks lines at the fill column."),
  "fill-paragraph": {
    doc: "Break the lines of this paragraph, or of the region, anew at the fill column.",
    keys: ["<M-q>"],
    run: fillParagraph,
  },
  "fill-region": { doc: "Fill each paragraph in the region.", run: fillRegion },
  "set-fill-column": {
    doc: "Set the column at which lines are filled in this buffer; after C-u, to point's column.",
    keys: ["<C-x>f"],
    *run(s) {
      const { e, argument } = s, here = s.column();
      const given = argument?.kind === "universal" ? here : argument?.count;
      const answer = given ?? (yield* ask(e, { label: `Fill column (${here}): ` }));
      const width = Number(answer === "" ? here : answer);
      if (Number.isNaN(width)) throw new Failure(`Not a number: ${answer}`);
      e.buffer.options.set("fillcolumn", width);
      if (e.options.find("textwidth")) e.buffer.options.set("textwidth", 0);
      e.message(`Lines are now filled to column ${width}`);
    },
  },
};
