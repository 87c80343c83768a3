// The cursor's line and chosen columns.
import { type Editor, Failure, type Span, type Surface, type Window } from "../../../core/mod.ts";

const WHOLE_ROW: readonly Span[] = [{ from: 0, to: Infinity, face: "cursorline" }];

/** The columns that `colorcolumn` names, counted from 0. */
function columnsOf(value: string, textwidth: number): number[] {
  return value.split(",").flatMap((item) => {
    if (!/^[+-]/.test(item)) return Number(item) - 1;
    return textwidth > 0 ? textwidth + Number(item) - 1 : [];
  });
}

export function showGuides(e: Editor): void {
  e.options.define("cursorline", {
    doc: "Highlight the line that the cursor is on.",
    default: false,
    short: "cul",
    local: "window",
  });
  e.options.define("cursorcolumn", {
    doc: "Highlight the screen column that the cursor is in.",
    default: false,
    short: "cuc",
    local: "window",
  });
  e.options.define<string>("colorcolumn", {
    doc: "Columns to highlight, such as 80,100. +1 is the column after textwidth.",
    default: "",
    short: "cc",
    local: "window",
    check(value) {
      if (/^([+-]?\d+(,[+-]?\d+)*)?$/.test(value)) return value;
      throw new Failure(`colorcolumn must be numbers with commas between, not "${value}"`);
    },
  });
  e.faces.define("cursorline", { underline: true });
  e.faces.define("colorcolumn", { reverse: true });

  e.screen.addHighlighter({
    order: -100,
    spans(window, line) {
      const isOn = line === window.cursor.line && window.options.get("cursorline");
      return isOn && !window.selection ? WHOLE_ROW : undefined;
    },
  });

  function paintColumns(surface: Surface, window: Window, value: string): void {
    const textwidth = e.options.find("textwidth") ? window.buffer.options.get("textwidth") : 0;
    const columns = columnsOf(value, Number(textwidth)), wraps = window.options.get("wrap");
    let rowInLine = 0;
    window.rows().forEach((row, y) => {
      if (row.from < 0 || row.end !== undefined) return;
      rowInLine = row.from === 0 ? 0 : rowInLine + 1;
      const left = wraps ? rowInLine * surface.width : window.left;
      for (const column of columns) surface.paint(y, column - left, 1, "colorcolumn");
    });
  }

  function paintCursorColumn(surface: Surface, window: Window): void {
    const rows = window.rows(), { line, col } = window.cursor;
    const own = rows.findLast((row) => row.line === line && row.from >= 0 && row.from <= col);
    if (!own) return;
    const cell = window.cellIn(own, col);
    rows.forEach((row, y) => row !== own && surface.paint(y, cell, 1, "colorcolumn"));
  }

  e.screen.addOverlay({
    order: -90,
    draw(surface) {
      for (const window of e.windows.list()) {
        const value = window.options.get("colorcolumn");
        if (value) paintColumns(surface.part(window.textArea), window, value);
        if (window.options.get("cursorcolumn")) {
          paintCursorColumn(surface.part(window.textArea), window);
        }
      }
    },
  });
}
