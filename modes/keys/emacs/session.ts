// What Emacs's commands share: point and mark, the argument, and which command ran last.
import {
  between,
  type Buffer,
  columnOf,
  compare,
  type Editor,
  Failure,
  isTask,
  type Key,
  pos,
  type Position,
  type Range,
  type Step,
  type Task,
  type Text,
  type Window,
} from "../../../core/mod.ts";
import defer * as abbreviating from "./abbrevs.ts";
import type { Argument } from "./api.ts";
import { Document } from "./document.ts";
import { KillRing } from "./kill-ring.ts";

/** The built-in keys are in a parent mode, so that any binding in "emacs" hides them. */
export const BUILT_IN = "emacs-default";

/** One of Emacs's commands. It is known to the editor as `"emacs."` and its name in a table. */
export interface EmacsCommand {
  readonly doc: string;
  readonly keys?: readonly string[];
  /** Emacs's other names for it. */
  readonly also?: readonly string[];
  /** The mode of its keys, if that is not Emacs's own. */
  readonly mode?: string;
  /** Commands of one kind continue each other, as kills do. The default is the command's name. */
  readonly kind?: string;
  /** It only leads up to another command, so it does not come between two that continue. */
  readonly prefix?: boolean;
  /** A run of it is undone together. */
  readonly gathers?: boolean;
  run(session: Session, keys: readonly Key[]): unknown;
}

export type CommandTable = Record<string, EmacsCommand>;

/** The state that a command left. If that has changed since, someone else's command has run. */
interface Trace {
  readonly window: Window;
  readonly buffer: Buffer;
  readonly version: number;
  readonly cursor: Position;
}

const GATHERED = 21;

export class Session {
  /** The argument of the command that is running. */
  argument: Argument | undefined;
  /** The keys that the last argument was typed with. */
  argumentKeys: readonly Key[] = [];
  /** The last keyboard macro. */
  macro: readonly Key[] | undefined;
  /** The kind of the command before this one. */
  previous: string | undefined;
  /** The kind of this command, which it may change. */
  kind: string | undefined;
  readonly kills: KillRing;
  /** Where point was before the command that began each undo step. */
  readonly origins = new WeakMap<Step, Position>();
  readonly #documents = new Map<Buffer, Document>();
  readonly #shifted = new WeakSet<object>();
  #abbrevs: abbreviating.Abbrevs | undefined;
  #start = pos(0);
  #ended: Trace | undefined;
  #pastLastLine: Trace | undefined;
  #gathered = 0;
  #running = 0;
  /** While a command goes through several cursors: whether it has begun at one. */
  #hasBegun: boolean | undefined;

