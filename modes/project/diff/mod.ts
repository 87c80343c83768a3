// Comparing buffers side by side.
import type { Buffer, Dispose, Editor } from "../../../core/mod.ts";
import { Colours } from "./colours.ts";
import { defineCommands } from "./commands.ts";
import { defineMotions } from "./motions.ts";
import { parseSettings } from "./settings.ts";
import { Views } from "./views.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** The window is compared with the others that have this. */
    diff: boolean;
    /** How windows are compared. */
    diffopt: string;
  }
}

/** Draws the comparisons and keeps them in step, until the result is called. */
function show(e: Editor, views: Views): Dispose {
  const colours = new Colours(), bound = new Map<Buffer, Dispose[]>();

  /** Only in compared buffers, so that elsewhere `d` waits for nothing; and not over a motion. */
  function bindKeys(): void {
    const { buffer } = e;
    if (!views.of(e.window) || bound.has(buffer)) return;
    const free = [["o", "diff.get"], ["p", "diff.put"]].filter(([key]) => {
      const { binding, map, isPrefix } = e.keys.lookup("operator", key);
      return !binding && !map && !isPrefix && !e.keys.lookup("normal", `d${key}`).binding;
    });
    bound.set(
      buffer,
      free.map(([key, name]) => e.keys.bind("normal", `d${key}`, name, { buffer })),
    );
  }
  function catchUp(): void {
    if (views.isBusy) return;
    views.update();
    views.of(e.window)?.follow();
    bindKeys();
  }

  const parts = [
    e.screen.addAligner({
      above: (window, line) => views.of(window)?.above(window, line),
      top: (window) => (views.update(), views.of(window)?.top(window)),
    }),
    e.screen.addHighlighter({
      order: -40,
      spans(window, line) {
        const view = views.of(window);
        return view && colours.spans(view.comparison, view.sides.get(window)!, line);
      },
    }),
    ...(["focus", "afterkey", "option"] as const).map((type) => e.addEventListener(type, catchUp)),
  ];
  catchUp();
  return () => [...parts, ...[...bound.values()].flat()].forEach((dispose) => dispose());
}

export default function diff(e: Editor): void {
  e.options.define("diff", {
    doc: "Compare the window with the others that have this, as :diffthis does.",
    default: false,
    local: "window",
    localOnly: true,
  });
  e.options.define("diffopt", {
    doc: "How windows are compared: context:N, icase, iwhite, iwhiteall, iwhiteeol, horizontal " +
      "and followwrap.",
    default: "internal,filler,closeoff",
    short: "dip",
    check: (value) => (parseSettings(value), value),
  });
  e.faces.define("diff.added", { fg: 0, bg: 2 });
  e.faces.define("diff.changed", { fg: 0, bg: 6 });
  e.faces.define("diff.word", { fg: 0, bg: 3 });
  e.faces.define("diff.filler", { dim: true });

  let hide: Dispose | undefined;
  const views: Views = new Views(e, (isOn) => {
    hide?.();
    hide = isOn ? show(e, views) : undefined;
  });
  e.addEventListener("option", ({ name, value, window = e.window }) => {
    if (name === "diff") views.set([window], !!value);
    if (name === "diffopt") views.update(true);
  });
  defineCommands(e, views);
  if (e.has("vi")) defineMotions(e, views);
}
