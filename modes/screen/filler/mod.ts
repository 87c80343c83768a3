// A `~` on each row after the end of the text.
import type { Editor } from "../../../core/mod.ts";

export default function filler(e: Editor): void {
  e.faces.define("filler", { dim: true });
  e.screen.addOverlay({
    order: -100,
    draw(surface) {
      for (const window of e.windows.list()) {
        const { top, height, width } = window.textArea;
        if (width === 0 || window.buffer.text.hasLine(window.top.line + height)) continue;
        for (let row = window.rows().length; row < height; row++) {
          surface.write(top + row, window.area.left, "~", "filler");
        }
      }
    },
  });
}
