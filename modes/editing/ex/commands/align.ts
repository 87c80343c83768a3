// Changing blanks: aligning lines, and trading tabs for spaces.
import { colAt, displayWidth, Failure, pos } from "../../../../core/mod.ts";
import {
  firstNonBlank,
  indentStyle,
  leadingBlanks,
  makeIndent,
  mapLines,
  textOption,
  withoutEndBlanks,
} from "../../../text/mod.ts";
import type { ExCall, ExSpec } from "../api.ts";
import type { Family, Interpreter } from "../interpreter.ts";
import { beginOnLines, goalOf, goToChar, goToLine, markEdited } from "../lines.ts";

const USUAL_WIDTH = 80;

function numberIn(argument: string): number {
  if (!/^\d*$/.test(argument)) throw new Failure(`Expected a number, not ${argument}`);
  return Number(argument);
}

export function alignCommands({ e }: Interpreter): Family {
  /**
   * `indentFor` gets a line's text without blanks at its ends, and last its old indent. `undefined`
   * leaves the line alone.
   */
  const aligning = (
    doc: string,
    indentFor: (text: string, given: number, old: string) => number | undefined,
  ): ExSpec => ({
    doc,
    range: "current",
    argument: "text",
    run({ buffer, range, argument }) {
      const { line } = e.cursor, style = indentStyle(e), given = numberIn(argument);
      beginOnLines(buffer, range);
      mapLines(buffer, range.start, range.end - 1, (old) => {
        const rest = old.replace(/^[ \t]+/, "");
        const indent = indentFor(withoutEndBlanks(rest), given, leadingBlanks(old));
        return indent === undefined ? old : makeIndent(Math.max(0, indent), style) + rest;
      });
      markEdited(e, range.start);
      goToLine(e, line);
    },
  });

  function widthOr(given: number): number {
    const margin = textOption(e, "wrapmargin");
    return given || textOption(e, "textwidth") || margin && e.window.textArea.width - margin ||
      USUAL_WIDTH;
  }

  /** The cells that a text leaves of a width, with its tabs as they are after an indent. */
  function spare(text: string, given: number, indent: string): number {
    const cells = (part: string) => displayWidth(part, e.options.get("tabstop"));
    return widthOr(given) - cells(indent + text) + cells(indent);
  }

  /** The largest indent at which a text ends within a width. Its tabs shrink as it moves. */
  function rightIndent(text: string, width: number): number {
    const tabstop = e.options.get("tabstop");
    let indent = width - displayWidth(text.replaceAll("\t", " "));
    const end = () =>
      displayWidth(" ".repeat(indent % tabstop) + text, tabstop) + indent - indent % tabstop;
    while (indent > 0 && end() > width) indent--;
    return indent;
  }

  function retab({ buffer, range, bang, argument }: ExCall): void {
    const old = indentStyle(e), tabstop = numberIn(argument) || old.tabstop, { cursor } = e;
    const column = goalOf(e);
    buffer.options.set("tabstop", tabstop);
    mapLines(buffer, range.start, range.end - 1, (line, index) => {
      if (!buffer.history.open && line.includes("\t")) {
        const isNear = Math.abs(cursor.line - index) <= 1;
        beginOnLines(
          buffer,
          { start: index, end: index + 1 },
          isNear ? cursor : firstNonBlank(buffer.text, index),
        );
      }
      let seen = 0, end = 0;
      return line.replace(/[ \t]+/g, (blanks, at) => {
        const start = end + displayWidth(line.slice(seen, at)), lead = start % old.tabstop;
        end = start - lead + displayWidth(" ".repeat(lead) + blanks, old.tabstop);
        seen = at + blanks.length;
        const hasTab = blanks.includes("\t");
        if (!hasTab && !(bang && blanks.length > 1)) return blanks;
        const made = makeIndent(end, { ...old, tabstop }, start);
        return old.expandtab || hasTab || made.length < blanks.length ? made : blanks;
      });
    });
    goToChar(e, pos(cursor.line, colAt(buffer.line(cursor.line), column, tabstop)));
    e.window.goal = column;
  }

  return {
    "le[ft]": aligning("Give lines the indent that follows, or none.", (_, indent) => indent),
    "ri[ght]": aligning(
      "Align lines on the right, at the width that follows, or textwidth, or 80.",
      (text, width, old) => {
        if (!text) return undefined;
        return spare(text, width, old) > 0 ? rightIndent(text, widthOr(width)) : 0;
      },
    ),
    "ce[nter]": aligning(
      "Centre lines within the width that follows, or textwidth, or 80.",
      (text, width, old) => text ? Math.trunc(spare(text, width, old) / 2) : undefined,
    ),
    "ret[ab]": {
      doc: "Remake the blanks that hold a tab for the tabstop that follows, or as spaces with " +
        "expandtab. With !, also those of only spaces.",
      range: "all",
      bang: true,
      argument: "text",
      run: retab,
    },
  };
}
