// The command ring, from which `.` can be loaded, and the insertion ring.
import { compare, type Editor, Failure, type Position } from "../../../core/mod.ts";
import { Ring } from "../emacs/mod.ts";
import type { Repeatable } from "../vi/mod.ts";
import type { Bind } from "./switches.ts";

const SIZE = 14;
const DIRECTIONS = [["older", "<C-c><M-p>", 1], ["newer", "<C-c><M-n>", -1]] as const;

export function commandRing(e: Editor, bind: Bind, override: Bind): void {
  const ring = new Ring<Repeatable>(() => e.options.get("commandring"));
  e.options.define("commandring", {
    doc: "How many changes Viper keeps for C-c M-p, C-c M-n and F12.",
    default: SIZE,
    min: 1,
  });
  if (e.vi.lastChange) ring.add(e.vi.lastChange);
  e.addEventListener("repeatable", ({ change }) => ring.add(change));

  for (const [name, keys, step] of DIRECTIONS) {
    e.commands.define(`viper.${name}-change`, {
      doc: `Have . repeat the next ${name} change in the command ring.`,
      run() {
        const change = ring.rotate(step);
        if (!change) throw new Failure("No change has been made yet");
        e.vi.lastChange = change;
        e.message(`. repeats ${change.label}`);
      },
    });
    bind("normal", keys, `viper.${name}-change`);
  }
  for (const [index, ordinal] of [[1, "second"], [2, "third"]] as const) {
    e.commands.define(`viper.repeat-${ordinal}-last`, {
      doc: `Repeat the ${ordinal} last change. What . repeats stays the same.`,
      run() {
        const change = ring.items[index];
        if (!change) throw new Failure(`There is no ${ordinal} last change`);
        return e.vi.repeat(change, e.vi.count);
      },
    });
    override("normal", `<F12>${index}`, `viper.repeat-${ordinal}-last`);
  }
}

/** Erases as Backspace does, so that `.` knows, and replace state brings the old text back. */
function eraseBackTo(e: Editor, start: Position): void {
  for (let at = e.cursor; compare(at, start) > 0; at = e.cursor) {
    e.checkpoint();
    e.commands.run("vi.erase");
    if (compare(e.cursor, at) === 0) throw new Failure("The option backspace keeps that text");
  }
}

export function insertionRing(e: Editor, bind: Bind): void {
  const ring = new Ring<string>(() => e.options.get("insertring"));
  /** What the ring has just put in, which the next turn of it replaces. */
  let offered: { from: Position; to: Position; version: number } | undefined;
  e.options.define("insertring", {
    doc: "How many insertions Viper keeps for C-c M-p and C-c M-n in insert state.",
    default: SIZE,
    min: 1,
  });
  e.addEventListener("insertend", ({ text }) => {
    offered = undefined;
    if (text !== "" && text !== ring.items[0]) ring.add(text);
  });

  function turn(step: number): void {
    const { buffer, cursor } = e;
    const last = offered?.version === buffer.version && compare(offered.to, cursor) === 0
      ? offered
      : undefined;
    if (!last) ring.rewind();
    const text = ring.rotate(last || step < 0 ? step : 0);
    if (text === undefined) throw new Failure("Nothing has been inserted yet");
    if (last) eraseBackTo(e, last.from);
    const from = e.cursor;
    e.vi.insert(text);
    offered = { from, to: e.cursor, version: buffer.version };
  }

  for (const [name, keys, step] of DIRECTIONS) {
    e.commands.define(`viper.${name}-insertion`, {
      doc: `Insert an earlier insertion; repeated, replace it with the next ${name} one.`,
      run: () => turn(step),
    });
    for (const mode of ["insert", "replace"]) bind(mode, keys, `viper.${name}-insertion`);
  }
}
