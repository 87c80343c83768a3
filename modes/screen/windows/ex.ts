// The ex commands for windows.
import { type Editor, Failure, type Key, type Task, textToKeys } from "../../../core/mod.ts";
import { readOpening } from "../../files/buffers/mod.ts";
import { completeFile, fileName, fileNamesLength } from "../../editing/ex/mod.ts";
import type { Arranger, Placement } from "./arranger.ts";

const MODIFIERS: Record<string, [where: string, Placement]> = {
  "vert[ical]": ["beside the current one; :resize then sets the width", { vertical: true }],
  "abo[veleft]": ["above or to the left", { after: false }],
  "lefta[bove]": ["above or to the left", { after: false }],
  "bel[owright]": ["below or to the right", { after: true }],
  "rightb[elow]": ["below or to the right", { after: true }],
  "to[pleft]": ["at the top or the left edge of the screen", { after: false, whole: true }],
  "bo[tright]": ["at the bottom or the right edge of the screen", { after: true, whole: true }],
};

const SPLITS = {
  "sp[lit]": { doc: "Split the window, and edit the file if one is named.", vertical: false },
  "vs[plit]": { doc: "Like :split, with the windows side by side.", vertical: true },
  "new": { doc: "Open a window on a new buffer, or on a file.", vertical: false, empty: true },
  "vne[w]": { doc: "Like :new, with the windows side by side.", vertical: true, empty: true },
};

export function defineExCommands(
  e: Editor,
  arranger: Arranger,
  runKey: (key: Key, count?: number) => Task<unknown>,
): void {
  for (const [name, spec] of Object.entries(SPLITS)) {
    e.ex.define(name, {
      doc: spec.doc,
      count: true,
      argument: fileNamesLength,
      complete: (argument) => completeFile(e, argument),
      *run({ argument, count }) {
        const { options, command, rest } = readOpening(argument), path = fileName(e, rest);
        const blank = () => "empty" in spec ? e.buffers.create() : e.buffer;
        const open = path ? () => e.buffers.open(path, options) : blank;
        const { window } = e;
        arranger.split({ vertical: spec.vertical }, count, open);
        if (path && window.buffer !== e.buffer) window.alternate = e.buffer;
        yield* e.ex.task(command);
      },
    });
  }
  for (const [name, [where, placement]] of Object.entries(MODIFIERS)) {
    e.ex.define(name, {
      doc: `Run a command, and put the window that it opens ${where}.`,
      argument: "command",
      *run({ argument }) {
        const { asked } = arranger;
        arranger.asked = { ...asked, ...placement };
        try {
          yield* e.ex.task(argument);
        } finally {
          arranger.asked = asked;
        }
      },
    });
  }
  e.ex.define("clo[se]", {
    doc: "Close the window. Its buffer stays open.",
    bang: true,
    run: () => e.commands.call("window.close"),
  });
  e.ex.define("on[ly]", {
    doc: "Close all other windows. Their buffers stay open.",
    bang: true,
    run: () => e.commands.call("window.only"),
  });
  e.ex.define("res[ize]", {
    doc: "Set the window's height to N, change it by +N or -N, or make it as large as it can be.",
    argument: "text",
    run({ argument }) {
      if (!/^([+-]?\d+)?$/.test(argument)) throw new Failure(`Not a size: ${argument}`);
      const { vertical = false } = arranger.asked;
      const base = /^[+-]/.test(argument) ? arranger.size(vertical) : 0;
      arranger.resize(vertical, argument ? base + Number(argument) : undefined);
    },
  });
  e.ex.define("winc[md]", {
    doc: "Do what Ctrl-W and a key do. A count may come before the key.",
    count: true,
    // The key may be a |.
    argument: (rest) => /^.?[^|]*/s.exec(rest)![0].length,
    *run({ argument, count }) {
      const keys = textToKeys(argument.replace(/ +$/, ""));
      if (keys.length !== 1) throw new Failure(":wincmd takes one key, such as j");
      yield* runKey(keys[0], count);
    },
  });
  e.ex.define("windo", {
    doc: "Run a command in each window.",
    argument: "command",
    *run({ argument }) {
      for (const window of e.windows.list()) {
        if (!e.windows.list().includes(window)) continue;
        e.windows.focus(window);
        yield* e.ex.task(argument);
      }
    },
  });
}
