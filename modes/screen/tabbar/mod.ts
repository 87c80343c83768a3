// A row above the windows: the tab pages, or with only one, the listed buffers.
import type { Editor } from "../../../core/mod.ts";
import defer * as bar from "./bar.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** When the tab bar shows: 0 never, 1 with several tab pages or buffers, 2 always. */
    showtabline: number;
  }
}

export default function tabbar(e: Editor): void {
  let made: bar.Bar | undefined;

  function size(): number {
    const when = e.options.get("showtabline");
    if (when === 0) return 0;
    if (e.windows.pages.length > 1) return 1;
    let missing = when === 1 ? 2 : 1;
    for (const { listed } of e.buffers.walk(1)) if (listed && --missing === 0) return 1;
    return 0;
  }

  e.options.define("showtabline", {
    doc: "When the tab bar shows: 0 never, 1 with several tab pages or buffers, 2 always.",
    default: 1,
    short: "stal",
    max: 2,
  });
  e.faces.define("tabbar", { underline: true });
  e.faces.define("tabbar.current", { underline: false, reverse: true, bold: true });
  e.screen.addPanel({
    side: "top",
    size,
    draw: (surface) => (made ??= new bar.Bar(e, size)).draw(surface),
  });
}
