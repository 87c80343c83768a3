// p and P, and their kin
import {
  displayWidth,
  type Editor,
  Failure,
  pos,
  type Position,
  type Task,
  Text,
} from "../../../../core/mod.ts";
import {
  after,
  atColumn,
  before,
  checkRepeat,
  columnAt,
  firstNonBlank,
  indentOf,
  indentStyle,
  indentWidth,
  leadingBlanks,
  lineEnd,
  makeIndent,
  mapLines,
  nearestLine,
  repeatText,
  spaces,
  splitAt,
} from "../../../text/mod.ts";
import type { Register } from "../../../editing/registers/mod.ts";
import type { Prefix, Region } from "../api.ts";
import type { CommandTable, Context } from "../context.ts";
import { beginChange, markChanged, place, reportLines } from "../cursor.ts";
import { regionOfSelection } from "../grammar/region.ts";
import { byColumns, fillTo, isVirtual } from "../virtual.ts";

interface How {
  /** After the cursor, rather than before it. */
  readonly after: boolean;
  /** The cursor ends just after the new text. */
  readonly beyond?: boolean;
  /** Lines take the indent of the cursor's. */
  readonly reindent?: boolean;
  /** The rows of a block are not padded to one width. */
  readonly ragged?: boolean;
  /** The selection that it replaces goes to no register. */
  readonly drops?: boolean;
}

export function readRegister(e: Editor, name = '"'): Register {
  const content = e.registers.get(name);
  if (!content) throw new Failure(`Nothing in register ${name}`);
  return content;
}

/** Moves the indents of some lines alike, so that the first with text has that of `model`. */
function reindent(e: Editor, model: number, first: number, last: number): void {
  const style = indentStyle(e), width = (line: string) => indentWidth(line, style.tabstop);
  const wanted = width(indentOf(e.buffer.text, model));
  let extra: number | undefined;
  mapLines(e.buffer, first, last, (line) => {
    if (line === "") return line;
    extra ??= wanted - width(line);
    return makeIndent(Math.max(0, width(line) + extra), style) +
      line.slice(leadingBlanks(line).length);
  });
}

function putChars(e: Editor, text: Text, at: Position, how: How): void {
  if (text.isEmpty) return place(e, isVirtual(e) ? at : e.cursor);
  const { buffer } = e, end = buffer.insert(at, text), last = before(buffer.text, end);
  e.cursor = how.beyond ? end : end.line === at.line ? last : at;
  if (how.reindent && end.line > at.line) reindent(e, at.line, at.line + 1, end.line);
  markChanged(e, at, last);
}

function putLines(e: Editor, text: Text, line: number, how: How): void {
  const { buffer } = e, count = text.lineCount;
  const model = e.cursor.line < line ? e.cursor.line : e.cursor.line + count;
  buffer.replaceLines(line, line, text);
  if (how.reindent) reindent(e, model, line, line + count - 1);
  e.cursor = how.beyond
    ? pos(nearestLine(buffer.text, line + count))
    : firstNonBlank(buffer.text, line);
  markChanged(e, pos(line), before(buffer.text, lineEnd(buffer.text, line + count - 1)));
  reportLines(e, count, "added");
}

function putBlock(e: Editor, content: Register, at: Position, count: number, how: How): void {
  const { buffer } = e, tabstop = buffer.options.get("tabstop");
  const rows = content.text.toString().split("\n"), column = columnAt(buffer.text, at, tabstop);
  const width = content.width ?? rows.reduce((most, row) => Math.max(most, displayWidth(row)), 0);
  const last = at.line + rows.length - 1, lastThere = nearestLine(buffer.text, last);
  checkRepeat(rows.length * width, count);
  buffer.replaceLines(lastThere + 1, lastThere + 1, Array(last - lastThere).fill(""));
  let end = at;
  mapLines(buffer, at.line, last, (line, index) => {
    const row = rows[index - at.line];
    const missing = how.ragged ? 0 : width - displayWidth(row.replaceAll("\t", spaces(tabstop)));
    const padded = row + spaces(missing);
    const [head, tail] = splitAt(line, column, tabstop);
    const filled = head + padded.repeat(count - 1) + (tail ? padded : row);
    end = pos(index, filled.length);
    return filled + tail;
  });
  e.cursor = how.beyond ? end : at;
  markChanged(e, at, before(buffer.text, end));
}

/** Where characters go. With `virtualedit`, spaces may have to make that place. */
function placeFor(e: Editor, how: How): Position {
  const { buffer: { text, options }, cursor } = e, tabstop = options.get("tabstop");
  if (!isVirtual(e)) return how.after ? after(text, cursor) : cursor;
  const { goal } = byColumns(text, cursor, e.window.goal, Number(how.after), tabstop);
  const at = atColumn(text, cursor.line, goal!, tabstop);
  return columnAt(text, at, tabstop) < goal! ? fillTo(e, cursor.line, goal!) : at;
}

