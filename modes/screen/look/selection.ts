// Shows each window's selection.
import type { Editor, Selection, Span } from "../../../core/mod.ts";
import defer * as cells from "./selected.ts";

const isVirtual = ({ anchorColumn, kind }: Selection) =>
  anchorColumn !== undefined && kind !== "line";

export function showSelection(e: Editor): void {
  e.faces.define("cursor", { reverse: true, underline: true });
  e.faces.define("selection", { reverse: true });
  e.screen.addHighlighter({
    order: 80,
    spans(window, line, from, to): Span[] | undefined {
      const { selection } = window;
      const part = selection && !isVirtual(selection) &&
        cells.selected(window, selection, line, to);
      const own = part ? [{ ...part, face: "selection" }] : undefined;
      if (!window.hasOtherCursors) return own;
      return cells.otherCursors(window, line, from, to).concat(own ?? []);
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
