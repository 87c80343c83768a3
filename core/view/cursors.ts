// The cursors that a window has besides its main one.
import type { Buffer } from "../buffer.ts";
import type { Mark } from "../mark.ts";
import { between, compare, pos, type Position } from "../position.ts";
import { followEnds, type Placed, RangeTree } from "../range-tree.ts";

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

type Parked = Cursor & { readonly isBackward: boolean };

function cursorOf({ from, to, value }: Placed<Parked>, { text }: Buffer): Cursor {
  const { selection, goal, id, isBackward } = value;
  const [anchor, position] = (isBackward ? [to, from] : [from, to]).map((at) => text.clamp(at));
  return { position, selection: selection && { ...selection, anchor }, goal, id };
}

const rangeOf = ({ position, selection }: Cursor) =>
  between(position, selection?.anchor ?? position);

/** In order, and with one left of those that meet. `main` is always one that is left. */
export function merged(cursors: readonly Cursor[], main: Cursor): Cursor[] {
  const kept: Cursor[] = [];
  for (
    const cursor of [...cursors, main].sort((a, b) => compare(rangeOf(a).from, rangeOf(b).from))
  ) {
    const last = kept.at(-1), gap = last ? compare(rangeOf(cursor).from, rangeOf(last).to) : 1;
    if (gap > 0 || gap === 0 && last!.selection?.inclusive === false) kept.push(cursor);
    else if (cursor === main) kept[kept.length - 1] = main;
  }
  return kept;
}

/** Cursors that are not current, and follow the changes that are made meanwhile. */
export class ParkedCursors {
  readonly #tree = new RangeTree<Parked>(followEnds);
  readonly #follower: Mark;

  constructor(private readonly buffer: Buffer, cursors: readonly Cursor[] = []) {
    this.#follower = buffer.mark(pos(0), (at, change) => (this.#tree.changed(change), at));
    for (const cursor of cursors) this.add(cursor);
  }

  add(cursor: Cursor): void {
    const { position, selection, id = {} } = cursor;
    const isBackward = !!selection && compare(position, selection.anchor) < 0;
    this.#tree.add(rangeOf(cursor), { ...cursor, id, isBackward });
  }

  /** Takes out the first. */
  shift(): Cursor | undefined {
    const first = this.#tree.shift();
    return first && cursorOf(first, this.buffer);
  }

  list(start?: number, end?: number): Cursor[] {
    return this.#tree.list(start, end).map((placed) => cursorOf(placed, this.buffer));
  }

  dispose(): void {
    this.#follower.dispose();
  }
}
