// Commands that find a window for a buffer on any page, and that `:tab` makes open a page.
import { type Editor, Failure } from "../../../core/mod.ts";
import type { ExSpec } from "../../editing/ex/mod.ts";
import { announce, switchTo } from "../../files/buffers/mod.ts";
import { closeWindow } from "../windows/mod.ts";
import type { Pages } from "./pages.ts";

export function showingCommands(e: Editor, pages: Pages): Record<string, ExSpec> {
  const { windows } = e;

  const listed = () => e.buffers.list().filter((buffer) => buffer.listed);

  function spread(): void {
    const shown = new Set(windows.all().map(({ buffer }) => buffer));
    const room = e.options.get("tabpagemax") - pages.last;
    for (const buffer of listed().filter((each) => !shown.has(each)).slice(0, Math.max(0, room))) {
      pages.open(() => buffer, pages.last);
    }
  }

  function stack(): void {
    for (const window of windows.list()) if (window !== e.window) closeWindow(e, window);
    // Each takes a row of text and a status line.
    const [first, ...others] = listed().slice(0, e.window.area.height >> 1);
    if (first) e.window.show(first);
    if (others.length === 0) return;
    const parts = [e.window, ...others.map(() => windows.addPage())];
    others.forEach((buffer, index) => parts[index + 1].show(buffer));
    windows.arrange({ vertical: false, parts, shares: parts.map(() => 1) });
  }

  const all: ExSpec = {
    doc: "Open a window for each buffer, as far as there is room; after :tab, a tab page.",
    run: () => pages.isDiverting ? spread() : stack(),
  };
  return {
    "ba[ll]": all,
    "sba[ll]": all,
    "dr[op]": {
      doc: "Go to a window that shows a file, or else edit it; after :tab, in a new tab page.",
      argument: "file",
      run({ argument: path }) {
        if (!path) throw new Failure(":drop needs a file name");
        const buffer = e.buffers.find(path);
        const window = [e.window, ...windows.list(), ...windows.all()]
          .find((each) => each.buffer === buffer);
        if (window) return windows.focus(window);
        if (!pages.isDiverting) return switchTo(e, path);
        pages.open(() => e.buffers.open(path));
        announce(e);
      },
    },
  };
}