function put(e: Editor, content: Register, count: number, how: How): void {
  const { cursor } = e, at = content.kind === "line" ? cursor : placeFor(e, how);
  if (content.kind === "block") return putBlock(e, content, at, count, how);
  const text = repeatText(content.text, count);
  if (content.kind === "char") return putChars(e, text, at, how);
  putLines(e, text, cursor.line + Number(how.after), how);
}

/** Puts a register where a selection has just been deleted. */
function putInPlaceOf(e: Editor, region: Region, content: Register, count: number, how: How): void {
  const { buffer } = e, { kind, from, to } = region, tabstop = buffer.options.get("tabstop");
  if (kind === "line" || content.kind === "line") {
    const lines = content.kind === "line" ? content.text : content.text.concat("\n");
    const wasEmptied = kind === "line" && buffer.text.isEmpty;
    if (kind === "char") buffer.insert(from, "\n");
    const line = kind === "char"
      ? from.line + 1
      : kind === "block" && how.after
      ? to.line + 1
      : from.line;
    putLines(e, repeatText(lines, count), line, how);
    if (!wasEmptied) return;
    buffer.replaceLines(buffer.lineCount - 1, buffer.lineCount, []);
    markChanged(e, pos(0), before(buffer.text, lineEnd(buffer.text, buffer.lineCount - 1)));
    return;
  }
  const start = buffer.text.clamp(from);
  if (content.kind === "block") return putBlock(e, content, start, count, how);
  const text = repeatText(content.text, count);
  if (kind === "block" && text.end.line === 0) {
    const column = columnAt(buffer.text, start, tabstop), row = text.toString();
    mapLines(buffer, from.line + 1, to.line, (line) => {
      const { col } = atColumn(Text.of(line), 0, column, tabstop);
      return displayWidth(line, tabstop) < column
        ? line
        : line.slice(0, col) + row + line.slice(col);
    });
  }
  putChars(e, text, start, how);
}

/** Replaces the selection. */
function* putOverSelection({ e, grammar }: Context, { count, register }: Prefix, how: How): Task {
  const { text, options } = e.buffer, content = e.registers.get(register ?? '"');
  const region = regionOfSelection(text, grammar.visual.selected!, options.get("tabstop"));
  checkRepeat(content?.text.size ?? 0, count);
  grammar.prefixes.pending = { count: 1, counted: false, register: how.drops ? "_" : undefined };
  yield* e.commands.call("vi.delete", { keys: ["d"] });
  if (!content) {
    grammar.visual.remember({
      kind: region.kind,
      anchor: e.cursor,
      cursor: e.cursor,
      toEnd: false,
    });
    throw new Failure(`Nothing in register ${register ?? '"'}`);
  }
  grammar.lineUndo.ignoring(() => putInPlaceOf(e, region, content, count, how));
  const [anchor, cursor] = [..."[]"].map((name) => e.has("marks") && e.marks.get(name)?.position);
  if (anchor && cursor) {
    grammar.visual.remember({ kind: region.kind, anchor, cursor, toEnd: false });
  }
}

export function putCommands(context: Context): CommandTable {
  const { e, grammar } = context;
  const command = (keys: string | string[], how: How, doc: string) => ({
    doc,
    keys,
    modes: ["normal", "visual"],
    repeat: "manual" as const,
    run(prefix: Prefix) {
      if (grammar.visual.selected) return putOverSelection(context, prefix, how);
      grammar.repeater.keep();
      beginChange(e.buffer);
      markChanged(e, e.cursor, e.cursor);
      const content = readRegister(e, prefix.register);
      // Insert mode goes on after what Ctrl-O put within the line.
      const passes = grammar.resuming && content.kind === "char" && content.text.end.line === 0;
      if (content.kind === "char") grammar.lineUndo.note();
      grammar.lineUndo.ignoring(() =>
        put(e, content, prefix.count, passes ? { ...how, beyond: true } : how)
      );
    },
  });
  return {
    "put": command("p", { after: true }, "Put a register after the cursor, or over the selection."),
    "put-before": command(
      "P",
      { after: false, drops: true },
      "Put a register before the cursor; or over the selection, which then goes to no register.",
    ),
    "put-and-pass": command(
      "gp",
      { after: true, beyond: true },
      "Like p, but leave the cursor after the new text.",
    ),
    "put-before-and-pass": command(
      "gP",
      { after: false, beyond: true },
      "Like P, but leave the cursor after the new text.",
    ),
    "put-ragged": command(
      "zp",
      { after: true, ragged: true },
      "Like p, but add no spaces after a block's rows.",
    ),
    "put-before-ragged": command(
      "zP",
      { after: false, ragged: true },
      "Like P, but add no spaces after a block's rows.",
    ),
    "put-indented": command(
      "]p",
      { after: true, reindent: true },
      "Like p, but with the indent of this line.",
    ),
    "put-before-indented": command(
      ["[p", "[P", "]P"],
      { after: false, reindent: true },
      "Like P, but with the indent of this line.",
    ),
  };
}
