// Shows what `:s` would do while it is being typed. It only draws: the buffer is never touched.
import {
  charWidth,
  type Dispose,
  type Editor,
  nextChar,
  pos,
  type Row,
  type Surface,
} from "../../../../core/mod.ts";
import { compileReplacement, expandTilde } from "../../../text/patterns/mod.ts";
import { type Pattern, type Replacement, unlessFailure } from "../../search/mod.ts";
import { lineOf } from "../address.ts";
import { defaultRange, type Interpreter } from "../interpreter.ts";
import type { Lines } from "../lines.ts";
import type { Parsed } from "../parse.ts";
import { Reader } from "../reader.ts";
import { meaningOf, readPattern, readSubstitution } from "./syntax.ts";

interface Preview {
  readonly pattern: Pattern;
  readonly range: Lines;
  readonly all?: boolean;
  readonly replacement?: Replacement;
}

type Piece = readonly [text: string, face: string];

/** Longer lines are left as they are drawn, and in a larger text the view stays where it is. */
const LONGEST_LINE = 10_000;
const LARGEST_SEARCHED = 4e6;

/** The range, unless working it out would move the cursor or change the last search. */
function rangeOf(e: Editor, { addresses, command }: Parsed): Lines | undefined {
  if (
    addresses.some(({ steps }) => steps.some(({ kind }) => kind === "search" || kind === "again"))
  ) {
    return undefined;
  }
  const isHuge = e.buffer.text.size > LARGEST_SEARCHED;
  if (addresses.length === 0) {
    return command!.range === "all" ? { start: 0, end: Infinity } : defaultRange(e, command!);
  }
  let current = e.cursor.line + 1;
  const lines = addresses.map((address) => {
    const line = isHuge && address.steps[0]?.kind === "last"
      ? Infinity
      : lineOf(e, address, current);
    if (address.moves) current = line;
    return line;
  }).slice(-2);
  return { start: Math.max(0, Math.min(...lines) - 1), end: Math.max(...lines) };
}

function previewOf(ex: Interpreter, line: string): Preview | undefined {
  const { e } = ex, parsed = ex.parse(line), name = parsed.command?.full;
  if (name !== "substitute" && name !== "global" && name !== "vglobal") return undefined;
  const range = rangeOf(e, parsed);
  if (!range || parsed.argument.length < 2) return undefined;
  if (name !== "substitute") {
    return {
      pattern: e.search.compile(readPattern(new Reader(parsed.argument)).pattern),
      range,
      all: true,
    };
  }
  const written = readSubstitution(parsed.argument, true), magic = e.options.get("magic");
  if (written.pattern === undefined || written.reuse) return undefined;
  const { all, ignoreCase, countOnly } = meaningOf(written.flags, e.options.get("gdefault"));
  const replacement = written.replacement === undefined || countOnly
    ? undefined
    : compileReplacement(expandTilde(written.replacement, e.search.replacement, magic), magic);
  return { pattern: e.search.compile(written.pattern, { ignoreCase }), range, all, replacement };
}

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

function drawPreview(e: Editor, screen: Surface, preview: Preview): void {
  const rows = e.window.rows(), area = e.window.textArea, { start, end } = preview.range;
  for (const [line, own] of Map.groupBy(rows, (row) => row.line)) {
    if (line < start || line >= end || e.buffer.text.lineLength(line) > LONGEST_LINE) continue;
    const pieces = unlessFailure(() => piecesOf(e, preview, line)) ?? [];
    const place = { ...area, top: area.top + rows.indexOf(own[0]), height: own.length };
    if (pieces.length > 0) drawPieces(e, screen.part(place), pieces, own[0]);
  }
}

/** Shows what a command line would match and replace, until the result is called. */
export function showPreview(ex: Interpreter, line: string): Dispose | undefined {
  const { e } = ex;
  if (!e.has("search") || e.keys.typedAhead || !e.options.get("incsearch")) return undefined;
  const preview = unlessFailure(() => previewOf(ex, line));
  if (!preview || preview.pattern.reach > 0 && e.buffer.text.size > LARGEST_SEARCHED) {
    return undefined;
  }
  const { window, buffer: { text } } = e, { cursor, top, left, goal } = window;
  const { pattern, range } = preview;
  if (text.size <= LARGEST_SEARCHED && pattern.isLocal) {
    const bottom = Math.min(range.end, window.rows().at(-1)!.line + 1);
    const next = (from: number, to: number) =>
      unlessFailure(() => pattern.next(text, pos(from), to));
    const match = !next(Math.max(range.start, top.line), bottom) && next(range.start, range.end);
    if (match) window.cursor = match.from;
  }
  const hideMatches = e.search.show(preview.replacement === undefined ? pattern : undefined);
  const hideLines = preview.replacement === undefined
    ? undefined
    : e.screen.addOverlay({ order: -10, draw: (screen) => drawPreview(e, screen, preview) });
  return () => {
    hideMatches();
    hideLines?.();
    Object.assign(window, { cursor, top, left, goal });
  };
}
