// A stretch of a buffer as a buffer of its own. Each edit of either is made in the other too, so
// whatever works on the part sees nothing else, while files, journals and undo have the whole.
import {
  advance,
  type Buffer,
  type Change,
  compare,
  type Editor,
  type Mark,
  pos,
  type Position,
  type Range,
  type Step,
  type Text,
} from "../../../core/mod.ts";

const earliest = (...positions: Position[]): Position => positions.sort(compare)[0];

function withoutLastBreak(text: Text): Text {
  return text.endsWithBreak ? text.slice(pos(0), pos(text.end.line - 1, Infinity)) : text;
}

/** Where a position at or after the end of a change goes. */
function shifted({ line, col }: Position, { to, end }: Change): Position {
  return line === to.line
    ? pos(end.line, end.col + col - to.col)
    : pos(line + end.line - to.line, col);
}

/** Like `buffer.replace`, but it also reaches past the last line's break. */
function splice(buffer: Buffer, from: Position, to: Position, content: Text): void {
  const { text } = buffer, endsLine = content.isEmpty || content.endsWithBreak;
  if (text.isEmpty) return buffer.setText(content);
  const isPastEnd = to.col === 0 && !text.hasLine(to.line);
  if (from.col === 0 && to.col === 0 && (endsLine || isPastEnd)) {
    buffer.replaceLines(from.line, to.line, content);
  } else buffer.replace(from, to, isPastEnd ? withoutLastBreak(content) : content);
}

export class Part {
  readonly buffer: Buffer;
  /** Undo or redo has changed the whole outside the part. */
  isOutgrown = false;
  /** It began with the last line break of the whole. */
  readonly #hasLastBreak: boolean;
  #from: Position;
  /** What the whole has from there on: the buffer's text, less a last break that it only pretends. */
  #body: Text;
  #step: Step | undefined;
  #isCopying = false;
  /** Marks hear of a change at once, and so know whose it is. Events can come later. */
  readonly #listeners: Mark[];
  #uncopied: (() => void)[] = [];

  constructor(e: Editor, readonly whole: Buffer, { from, to }: Range) {
    this.#from = from;
    this.#hasLastBreak = !whole.text.hasLine(to.line);
    this.#body = whole.text.slice(from, to);
    this.buffer = e.buffers.create({ name: whole.name, text: this.#body, scratch: true });
    this.#noteEnding();
    this.#listeners = [this.buffer, whole].map((buffer) =>
      buffer.mark(pos(0), (at, change) => (this.#note(buffer, change), at))
    );
  }

  dispose(): void {
    for (const mark of this.#listeners) mark.dispose();
  }

  get range(): Range {
    return { from: this.#from, to: this.inWhole(this.#body.end) };
  }

  inWhole(at: Position): Position {
    return advance(this.#from, at);
  }

  /** The nearest position of the part. */
  inPart(at: Position): Position {
    const { from, to } = this.range, { line, col } = earliest(at, to);
    if (compare(at, from) <= 0) return pos(0);
    return line === from.line ? pos(0, col - from.col) : pos(line - from.line, col);
  }

  holds(at: Position): boolean {
    const { from, to } = this.range, takesEnd = !this.#body.endsWithBreak;
    return compare(from, at) <= 0 && compare(at, to) < Number(takesEnd);
  }

  /** Makes an option of one buffer that of the other, unless it is about where the text ends. */
  copyOption(source: Buffer, name: string): void {
    const target = source === this.whole ? this.buffer : this.whole;
    if (name === "endofline") {
      if (source === this.buffer) this.#copying(() => this.#toWhole(source.text));
    } else if (target.options.get(name) !== source.options.get(name)) {
      this.#copying(() => target.options.set(name, source.options.get(name)));
    }
  }

  /** Makes the changes of each buffer in the other. */
  copyChanges(): void {
    if (this.#uncopied.length === 0) return;
    this.#copying(() => this.#uncopied.splice(0).forEach((copy) => copy()));
  }

  #note(buffer: Buffer, change: Change): void {
    if (this.#isCopying) return;
    const { text, history: { open } } = buffer;
    this.#uncopied.push(() =>
      buffer === this.whole ? this.#toPart(text, change, !open) : this.#toWhole(text, change)
    );
  }

  #toPart(text: Text, change: Change, isUndo: boolean): void {
    const { from, to } = this.range, lacksBreak = this.#hasLastBreak && to.col > 0;
    // What undo brings back at the part's end was most likely deleted from it.
    const isAfter = !lacksBreak && compare(change.from, to) >= Number(isUndo || this.holds(to));
    const isBefore = compare(change.to, from) <= 0 && compare(change.from, from) < 0;
    const isWithin = compare(change.from, from) >= 0 && (lacksBreak || compare(change.to, to) <= 0);
    this.isOutgrown ||= isUndo && !isWithin;
    if (isAfter) return;
    if (isBefore) return void (this.#from = shifted(from, change));
    const start = this.inPart(change.from), end = this.inPart(change.to);
    const leavesEnd = compare(change.to, to) < 0 && !lacksBreak;
    this.#from = earliest(from, change.from);
    const last = lacksBreak ? text.end : leavesEnd ? shifted(to, change) : change.end;
    this.#body = text.slice(this.#from, last);
    if (isWithin && leavesEnd) splice(this.buffer, start, end, change.inserted);
    else this.buffer.setText(this.#body);
    this.#noteEnding();
  }

  /** Without a change, only the last line break has come or gone. */
  #toWhole(text: Text, change?: Change): void {
    const { whole, buffer: { options, history: { open } } } = this, old = this.#body;
    const body = this.#body = options.get("endofline") ? text : withoutLastBreak(text);
    const isExact = change && compare(change.to, old.end) <= 0 &&
      compare(change.end, body.end) <= 0;
    const from = earliest(change?.from ?? old.end, old.end, body.end);
    const to = isExact ? change.to : old.end;
    const inserted = isExact ? change.inserted : body.slice(from, body.end);
    if (inserted.isEmpty && compare(from, to) === 0) return;
    if (open && open !== this.#step) {
      whole.history.commit();
      whole.history.begin(this.inWhole(open.cursor));
    }
    this.#step = open;
    // A buffer cannot lose its last break, so that may still be there after the part has lost it.
    const end = this.inWhole(to),
      takesBreak = this.#hasLastBreak && compare(to, old.end) === 0 &&
        end.col > 0 && !whole.text.hasLine(end.line + 1);
    splice(whole, this.inWhole(from), takesBreak ? pos(end.line + 1) : end, inserted);
  }

  #noteEnding(): void {
    const body = this.#body, { options } = this.buffer;
    const endsLine = body.isEmpty ? this.#from.col === 0 : body.endsWithBreak;
    if (options.get("endofline") !== endsLine) options.set("endofline", endsLine);
  }

  #copying(copy: () => void): void {
    if (this.#isCopying) return;
    this.#isCopying = true;
    try {
      copy();
    } finally {
      this.#isCopying = false;
    }
  }
}