  constructor(readonly e: Editor) {
    this.kills = new KillRing(e);
    e.addEventListener("close", ({ buffer }) => this.#documents.delete(buffer));
    e.onUnload(() => this.#documents.forEach((document) => document.dispose()));
  }

  get document(): Document {
    const { buffer, checkpoint } = this.e;
    if (!this.#documents.has(buffer)) this.#documents.set(buffer, new Document(buffer, checkpoint));
    return this.#documents.get(buffer)!;
  }

  /** Whether one of Emacs's commands has begun and not ended. */
  get isRunning(): boolean {
    return this.#running > 0;
  }

  /** The argument as a number; 1 if there is none. */
  get count(): number {
    return this.argument?.count ?? 1;
  }

  /** Whether point is after the last line break, where the window's cursor cannot go. */
  get isPastLastLine(): boolean {
    return this.#holds(this.#pastLastLine);
  }

  get point(): Position {
    return this.isPastLastLine ? pos(this.e.cursor.line + 1) : this.e.cursor;
  }

  set point(wanted: Position) {
    const at = this.document.clamp(wanted);
    this.e.cursor = this.#onLine(at);
    this.#pastLastLine = this.e.cursor.line < at.line ? this.#trace() : undefined;
  }

  /** The mark, if it has been set. A selection made in another way, as with the mouse, sets it. */
  get mark(): Position | undefined {
    const { document } = this, anchor = this.e.window.selection?.anchor;
    const own = document.marks[0] && document.clamp(document.marks[0].position!);
    if (!anchor || own && compare(this.#onLine(own), anchor) === 0) return own;
    document.pushMark(anchor);
    return anchor;
  }

  set mark(at: Position) {
    const { document, active } = this;
    if (document.marks.length === 0) document.pushMark(at);
    else document.marks[0].position = at;
    this.active = active;
  }

  /** Whether the region is shown, as the window's selection. One of vi's is not the region. */
  get active(): boolean {
    return this.e.window.selection?.inclusive === false;
  }

  set active(active: boolean) {
    const mark = active ? this.document.marks[0]?.position : undefined;
    const anchor = mark && this.#onLine(mark), kind = this.isRectangle ? "block" : "char";
    if (!active || !this.active) this.isShiftRegion = false;
    this.e.window.selection = anchor && { anchor, kind, inclusive: false };
  }

  /** Whether the region is shown as a rectangle. */
  get isRectangle(): boolean {
    return this.active && this.e.window.selection!.kind === "block";
  }

  /** Whether the region was made by moving with Shift. */
  get isShiftRegion(): boolean {
    return this.#shifted.has(this.e.window.cursorId) && this.active;
  }

  set isShiftRegion(is: boolean) {
    this.#shifted[is ? "add" : "delete"](this.e.window.cursorId);
  }

  /** The abbrevs, whose file is read when they are first needed. */
  get abbrevs(): abbreviating.Abbrevs {
    return this.#abbrevs ??= new abbreviating.Abbrevs(this.e);
  }

  /** Whether the region is shown and is not empty. */
  get hasRegion(): boolean {
    return this.active && compare(this.requiredMark, this.point) !== 0;
  }

  /** The mark, for a command that cannot do without. */
  get requiredMark(): Position {
    const { mark } = this;
    if (!mark) throw new Failure("There is no region: set the mark with C-Space first");
    return mark;
  }

  get region(): Range {
    return between(this.requiredMark, this.point);
  }

  /** Sets the mark, and keeps the old one in the ring. */
  pushMark(at = this.point): void {
    const { active } = this;
    this.document.pushMark(at);
    this.active = active;
  }

  /** Replaces text and leaves point after the new text. Like every edit, it ends the region. */
  replace(from: Position, to: Position, content: string | Text): void {
    this.point = this.document.replace(from, to, content);
    this.active = false;
  }

  insert(content: string | Text): void {
    this.replace(this.point, this.point, content);
  }

  /** Inserts text after point, and leaves the mark at its end. */
  insertAhead(content: string | Text): void {
    const { point } = this;
    this.insert(content);
    this.pushMark();
    this.point = point;
  }

  /** The screen column of a position. */
  column({ line, col } = this.point): number {
    const { text, options } = this.e.buffer;
    return columnOf(text.lineSlice(line, 0, col), col, options.get("tabstop"));
  }

  *withArgument<T>(argument: Argument | undefined, task: Task<T>): Task<T> {
    const outer = this.argument;
    this.argument = argument;
    try {
      return yield* task;
    } finally {
      this.argument = outer;
    }
  }

  /** Runs a command, with the bookkeeping that Emacs does around each. */
  *perform(name: string, command: EmacsCommand, keys: readonly Key[]): Task<unknown> {
    if (!command.prefix) this.#begin(command.kind ?? name, !!command.gathers);
    this.#running++;
    try {
      const result = command.run(this, keys);
      return isTask(result) ? yield* result : result;
    } finally {
      this.#running--;
      if (!command.prefix) this.#end();
    }
  }

  /** Runs a task that performs a command at each cursor, as one command and one undo step. */
  *asOneCommand<T>(task: Task<T>): Task<T> {
    this.previous = this.#holds(this.#ended) ? this.kind : undefined;
    this.#hasBegun = false;
    try {
      return yield* task;
    } finally {
      this.#hasBegun = this.#pastLastLine = undefined;
      this.#ended = this.#trace();
    }
  }

  /** Counts what has been done so far as a command of its own, before a prefix runs the next. */
  note(kind: string): void {
    this.#begin(kind, false);
    this.#end();
  }

  /** Closes the undo step, unless the command that is about to run may add to it. */
  commitUnless(kind: string | undefined): void {
    const continues = kind === this.kind && this.#holds(this.#ended);
    if (!continues && this.e.mode === "emacs") this.e.buffer.history.commit();
  }

  #begin(kind: string, gathers: boolean): void {
    const hasBegun = this.#hasBegun;
    if (hasBegun === undefined) this.previous = this.#holds(this.#ended) ? this.kind : undefined;
    else this.#hasBegun = true;
    this.kind = kind;
    this.#start = this.point;
    if (hasBegun) return;
    if (gathers && this.previous === kind && ++this.#gathered < GATHERED) return;
    this.#gathered = 0;
    if (this.e.mode === "emacs") this.e.buffer.history.commit();
  }

  #end(): void {
    const { open } = this.e.buffer.history;
    if (open && !this.origins.has(open)) this.origins.set(open, this.#start);
    if (this.e.mode !== "emacs") this.#pastLastLine = undefined;
    if (this.isPastLastLine) this.#showRowAfterCursor();
    this.#ended = this.#trace();
  }

  #showRowAfterCursor(): void {
    const { window } = this.e;
    window.reveal();
    const { height } = window.textArea;
    if (height > 1 && window.rows().length >= height) window.scroll(1);
  }

  #onLine(at: Position): Position {
    const { text } = this.e.buffer;
    return text.clamp(text.hasLine(at.line) ? at : pos(at.line, Infinity));
  }

  #trace(): Trace {
    const { window, buffer, cursor } = this.e;
    return { window, buffer, version: buffer.version, cursor };
  }

  #holds(trace: Trace | undefined): boolean {
    const { window, buffer, cursor } = this.e;
    return trace?.window === window && trace.buffer === buffer &&
      trace.version === buffer.version && compare(trace.cursor, cursor) === 0;
  }
}
