import { pos } from "../../../../core/mod.ts";
import defer * as scanning from "../expressions.ts";
import type { CommandTable, Session } from "../session.ts";
import { kill } from "./kill.ts";
import { markNext } from "./mark.ts";
import { transpose } from "./transpose.ts";

const past = (s: Session, count: number, from = s.point, lists = false) =>
  new scanning.Expressions(s).over(from, count, lists);

function moveOver(direction: number, lists = false) {
  return (s: Session) => void (s.point = past(s, direction * s.count, s.point, lists));
}

function changeLevel(way: "up" | "down", direction: number) {
  return (s: Session) => {
    const expressions = new scanning.Expressions(s), count = direction * s.count;
    for (let left = Math.abs(count); left > 0; left--) {
      s.point = expressions[way](s.point, count < 0 ? -1 : 1);
    }
  };
}

/** To the start of a function's first line, or of the line after its last. */
function overFunctions(s: Session, count: number): void {
  const { e } = s, motion = count < 0 ? "structure.function-backward" : "structure.function-end";
  for (let left = Math.abs(count); left > 0; left--) {
    e.commands.run(motion);
    s.point = pos(e.cursor.line + (count < 0 ? 0 : 1));
  }
}

export const EXPRESSIONS: CommandTable = {
  "beginning-of-defun": {
    doc: "Move to the start of this function, or of the one before.",
    keys: ["<C-M-a>"],
    run: (s) => overFunctions(s, -s.count),
  },
  "end-of-defun": {
    doc: "Move past the end of this function, or of the next.",
    keys: ["<C-M-e>"],
    run: (s) => overFunctions(s, s.count),
  },
  "forward-sexp": {
    doc: "Move over an expression: a symbol, a string, or brackets with what is between them.",
    keys: ["<C-M-f>", "<C-M-Right>"],
    run: moveOver(1),
  },
  "backward-sexp": {
    doc: "Move back over an expression.",
    keys: ["<C-M-b>", "<C-M-Left>"],
    run: moveOver(-1),
  },
  "forward-list": {
    doc: "Move past the next pair of brackets.",
    keys: ["<C-M-n>"],
    run: moveOver(1, true),
  },
  "backward-list": {
    doc: "Move to the start of the previous pair of brackets.",
    keys: ["<C-M-p>"],
    run: moveOver(-1, true),
  },
  "backward-up-list": {
    doc: "Move back out of the brackets or the string around point.",
    keys: ["<C-M-u>", "<C-M-Up>"],
    run: changeLevel("up", -1),
  },
  "up-list": { doc: "Move forward out of the brackets around point.", run: changeLevel("up", 1) },
  "down-list": {
    doc: "Move into the next brackets.",
    keys: ["<C-M-d>", "<C-M-Down>"],
    run: changeLevel("down", 1),
  },
  "kill-sexp": {
    doc: "Kill the next expression.",
    keys: ["<C-M-k>"],
    run: (s) => kill(s, s.point, past(s, s.count)),
  },
  "backward-kill-sexp": {
    doc: "Kill the previous expression.",
    keys: ["<C-M-BS>"],
    run: (s) => kill(s, s.point, past(s, -s.count)),
  },
  "mark-sexp": {
    doc: "Put the mark after the next expression; repeated, one expression further.",
    keys: ["<C-M-Space>"],
    run: (s) => markNext(s, (count, from) => past(s, count, from)),
  },
  "transpose-sexps": {
    doc: "Exchange the expressions around point.",
    keys: ["<C-M-t>"],
    run: (s) => transpose(s, (count) => s.point = past(s, count)),
  },
};
