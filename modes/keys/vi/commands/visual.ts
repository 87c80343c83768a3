// Starting, changing and ending a selection.
import { type Call, Failure } from "../../../../core/mod.ts";
import { atColumn, byteLength, charAt, onChar } from "../../../text/mod.ts";
import type { Prefix } from "../api.ts";
import type { CommandTable, Context } from "../context.ts";
import { goalOf, place } from "../cursor.ts";
import { type Kind, regionOfSelection } from "../grammar/region.ts";
import { selectShape } from "../grammar/shape.ts";
import { cursorColumn, isVirtual } from "../virtual.ts";

/** Keys that run an operator on the selection, besides the operator's own. */
export const VISUAL_ALIASES: Record<string, string> = {
  "x": "vi.delete",
  "<Del>": "vi.delete",
  "s": "vi.change",
  "U": "vi.uppercase",
  "u": "vi.lowercase",
  "~": "vi.toggle-case",
  "gr": "vi.replace-all",
};

function start({ e, grammar: { visual } }: Context, kind: Kind, { count, counted }: Prefix): void {
  const { selected, lastShape } = visual;
  if (selected?.kind === kind) e.mode = "normal";
  else if (selected || !counted) visual.setKind(kind);
  else {
    // A count selects that many times the last selection, or that many characters or lines.
    const unit = lastShape ?? { kind, lines: 1, columns: 1 };
    const oneLine = unit.kind === "char" && unit.lines === 1;
    const lines = oneLine || !lastShape && kind === "block" ? 1 : unit.lines * count;
    const columns = oneLine || unit.kind === "block" ? unit.columns * count : unit.columns;
    const shape = { kind: unit.kind, lines, columns };
    visual.select(selectShape(e.buffer.text, e.cursor, shape, e.options.get("tabstop")));
  }
}

function otherCorner({ e, grammar: { visual } }: Context, sameLine: boolean): void {
  const selected = { ...visual.selected!, toEnd: false }, { kind, anchor, cursor } = selected;
  const virtual = selected.virtual && { anchor: cursorColumn(e), cursor: selected.virtual.anchor };
  if (!sameLine || kind !== "block") {
    return visual.select({ ...selected, anchor: cursor, cursor: anchor, virtual });
  }
  const { text, options } = e.buffer, tabstop = options.get("tabstop");
  const { left, right } = regionOfSelection(text, selected, tabstop).columns!;
  const at = (line: number, column: number) => atColumn(text, line, column, tabstop);
  const toLeft = virtual ? virtual.anchor > left : at(cursor.line, right - 1).col === cursor.col;
  const [near, far] = toLeft ? [right - 1, left] : [left, right - 1];
  visual.select({
    ...selected,
    anchor: at(anchor.line, near),
    cursor: at(cursor.line, far),
    virtual: virtual && { anchor: near, cursor: far },
  });
  e.window.goal = far;
}

function leaveOneCursor({ e: { window }, grammar }: Context): void {
  const { cursor: position, goal, selection } = window;
  if (!grammar.resuming && !grammar.alone) window.setCursors([{ position, goal, selection }]);
}

export function visualCommands(context: Context): CommandTable {
  const { e, grammar } = context, { visual } = grammar, modes = ["normal", "visual"];
  const starter = (keys: string | string[], what: string, kind: Kind) => ({
    doc: `Select ${what}, or stop.`,
    keys,
    modes,
    run: (prefix: Prefix) => start(context, kind, prefix),
  });
  /** An operator on whole lines, except for what `block` says of a block. */
  const widening = (
    keys: string[],
    operator: string,
    verb: string,
    block?: "the block" | "all right of it",
  ) => ({
    doc: `${verb} the selected lines${block ? `; or of a block, ${block}` : ""}.`,
    keys,
    modes: "visual",
    run(prefix: Prefix, call: Call) {
      if (visual.selected?.kind !== "block" || !block) visual.widen();
      else if (block === "all right of it") visual.reachEnds();
      grammar.prefixes.pending = prefix;
      return e.commands.call(operator, { keys: call.keys });
    },
  });
  return {
    "visual": starter("v", "characters", "char"),
    "visual-line": starter("V", "lines", "line"),
    "visual-block": starter(["<C-v>", "<C-q>"], "a block", "block"),
    "reselect": {
      doc: "Select what was selected before.",
      keys: "gv",
      modes,
      run() {
        const { previous, selected } = visual;
        if (!previous) throw new Failure();
        if (selected) visual.remember(selected);
        visual.select(previous);
      },
    },
    "other-end": {
      doc: "Go to the other end of the selection.",
      keys: "o",
      modes: "visual",
      run: () => otherCorner(context, false),
    },
    "other-corner": {
      doc: "Go to the other end of the selection; in a block, on the same line.",
      keys: "O",
      modes: "visual",
      run: () => otherCorner(context, true),
    },
    "delete-lines": widening(["X"], "vi.delete", "Delete", "the block"),
    "yank-lines": widening(["Y"], "vi.yank", "Copy", "the block"),
    "delete-to-ends": widening(["D"], "vi.delete", "Delete", "all right of it"),
    "change-to-ends": widening(["C"], "vi.change", "Change", "all right of it"),
    "change-lines": widening(["S", "R"], "vi.change", "Change"),
    "escape": {
      doc: "End the selection, give up a count, or leave one cursor of several.",
      keys: ["<Esc>", "<C-\\><C-n>"],
      modes,
      once: () => !visual.selected,
      run() {
        if (!visual.selected) return leaveOneCursor(context);
        const { window } = e, onTab = charAt(window.buffer.text, window.cursor) === "\t";
        // On a tab reached sideways, `j` and `k` go on from the cell that showed the cursor.
        let goal = onTab && window.goal === undefined ? goalOf(e) : undefined;
        if (isVirtual(e) && (onTab || window.cursor.col === 0)) goal = cursorColumn(e);
        if (isVirtual(e)) window.goal = goal;
        e.mode = "normal";
        window.goal = goal;
        // As in Vim, a cursor past the end goes back onto a last character of several bytes.
        if (!isVirtual(e) || e.options.get("virtualedit").includes("onemore")) return;
        const { text } = e.buffer, last = onChar(text, e.cursor);
        if (last.col < e.cursor.col && byteLength(charAt(text, last)) > 1) place(e, last);
      },
    },
  };
}
