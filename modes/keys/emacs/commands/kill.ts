import {
  between,
  charOfKey,
  compare,
  Failure,
  pos,
  type Position,
  Text,
} from "../../../../core/mod.ts";
import { quit, readKey } from "../ask.ts";
import { compile, find } from "../find.ts";
import { SENTENCE } from "../prose.ts";
import defer * as shape from "../rectangle.ts";
import { CHAR, lineStart, skipForward, travel, type Unit, WORD } from "../scan.ts";
import type { CommandTable, Session } from "../session.ts";
import { edgeFailure, reach } from "./move.ts";

/** The kills that were rectangles, and are yanked as such. */
const rectangles = new WeakSet<Text>();

function saveRectangle(s: Session, deletes: boolean): void {
  const rectangle = new shape.Rectangle(s), text = Text.of(rectangle.rows().join("\n"));
  rectangles.add(text);
  s.kills.add(text);
  if (deletes) rectangle.delete();
}

/** Puts the text between two positions in the ring. Straight after a kill, it joins that one. */
function save(s: Session, start: Position, end: Position): void {
  const { from, to } = between(start, end), text = s.document.slice(from, to);
  if (s.previous !== "kill") return s.kills.add(text);
  s.kills.extend((latest) => compare(end, start) < 0 ? text.concat(latest) : latest.concat(text));
}

export function kill(s: Session, start: Position, end: Position): void {
  const { from, to } = between(start, end);
  save(s, start, end);
  s.kind = "kill";
  s.replace(from, to, "");
}

function killBy(unit: Unit, direction: number) {
  return (s: Session) => kill(s, s.point, reach(s, unit, direction * s.count));
}

/** Deletes characters. With an argument they are killed, so that they can be yanked. */
function deleteChars(s: Session, direction: number, orRegion: boolean): void {
  const count = direction * s.count;
  if (orRegion && s.isRectangle) return new shape.Rectangle(s).delete();
  if (orRegion && s.count === 1 && s.hasRegion) return s.replace(s.region.from, s.region.to, "");
  const { at, short } = travel(s.document, CHAR, s.point, count);
  if (short > 0) throw edgeFailure(count);
  if (s.argument) return kill(s, s.point, at);
  const { from, to } = between(s.point, at);
  s.replace(from, to, "");
}

function restOfLine({ document, point, argument }: Session): Position {
  if (argument) return lineStart(document, point, argument.count);
  if (document.isEnd(point)) throw edgeFailure(1);
  const end = document.lineEnd(point.line);
  const isBlank = compare(skipForward(document, point, /[ \t]/), end) === 0;
  return isBlank ? lineStart(document, point, 1) : end;
}

/** Puts text from the ring in place of a range, and the mark at one end of it. */
function place(s: Session, text: Text, from: Position, to: Position, pointFirst: boolean): void {
  s.replace(from, to, text);
  s.mark = pointFirst ? s.point : from;
  if (pointFirst) s.point = from;
  s.kind = "yank";
}

export const KILL: CommandTable = {
  "delete-char": {
    doc: "Delete the next character.",
    keys: ["<C-d>"],
    gathers: true,
    run: (s) => deleteChars(s, 1, false),
  },
  "delete-forward-char": {
    doc: "Delete the next character, or the region if it is shown.",
    keys: ["<Del>"],
    gathers: true,
    run: (s) => deleteChars(s, 1, true),
  },
  "delete-backward-char": {
    doc: "Delete the previous character, or the region if it is shown.",
    keys: ["<BS>"],
    gathers: true,
    run: (s) => deleteChars(s, -1, true),
  },
  "kill-word": {
    doc: "Kill to the end of a word.",
    keys: ["<M-d>", "<C-Del>"],
    run: killBy(WORD, 1),
  },
  "backward-kill-word": {
    doc: "Kill to the start of a word.",
    keys: ["<M-BS>", "<C-BS>"],
    run: killBy(WORD, -1),
  },
  "kill-sentence": {
    doc: "Kill to the end of a sentence.",
    keys: ["<M-k>"],
    run: killBy(SENTENCE, 1),
  },
  "backward-kill-sentence": {
    doc: "Kill to the start of a sentence.",
    keys: ["<C-x><BS>"],
    run: killBy(SENTENCE, -1),
  },
  "kill-line": {
    doc: "Kill the rest of the line, or its break if nothing else is left; or that many lines.",
    keys: ["<C-k>"],
    run: (s) => kill(s, s.point, restOfLine(s)),
  },
  "kill-whole-line": {
    doc: "Kill this line with its break.",
    keys: ["<C-S-BS>"],
    run: (s) => kill(s, pos(s.point.line), lineStart(s.document, s.point, s.count)),
  },
  "kill-region": {
    doc: "Kill the text between the mark and point.",
    keys: ["<C-w>"],
    run: (s) => s.isRectangle ? saveRectangle(s, true) : kill(s, s.requiredMark, s.point),
  },
  "kill-ring-save": {
    doc: "Copy the region to the kill ring.",
    keys: ["<M-w>"],
    run(s) {
      if (s.isRectangle) saveRectangle(s, false);
      else save(s, s.requiredMark, s.point);
      s.active = false;
    },
  },
  "append-next-kill": {
    doc: "Have the next command, if it kills, add to the latest kill.",
    keys: ["<C-M-w>"],
    kind: "kill",
    run: (s) => s.e.message("A kill that follows now is added to the last one"),
  },
  "zap-to-char": {
    doc: "Kill up to and including the next of some character.",
    keys: ["<M-z>"],
    *run(s) {
      const key = yield* readKey(s.e, "Kill through: ");
      const char = key === "<CR>" ? "\n" : key === "<C-g>" ? quit() : charOfKey(key) ?? quit();
      const pattern = compile(s.e, char, { ignoreCase: true });
      let at = s.point;
      for (let left = Math.abs(s.count); left > 0; left--) {
        const match = find(s.document, pattern, at, s.count < 0);
        if (!match) throw new Failure(`Not found: ${key}`);
        at = s.count < 0 ? match.from : match.to;
      }
      kill(s, s.point, at);
    },
  },
  "yank": {
    doc: "Insert the latest kill, and leave the mark at its start.",
    keys: ["<C-y>"],
    run(s) {
      const { kind = "universal", count = 1 } = s.argument ?? {};
      s.pushMark();
      const text = s.kills.rotate(kind === "universal" ? 0 : count - 1);
      if (rectangles.has(text)) return shape.insertRectangle(s, text.toString().split("\n"));
      place(s, text, s.point, s.point, s.argument?.kind === "universal");
    },
  },
  "yank-pop": {
    doc: "Replace what was just yanked with the kill before it.",
    keys: ["<M-y>"],
    run(s) {
      if (s.previous !== "yank") throw new Failure("M-y works only straight after C-y or M-y");
      const { from, to } = s.region;
      place(s, s.kills.rotate(s.count), from, to, compare(s.point, s.requiredMark) < 0);
    },
  },
};
