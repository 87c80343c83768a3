import {
  type Buffer,
  type Cause,
  type Change,
  type Dispose,
  type Follow,
  type Mark,
  pos,
  type Position,
  type Step,
  type Window,
} from "../../../core/mod.ts";
import { atByteColumn, byteColumn, FARTHEST_BYTE } from "../../text/mod.ts";
import { followLine, followOrJoin } from "./follow.ts";
import defer * as ownMarks from "./own-marks.ts";
import { Trail } from "./trail.ts";

/** Changes on one line that are closer than this share an entry in the change list. */
const NEAR = 79;

const stay: Follow = (at) => at;
const FOLLOW: Record<string, Follow> = {
  "[": stay,
  "]": stay,
  "<": followOrJoin,
  ">": followOrJoin,
};
const followerOf = (name: string) => FOLLOW[name] ?? followLine;
/** As in Vim, these keep their column in bytes when their line changes. */
const KEPT_IN_BYTES = /^[a-zA-Z<>']$/;
const RESTORED_BY_UNDO = /^[a-z<>]$/;

const GLOBAL = new Set("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");
export const isGlobal = (name: string): boolean => GLOBAL.has(name);

interface Named {
  readonly mark: Mark;
  readonly keepsByte: boolean;
  /** The column that it was set at, and that in bytes. */
  kept: { col: number; byte: number } | undefined;
}

/** The marks of one buffer, and its change list. */
export class BufferMarks {
  readonly changes = new Trail();
  readonly #marks = new Map<string, Named>();
  /** Where marks were on the other side of each undo step. */
  readonly #across = new WeakMap<Step, Map<string, Position>>();
  /** Where marks were before the undo or redo that is going on. */
  #beforeTravel = new Map<string, Position>();
  #lastStep: Step | undefined;
  #own: ownMarks.OwnMarks | undefined;
  /** While a window's cursors have marks of their own: that window, and which marks they have set. */
  #apart: { readonly window: Window; readonly names: Set<string> } | undefined;

  constructor(private readonly buffer: Buffer) {
    this.set("'", pos(0));
  }

  get(name: string): Position | undefined {
    const own = this.#apart && this.#ownOf(this.#apart.window, name);
    if (own) return own.at;
    const { mark, kept } = this.#marks.get(name) ?? {}, at = mark?.position, { text } = this.buffer;
    return at && kept?.col === at.col && text.hasLine(at.line)
      ? atByteColumn(text, at.line, kept.byte)
      : at;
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

  #place(name: string, position: Position | undefined): void {
    const named = this.#marks.get(name) ?? (position && this.#add(name, position));
    if (!named) return;
    const col = position?.col ?? 0;
    named.kept = named.keepsByte && col > 0 && col <= FARTHEST_BYTE
      ? { col, byte: byteColumn(this.buffer.text, position!) }
      : undefined;
    named.mark.position = position;
  }

  #add(name: string, position: Position): Named {
    const mark = this.buffer.mark(position, this.#follower(name));
    const named = { mark, keepsByte: KEPT_IN_BYTES.test(name), kept: undefined };
    this.#marks.set(name, named);
    return named;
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
    for (const { mark } of this.#marks.values()) mark.dispose();
    this.changes.drop(() => true);
  }

  #follower(name: string): Follow {
    const follow = followerOf(name);
    if (!RESTORED_BY_UNDO.test(name)) return follow;
    return (at, change) => {
      const step = this.buffer.history.open;
      if (step && !this.#across.has(step)) this.#across.set(step, new Map());
      const saved = step ? this.#across.get(step)! : this.#beforeTravel;
      if (!saved.has(name)) saved.set(name, at);
      return follow(at, change);
    };
  }

  #travelled(change: Change, cause: Cause): void {
    const { history } = this.buffer;
    const step = cause === "undo" ? history.undone.at(-1) : history.done.at(-1);
    const final = step?.changes.at(cause === "undo" ? 0 : -1);
    if (!step || final?.from !== change.from) return;
    for (const [name, position] of this.#across.get(step) ?? []) this.#place(name, position);
    this.#across.set(step, this.#beforeTravel);
    this.#beforeTravel = new Map();
  }
}
