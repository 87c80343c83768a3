// Deleting, copying, moving, joining and shifting lines.
import { type Editor, Failure, pos, type Text } from "../../../../core/mod.ts";
import { requireModifiable } from "../../../common/mod.ts";
import {
  commentLeaders,
  indentStyle,
  joinLines,
  lineLeft,
  noteFoldEntry,
  shiftLines,
  textOption,
} from "../../../text/mod.ts";
import type { Register } from "../../registers/mod.ts";
import { lineOf, readAddress } from "../address.ts";
import type { ExCall, ExSpec } from "../api.ts";
import { counted, type Family, type Interpreter } from "../interpreter.ts";
import {
  beginOnLines,
  beginWholeLines,
  goToChar,
  goToLine,
  type Lines,
  markChanged,
  markEdited,
  marksIn,
  moveToLine,
} from "../lines.ts";
import { Reader } from "../reader.ts";

function textOf(e: Editor, { start, end }: Lines): Text {
  const { text } = e.buffer;
  return text.isEmpty ? text.concat("\n") : text.slice(pos(start), pos(end));
}

const asRegister = (text: Text): Register => ({ text, kind: "line" });

function addressLength(rest: string): number {
  const reader = new Reader(rest);
  readAddress(reader);
  return rest.length - reader.rest.length;
}

/** The line, counted from 1, below which `:move` and `:copy` put their lines. */
function destination(e: Editor, argument: string): number {
  const address = readAddress(new Reader(argument));
  if (address.steps.length === 0) {
    throw new Failure("An address to put the lines below must follow");
  }
  const line = lineOf(e, address);
  if (line < 0 || line > 0 && !e.buffer.text.hasLine(line - 1)) throw new Failure("Invalid range");
  return line;
}

