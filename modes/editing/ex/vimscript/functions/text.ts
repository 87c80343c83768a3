// The functions that read and change the current buffer. Lines and columns count from 1.
import { pos, type Position, type Text, unlessFailure } from "../../../../../core/mod.ts";
import {
  after,
  atByteColumn,
  byteColumn,
  cellsAt,
  indentStyle,
  indentWidth,
  isBlankLine,
  lineEnd,
  sameByte,
} from "../../../../text/mod.ts";
import type {} from "../../../marks/mod.ts";
import type { Builtin, Functions } from "../../expression/evaluator.ts";
import {
  checkLength,
  shown,
  toDict,
  toInt,
  toList,
  toText,
  type Value,
} from "../../expression/values.ts";
import { noteJump } from "../../lines.ts";
import type { Session } from "../session.ts";

/** In a string, Vim has a line break where a line has a NUL. */
const fromLine = (line: string): string => line.replaceAll("\0", "\n");
const toLines = (given: Value): string[] =>
  (Array.isArray(given) ? given : [given]).map((line) => shown(line).replaceAll("\n", "\0"));
const hasLine = (text: Text, line: number): boolean => line === 0 || line > 0 && text.hasLine(line);

export function textFunctions(session: Session): Functions {
  const { e } = session, tabstop = () => e.options.get("tabstop");

  /** The place that `.`, `$`, `v`, `'x`, `w0`, `w$` or `[line, column]` names. */
  function placeOf(name: Value): Position | undefined {
    const { window, buffer: { text } } = e;
    if (Array.isArray(name)) {
      const line = toInt(name[0] ?? 0n) - 1;
      if (!hasLine(text, line)) return undefined;
      return name[1] === "$"
        ? lineEnd(text, line)
        : atByteColumn(text, line, Math.max(0, toInt(name[1] ?? 1n) - 1));
    }
    const word = toText(name);
    if (word[0] === "'") return e.has("marks") ? e.marks.get(word.slice(1))?.position : undefined;
    if (word === "$") return pos(Math.max(0, text.lineCount - 1));
    if (word === "v") return window.selection?.anchor ?? e.cursor;
    if (word !== "w0" && word !== "w$") return word === "." ? e.cursor : undefined;
    window.reveal();
    return pos(window.rows().at(word === "w0" ? 0 : -1)?.line ?? 0);
  }

  /** The index of a line that is given by its number, or as for `line()`. */
  const lineOf = (given: Value): number => (toInt(given) || (placeOf(given)?.line ?? -1) + 1) - 1;
  const inLine = (name: Value) =>
    name === "$" ? lineEnd(e.buffer.text, e.cursor.line) : placeOf(name);
  const columnOf = (at: Position) => BigInt(byteColumn(e.buffer.text, e.buffer.text.clamp(at)) + 1);
  const listOf = (at?: Position) =>
    at ? [0n, BigInt(at.line + 1), columnOf(at), 0n] : [0n, 0n, 0n, 0n];

  function getLines([first, last]: Value[]): Value {
    const { text } = e.buffer, start = lineOf(first);
    if (last === undefined) {
      return start >= 0 && text.hasLine(start) ? fromLine(text.line(start)) : "";
    }
    const from = Math.max(0, start), end = Math.min(lineOf(last) + 1, text.lineCount);
    checkLength(end - from, "list");
    return from < end ? text.lines(from, end).map(fromLine) : [];
  }

  /** Puts lines in place of `count` from `start` on. As in Vim, 1 tells of a failure. */
  function putLines(start: number, count: number, lines: string[]): bigint {
    const { buffer, cursor } = e, total = Math.max(1, buffer.lineCount);
    session.requireUnlocked();
    if (start < 0 || start > total) return 1n;
    if (lines.length === 0) return 0n;
    if (buffer.text.isEmpty && (start > 0 || count === 0)) buffer.replaceLines(0, 0, [""]);
    for (const [index, line] of lines.slice(0, Math.min(count, total - start)).entries()) {
      if (buffer.text.isEmpty) buffer.replaceLines(0, 0, [line]);
      else buffer.replace(pos(start + index), lineEnd(buffer.text, start + index), line);
    }
    const end = Math.min(start + count, total), added = lines.slice(end - start);
    if (added.length > 0) buffer.replaceLines(end, end, added);
    e.cursor = pos(cursor.line + (end <= cursor.line ? added.length : 0), cursor.col);
    return 0n;
  }

  function moveCursor(line: Value, column: Value): bigint {
    const { text } = e.buffer,
      at = text.clamp(pos(toInt(line) ? Math.max(0, toInt(line) - 1) : e.cursor.line));
    e.cursor = toInt(column) > 0
      ? atByteColumn(text, at.line, toInt(column) - 1)
      : sameByte(text, e.cursor, at.line);
    return 0n;
  }

  function search([source, given = "", stop = 0n]: Value[]): Position | undefined {
    const flags = toText(given), { text } = e.buffer, { cursor } = e, limit = toInt(stop) - 1;
    const ignoreCase = e.options.get("ignorecase"),
      pattern = e.search.compile(toText(source), { ignoreCase });
    const isBack = flags.includes("b"),
      next = pos(cursor.line, Math.max(after(text, cursor).col, cursor.col + 1));
    const find = (from: Position) =>
      isBack ? pattern.previous(text, from) : pattern.next(text, from);
    const wraps = limit < 0 && !flags.includes("W") &&
      (flags.includes("w") || e.options.get("wrapscan"));
    const found = find(isBack === flags.includes("c") ? next : cursor) ??
      (wraps ? find(isBack ? text.end : pos(0)) : undefined);
    if (!found || limit >= 0 && (isBack ? found.from.line < limit : found.from.line > limit)) {
      return undefined;
    }
    const at = flags.includes("e") ? pos(found.to.line, Math.max(0, found.to.col - 1)) : found.from;
    if (flags.includes("s")) noteJump(e);
    if (!flags.includes("n")) e.cursor = at;
    return at;
  }

  const nonBlank = (step: number): Builtin => [1, 1, ([from]) => {
    const { text } = e.buffer;
    for (let line = lineOf(from); line >= 0 && text.hasLine(line); line += step) {
      e.checkpoint();
      if (!isBlankLine(text, line)) return BigInt(line + 1);
    }
    return 0n;
  }];

  return {
    append: [2, 2, ([line, lines]) => putLines(lineOf(line) + 1, 0, toLines(lines))],
    charcol: [1, 1, ([name]) => {
      const { text } = e.buffer, at = inLine(name);
      return at ? BigInt([...text.lineSlice(text.clamp(at).line, 0, at.col)].length + 1) : 0n;
    }],
    col: [1, 1, ([name]) => listOf(inLine(name))[2]],
    cursor: [1, 3, (args) => {
      const [line = 0n, column = 0n] = Array.isArray(args[0]) ? args[0] : args;
      return moveCursor(BigInt(lineOf(line) + 1), column);
    }],
    foldclosed: [1, 1, ([given]) => {
      const line = lineOf(given), hidden = hasLine(e.buffer.text, line) && e.window.hiddenAt(line);
      return hidden ? BigInt(hidden.start + 1) : -1n;
    }],
    getcurpos: [0, 0, () => [...listOf(e.cursor), columnOf(e.cursor)]],
    getline: [1, 2, getLines],
    getpos: [1, 1, ([name]) => listOf(placeOf(name))],
    indent: [1, 1, ([given]) => {
      const { text } = e.buffer, line = lineOf(given);
      return hasLine(text, line) ? BigInt(indentWidth(text.line(line), tabstop())) : -1n;
    }],
    line: [1, 1, ([name]) => listOf(unlessFailure(() => placeOf(name)))[1]],
    nextnonblank: nonBlank(1),
    prevnonblank: nonBlank(-1),
    search: [1, 3, (args) => listOf(search(args))[1]],
    searchpos: [1, 3, (args) => listOf(search(args)).slice(1, 3)],
    setline: [
      2,
      2,
      ([line, lines]) => putLines(lineOf(line), toLines(lines).length, toLines(lines)),
    ],
    setpos: [2, 2, ([name, place]) => {
      const [, line = 0n, column = 0n] = toList(place);
      if (name === ".") return moveCursor(line, column);
      e.marks.set(toText(name).slice(1), placeOf([line, column]));
      return 0n;
    }],
    shiftwidth: [0, 0, () => BigInt(indentStyle(e).shiftwidth)],
    virtcol: [1, 1, ([name]) => {
      const { text } = e.buffer, at = inLine(name);
      return at ? BigInt(cellsAt(text, text.clamp(at), tabstop()).right) : 0n;
    }],
    winrestview: [1, 1, ([given]) => {
      const view = (key: string, usual: number) => toInt(toDict(given).get(key) ?? BigInt(usual));
      moveCursor(BigInt(view("lnum", 0)), BigInt(view("col", -1) + 1));
      e.window.top = e.buffer.text.clamp(
        pos(Math.max(0, view("topline", e.window.top.line + 1) - 1)),
      );
      return 0n;
    }],
    winsaveview: [0, 0, () =>
      new Map([
        ["lnum", BigInt(e.cursor.line + 1)],
        ["col", columnOf(e.cursor) - 1n],
        ["topline", BigInt(e.window.top.line + 1)],
      ])],
  };
}
