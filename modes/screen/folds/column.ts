// The margin that shows the folds, where a click opens and closes them.
import type { Editor, Row, Window } from "../../../core/mod.ts";
import type { Folding } from "./folding.ts";
import type { Store } from "./store.ts";
import type { Fold } from "./tier.ts";

interface Cell {
  readonly char: string;
  readonly fold: Fold;
}

/** What does not fit is left out on the left, and numbers then say how deep the rest is. */
function cellsOf(folding: Folding, row: Row, width: number): Cell[] {
  if (row.from < 0 || !folding.window.options.get("foldenable")) return [];
  const around = folding.drawn.around(row.line), closed = folding.closedDepth(around);
  const level = closed < 0 ? around.length : closed + 1;
  const first = Math.max(0, level - (closed < 0 ? Math.max(1, width - 1) : width));
  return around.slice(first, level).map((fold, index) => {
    const depth = first + index, going = first === 0 ? "|" : depth < 9 ? `${depth + 1}` : ">";
    const starts = fold.start === row.line && row.from === 0;
    return { fold, char: depth === closed ? "+" : starts ? "-" : going };
  });
}

export function showColumn(e: Editor, store: Store): void {
  const widthOf = ({ options }: Window) => options.get("foldcolumn");
  e.screen.addMargin({
    side: "left",
    order: -20,
    size: widthOf,
    draw(surface, window, rows) {
      surface.clear("foldcolumn");
      rows.forEach((row, y) => {
        const cells = cellsOf(store.of(window), row, surface.width);
        surface.write(y, 0, cells.map(({ char }) => char).join(""), "foldcolumn");
      });
    },
  });
  e.addEventListener("keypress", (event) => {
    if (event.key !== "<LeftMouse>" || !event.mouse) return;
    for (const window of e.windows.list()) {
      const { top, left } = window.area, row = window.rows()[event.mouse.row - top];
      const folding = store.of(window);
      const cell = row && cellsOf(folding, row, widthOf(window))[event.mouse.column - left];
      if (!cell) continue;
      folding.drawn.closed.set(cell.fold, cell.char !== "+");
      event.preventDefault();
    }
  });
}
