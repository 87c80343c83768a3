// Folds. The rest of the editor knows of them only as hidden lines, through `window.hiddenAt`.
import type { Buffer, Editor, Window } from "../../../core/mod.ts";
import type { ExCall } from "../../editing/ex/mod.ts";
import { showColumn } from "./column.ts";
import { defineCommands } from "./commands.ts";
import { moving } from "./editing.ts";
import { LARGEST_TEXT } from "./folding.ts";
import { followCursor } from "./following.ts";
import { defineOptions } from "./options.ts";
import { restore, Store } from "./store.ts";

export type * from "./api.ts";

export default function folds(e: Editor): void {
  defineOptions(e);
  e.faces.define("foldcolumn", { dim: true });
  const store: Store = new Store(e, () => {
    e.screen.addHider({ hidden: (window, line) => store.of(window).hiddenAt(line) });
    showColumn(e, store);
    followCursor(e, store);
    e.addEventListener("idle", () => e.windows.list().forEach((each) => store.of(each).catchUp()));
    if (!e.commands.find("ex.move")) return;
    e.commands.wrap("ex.move", ({ args: [call] }, next) => {
      const range = (call as ExCall | undefined)?.range;
      return range ? moving(store.of(), range, next) : next();
    });
  });
  defineCommands(e, store);

  function checkSize(window: Window): void {
    if (window.buffer.text.size <= LARGEST_TEXT || !store.of(window).isAutomatic) return;
    e.message(`No folds are looked for in a text of over ${LARGEST_TEXT / 2 ** 20} MB`, "warning");
  }
  e.addEventListener("option", ({ name, window = e.window }) => {
    if (name === "foldmethod" || name === "foldcolumn") store.of(window);
    if (name === "foldmethod") checkSize(window);
  });
  const started = new WeakMap<Buffer, string | undefined>();
  e.addEventListener("focus", ({ window, buffer }) => {
    const level = e.options.get("foldlevelstart");
    const isNew = !started.has(buffer) || started.get(buffer) !== buffer.path;
    started.set(buffer, buffer.path);
    if (isNew && level >= 0) window.options.set("foldlevel", level);
  });

  e.provide("folds", () => ({
    list: (window) => store.of(window).tree.list(),
    set(window, folds) {
      const { lineCount } = window.buffer;
      for (const { start, end } of folds) {
        if (Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start < end) continue;
        throw new RangeError(`Not a range of lines: ${start} to ${end}`);
      }
      const within = folds.filter(({ start }) => start < lineCount);
      restore(store.of(window), within.map((it) => ({ ...it, end: Math.min(it.end, lineCount) })));
      e.screen.invalidate();
    },
  }));
}
