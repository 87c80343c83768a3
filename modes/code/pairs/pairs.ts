// What typing, Backspace, Enter and Esc do besides, while `autopairs` is on.
import {
  type Buffer,
  type Call,
  charOfKey,
  compare,
  type Editor,
  mapPosition,
  type Mark,
  type Next,
  pos,
  type Position,
  type Task,
} from "../../../core/mod.ts";
import type {} from "../../keys/vi/mod.ts";
import { before, charAt, indentOf, indentStyle, indentWidth, setIndent } from "../../text/mod.ts";
import defer * as structure from "../structure/mod.ts";

const CLOSERS = new Map(["()", "[]", "{}", '""', "''", "``"].map(([open, close]) => [open, close]));
/** Languages in which a single quote mostly stands alone. */
const LONE_QUOTES = /^(rust|lisp|scheme|clojure|racket|haskell|ocaml|vhdl|verilog)$/;

const right = ({ line, col }: Position) => pos(line, col + 1);

interface Closer {
  readonly buffer: Buffer;
  readonly mark: Mark;
  readonly char: string;
}

export class Pairs {
  readonly #closers = new WeakMap<object, Closer[]>();

  constructor(private readonly e: Editor) {}

  /** The closers that were put in at this cursor and not yet typed over, the nearest last. */
  get #pending(): Closer[] {
    const { cursorId } = this.e.window;
    if (!this.#closers.has(cursorId)) this.#closers.set(cursorId, []);
    return this.#closers.get(cursorId)!;
  }

  readonly type = (call: Call, next: Next): unknown => {
    const char = call.keys.length === 1 ? charOfKey(call.keys[0]) ?? "" : "";
    if (this.#takeCloser(char)) return next();
    return this.#wantsPartner(char) ? this.#open(char, next) : next();
  };

  readonly erase = (_: Call, next: Next): unknown => {
    const { buffer, cursor } = this.e, closer = CLOSERS.get(this.#before(1));
    const isEmptyPair = closer === charAt(buffer.text, cursor) && !this.e.window.selection;
    return isEmptyPair ? this.#eraseBoth(next) : next();
  };

  readonly newLine = (_: Call, next: Next): unknown => {
    const { buffer, cursor } = this.e, opener = this.#before(1);
    const isInside = /[([{]/.test(opener) && CLOSERS.get(opener) === charAt(buffer.text, cursor);
    return isInside ? this.#spread(next) : next();
  };

  readonly end = (_: Call, next: Next): unknown =>
    this.#pending.length > 0 ? this.#end(next) : next();

  #before(count: number): string {
    const { buffer, cursor: { line, col } } = this.e;
    return buffer.text.lineSlice(line, Math.max(0, col - count), col);
  }

  #wantsPartner(char: string): boolean {
    const { e } = this,
      { buffer, cursor } = e,
      closer = CLOSERS.get(char),
      before = this.#before(2);
    if (!closer || before.endsWith("\\") || !/^[\s)\]},;:>]?$/.test(charAt(buffer.text, cursor))) {
      return false;
    }
    if (closer !== char) return true;
    const isLone = char === "'" && LONE_QUOTES.test(buffer.options.get("filetype"));
    // One letter before a quote may be a prefix, as in f"" and b''.
    const followsWord = /[\p{L}\p{N}]$/u.test(before) && !/^\W?[bfru]$/.test(before);
    return !isLone && !followsWord && !before.endsWith(char) && !this.#isInString();
  }

  /** Whether the characters on both sides of the cursor are a string's, so that a quote ends that. */
  #isInString(): boolean {
    const { e } = this, { buffer, cursor } = e;
    if (cursor.col === 0) return structure.literalAt(e, buffer, cursor) === "string";
    return structure.literalAt(e, buffer, pos(cursor.line, cursor.col - 1)) === "string" &&
      !CLOSERS.has(this.#before(1));
  }

  *#open(char: string, next: Next): Task {
    const { e } = this, { buffer } = e, closer = CLOSERS.get(char)!;
    yield* next.task();
    // An abbreviation may have come first, after which the character comes again.
    if (this.#before(1) !== char) return;
    const { cursor } = e;
    buffer.insert(cursor, closer);
    e.cursor = cursor;
    const mark = buffer.mark(cursor, (at, change) => mapPosition(at, change, "after"));
    this.#pending.push({ buffer, mark, char: closer });
  }

  /** Where the nearest closer is that was put in, if only blanks lie before it. */
  #nextCloser(from = this.e.cursor): Position | undefined {
    const { buffer } = this.e;
    for (let last; (last = this.#pending.at(-1)); this.#drop()) {
      const at = last.mark.position;
      const isThere = last.buffer === buffer && at && charAt(buffer.text, at) === last.char;
      if (!isThere || compare(from, at) > 0) continue;
      return at.line <= from.line + 1 && buffer.text.read(from, at).trim() === "" ? at : undefined;
    }
  }

  #drop(): void {
    this.#pending.pop()?.mark.dispose();
  }

  /** Removes the closer that is about to be typed, so that `.` and undo see plain typing. */
  #takeCloser(char: string): boolean {
    const at = /[)\]}"'`]/.test(char) ? this.#nextCloser() : undefined;
    if (!at || this.#pending.at(-1)!.char !== char || this.#before(1) === "\\") return false;
    const { e } = this, { buffer, cursor } = e;
    // One on the next line is taken only from an empty line, which it then moves up to.
    const isOnEmptyLine = buffer.line(cursor.line).trim() === "";
    if (compare(at, cursor) !== 0 && at.line === cursor.line && /["'`]/.test(char)) return false;
    const gap = at.line > cursor.line && !isOnEmptyLine ? buffer.text.read(cursor, at) : "";
    buffer.delete(cursor, right(at));
    this.#drop();
    if (gap) this.#insert(gap);
    return true;
  }

  #insert(text: string): void {
    const { e } = this;
    if (e.mode === "insert") e.vi.insert(text);
    else e.cursor = e.buffer.insert(e.cursor, text);
  }

  *#eraseBoth(next: Next): Task {
    const { e } = this, { col } = e.cursor;
    yield* next.task();
    if (e.cursor.col === col - 1) e.buffer.delete(e.cursor, right(e.cursor));
  }

  /** Enter between two brackets leaves the closing one a line further down. */
  *#spread(next: Next): Task {
    const { e } = this, { buffer, cursor } = e, style = indentStyle(e);
    const indent = indentOf(buffer.text, cursor.line);
    buffer.insert(cursor, `\n${indent}`);
    e.cursor = cursor;
    yield* next.task();
    const { line } = e.cursor, width = indentWidth(indent, style.tabstop);
    const event = e.emit("indent", { buffer, line: line + 1, reason: "open", width });
    setIndent(buffer, line + 1, event.width, style);
  }

  /** The closers after the cursor become part of the insertion, so that `.` repeats them too. */
  *#end(next: Next): Task {
    const { e } = this, { buffer, cursor } = e;
    let end = cursor;
    for (let at; (at = this.#nextCloser(end)); this.#drop()) end = right(at);
    while (this.#pending.length > 0) this.#drop();
    const tail = buffer.text.read(cursor, end), isBare = buffer.line(cursor.line).trim() === "";
    buffer.delete(cursor, end);
    if (tail) e.vi.insert(tail);
    const { version } = buffer;
    yield* next.task();
    if (!tail || buffer.version !== version || e.mode !== "normal") return;
    if (isBare) buffer.delete(pos(cursor.line), cursor);
    e.cursor = e.options.get("escapeback") ? before(buffer.text, cursor) : cursor;
  }
}
