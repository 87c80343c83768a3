// The cursors that a window has besides its main one.
import type { Buffer } from "../buffer.ts";
import type { Mark } from "../mark.ts";
import { between, compare, pos, type Position } from "../position.ts";
import { RangeList } from "../range-list.ts";
import type { Placed } from "../range-tree.ts";
import type { Text } from "../text/text.ts";

/** The text between an anchor and the cursor. */
export interface Selection {
  /** The end that is not the cursor. */
  readonly anchor: Position;
  /** Characters, whole lines, or a rectangle of screen columns. */
  readonly kind: "char" | "line" | "block";
  /** Whether the character at the later end belongs to it, as in vi. */
  readonly inclusive: boolean;
  /** The anchor's screen column, if ends may lie in a tab or past a line. `goal` is the cursor's. */
  readonly anchorColumn?: number;
}

/** One of a window's cursors. */
export interface Cursor {
  /** Where it is. */
  readonly position: Position;
  /** What it has selected. */
  readonly selection?: Selection;
  /** See `Window.goal`. */
  readonly goal?: number;
  /** The same object for as long as the cursor lasts: a key for what you keep about it. */
  readonly id?: object;
}

function cursorOf({ from, to, value }: Placed<Cursor>, text: Text | undefined): Cursor {
  const { position, selection, goal, id } = value;
  if (!selection) return { position: text?.clamp(from) ?? from, selection, goal, id };
  const [anchor, end] = compare(position, selection.anchor) < 0 ? [to, from] : [from, to];
  const moved = { ...selection, anchor: text?.clamp(anchor) ?? anchor };
  return { position: text?.clamp(end) ?? end, selection: moved, goal, id };
}

/** On the text, and with an `id`. */
export function placed(cursor: Cursor, text: Text): Cursor {
  const value = cursor.id ? cursor : { ...cursor, id: {} };
  return cursorOf({ from: startOf(cursor), to: endOf(cursor), value }, text);
}

const startOf = ({ position, selection }: Cursor) =>
  selection ? between(position, selection.anchor).from : position;
const endOf = ({ position, selection }: Cursor) =>
  selection ? between(position, selection.anchor).to : position;

/** In order, and with one left of those that meet. `main`, by its `id`, is always one that is left. */
export function merged(cursors: readonly Cursor[], main: Cursor): Cursor[] {
  const kept: Cursor[] = [];
  for (const cursor of [...cursors, main].sort((a, b) => compare(startOf(a), startOf(b)))) {
    const last = kept.at(-1), gap = last ? compare(startOf(cursor), endOf(last)) : 1;
    if (gap > 0 || gap === 0 && last!.selection?.inclusive === false) kept.push(cursor);
    else if (cursor.id === main.id) kept[kept.length - 1] = united(main, last!);
    else kept[kept.length - 1] = united(last!, cursor);
  }
  return kept;
}

/** A cursor whose selection also covers that of another. */
function united(cursor: Cursor, other: Cursor): Cursor {
  const { position, selection } = cursor;
  if (!selection) return cursor;
  const { from } = between(startOf(cursor), startOf(other));
  const { to } = between(endOf(cursor), endOf(other));
  const [anchor, end] = compare(position, selection.anchor) < 0 ? [to, from] : [from, to];
  return { ...cursor, position: end, selection: { ...selection, anchor } };
}

/** Cursors that are not current, and follow the changes that are made meanwhile. */
export class ParkedCursors {
  readonly #ranges = new RangeList<Cursor>();
  readonly #follower: Mark;
  /** The buffer's version, for as long as no change can have left a cursor off the text. */
  #safeVersion: number;

  /** The cursors must be `placed`. */
  constructor(private readonly buffer: Buffer, cursors: readonly Cursor[] = []) {
    this.#safeVersion = buffer.version;
    this.#follower = buffer.mark(pos(0), (at, change) => {
      this.#ranges.changed(change);
      if (!change.linewise && change.from.line === change.to.line) this.#safeVersion++;
      return at;
    });
    for (const cursor of cursors) this.add(cursor);
  }

  add(cursor: Cursor): void {
    this.#ranges.add(startOf(cursor), endOf(cursor), cursor);
  }

  /** Whether the cursor that was added last is where this one is, with neither selecting. */
  repeats({ position, selection }: Cursor): boolean {
    const { last } = this.#ranges;
    return !!last && !selection && !last.value.selection && compare(last.from, position) === 0;
  }

  /** Takes out the first. */
  shift(): Cursor | undefined {
    const first = this.#ranges.shift();
    return first && cursorOf(first, this.#bounds);
  }

  list(start?: number, end?: number): Cursor[] {
    const bounds = this.#bounds;
    return this.#ranges.list(start, end).map((range) => cursorOf(range, bounds));
  }

  get #bounds(): Text | undefined {
    return this.#safeVersion === this.buffer.version ? undefined : this.buffer.text;
  }

  dispose(): void {
    this.#follower.dispose();
  }
}