export function editCommands(ex: Interpreter): Family {
  const { e } = ex;

  function arrive(lines: Lines): void {
    markChanged(e, lines);
    goToLine(e, lines.end - 1);
  }

  function insert(at: number, text: Text): void {
    e.buffer.replaceLines(at, at, text);
    arrive({ start: at, end: at + text.lineCount });
    ex.report(text.lineCount, "more lines");
  }

  function remove({ buffer, range, register }: ExCall): void {
    ex.noteJump();
    goToLine(e, range.start);
    if (buffer.text.isEmpty) return;
    requireModifiable(buffer);
    if (e.has("registers")) {
      e.registers.store(asRegister(textOf(e, range)), "delete", register);
    }
    buffer.replaceLines(range.start, range.end, []);
    goToLine(e, lineLeft(e.window, range.start));
    ex.report(range.end - range.start, "fewer lines");
  }

  function move({ buffer, range, argument }: ExCall): void {
    const { start, end } = range, count = end - start, below = destination(e, argument);
    if (below > start && below < end) throw new Failure("Cannot move lines into themselves");
    if (below === start || below === end) return goToLine(e, end - 1);
    const marks = marksIn(e, range), isUp = below < start, first = isUp ? below : below - count;
    beginWholeLines(buffer);
    buffer.replaceLines(below, below, textOf(e, range));
    buffer.replaceLines(isUp ? end : start, isUp ? end + count : end, []);
    for (const { name, position } of marks) {
      e.marks.set(name, pos(position.line - start + first, position.col));
    }
    arrive({ start: first, end: first + count });
    markEdited(e, Math.min(start, below));
    ex.report(count, "lines moved");
  }

  function join({ buffer, range: { start, end }, addresses, bang }: ExCall): void {
    moveToLine(e, start);
    if (end - start === 1) {
      if (addresses === 2) return;
      // As in Vim this ends a macro, but not the command line or a `:global`.
      if (!buffer.text.hasLine(end++)) return e.keys.flush();
    }
    const from = buffer.text.lineLength(start);
    joinLines(buffer, start, end, {
      spaces: !bang,
      joinspaces: textOption(e, "joinspaces"),
      leaders: commentLeaders(e, "j"),
    });
    markChanged(e, { start, end: start + 1 }, { from, to: buffer.text.lineLength(start) });
    markEdited(e, start + 1);
    goToLine(e, start);
  }

  function shift(sign: "<" | ">", way: string): ExSpec {
    const syntax = new RegExp(`^(${sign}*)[ \\t]*(\\d*)`);
    return {
      doc: `Shift lines ${way} by shiftwidth, once for each ${sign}. A count of lines may follow.`,
      range: "current",
      flags: true,
      argument: (rest) => syntax.exec(rest)![0].length,
      run({ buffer, range, argument }) {
        const [, more, count] = syntax.exec(argument)!, steps = more.length + 1;
        if (count) range = counted(e, range, Number(count));
        ex.noteJump();
        goToLine(e, range.start);
        beginOnLines(buffer, range);
        const { text } = buffer;
        shiftLines(buffer, range.start, range.end, sign === ">" ? steps : -steps, indentStyle(e));
        // As in Vim, a last line that had no indent to lose takes its column from the lines above.
        let changed = range.end - 1;
        while (sign === "<" && changed > range.start && /\S/.test(text.lineSlice(changed, 0, 1))) {
          e.checkpoint();
          changed--;
        }
        goToLine(e, changed);
        goToChar(e, pos(range.end - 1, e.cursor.col));
        noteFoldEntry(e, "edit");
        markChanged(e, range, {
          to: Math.max(0, buffer.text.lineLength(range.end - 1) - 1),
        });
        markEdited(e, range.start);
        ex.report(range.end - range.start, `lines shifted ${way}`);
      },
    };
  }

  const copy: ExSpec = {
    doc: "Copy lines to below an address.",
    range: "current",
    flags: true,
    argument: addressLength,
    run({ buffer, range, argument }) {
      const below = destination(e, argument);
      beginWholeLines(buffer);
      insert(below, textOf(e, range));
    },
  };
  const mark: ExSpec = {
    doc: "Set a mark on a line.",
    range: "current",
    argument: "text",
    run({ range, argument }) {
      if (argument.length !== 1) throw new Failure("A mark's name is one character");
      const col = e.buffer.line(range.end - 1).search(/[^ \t]|.?$/);
      e.marks.set(argument, pos(range.end - 1, col));
      e.window.goal = undefined;
    },
  };

  return {
    "d[elete]": {
      doc: "Delete lines. A register to keep them in, and a count, may follow.",
      range: "current",
      register: true,
      count: true,
      flags: true,
      run: remove,
    },
    "y[ank]": {
      doc: "Yank lines. A register and a count may follow.",
      range: "current",
      register: true,
      count: true,
      run({ range, register }) {
        e.registers.store(asRegister(textOf(e, range)), "yank", register);
        markChanged(e, range, { to: Infinity });
        ex.report(range.end - range.start, "lines yanked");
      },
    },
    "pu[t]": {
      doc:
        "Put a register's text below a line, as whole lines; with !, above it. :put =1+2 puts a value.",
      range: "current",
      zero: true,
      bang: true,
      register: true,
      argument: "text",
      run({ range, bang, register = '"', argument }) {
        if (register === "=") e.commands.run("expression.evaluate", argument);
        else if (argument) throw new Failure(`Trailing characters: ${argument}`);
        moveToLine(e, Math.max(0, range.end - 1));
        e.buffer.history.begin();
        const content = e.registers.get(register);
        if (!content) throw new Failure(`Nothing in register ${register}`);
        const text = content.kind === "line" ? content.text : content.text.concat("\n");
        insert(bang ? e.cursor.line : range.end, text);
      },
    },
    "m[ove]": { ...copy, doc: "Move lines to below an address.", run: move },
    "co[py]": copy,
    "t": copy,
    "j[oin]": {
      doc: "Join lines. With !, no spaces are added or removed.",
      range: "current",
      bang: true,
      count: true,
      flags: true,
      run: join,
    },
    ">": shift(">", "right"),
    "<": shift("<", "left"),
    "ma[rk]": mark,
    "k": mark,
  };
}
