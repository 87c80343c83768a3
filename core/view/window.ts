import type { Buffer } from "../buffer.ts";
import type { DecorationStore, LineRange } from "../decorations.ts";
import type { Follow, Mark } from "../mark.ts";
import { LocalOptions, type OptionStore, type OptionValue } from "../option-store.ts";
import { checkPosition, compare, pos, type Position } from "../position.ts";
import { charStart, columnOf, nextChar } from "./columns.ts";
import { type Cursor, merged, ParkedCursors, placed, type Selection } from "./cursors.ts";
import type { Area } from "./grid.ts";
import { type Additions, Layout } from "./layout.ts";
import { type Hidden, insertedWidth, type Row } from "./row.ts";
import { type CursorHeight, leftShowing, topAtHeight, topShowing } from "./scroll.ts";
import { type StyledText, widthOf } from "./styled.ts";

export interface WindowContext {
  readonly options: OptionStore;
  readonly buffers: { get(id: number): Buffer | undefined };
  readonly decorations: DecorationStore;
  readonly screen: {
    arrange(): void;
    hides(buffer: Buffer): boolean;
    hidden(window: Window, line: number): Hidden | undefined;
    above(window: Window, line: number): readonly StyledText[] | undefined;
  };
  /** The current window. */
  readonly window: Window;
  focused(previous: Buffer): void;
  optionChanged(event: { name: string; value: OptionValue; window: Window }): void;
  invalidate(): void;
}

const NOWHERE: Area = { top: 0, left: 0, width: 0, height: 0 };

/** A view of a buffer, with a cursor of its own. */
export class Window {
  /** Its own options. */
  readonly options: LocalOptions;
  /**
   * The screen column that moving up and down aims for; `Infinity` is the end of each line.
   * Moving the cursor clears it, so set it afterwards.
   */
  goal: number | undefined;
  /** The columns scrolled off to the left, without `wrap`. */
  left = 0;
  /** @internal */
  placement = { area: NOWHERE, text: NOWHERE };
  /** @internal As of the last time that the cursor was revealed, unless `top` was set since. */
  cursorHeight: CursorHeight | undefined;

  readonly #context: WindowContext;
  #buffer: Buffer;
  #alternate: Buffer | undefined;
  /** The alternate before that, which returns after a look at a scratch buffer. */
  #earlier: Buffer | undefined;
  #cursor: Mark;
  #checkedVersion = -1;
  #top: Mark;
  #layout: Layout | undefined;
  #followedVersion = -1;
  #decorationsVersion = -1;
  #id: object = {};
  #others: ParkedCursors | undefined;
  /** How things stood when no two cursors met. */
  #merged: { version: number; cursor: Position; others: Cursor[] } | undefined;
  #anchor: Mark | undefined;
  #selection: Selection | undefined;

  /** @internal */
  constructor(context: WindowContext, buffer: Buffer) {
    this.#context = context;
    this.#buffer = buffer;
    this.#cursor = buffer.mark(pos(0));
    this.#top = buffer.mark(pos(0), this.#followTop);
    this.options = new LocalOptions(
      context.options,
      "window",
      (name, value) => context.optionChanged({ name, value, window: this }),
    );
  }

  /** The buffer that it shows. */
  get buffer(): Buffer {
    return this.#buffer;
  }

  /** The buffer that it showed before, if that is still open. */
  get alternate(): Buffer | undefined {
    return this.#alternate && this.#context.buffers.get(this.#alternate.id);
  }

  set alternate(buffer: Buffer | undefined) {
    this.#alternate = buffer;
  }

  /** The file of the buffer that it showed before, even if that has been closed. */
  get alternatePath(): string | undefined {
    return this.#alternate?.path;
  }

