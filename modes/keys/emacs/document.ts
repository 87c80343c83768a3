// A buffer as Emacs sees it. There the last line break is a character like any other: point can
// go past it, and it can be deleted. A buffer always keeps that break, so this file pretends.
import {
  advance,
  type Buffer,
  type Change,
  compare,
  type Mark,
  pos,
  type Position,
  type Step,
  Text,
} from "../../../core/mod.ts";
import { requireModifiable } from "../../common/mod.ts";
import { wholes } from "../../editing/ex/mod.ts";

/** How the text ends: in a line break, in one that only the file will have, or in none at all. */
type Ending = "break" | "implied" | "none";

const KEPT_MARKS = 16;

/** A mark stays before text that is inserted at it, and goes to the start of what replaces it. */
function follow(at: Position, { from, to, end }: Pick<Change, "from" | "to" | "end">): Position {
  if (compare(at, from) <= 0) return at;
  if (compare(at, to) < 0) return from;
  if (at.line === to.line) return pos(end.line, end.col + at.col - to.col);
  return pos(at.line + end.line - to.line, at.col);
}

function withoutLastBreak(text: Text): Text {
  return text.endsWithBreak ? text.slice(pos(0), pos(text.end.line - 1, Infinity)) : text;
}

export class Document {
  /** The mark, then the earlier marks from the latest to the oldest. */
  readonly marks: Mark[] = [];
  /** The endings on both sides of the steps that changed it, which undo has to bring back. */
  readonly endings = new WeakMap<Step, { before: Ending; after: Ending }>();
  #implied = false;

  /** `checkpoint` lets the user interrupt a long scan. */
  constructor(readonly buffer: Buffer, readonly checkpoint: () => void) {}

  get ending(): Ending {
    if (!this.buffer.options.get("endofline")) return "none";
    return this.#implied ? "implied" : "break";
  }

  set ending(ending: Ending) {
    const { options } = this.buffer, inFile = ending !== "none";
    this.#implied = ending === "implied";
    if (options.get("endofline") !== inFile) options.set("endofline", inFile);
  }

  hasLine(line: number): boolean {
    const { text } = this.buffer;
    if (text.hasLine(line)) return true;
    if (text.isEmpty || !text.hasLine(line - 1)) return false;
    return this.ending === "break" || text.lineLength(line - 1) === 0;
  }

  line(line: number): string {
    return this.buffer.text.line(line);
  }

  lineEnd(line: number): Position {
    return pos(line, this.buffer.text.lineLength(line));
  }

  /** On a huge file this reads all of it; `isEnd` does not. */
  get end(): Position {
    const count = this.buffer.lineCount;
    return this.hasLine(count) ? pos(count) : this.lineEnd(count - 1);
  }

  isEnd(at: Position): boolean {
    return !this.hasLine(at.line + 1) && at.col >= this.lineEnd(at.line).col;
  }

  clamp(at: Position): Position {
    if (at.line < 0) return pos(0);
    if (!this.hasLine(at.line)) return this.end;
    return pos(at.line, Math.min(at.col, this.lineEnd(at.line).col));
  }

  slice(from: Position, to: Position): Text {
    return this.buffer.text.slice(from, to);
  }

  /** Replaces the text between two positions, and returns where the new text ends. */
  replace(from: Position, to: Position, content: string | Text): Position {
    const inserted = Text.of(content), end = advance(from, inserted.end);
    if (inserted.isEmpty && compare(from, to) === 0) return from;
    if (!this.isEnd(to)) return this.buffer.replace(from, to, inserted);
    const marks = this.marks.map((mark) => follow(mark.position!, { from, to, end }));
    this.#replaceRest(from, inserted);
    this.marks.forEach((mark, index) => mark.position = marks[index]);
    // What follows a narrowed part goes on straight after it.
    const isOpenEnded = this.ending === "none" || wholes.has(this.buffer);
    this.#changeEnding(end.col === 0 ? "break" : isOpenEnded ? "none" : "implied");
    return end;
  }

  /** A position that moves with the text as the mark does. */
  marker(at: Position): Mark {
    return this.buffer.mark(at, follow);
  }

  pushMark(at: Position): void {
    this.marks.unshift(this.marker(at));
    this.marks.splice(KEPT_MARKS + 1).forEach((mark) => mark.dispose());
  }

  dispose(): void {
    for (const mark of this.marks) mark.dispose();
  }

  #replaceRest(from: Position, inserted: Text): void {
    const { buffer } = this;
    const wholeLines = !buffer.text.hasLine(from.line) || inserted.isEmpty && from.col === 0;
    if (wholeLines) return buffer.replaceLines(from.line, Infinity, inserted);
    if (buffer.text.isEmpty) return buffer.setText(inserted);
    buffer.replace(from, pos(buffer.lineCount - 1, Infinity), withoutLastBreak(inserted));
  }

  #changeEnding(after: Ending): void {
    const { history } = this.buffer;
    if (after === this.ending) return;
    requireModifiable(this.buffer);
    history.begin();
    const before = this.endings.get(history.open!)?.before ?? this.ending;
    this.endings.set(history.open!, { before, after });
    this.ending = after;
  }
}
