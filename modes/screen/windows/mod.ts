// Splitting the screen: the Ctrl-W keys and their ex commands.
import {
  type Buffer,
  type Editor,
  Failure,
  type Key,
  parseKeys,
  type Task,
} from "../../../core/mod.ts";
import type {} from "../../keys/vi/mod.ts";
import { Arranger } from "./arranger.ts";
import { windowCommands } from "./commands.ts";
import { defineExCommands } from "./ex.ts";

export { closeWindow } from "./arranger.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** `:split` puts the new window below the current one. */
    splitbelow: boolean;
    /** `:vsplit` puts the new window to the right of the current one. */
    splitright: boolean;
    /** Opening or closing a window makes all the same size. */
    equalalways: boolean;
  }
}

const MODES = ["normal", "visual"];

export default function windows(e: Editor): void {
  const arranger = new Arranger(e);
  const typedCount = () => e.has("vi") ? e.vi.count : undefined;

  function* runKey(key: Key, count?: number): Task<unknown> {
    const run = e.keys.lookup("normal", ["<C-w>", key]).binding?.run;
    if (typeof run !== "string") throw new Failure(`Ctrl-W ${key} is not a window command`);
    return yield* e.commands.call(run, { args: [count] });
  }

  e.options.define("splitbelow", {
    doc: ":split puts the new window below the current one.",
    default: false,
    short: "sb",
  });
  e.options.define("splitright", {
    doc: ":vsplit puts the new window to the right of the current one.",
    default: false,
    short: "spr",
  });
  e.options.define("equalalways", {
    doc: "Opening or closing a window makes all the same size.",
    default: true,
    short: "ea",
  });

  for (const [name, { keys, doc, run }] of Object.entries(windowCommands(e, arranger))) {
    e.commands.define(`window.${name}`, {
      doc,
      run({ keys, args: [given] }) {
        if (typeof given === "number") return run(given);
        return run(keys[0] === "<C-w>" ? typedCount() : undefined);
      },
    });
    for (const key of parseKeys(keys)) e.keys.bind(MODES, ["<C-w>", key], `window.${name}`);
  }
  e.commands.define("window.spread", {
    doc: "Show each of a list of buffers in a window, as e -o does. " +
      "Whether side by side, and a number of windows, may follow.",
    run({ args }) {
      const [buffers = [], vertical = false, count] = args as [Buffer[]?, boolean?, number?];
      arranger.spread(buffers, vertical, count);
    },
  });
  e.commands.define("window.count", {
    doc: "Read a count between Ctrl-W and its key.",
    *run({ keys }): Task {
      const before = typedCount() ?? 1;
      let digits = keys[1] ?? "", key = yield;
      for (; /^\d$/.test(key); key = yield) digits += key;
      if (key !== "<Esc>") yield* runKey(key, before * Number(digits));
    },
  });
  for (const digit of "123456789") e.keys.bind(MODES, ["<C-w>", digit], "window.count");
  if (e.has("ex")) defineExCommands(e, arranger, runKey);
}