  /** Shows another buffer, with the cursor where it last was in that. */
  show(buffer: Buffer): void {
    const previous = this.#buffer;
    if (buffer === previous) return;
    if (!buffer?.marks) throw new TypeError(`Not a buffer: ${buffer}`);
    this.release();
    if (!previous.scratch) [this.#earlier, this.#alternate] = [this.#alternate, previous];
    else if (buffer === this.#alternate && this.#earlier !== buffer) {
      this.#alternate = this.#earlier;
    }
    this.#buffer = buffer;
    this.#cursor = buffer.mark(buffer.lastCursor.position!);
    this.#top = buffer.mark(pos(0), this.#followTop);
    this.#checkedVersion = -1;
    this.#layout = this.cursorHeight = undefined;
    this.goal = undefined;
    this.left = 0;
    if (this === this.#context.window) this.#context.focused(previous);
    this.#context.invalidate();
  }

  /** The cursor. It follows edits, and always lies on a line, at most just after its end. */
  get cursor(): Position {
    const buffer = this.#buffer, mark = this.#cursor;
    if (this.#checkedVersion !== buffer.version) {
      mark.position = buffer.text.clamp(mark.position!);
      this.#checkedVersion = buffer.version;
    }
    return mark.position!;
  }

  set cursor(at: Position) {
    checkPosition(at);
    this.#cursor.position = this.#buffer.text.clamp(at);
    this.#checkedVersion = this.#buffer.version;
    this.goal = undefined;
    this.#context.invalidate();
  }

  /** What is selected, if anything. The anchor follows edits. */
  get selection(): Selection | undefined {
    if (!this.#selection) return undefined;
    return { ...this.#selection, anchor: this.#buffer.text.clamp(this.#anchor!.position!) };
  }

  set selection(selection: Selection | undefined) {
    const anchor = selection && this.#buffer.mark(selection.anchor);
    this.#anchor?.dispose();
    this.#anchor = anchor;
    this.#selection = selection;
    this.#context.invalidate();
  }

  /** Whether it has more than one cursor. `cursor`, `selection` and `goal` are the main one's. */
  get hasOtherCursors(): boolean {
    return !!this.#others;
  }

  /** The `id` of the current cursor: the main one, or the one that `eachCursor` has reached. */
  get cursorId(): object {
    return this.#id;
  }

  /** Its cursors besides the main one, in order: all, or those that touch some lines. */
  otherCursors(lines?: LineRange): Cursor[] {
    this.#mergeCursors();
    if (!this.#others) return [];
    return lines ? this.#others.list(lines.start, lines.end) : this.#merged!.others.slice();
  }

  /** Replaces its cursors. The first is the main one. They follow edits, and those that meet merge. */
  setCursors([main, ...others]: readonly Cursor[]): void {
    if (!main) throw new RangeError("A window needs at least one cursor");
    for (const { position, selection } of [main, ...others]) {
      checkPosition(position);
      if (selection) checkPosition(selection.anchor);
    }
    this.#park(main, others.map((cursor) => placed(cursor, this.#buffer.text)));
  }

  #park(main: Cursor, others: readonly Cursor[]): void {
    this.#enter(main);
    const current = this.#current(), kept = merged(others, current);
    const [grown] = kept.splice(kept.findIndex(({ id }) => id === current.id), 1);
    if (grown !== current) this.#enter(grown);
    this.#others?.dispose();
    this.#others = kept.length > 0 ? new ParkedCursors(this.#buffer, kept) : undefined;
    this.#merged = { version: this.#buffer.version, cursor: this.cursor, others: kept };
  }

  /** A change or a move from outside `eachCursor` can make cursors meet, too. */
  #mergeCursors(): void {
    const others = this.#others, merged = this.#merged;
    if (!others || merged?.version === this.#buffer.version && merged.cursor === this.cursor) {
      return;
    }
    this.#park(this.#current(), others.list());
  }

  /**
   * Makes each cursor in turn the only one, from the first, and gives its `id`:
   * `for (const id of e.window.eachCursor()) e.cursor = e.buffer.insert(e.cursor, "x")`.
   * When the loop ends, or the window shows another buffer, the main one is current again.
   */
  *eachCursor(): Generator<object, void, void> {
    this.#mergeCursors();
    const buffer = this.#buffer, waiting = this.#others, main = this.#id;
    if (!waiting) return void (yield main);
    const done = new ParkedCursors(buffer);
    waiting.add(this.#current());
    this.#others = undefined;
    try {
      for (let next; buffer === this.#buffer && (next = waiting.shift());) {
        this.#enter(next);
        try {
          yield this.#id;
        } finally {
          const cursor = this.#current(), stays = cursor.id === main || !done.repeats(cursor);
          if (buffer === this.#buffer && stays) done.add(cursor);
        }
      }
    } finally {
      const all = [...done.list(), ...waiting.list()];
      done.dispose();
      waiting.dispose();
      if (buffer === this.#buffer) {
        this.#park(all.splice(all.findIndex(({ id }) => id === main), 1)[0], all);
      }
    }
  }

  #current(): Cursor {
    return { position: this.cursor, selection: this.selection, goal: this.goal, id: this.#id };
  }

  #enter({ position, selection, goal, id = {} }: Cursor): void {
    this.cursor = position;
    this.selection = selection;
    this.goal = goal;
    this.#id = id;
  }

  /** `false` if none of its lines is hidden, so that nobody need ask about each. */
  get hidesLines(): boolean {
    return this.#context.screen.hides(this.#buffer);
  }

  /** The hidden lines that a line is among, such as a closed fold, if it is. */
  hiddenAt(line: number): Hidden | undefined {
    return this.#context.screen.hidden(this, line);
  }

  /** @internal Like `top`, but with a negative `col` if rows above its line are in view. */
  get firstRow(): Position {
    const at = this.#top.position!;
    return at.col < 0 && this.#buffer.text.hasLine(at.line) ? at : this.top;
  }

  /**
   * Where the first row starts. The next frame scrolls again if the cursor is out of view. Set it to
   * a row's `line` and `from` to start with a row that a decoration puts above a line.
   */
  get top(): Position {
    return this.#buffer.text.clamp(this.#top.position!);
  }

  set top(at: Position) {
    checkPosition(pos(at?.line, Math.abs(at?.col)));
    this.#top.position = at;
    this.cursorHeight = undefined;
    this.#context.invalidate();
  }

  /** Where it is on the screen, with its margins. */
  get area(): Area {
    this.#context.screen.arrange();
    return this.placement.area;
  }

  /** Where its text is on the screen. */
  get textArea(): Area {
    this.#context.screen.arrange();
    return this.placement.text;
  }

  /** The rows that it shows from `top`. Call `reveal` first if the cursor may have left them. */
  rows(): Row[] {
    const { height } = this.textArea, layout = this.layout();
    return layout.walk(layout.rowAt(this.firstRow), Math.max(1, height));
  }

  /**
   * The row `count` rows below the one that holds `at`, or above if negative; or the last there is.
   * The rows that decorations put between lines do not count.
   */
  rowAt(at: Position, count = 0): Row {
    this.#context.screen.arrange();
    const layout = this.layout(), step = count < 0 ? "previous" : "next";
    let found = layout.rowAt(this.#buffer.text.clamp(at));
    for (
      let row: Row | undefined = found, left = Math.abs(count);
      left > 0 && (row = layout[step](row));
    ) {
      // There may be very many above one line, so they are passed at once.
      if (row.from < 0) row = { ...row, from: count < 0 ? -Infinity : -1 };
      else found = row, left--;
    }
    return found;
  }

  /** The cell, counted from the text's left edge, at which a position in a row starts. */
  cellIn(row: Row, col: number): number {
    return this.layout().cellOf(row, col);
  }

  /** The position in a row that covers a cell, counted from the text's left edge. */
  positionIn(row: Row, cell: number): Position {
    if (row.from < 0) return this.#buffer.text.clamp(pos(row.line));
    const col = this.layout().colAt(row, cell) - row.from;
    return pos(row.line, row.from + charStart(row.text, col));
  }

  /** Scrolls so that the cursor is in view. Every frame does this by itself. */
  reveal(): void {
    this.#context.screen.arrange();
    this.revealAsPlaced();
  }

  /** Scrolls down by rows, or up if negative, and moves the cursor only to keep it in view. */
  scroll(count: number): void {
    this.#context.screen.arrange();
    const layout = this.layout(), { text } = this.#buffer;
    const passed = layout.walk(layout.rowAt(this.firstRow), count < 0 ? count - 1 : count + 1);
    const top = passed.findLast((row) => text.hasLine(row.line))!;
    this.top = pos(top.line, top.from);
    const rows = this.rows(), { cursor } = this;
    const margin = Math.min(this.options.get("scrolloff"), (rows.length - 1) >> 1);
    const atEnd = !this.layout().next(rows.at(-1)!), atStart = !this.layout().previous(top);
    const first = rows[atStart ? 0 : margin];
    const lastWhole = rows.findLastIndex((row, i) => row.last && i < rows.length - margin);
    const last = atEnd ? rows.at(-1)! : rows[lastWhole] ?? rows[rows.length - 1 - margin];
    const here = this.rowAt(cursor),
      order = (row: Row) => compare(pos(here.line, here.from), pos(row.line, row.from));
    const target = order(first) < 0 ? first : order(last) > 0 ? last : undefined;
    if (target) this.cursor = this.positionIn(target, this.cellIn(here, cursor.col));
  }

  /** @internal */
  layout(): Layout {
    const { options, buffer, left } = this, width = Math.max(1, this.placement.text.width);
    const tabstop = buffer.options.get("tabstop");
    const wrap = options.get("wrap"), linebreak = options.get("linebreak");
    const breakindent = options.get("breakindent"), { version } = this.#context.decorations;
    const old = this.#layout?.geometry;
    // A reload can replace the text with no change to follow.
    const isCurrent = old && this.#followedVersion === buffer.version && old.width === width &&
      old.tabstop === tabstop && old.wrap === wrap && old.linebreak === linebreak &&
      old.breakindent === breakindent && old.left === left && this.#decorationsVersion === version;
    if (!isCurrent) {
      this.#layout = new Layout({ width, tabstop, wrap, linebreak, breakindent, left }, {
        additions: (line) => this.#additions(line),
        hidden: (line) => this.hiddenAt(line),
        aligning: (line) => this.#context.screen.above(this, line),
      });
    }
    this.#decorationsVersion = version;
    this.#followedVersion = buffer.version;
    this.#layout!.update(buffer.text, this.cursor);
    return this.#layout!;
  }

  #additions(line: number): Additions | undefined {
    const { decorations } = this.#context, buffer = this.#buffer;
    if (!decorations.has(buffer, "rows")) return undefined;
    const starting = decorations.list(buffer, "rows", line, line + 1).filter(({ from }) =>
      from.line === line
    );
    const inserts = starting.flatMap(({ from: { col }, inline: text }) =>
      text ? { col, text, width: widthOf(text) } : []
    );
    return {
      inserts: inserts.length > 0 ? inserts.sort((a, b) => a.col - b.col) : undefined,
      above: starting.flatMap(({ above = [] }) => above),
    };
  }

  /** @internal Returns the layout that holds afterwards. */
  revealAsPlaced(): Layout {
    const { width } = this.placement.text, { cursor, buffer } = this;
    const height = Math.max(1, this.placement.text.height);
    if (this.options.get("wrap")) this.left = 0;
    else {
      const line = buffer.text.lineSlice(cursor.line, 0, cursor.col + 64);
      const tabstop = buffer.options.get("tabstop"), from = columnOf(line, cursor.col, tabstop);
      const to = Math.max(from + 1, columnOf(line, nextChar(line, cursor.col), tabstop));
      const inserted = insertedWidth(this.#additions(cursor.line)?.inserts, cursor.col);
      this.left = leftShowing(
        this.left,
        Math.max(1, width - inserted),
        from,
        to,
        this.options.get("sidescrolloff"),
      );
    }
    const layout = this.layout(), margin = this.options.get("scrolloff");
    let { firstRow: top, cursorHeight = { height } } = this;
    if (cursorHeight.height !== height) {
      ({ top, cursorHeight } = topAtHeight(layout, top, cursor, cursorHeight, height));
    }
    this.cursorHeight = cursorHeight;
    this.#top.position = topShowing(layout, top, cursor, height, margin);
    return layout;
  }

  readonly #followTop: Follow = (at, change) => {
    this.#layout?.forget(change);
    this.#followedVersion++;
    return followTop(at, change);
  };

  /** @internal Lets go of the buffer. */
  release(): void {
    this.#buffer.lastCursor.position = this.#cursor.position;
    this.selection = undefined;
    this.#others?.dispose();
    this.#others = undefined;
    this.#cursor.dispose();
    this.#top.dispose();
  }
}

/** Lines inserted at the top row come into view, rather than pushing the view down. */
const followTop: Follow = (at, { from, to, end }) => {
  if (at.line <= from.line) return at;
  return at.line < to.line
    ? pos(Math.min(at.line, end.line))
    : pos(at.line + end.line - to.line, at.col);
};
