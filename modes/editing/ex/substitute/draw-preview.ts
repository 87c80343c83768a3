// Draws lines as a substitution would leave them.
import {
  charWidth,
  type Editor,
  nextChar,
  type Row,
  type Surface,
  unlessFailure,
} from "../../../../core/mod.ts";
import type { Pattern, Replacement } from "../../search/mod.ts";
import type { Lines } from "../lines.ts";

export interface Preview {
  readonly pattern: Pattern;
  readonly range: Lines;
  readonly all?: boolean;
  readonly replacement?: Replacement;
}

type Piece = readonly [text: string, face: string];

/** Longer lines are left as they are drawn. */
const LONGEST_LINE = 10_000;
/** In a larger text, the view stays where it is, and only so many lines are searched for the list. */
export const LARGEST_SEARCHED = 4e6;
const NEARBY_LINES = 5000;
const LISTED = 7;

/** A line as it would be, if it would change. */
function piecesOf(e: Editor, { pattern, all, replacement }: Preview, line: number): Piece[] {
  const { text } = e.buffer, old = text.line(line), pieces: Piece[] = [];
  let copied = 0;
  for (const { from, to, groups } of pattern.inLine(text, line)) {
    if (from.line > line) break;
    if (pieces.length > 0 && to.line === line && to.col === copied) continue;
    const added = typeof replacement === "string" ? replacement : replacement!(groups);
    pieces.push([old.slice(copied, from.col), "normal"], [
      added.replaceAll("\n", "↵"),
      "search.current",
    ]);
    copied = to.line > line ? old.length : to.col;
    if (!all) break;
  }
  return pieces.length > 0 ? [...pieces, [old.slice(copied), "normal"]] : [];
}

/** Draws a line on the rows that it has now. What does not fit is left out. */
function drawPieces(e: Editor, surface: Surface, pieces: Piece[], { from }: Row): void {
  const tabstop = e.options.get("tabstop"), wraps = e.options.get("wrap");
  const hidden = wraps ? from : e.window.left;
  let column = 0;
  surface.clear();
  for (const [text, face] of pieces) {
    for (let col = 0; col < text.length; col = nextChar(text, col)) {
      const char = text.slice(col, nextChar(text, col)), width = charWidth(char, column, tabstop);
      const cell = column - hidden, row = wraps ? Math.floor(cell / surface.width) : 0;
      surface.write(
        row,
        cell - row * surface.width,
        char === "\t" ? " ".repeat(width) : char,
        face,
      );
      column += width;
    }
  }
}

export function drawPreview(e: Editor, screen: Surface, preview: Preview): void {
  const rows = e.window.rows(), area = e.window.textArea, { start, end } = preview.range;
  for (const [line, own] of Map.groupBy(rows, (row) => row.line)) {
    if (line < start || line >= end || e.buffer.text.lineLength(line) > LONGEST_LINE) continue;
    const pieces = unlessFailure(() => piecesOf(e, preview, line)) ?? [];
    const place = { ...area, top: area.top + rows.indexOf(own[0]), height: own.length };
    if (pieces.length > 0) drawPieces(e, screen.part(place), pieces, own[0]);
  }
}

/** The first lines that would change, whether they are in view or not. */
function firstChanges(e: Editor, preview: Preview): [line: number, pieces: Piece[]][] {
  const { text } = e.buffer, { pattern, range: { start, end } } = preview;
  const limit = text.size > LARGEST_SEARCHED ? Math.min(end, start + NEARBY_LINES) : end;
  return Iterator.from(pattern.lines(text, start, limit))
    .filter((line) => text.lineLength(line) <= LONGEST_LINE)
    .take(Math.min(LISTED, e.screen.height >> 1))
    .map((line): [number, Piece[]] => [line, piecesOf(e, preview, line)]).toArray();
}

/** What draws those lines, with their numbers, above the prompt. */
export function listOfChanges(e: Editor, preview: Preview): (screen: Surface) => void {
  const changes = unlessFailure(() => firstChanges(e, preview)) ?? [];
  const digits = String((changes.at(-1)?.[0] ?? 0) + 1).length;
  return (screen) => {
    if (changes.length === 0) return;
    const { width } = screen, height = changes.length + 1;
    const box = screen.part({
      top: screen.height - e.prompt.height - height,
      left: 0,
      width,
      height,
    });
    box.clear();
    box.write(0, 0, "─".repeat(width), "separator");
    changes.forEach(([line, pieces], index) => {
      let column = box.write(index + 1, 0, `|${String(line + 1).padStart(digits)}| `, "separator");
      for (const [text, face] of pieces) {
        column = box.write(index + 1, column, text.replaceAll("\t", " "), face);
      }
    });
  };
}
