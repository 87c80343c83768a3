// Moving the cursor in insert mode, which ends one insertion and begins another.
import { compare, pos, type Position, type Text } from "../../../../core/mod.ts";
import {
  atColumn,
  lineEnd,
  shownLine,
  toNextWord,
  toWordStart,
  Walker,
  wordClasses,
} from "../../../text/mod.ts";
import type { Target } from "../api.ts";
import type { CommandTable, Context } from "../context.ts";
import { goalOf, place } from "../cursor.ts";
import { byColumns, cursorColumn, isVirtualNow } from "../virtual.ts";

type Move = (text: Text, from: Position) => Target | undefined;

function walking(walk: (at: Walker) => unknown): Move {
  return (text, from) => {
    const at = new Walker(text, from);
    walk(at);
    return compare(at.position, from) === 0 ? undefined : { position: at.position };
  };
}

export function insertMoves({ e, inserter }: Context): CommandTable {
  const moving = (keys: string[], where: string, move: Move) => ({
    doc: `Go ${where}.`,
    keys,
    modes: "insert",
    run() {
      const target = move(e.buffer.text, e.cursor);
      if (!target) return;
      e.cursor = target.position;
      inserter.interrupt();
      place(e, e.cursor, target.goal);
    },
  });
  const paging = (keys: string[], where: "up" | "down") => ({
    doc: `Go ${where} a window.`,
    keys,
    modes: "insert",
    once: true,
    *run() {
      yield* e.commands.call(`vi.page-${where}`);
      inserter.interrupt();
    },
  });
  const vertical = (direction: number): Move => (text, { line }) => {
    const next = shownLine(e.window, line, direction);
    if (next === line) return undefined;
    const goal = goalOf(e);
    return { position: atColumn(text, next, goal, e.options.get("tabstop")), goal };
  };
  const wraps = (flag: string) => e.options.get("whichwrap").includes(flag);
  const words = () => wordClasses(e.options.get("iskeyword"));
  const sideways = (step: number, otherwise: Move): Move => (text, from) =>
    isVirtualNow(e) && cursorColumn(e) + step >= 0
      ? byColumns(text, from, e.window.goal, step, e.options.get("tabstop"))
      : otherwise(text, from);
  const left = sideways(-1, walking((at) => (at.col > 0 || wraps("[")) && at.previous()));
  const right = sideways(1, walking((at) => (at.char || wraps("]")) && at.next()));
  const wordLeft = walking((at) => toWordStart(at, words()));
  const wordRight = walking((at) => toNextWord(at, words()));
  const home: Move = (_, { line }) => ({ position: pos(line) });
  const end: Move = (text, { line }) => ({ position: lineEnd(text, line), goal: Infinity });
  const bottom: Move = (text) => end(text, pos(text.lineCount - 1));
  return {
    "insert-left": moving(["<Left>"], "left", left),
    "insert-right": moving(["<Right>"], "right", right),
    "insert-up": moving(["<Up>", "<C-g>k"], "up", vertical(-1)),
    "insert-down": moving(["<Down>", "<C-g>j"], "down", vertical(1)),
    "insert-word-left": moving(["<S-Left>", "<C-Left>"], "back a word", wordLeft),
    "insert-word-right": moving(["<S-Right>", "<C-Right>"], "to the next word", wordRight),
    "insert-home": moving(["<Home>"], "to the start of the line", home),
    "insert-end": moving(["<End>"], "to the end of the line", end),
    "insert-top": moving(["<C-Home>"], "to the start of the text", () => ({ position: pos(0) })),
    "insert-bottom": moving(["<C-End>"], "to the end of the text", bottom),
    "insert-page-up": paging(["<PageUp>", "<S-Up>"], "up"),
    "insert-page-down": paging(["<PageDown>", "<S-Down>"], "down"),
  };
}
