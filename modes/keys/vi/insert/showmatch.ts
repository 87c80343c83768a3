// The option showmatch: after a closing bracket, the cursor briefly shows the opening one.
import type { Dispose, Editor, Position, Window } from "../../../../core/mod.ts";
import { before, matchBracket, parsePairs } from "../../../text/mod.ts";
import { isTyping } from "./inserter.ts";

/** Where a position is on the screen, if the window shows it. */
function cellOnScreen(
  window: Window,
  at: Position,
): { row: number; column: number } | undefined {
  const rows = window.rows(), { top, left } = window.textArea;
  const index = rows.findLastIndex((row) => row.line === at.line && row.from <= at.col);
  if (index < 0) return undefined;
  return { row: top + index, column: left + window.cellIn(rows[index], at.col) };
}

export function showMatches(e: Editor): void {
  let hide: Dispose | undefined;
  e.addEventListener("afterkey", ({ key }) => {
    hide?.();
    hide = undefined;
    if (!isTyping(e.mode) || !e.options.get("showmatch") || e.options.get("paste")) return;
    const { window, buffer: { text }, cursor } = e, pairs = e.options.get("matchpairs");
    if (!parsePairs(pairs).some(([, close]) => close === key)) return;
    const match = matchBracket(text, before(text, cursor), pairs, {
      lines: window.textArea.height,
    });
    if (!match) return;
    const remove = e.screen.addOverlay({
      draw(surface) {
        const cell = cellOnScreen(window, match);
        if (cell) surface.setCursor(cell.row, cell.column);
      },
    });
    const cancel = e.after(e.options.get("matchtime") * 100, remove);
    hide = () => {
      remove();
      cancel();
    };
  });
}
