// Draws decorations: their faces, their signs, and the text after a line.
import type { Decoration, DecorationStore } from "../decorations.ts";
import { compare } from "../position.ts";
import type { Margin, Span } from "./drawers.ts";
import type { Row } from "./row.ts";
import { writeStyled } from "./styled.ts";
import type { Surface } from "./surface.ts";
import type { Window } from "./window.ts";

const SIGN_WIDTH = 2;

/** The decorations that touch each line in view. A fold's row has those of its first line. */
export function decorationsInView(
  store: DecorationStore,
  { buffer }: Window,
  rows: readonly Row[],
): Map<number, Decoration[]> {
  const byLine = new Map<number, Decoration[]>();
  if (!store.has(buffer, "any")) return byLine;
  // Lines that follow one another are asked for together, so that hidden ones cost nothing.
  for (let y = 0; y < rows.length;) {
    const start = rows[y].line;
    let end = start + 1;
    while (rows[y]?.line <= end) end = rows[y++].line + 1;
    for (const decoration of store.list(buffer, "any", start, end)) {
      const last = Math.min(decoration.to.line, end - 1);
      for (let line = Math.max(decoration.from.line, start); line <= last; line++) {
        byLine.get(line)?.push(decoration) ?? byLine.set(line, [decoration]);
      }
    }
  }
  return byLine;
}

export function lineSpans(decorations: readonly Decoration[]): Span[] {
  return decorations.flatMap(({ lineFace: face }) => face ? { from: 0, to: Infinity, face } : []);
}

export function textSpans(
  decorations: readonly Decoration[],
  line: number,
  length: number,
): Span[] {
  return decorations.flatMap(({ from, to, face }) => {
    if (!face) return [];
    const start = from.line < line ? 0 : Math.min(from.col, length);
    const end = to.line > line ? length : Math.min(to.col, length);
    return { from: start, to: compare(from, to) === 0 ? start + 1 : end, face };
  });
}

/** Writes what follows a line, whose text ends at cell `x` of row `y`. */
export function drawAfter(
  surface: Surface,
  y: number,
  x: number,
  decorations: readonly Decoration[],
  line: number,
): void {
  for (const { from, after } of decorations) {
    if (after && from.line === line) x = writeStyled(surface, y, Math.max(0, x) + 2, after);
  }
}

export function signMargin(store: DecorationStore): Margin {
  return {
    side: "left",
    order: -10,
    size({ buffer, options }) {
      const wanted = options.get("signcolumn");
      return wanted === "yes" || wanted !== "no" && store.has(buffer, "sign") ? SIGN_WIDTH : 0;
    },
    draw(surface, window, rows) {
      rows.forEach((row, y) => {
        const sign = (row.from === 0 || row.from > 0 && window.left > 0) &&
          store.sign(window.buffer, row.line, row.end ?? row.line + 1);
        if (sign) writeStyled(surface, y, 0, [sign]);
      });
    },
  };
}
