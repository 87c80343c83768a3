// Line numbers in the left margin.
import type { Editor, Row, Surface, Window } from "../../../core/mod.ts";
import { foldFirst, shownDistance } from "../../text/mod.ts";

/** Counting the lines of a larger text would hold up its first screen. */
const LARGEST_COUNTED_TEXT = 4e6;

function largestNumber(window: Window, screenHeight: number): number {
  const { text } = window.buffer;
  if (!window.options.get("number")) return screenHeight;
  return text.size <= LARGEST_COUNTED_TEXT ? text.lineCount : window.top.line + screenHeight;
}

function draw(surface: Surface, window: Window, rows: readonly Row[]): void {
  const { options } = window,
    current = foldFirst(window, window.cursor.line),
    digits = surface.width - 1;
  const isRelative = options.get("relativenumber");
  const marksCurrent = isRelative || options.get("cursorline");
  const label = (line: number): string => {
    if (!isRelative) return String(line + 1).padStart(digits);
    if (line === current && options.get("number")) return String(line + 1).padEnd(digits);
    return String(Math.abs(shownDistance(window, current, line))).padStart(digits);
  };
  rows.forEach(({ line, from }, y) => {
    if (from < 0 || from > 0 && options.get("wrap")) return;
    const face = marksCurrent && line === current ? "linenumber.current" : "linenumber";
    surface.write(y, 0, label(line), face);
  });
}

export function showNumbers(e: Editor): void {
  const local = "window";
  e.options.define("number", { doc: "Show line numbers.", default: false, short: "nu", local });
  e.options.define("relativenumber", {
    doc: "Show each line's distance from the cursor.",
    default: false,
    short: "rnu",
    local,
  });
  e.options.define("numberwidth", {
    doc: "The fewest columns that line numbers take, with the space after them.",
    default: 4,
    short: "nuw",
    local,
    min: 1,
    max: 20,
  });
  e.faces.define("linenumber", { dim: true });
  e.faces.define("linenumber.current", { bold: true });
  e.screen.addMargin({
    side: "left",
    size(window) {
      const { options } = window;
      if (!options.get("number") && !options.get("relativenumber")) return 0;
      const digits = String(largestNumber(window, e.screen.height)).length;
      return Math.max(options.get("numberwidth"), digits + 1);
    },
    draw,
  });
}
