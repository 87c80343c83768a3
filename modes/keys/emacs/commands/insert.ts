import { charOfKey, Failure, isPrintable, pos } from "../../../../core/mod.ts";
import { indentStyle, makeIndent } from "../../../text/mod.ts";
import { readKey } from "../ask.ts";
import { undefinedKeys } from "../notation.ts";
import { isBlank } from "../prose.ts";
import { blanksAround, charAfter, charBefore, indentationEnd, isProse } from "../scan.ts";
import type { CommandTable, Session } from "../session.ts";
import { expandBeforeTyping } from "./abbrevs.ts";
import { autoFill } from "./fill.ts";
import { offerIndent } from "./indent.ts";

const LONGEST_INSERTION = 100e6;

function repeated({ count }: Session, text: string): string {
  if (count < 0) throw new Failure(`Cannot insert something ${count} times`);
  if (count * text.length > LONGEST_INSERTION) throw new Failure(`${count} times is too many`);
  return text.repeat(count);
}

/** Breaks the line, and indents the new one like the old. */
function newline(s: Session): void {
  expandBeforeTyping(s, "\n");
  if (s.argument) return s.insert(repeated(s, "\n"));
  autoFill(s);
  const { document } = s, { from, to } = blanksAround(document, s.point);
  const { point } = s, indent = indentationEnd(document, point.line);
  const isBare = from.col === 0 && isProse(document);
  const width = isBare ? 0 : s.column(indent.col < point.col ? indent : point);
  s.replace(from, to, `\n${makeIndent(width, indentStyle(s.e))}`);
  offerIndent(s, "open");
}

/** Joins a line to the one above, with one space between them unless that is beside a bracket. */
function joinUp(s: Session, line: number): void {
  const { document } = s, { from } = blanksAround(document, document.lineEnd(line - 1));
  const to = indentationEnd(document, line);
  const isTight = from.col === 0 || "([{".includes(charBefore(document, from)) ||
    "\n)]}".includes(charAfter(document, to));
  s.replace(from, to, isTight ? "" : " ");
  s.point = from;
}

function joinLines(s: Session): void {
  const region = s.hasRegion && !s.argument ? s.region : undefined;
  const last = region?.to.line ?? s.point.line + (s.argument ? 1 : 0);
  s.point = pos(last);
  for (let line = s.point.line; line > Math.max(0, region?.from.line ?? last - 1); line--) {
    s.e.checkpoint();
    joinUp(s, line);
  }
}

/** Leaves one of several blank lines, none of one, and none after a line of text. */
function deleteBlankLines(s: Session): void {
  const { document, point } = s;
  const blank = (line: number) => document.hasLine(line) && isBlank(document, line);
  let first = point.line, last = point.line;
  while (blank(last + 1)) last++;
  if (!blank(point.line)) {
    s.replace(document.clamp(pos(point.line + 1)), document.clamp(pos(last + 1)), "");
    s.point = point;
    return;
  }
  while (blank(first - 1)) first--;
  const keepsOne = first < last && document.hasLine(last + 1);
  s.replace(pos(first), document.clamp(pos(last + 1)), keepsOne ? "\n" : "");
  s.point = pos(first);
}

export const INSERT: CommandTable = {
  "self-insert-command": {
    doc: "Insert the character that was typed.",
    gathers: true,
    run(s, keys) {
      if (keys.length !== 1 || !isPrintable(keys[0])) return undefinedKeys(keys);
      expandBeforeTyping(s, keys[0]);
      s.insert(repeated(s, keys[0]));
      if (keys[0] === " ") autoFill(s);
      const { line, col } = s.point;
      if (col === s.e.buffer.text.lineLength(line) && col < 100) offerIndent(s, "typed", keys[0]);
    },
  },
  "paste": {
    doc: "Insert what was pasted into the terminal, and leave the mark at its start.",
    keys: ["<Paste>"],
    run(s) {
      s.pushMark();
      s.insert(s.e.keys.last.text ?? "");
    },
  },
  "quoted-insert": {
    doc: "Insert the next key's character, whatever it is.",
    keys: ["<C-q>"],
    *run(s) {
      const key = yield* readKey(s.e, "C-q-"), char = key === "<BS>" ? "\x7f" : charOfKey(key);
      if (char === undefined) throw new Failure(`${key} has no character`);
      s.insert(repeated(s, char));
    },
  },
  "newline": {
    doc: "Break the line, and indent the new one like this one, or as code asks.",
    keys: ["<CR>"],
    gathers: true,
    run: newline,
  },
  "plain-newline": {
    doc: "Break the line without indenting.",
    keys: ["<C-j>"],
    gathers: true,
    run: (s) => s.insert("\n"),
  },
  "open-line": {
    doc: "Break the line after point.",
    keys: ["<C-o>"],
    run(s) {
      const { point } = s;
      s.insert(repeated(s, "\n"));
      s.point = point;
    },
  },
  "tab-to-tab-stop": {
    doc: "Insert a tab, or with expandtab, spaces up to the next step of indentation.",
    keys: ["<M-i>"],
    run(s) {
      expandBeforeTyping(s, "\t");
      const { expandtab, shiftwidth } = indentStyle(s.e);
      if (!expandtab) return s.insert(repeated(s, "\t"));
      s.insert(repeated(s, " ".repeat(shiftwidth)).slice(s.column() % shiftwidth));
    },
  },
  "delete-horizontal-space": {
    doc: "Delete the blanks around point; with an argument, only those before it.",
    keys: ["<M-\\>"],
    run(s) {
      const { from, to } = blanksAround(s.document, s.point);
      s.replace(from, s.argument ? s.point : to, "");
    },
  },
  "just-one-space": {
    doc: "Replace the blanks around point with one space.",
    keys: ["<M-Space>"],
    run(s) {
      const { from, to } = blanksAround(s.document, s.point), spaces = repeated(s, " ");
      if (s.document.slice(from, to).toString() === spaces) s.point = to;
      else s.replace(from, to, spaces);
    },
  },
  "delete-indentation": {
    doc:
      "Join this line to the one above, after C-u to the one below, or join those of the region.",
    keys: ["<M-^>"],
    run: joinLines,
  },
  "delete-blank-lines": {
    doc: "Delete the blank lines around this one, or this one if it is alone.",
    keys: ["<C-x><C-o>"],
    run: deleteBlankLines,
  },
};
