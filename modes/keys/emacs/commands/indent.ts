import { colAt, columnOf, pos } from "../../../../core/mod.ts";
import { indentStyle, makeIndent } from "../../../text/mod.ts";
import type {} from "../../vi/mod.ts";
import { readKey } from "../ask.ts";
import { padding } from "../columns.ts";
import { isBlank } from "../prose.ts";
import { blanksAround, indentationEnd } from "../scan.ts";
import type { CommandTable, Session } from "../session.ts";
import { expandBeforeTyping } from "./abbrevs.ts";

/** The language's rules, if it has any. Where indents are `significant`, they cannot tell one. */
function rulesOf({ e }: Session): { significant?: boolean } | undefined {
  return e.commands.find("indent.rules") && e.commands.run("indent.rules") as object | undefined;
}

const widthOf = (s: Session, line: number) => s.column(indentationEnd(s.document, line));

/** Point stays by its text, or goes to the end of the indent if it was within that. */
function setIndent(s: Session, line: number, width: number): void {
  const { document, point } = s, old = indentationEnd(document, line);
  const end = width === s.column(old)
    ? old
    : document.replace(pos(line), old, makeIndent(width, indentStyle(s.e)));
  s.point = point.line === line ? pos(line, end.col + Math.max(0, point.col - old.col)) : point;
  s.active = false;
}

/** Lets listeners indent point's line, as they do in code. */
export function offerIndent(s: Session, reason: "open" | "typed", char?: string): void {
  const { e, point: { line } } = s, proposed = widthOf(s, line);
  const { width } = e.emit("indent", { buffer: e.buffer, line, reason, char, width: proposed });
  if (width !== proposed) setIndent(s, line, width);
}

function reindent(s: Session, line: number, original = s.e.buffer.text): void {
  const { e } = s,
    width = widthOf(s, line),
    reason = isBlank(s.document, line) ? "open" : "reindent";
  const answer = e.emit("indent", { buffer: e.buffer, line, reason, original, width });
  setIndent(s, line, answer.defaultPrevented ? width : answer.width);
}

/** Goes to the indent that a new line would get; repeated, to each level left of that in turn. */
function cycle(s: Session): void {
  const { e, document, point: { line } } = s, { shiftwidth } = indentStyle(e);
  const now = widthOf(s, line), isRepeated = s.previous === s.kind;
  if (isRepeated && now > 0) {
    return setIndent(s, line, (Math.ceil(now / shiftwidth) - 1) * shiftwidth);
  }
  let above = line - 1;
  while (above >= 0 && isBlank(document, above)) above--;
  const proposed = above < 0 ? 0 : widthOf(s, above);
  const { width } = e.emit("indent", { buffer: e.buffer, line, reason: "open", width: proposed });
  setIndent(s, line, width === 0 && now === 0 && isRepeated ? shiftwidth : width);
}

/** Inserts blanks up to below the next word of the line above, or else to the next tab stop. */
function indentRelative(s: Session): void {
  expandBeforeTyping(s, "\t");
  const { document, point } = s, style = indentStyle(s.e), column = s.column();
  let above = point.line - 1;
  while (above >= 0 && document.lineEnd(above).col === 0) above--;
  const line = above < 0 ? "" : document.line(above), col = colAt(line, column, style.tabstop);
  const [passed] = /^[^ \t]*[ \t]+/.exec(line.slice(col)) ?? [];
  if (passed) {
    return s.insert(padding(column, columnOf(line, col + passed.length, style.tabstop), style));
  }
  const step = style.expandtab ? style.shiftwidth : style.tabstop;
  const { from } = blanksAround(document, point);
  s.replace(from, point, padding(s.column(from), column + step - column % step, style));
}

/** Calls a function for each line of the region that has text. */
function eachLine(s: Session, indent: (line: number) => void): void {
  const { region: { from, to }, point } = s;
  for (let line = from.line; line < to.line + Math.sign(to.col); line++) {
    s.e.checkpoint();
    if (!isBlank(s.document, line)) indent(line);
  }
  if (point.col === 0) s.point = point;
  s.active = false;
}

function indentRegion(s: Session): void {
  const { text } = s.e.buffer;
  eachLine(
    s,
    (line) => s.argument ? setIndent(s, line, Math.max(0, s.count)) : reindent(s, line, text),
  );
}

function shift(s: Session, columns: number): void {
  eachLine(s, (line) => setIndent(s, line, Math.max(0, widthOf(s, line) + columns)));
}

export const INDENT: CommandTable = {
  "indent-for-tab-command": {
    doc:
      "Indent this line or the region as the language asks. In text, line up with the line above.",
    keys: ["<Tab>"],
    run(s) {
      const rules = rulesOf(s);
      if (s.hasRegion) indentRegion(s);
      else if (!rules) indentRelative(s);
      else if (rules.significant) cycle(s);
      else reindent(s, s.point.line);
    },
  },
  "indent-region": {
    doc:
      "Indent the region's lines as the language asks, or to the column that the argument gives.",
    keys: ["<C-M-\\>"],
    run: indentRegion,
  },
  "indent-rigidly": {
    doc: "Move the region's lines sideways by the argument's columns; without one, by the arrows.",
    keys: ["<C-x><Tab>"],
    *run(s) {
      if (s.argument) return shift(s, s.count);
      for (;;) {
        const key = yield* readKey(s.e, "The left and right arrows move the lines");
        if (key !== "<Left>" && key !== "<Right>") break;
        shift(s, key === "<Left>" ? -1 : 1);
      }
      s.active = false;
      s.e.keys.feed([s.e.keys.last]);
    },
  },
};
