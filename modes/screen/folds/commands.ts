// The z commands and the ex commands.
import type { Editor, LineRange } from "../../../core/mod.ts";
import { type ExCall, goalOf } from "../../editing/ex/mod.ts";
import { create, markersOf, remove } from "./editing.ts";
import type { Folding } from "./folding.ts";
import { foldMotions } from "./motions.ts";
import { changeAt, changeIn, reveal } from "./opening.ts";
import type { Store } from "./store.ts";
import { ALL_LINES } from "./tree.ts";

interface Here {
  readonly e: Editor;
  readonly folding: Folding;
  readonly line: number;
  readonly count: number;
}

interface FoldCommand {
  /** Follows `z`. */
  readonly key: string;
  readonly doc: string;
  /** It turns `foldenable` on. */
  readonly enables?: boolean;
  run(here: Here): void;
  /** What it does to a selection, where that is not the same. */
  selected?(here: Here, lines: LineRange): void;
}

/** `j` and `k` go on aiming for the same column when the fold at the cursor opens or closes. */
function keepGoal(e: Editor): void {
  e.window.goal = goalOf(e);
}

const enable = ({ e }: Here, on = true) => e.window.options.set("foldenable", on);
const levelOf = ({ e }: Here): number => e.window.options.get("foldlevel");
const setLevel = ({ e }: Here, to: number) => e.window.options.set("foldlevel", Math.max(0, to));

function changing(key: string, doc: string, opens: boolean, deep: boolean): FoldCommand {
  return {
    key,
    doc,
    enables: !opens,
    run: ({ folding, line, count }) => changeAt(folding, line, { opens, deep }, count),
    selected: ({ folding }, lines) => changeIn(folding, lines, { opens, deep }),
  };
}

function toggling(key: string, doc: string, deep: boolean): FoldCommand {
  function run(here: Here): void {
    const { folding, line, count } = here, opens = !!folding.hiddenAt(line);
    enable(here);
    changeAt(folding, line, { opens, deep }, count);
  }
  return { key, doc, run };
}

function deleting(key: string, doc: string, deep: boolean): FoldCommand {
  const selected = ({ e, folding }: Here, lines: LineRange) => remove(e, folding, lines, deep);
  const run = (here: Here) => selected(here, { start: here.line, end: here.line + 1 });
  return { key, doc, run, selected };
}

function levelling(key: string, doc: string, level: (here: Here) => number): FoldCommand {
  return { key, doc, enables: key !== "R", run: (here) => setLevel(here, level(here)) };
}

const COMMANDS: Record<string, FoldCommand> = {
  "open": changing("o", "Open the fold.", true, false),
  "open-deep": changing("O", "Open the fold, and all in it.", true, true),
  "close": changing("c", "Close the fold.", false, false),
  "close-deep": changing("C", "Close the fold, and all around it.", false, true),
  "toggle": toggling("a", "Open or close the fold.", false),
  "toggle-deep": toggling("A", "Open or close the fold at every depth.", true),
  "reveal": {
    key: "v",
    doc: "Open the folds that hide this line.",
    run: ({ folding, line }) => reveal(folding, line),
  },
  "close-all": levelling("M", "Close all folds.", () => 0),
  "open-all": levelling("R", "Open all folds.", ({ folding }) => folding.tree.height),
  "more": levelling("m", "Close one more level of folds.", (here) => levelOf(here) - here.count),
  "fewer": {
    key: "r",
    doc: "Open one more level of folds.",
    run(here) {
      const level = Math.min(levelOf(here) + here.count, here.folding.tree.height);
      if (level !== levelOf(here)) setLevel(here, level);
    },
  },
  "reset": levelling("X", "Open and close all folds by foldlevel.", levelOf),
  "reset-others": {
    key: "x",
    doc: "Go by foldlevel again, but show this line.",
    enables: true,
    run(here) {
      here.folding.applyLevel();
      reveal(here.folding, here.line);
    },
  },
  "off": { key: "n", doc: "Turn folding off.", run: (here) => enable(here, false) },
  "on": { key: "N", doc: "Turn folding on.", run: enable },
  "on-or-off": {
    key: "i",
    doc: "Turn folding on or off.",
    run: (here) => enable(here, !here.e.options.get("foldenable")),
  },
  "delete": deleting("d", "Delete the fold, not its text.", false),
  "delete-deep": deleting("D", "Delete the fold, and all folds in it.", true),
  "delete-all": {
    key: "E",
    doc: "Delete all folds.",
    run({ e, folding }) {
      if (markersOf(folding, "delete")) remove(e, folding, ALL_LINES, true);
      else folding.tree.mend(ALL_LINES, []);
    },
  },
};

function defineOperators(e: Editor, store: Store, here: () => Here): void {
  const operator = (name: string, doc: string, run: (lines: LineRange) => void) =>
    e.vi.defineOperator(`folds.${name}`, {
      doc,
      linewise: true,
      repeat: false,
      run: ({ from, to }) => run({ start: from.line, end: to.line + 1 }),
    });
  for (const [name, { key, doc, enables, selected }] of Object.entries(COMMANDS)) {
    e.keys.bind("visual", `z${key}`, `folds.${name}${selected ? "-selected" : ""}`);
    if (!selected) continue;
    operator(`${name}-selected`, `${doc} This takes each fold in the selection.`, (lines) => {
      if (enables) enable(here());
      selected(here(), lines);
    });
  }
  operator("create", "Make a fold.", (lines) => create(e, store.of(), lines));
  e.commands.wrap("folds.create", ({ args }, next) => {
    markersOf(store.of(), "create");
    enable(here());
    // As one key, so that the f of `zff}` is a motion and not the operator typed twice.
    return next({ keys: ["zf"], args });
  });
  e.keys.bind(["normal", "visual"], "zf", "folds.create");
  e.keys.bind(["normal", "visual"], "zF", "folds.create", {
    doc: "Make a fold of as many lines as the count.",
    args: ["vi.lines"],
  });
  for (const [name, spec] of Object.entries(foldMotions(store))) {
    e.vi.defineMotion(`folds.${name}`, spec);
  }
}

function defineExCommands(e: Editor, store: Store): void {
  const define = (name: string, doc: string, bang: boolean, run: (call: ExCall) => void) =>
    e.ex.define(name, { doc, range: "current", bang, run: (call) => (keepGoal(e), run(call)) });
  define("fo[ld]", "Make a fold of lines.", false, ({ range }) => create(e, store.of(), range));
  for (const [name, opens] of [["foldo[pen]", true], ["foldc[lose]", false]] as const) {
    const doc = `${opens ? "Open" : "Close"} one level of the folds in lines; with !, all levels.`;
    define(
      name,
      doc,
      true,
      ({ range, bang }) => changeIn(store.of(), range, { opens, deep: bang }),
    );
  }
}

export function defineCommands(e: Editor, store: Store): void {
  const here = (): Here => (
    { e, folding: store.of(), line: e.cursor.line, count: e.has("vi") && e.vi.count || 1 }
  );
  for (const [name, { key, doc, enables, run }] of Object.entries(COMMANDS)) {
    e.commands.define(`folds.${name}`, {
      doc,
      run() {
        keepGoal(e);
        if (enables) enable(here());
        run(here());
      },
    });
    e.keys.bind("normal", `z${key}`, `folds.${name}`);
  }
  if (e.has("vi")) defineOperators(e, store, here);
  if (e.has("ex")) defineExCommands(e, store);
}
