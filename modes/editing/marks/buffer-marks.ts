import {
  type Buffer,
  type Cause,
  type Change,
  type Dispose,
  type Follow,
  pos,
  type Position,
  type Step,
  type Window,
} from "../../../core/mod.ts";
import { outsideChar } from "../../text/mod.ts";
import { ByteMark, inBytes, type Spot } from "./byte-mark.ts";
import { followLine, followOrJoin } from "./follow.ts";
import defer * as ownMarks from "./own-marks.ts";
import { Trail } from "./trail.ts";

/** Changes on one line that are closer than this share an entry in the change list. */
const NEAR = 79;

/** Where `'` was before the latest jump. It goes back there if the jump leads nowhere. */
export const EARLIER_JUMP = "earlier";
/** The two ends of the last selection of lines, whose columns the marks `<` and `>` lose. */
export const LINE_SELECTION_ENDS = ["start", "end"];

const SELECTION = new Set(["<", ">", ...LINE_SELECTION_ENDS]);
const stay: Follow = (at) => at;
const followerOf = (name: string): Follow =>
  name === "[" || name === "]" ? stay : SELECTION.has(name) ? followOrJoin : followLine;
const isJump = (name: string) => name === "'" || name === EARLIER_JUMP;
const isRestoredByUndo = (name: string) => /^[a-z]$/.test(name) || SELECTION.has(name);
/** Typing sets these at every key, so they are not measured. */
const NOT_IN_BYTES = new Set("[].");

const GLOBAL = new Set("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");
export const isGlobal = (name: string): boolean => GLOBAL.has(name);

/** The marks of one buffer, and its change list. */
export class BufferMarks {
  readonly changes = new Trail();
  readonly #marks = new Map<string, ByteMark>();
  /** Where marks were on the other side of each undo step. */
  readonly #across = new WeakMap<Step, Map<string, Spot>>();
  /** Where marks were before the undo or redo that is going on. */
  #beforeTravel = new Map<string, Spot>();
  #lastStep: Step | undefined;
  #own: ownMarks.OwnMarks | undefined;
  /** While a window's cursors have marks of their own: that window, and which marks they have set. */
  #apart: { readonly window: Window; readonly names: Set<string> } | undefined;

  /** `missed` is a change that came just before. */
  constructor(private readonly buffer: Buffer, missed?: Change) {
    this.set("'", missed ? followLine(pos(0), missed) : pos(0));
  }

  /** A mark that was set in column `Infinity` stays at the end of its line. */
  get(name: string): Position | undefined {
    const own = this.#apart && this.#ownOf(this.#apart.window, name);
    const at = own ? own.at : this.#marks.get(name)?.position, { text } = this.buffer;
    if (at?.col !== Infinity) return own && at ? outsideChar(text, at) : at;
    return pos(at.line, text.hasLine(at.line) ? text.lineLength(at.line) : 0);
  }

  set(name: string, position: Position | undefined): void {
    const apart = this.#apart;
    if (apart && !isGlobal(name)) {
      apart.names.add(name);
      return this.#own!.set(apart.window.cursorId, name, position);
    }
    this.#own?.drop(name);
    this.#place(name, position);
  }

  /** Gives one mark the place of another. */
  copy(from: string, to: string): void {
    if (this.#apart) return this.set(to, this.get(from));
    this.#own?.drop(to);
    this.#markOf(to).spot = this.#markOf(from).spot;
  }

  /** See `Marks.separate`. */
  separate(window: Window): Dispose {
    if (this.#apart) return () => {};
    this.#own ??= new ownMarks.OwnMarks();
    const apart = this.#apart = { window, names: new Set<string>() };
    return () => {
      if (this.#apart !== apart) return;
      this.#apart = undefined;
      for (const name of apart.names) {
        const own = this.#ownOf(window, name);
        if (own) this.#place(name, own.at);
      }
    };
  }

  #ownOf({ cursorId }: Window, name: string) {
    return this.#own!.get(cursorId, name, followerOf(name));
  }

  #place(name: string, at: Position | undefined): void {
    if (!at && !this.#marks.has(name)) return;
    this.#markOf(name).spot = NOT_IN_BYTES.has(name) ? { at } : inBytes(this.buffer, at);
  }

  #markOf(name: string): ByteMark {
    let mark = this.#marks.get(name);
    if (mark) return mark;
    const save = isRestoredByUndo(name) ? (spot: Spot) => this.#save(name, spot) : undefined;
    this.#marks.set(name, mark = new ByteMark(this.buffer, this.#follower(name), save));
    return mark;
  }

  /** Keeps `'[`, `']`, `'.` and the change list up to date. Commands may then refine them. */
  changed(change: Change, cause: Cause): void {
    const { from, end, linewise } = change, step = this.buffer.history.open;
    const isNew = cause !== "edit" || step !== this.#lastStep;
    this.#lastStep = step;
    this.#own?.changed(change);
    this.set("[", from);
    this.set("]", linewise ? pos(Math.max(from.line, end.line - 1)) : end);
    this.noteChange(cause === "edit" ? from : pos(from.line), isNew && cause === "edit");
    if (cause !== "edit") this.#travelled(change, cause);
  }

  noteChange(at: Position, isNew: boolean): void {
    this.set(".", at);
    const { changes } = this, last = changes.at(changes.length - 1)?.position;
    if (!last || isNew && (last.line !== at.line || Math.abs(last.col - at.col) > NEAR)) {
      changes.add(this.buffer, at);
    } else changes.moveLast(at);
  }

  dispose(): void {
    for (const mark of this.#marks.values()) mark.dispose();
    this.changes.drop(() => true);
  }

  /** As in Vim, undo and redo take `'` off the lines that they split or join. */
  #follower(name: string): Follow {
    if (!isJump(name)) return followerOf(name);
    return (at, change) => {
      const { from, to, end, linewise } = change;
      const isRemade = to.line !== end.line && at.line >= from.line &&
        at.line < to.line + Number(!linewise);
      return isRemade && !this.buffer.history.open ? undefined : followLine(at, change);
    };
  }

  #save(name: string, spot: Spot): void {
    const step = this.buffer.history.open;
    if (step && !this.#across.has(step)) this.#across.set(step, new Map());
    const saved = step ? this.#across.get(step)! : this.#beforeTravel;
    if (!saved.has(name)) saved.set(name, spot);
  }

  #travelled(change: Change, cause: Cause): void {
    const { history } = this.buffer;
    const step = cause === "undo" ? history.undone.at(-1) : history.done.at(-1);
    const final = step?.changes.at(cause === "undo" ? 0 : -1);
    if (!step || final?.from !== change.from) return;
    for (const [name, spot] of this.#across.get(step) ?? []) this.#markOf(name).spot = spot;
    this.#across.set(step, this.#beforeTravel);
    this.#beforeTravel = new Map();
  }
}
