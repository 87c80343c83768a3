// Small changes that take no motion, and the keys that stand for an operator with one.
import {
  type Call,
  type Editor,
  Failure,
  pos,
  type Position,
  type Task,
} from "../../../../core/mod.ts";
import {
  before,
  charAt,
  checkRepeat,
  nearestLine,
  noteFoldEntry,
  toggleCase,
  Walker,
} from "../../../text/mod.ts";
import type { Prefix } from "../api.ts";
import type { CommandTable, Context } from "../context.ts";
import { beginChange, markChanged, markLastChange } from "../cursor.ts";
import { neighbourChar } from "../insert/typing.ts";
import { convertRegion, readReplacement } from "../operators/characters.ts";
import { join } from "../operators/lines.ts";
import { cursorColumn, fillTo, isVirtual } from "../virtual.ts";

/** After `r`, Ctrl-E and Ctrl-Y take the characters of the line below or above. */
const COPIES: Record<string, number> = { "\x05": 1, "\x19": -1 };

/** With `virtualedit`, makes spaces for `r` to replace, of a tab or past the end. */
function fillUnder(e: Editor, count: number): void {
  const column = cursorColumn(e), { line } = e.cursor;
  checkRepeat(1, count);
  if (charAt(e.buffer.text, e.cursor) === "") fillTo(e, line, column + count);
  e.cursor = fillTo(e, line, column);
}

function* replaceChars({ e, grammar, inserter }: Context, count: number): Task {
  const { repeater, prefixes } = grammar;
  const char = yield* repeater.ask(() => prefixes.showing("r", readReplacement(e)));
  if (char === undefined) return;
  if (isVirtual(e)) fillUnder(e, count);
  const { buffer, cursor } = e, end = new Walker(buffer.text, cursor), starts: Position[] = [];
  for (let left = count; left > 0; left--) {
    if (left > end.length - end.col) throw new Failure();
    if (COPIES[char]) starts.push(end.position);
    end.next();
  }
  repeater.keep();
  if (char === "\n") {
    noteFoldEntry(e, "edit");
    buffer.delete(cursor, end.position);
    return inserter.typeAside(["<CR>"]);
  }
  if (char === "\t" && (e.options.get("expandtab") || e.options.get("smarttab"))) {
    return inserter.typeAside(Array(count).fill("<Tab>"), { mode: "replace" });
  }
  const copy = (at: Position) => neighbourChar(buffer, at, COPIES[char]) || charAt(buffer.text, at);
  const text = COPIES[char] ? starts.map(copy).join("") : char.repeat(count);
  const stop = buffer.replace(cursor, end.position, text);
  e.cursor = before(buffer.text, stop);
  markChanged(e, cursor, e.cursor);
  markLastChange(e, e.cursor);
}

function* replaceCells(
  { e, grammar: { repeater, prefixes }, inserter }: Context,
  count: number,
): Task {
  const char = yield* repeater.ask(() => prefixes.showing("gr", readReplacement(e)));
  if (char === undefined) return;
  // After a pause, `gr` has run although it was the start of other keys, such as `grn`.
  if (e.keys.lookup("normal", ["g", "r", char]).binding) return e.keys.feed(["g", "r", char]);
  repeater.keep();
  const input = char === "\n" ? "<CR>" : { text: char };
  inserter.typeAside([input], { count, mode: "replace", byCells: true });
}

function toggleChars({ e, grammar }: Context, count: number): void {
  const { buffer, cursor } = e, at = new Walker(buffer.text, cursor);
  const wraps = e.options.get("whichwrap").includes("~");
  if (at.onEmptyLine && !wraps) throw new Failure();
  for (let left = count; left > 0; left--) {
    if (at.char && at.next() === "char") continue;
    // With `onemore`, it may start at the end of the line.
    if (
      left === count && !at.onEmptyLine && at.col === cursor.col && at.next() !== "edge" && at.char
    ) continue;
    if (!wraps || at.next() === "edge") break;
  }
  beginChange(buffer);
  grammar.lineUndo.note();
  convertRegion(buffer, { kind: "char", from: cursor, to: at.position }, toggleCase);
  e.cursor = at.position;
  if (buffer.text !== at.text) markChanged(e, cursor, pos(at.line, Math.max(0, at.col - 1)));
}

/** `.` repeats it for as many lines as there were. */
function joinCounted({ e, grammar: { repeater } }: Context, prefix: Prefix, spaces: boolean): void {
  const { buffer: { text }, cursor: { line } } = e;
  join(e, prefix.count, spaces);
  repeater.keep();
  const count = nearestLine(text, line + prefix.count - 1) - line + 1;
  repeater.current!.recording.prefix = { ...prefix, count };
}

export function editCommands(context: Context): CommandTable {
  const { e, grammar } = context;
  function operate(prefix: Prefix, { keys }: Call, operator: string, motion?: string) {
    grammar.prefixes.pending = prefix;
    return e.commands.call(`vi.${operator}`, { keys, args: motion ? [`vi.${motion}`] : [] });
  }
  const short = (keys: string | string[], operator: string, motion: string, doc: string) => (
    { doc, keys, run: (prefix: Prefix, call: Call) => operate(prefix, call, operator, motion) }
  );
  return {
    "delete-char": short(["x", "<Del>"], "delete", "right", "Delete the character at the cursor."),
    "delete-char-before": short("X", "delete", "left", "Delete the character before the cursor."),
    "delete-rest": short("D", "delete", "line-end", "Delete to the end of the line."),
    "change-char": short("s", "change", "right", "Change the character at the cursor."),
    "change-rest": short("C", "change", "line-end", "Change to the end of the line."),
    "change-line": short("S", "change", "lines", "Change the line."),
    "yank-line": short("Y", "yank", "lines", "Copy the line."),
    "replace-char": {
      doc: "Replace the character at the cursor with the one typed next.",
      keys: "r",
      repeat: "manual",
      run: ({ count }) => replaceChars(context, count),
    },
    "replace-cells": {
      doc: "Like r, but by screen cells, so that what follows stays where it is.",
      keys: "gr",
      repeat: "manual",
      run: ({ count }) => replaceCells(context, count),
    },
    "toggle-char": {
      doc: "Switch the case of the character at the cursor, and go right. See tildeop.",
      keys: "~",
      repeat: "manual",
      run(prefix, call) {
        if (e.options.get("tildeop")) return operate(prefix, call, "toggle-case");
        toggleChars(context, prefix.count);
        grammar.repeater.keep();
      },
    },
    "join": {
      doc: "Join the next line to this one, with a space between them.",
      keys: "J",
      repeat: "manual",
      run: (prefix) => joinCounted(context, prefix, true),
    },
    "join-as-is": {
      doc: "Join the next line to this one, as it is.",
      keys: "gJ",
      repeat: "manual",
      run: (prefix) => joinCounted(context, prefix, false),
    },
  };
}
