// Shows each window's selection.
import type { Editor, Selection, Span } from "../../../core/mod.ts";
import defer * as cells from "./selected.ts";

const isVirtual = ({ anchorColumn, kind }: Selection) =>
  anchorColumn !== undefined && kind !== "line";

export function showSelection(e: Editor): void {
  e.faces.define("selection", { reverse: true });
  e.screen.addHighlighter({
    order: 80,
    spans(window, line, _from, to): Span[] | undefined {
      const { selection } = window;
      const part = selection && !isVirtual(selection) &&
        cells.selected(window, selection, line, to);
      return part ? [{ ...part, face: "selection" }] : undefined;
    },
  });
  e.screen.addOverlay({
    order: -20,
    draw(screen) {
      const { window } = e, { selection } = window;
      if (selection && isVirtual(selection)) cells.paintVirtual(screen, window, selection);
    },
  });
}
