// Says what can follow a prefix, after a pause, and that a key is not bound.
import { type Editor, type Float, formatKeys, isPrintable } from "../../../core/mod.ts";
import { hintsAfter, inColumns, nameOf } from "./list.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** After a pause on a prefix, list the keys that can follow. */
    keyhints: boolean;
  }
}

const PAGING: Record<string, number> = { "<PageDown>": 1, "<PageUp>": -1 };
/** The rows and the columns of the screen that the list leaves, with those of its border. */
const SPARE_ROWS = 5, SPARE_COLUMNS = 4;

export default function hints(e: Editor): void {
  e.options.define("keyhints", {
    doc: "After a pause of updatetime on a prefix such as g, list the keys that can follow.",
    default: true,
  });
  e.faces.define("hints.key", { bold: true, fg: 4 });
  let shown: { float: Float; listening: AbortController } | undefined;

  function hide(): void {
    shown?.float.dispose();
    shown?.listening.abort();
    shown = undefined;
  }

  function show(): void {
    hide();
    const { mode, keys: { pending }, screen: { width, height } } = e, typed = formatKeys(pending);
    if (pending.length === 0 || !e.options.get("keyhints")) return;
    // The first letter of a map such as `jk` is more likely just text.
    if (isPrintable(pending[0]) && e.modes.find(mode)?.fallback) return;
    const maxWidth = width - SPARE_COLUMNS, maxHeight = Math.max(1, height - SPARE_ROWS);
    const lines = inColumns(hintsAfter(e, mode, pending), maxWidth);
    const prefix = pending.map(nameOf).join(" ");
    const float = e.screen.addFloat({
      lines,
      title: lines.length > maxHeight ? `${prefix}  (PageDown shows more)` : prefix,
      // A map's time can run out with no key to tell of it.
      anchor: () =>
        formatKeys(e.keys.pending) === typed
          ? { top: e.screen.height - 2, left: 0, width: 1, height: 1 }
          : undefined,
      side: "above",
      wrap: false,
      maxWidth,
      maxHeight,
    });
    const listening = new AbortController();
    shown = { float, listening };
    let isPaging = false;
    e.addEventListener("keypress", (event) => {
      isPaging = event.key in PAGING && !!float.area && lines.length > maxHeight;
      if (!isPaging) return;
      float.scroll(PAGING[event.key] * maxHeight);
      event.preventDefault();
    }, listening);
    e.addEventListener("afterkey", () => isPaging || show(), listening);
    e.addEventListener("resize", show, listening);
  }

  e.addEventListener("idle", () => shown?.float.area || show());
  e.addEventListener("unbound", ({ keys, mode }) => {
    if (e.launch.batch || keys.at(-1) === "<Esc>") return;
    e.message(`${keys.map(nameOf).join(" ")} is not bound in ${mode} mode`);
  });
}
