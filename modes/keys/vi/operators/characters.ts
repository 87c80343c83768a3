// Operators that change each character where it stands: case, ROT13, and r in visual mode.
import {
  type Buffer,
  charOfKey,
  displayWidth,
  type Editor,
  Failure,
  pos,
  type Position,
  type Task,
} from "../../../../core/mod.ts";
import {
  after,
  atColumn,
  before,
  type Convert,
  countChars,
  cut,
  lineEnd,
  lowerCase,
  mapLines,
  replaceInside,
  rot13,
  spaces,
  toggleCase,
  upperCase,
} from "../../../text/mod.ts";
import { readLiteral } from "../../../editing/prompt/mod.ts";
import type { Region } from "../api.ts";
import type { OperatorTable } from "../context.ts";
import { beginChange, markChanged, markLastChange, place, reportLines } from "../cursor.ts";
import type { Operation } from "../grammar/operators.ts";
import { readOneDigraph } from "../grammar/prefix.ts";
import { fillTo, isVirtual } from "../virtual.ts";
import { splitTabs } from "./virtual-ends.ts";

/** Passes the part of each line that a region covers through a function. */
export function convertRegion(
  buffer: Buffer,
  { from, to, columns }: Region,
  convert: (part: string, start: Position) => string,
): void {
  if (columns) {
    const tabstop = buffer.options.get("tabstop");
    return mapLines(buffer, from.line, to.line, (line, index) => {
      const part = cut(line, columns, tabstop);
      return line.slice(0, part.from) +
        convert(line.slice(part.from, part.to), pos(index, part.from)) +
        line.slice(part.to);
    });
  }
  const within = (line: number, start: number, end: number) => {
    const old = buffer.text.lineSlice(line, start, end), fresh = convert(old, pos(line, start));
    if (fresh !== old) buffer.replace(pos(line, start), pos(line, end), fresh);
  };
  if (from.line === to.line) return within(from.line, from.col, to.col);
  within(from.line, from.col, lineEnd(buffer.text, from.line).col);
  mapLines(buffer, from.line + 1, to.line - 1, (line, index) => convert(line, pos(index)));
  within(to.line, 0, to.col);
}

/**
 * As in Vim, a motion that goes nowhere from the first column converts the whole line; or on the
 * first line, one character.
 */
function insteadOfNothing(operation: Operation): Region {
  const { buffer: { text }, from } = operation;
  if (from.col > 0) return operation;
  return { kind: "char", from, to: from.line > 0 ? lineEnd(text, from.line) : after(text, from) };
}

function convert(e: Editor, operation: Operation, how: Convert): void {
  const { buffer, from, to, start } = operation, { version } = buffer;
  beginChange(buffer);
  convertRegion(buffer, operation.empty ? insteadOfNothing(operation) : operation, how);
  place(e, start, isVirtual(e) ? operation.cells?.left : undefined);
  const endsInBreak = operation.kind === "char" && to.col === 0 &&
    (to.line > from.line || operation.empty && !operation.visual && to.line > 0);
  markChanged(e, from, endsInBreak ? lineEnd(buffer.text, to.line - 1) : before(buffer.text, to));
  if (buffer.version !== version) markLastChange(e, operation.columns ? pos(from.line) : from);
  reportLines(e, to.line - from.line + 1, "changed");
}

/** Reads the character for `r`. Return gives "\n", and after Ctrl-V a key stands for itself. */
export function* readReplacement(e: Editor): Task<string | undefined> {
  const key = yield;
  if (key === "<Esc>") return undefined;
  if (key === "<C-v>" || key === "<C-q>") return (yield* readLiteral(e)).replace("\n", "\0");
  if (key === "<C-k>") return yield* readOneDigraph(e);
  const char = key === "<CR>" ? "\n" : charOfKey(key);
  if (char === undefined) throw new Failure();
  return char;
}

function replaceAll(e: Editor, operation: Operation, char: string): void {
  const { buffer, kind, from, to, columns } = operation, tabstop = buffer.options.get("tabstop");
  if (buffer.text.isEmpty) return;
  beginChange(buffer);
  const { cells } = operation, pads = cells && cells.right < Infinity;
  let region: Region = operation;
  if (cells && kind === "char") {
    if (cells.right > displayWidth(buffer.line(to.line), tabstop)) fillTo(e, to.line, cells.right);
    region = { kind, ...splitTabs(e, operation) };
  }
  if (!columns) {
    convertRegion(buffer, region, (old) => char.replace("\n", "\r").repeat(countChars(old)));
  } else {
    const width = char.charCodeAt(0) < 0x80 ? 1 : displayWidth(char);
    mapLines(buffer, from.line, to.line, (old) => {
      const line = pads ? old + spaces(cells.right - displayWidth(old, tabstop)) : old;
      const part = cut(line, columns, tabstop);
      if (part.from === part.to) return line;
      if (char === "\n") return replaceInside(line, { ...part, outsideRight: 0 }, char);
      const odd = part.to < line.length ? part.cells % width : 0;
      return replaceInside(line, part, char.repeat(Math.floor(part.cells / width)) + spaces(odd));
    });
  }
  const start = cells && isVirtual(e)
    ? atColumn(buffer.text, from.line, cells.left, tabstop)
    : operation.start;
  e.cursor = kind === "line" ? from : start;
  markLastChange(e, from);
  markChanged(e, from, before(buffer.text, to));
}

export function characterOperators(e: Editor): OperatorTable {
  const converter = (keys: string, doc: string, how: Convert) => (
    { doc, keys, run: (operation: Operation) => convert(e, operation, how) }
  );
  return {
    "uppercase": converter("gU", "Make text upper case.", upperCase),
    "lowercase": converter("gu", "Make text lower case.", lowerCase),
    "toggle-case": converter("g~", "Switch the case of text.", toggleCase),
    "rot13": converter("g?", "Encode or decode text with ROT13.", rot13),
    "replace-all": {
      doc: "Replace every selected character with the one typed next.",
      keys: "r",
      modes: ["visual"],
      argument: () => readReplacement(e),
      run: (operation, char) => replaceAll(e, operation, char),
    },
  };
}
