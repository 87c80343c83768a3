// Many ranges that follow a text's changes, at a cost of log n for each change.
import { type Change, mapPosition } from "./change.ts";
import { between, compare, pos, type Position, type Range } from "./position.ts";

/** A value at a range. */
export interface Placed<T> extends Range {
  readonly value: T;
}

/** Where a range goes when a change touches its lines; `undefined` drops it. */
export type FollowRange<T> = (placed: Placed<T>, change: Change) => Range | undefined;

/** A treap, ordered by where the ranges start. */
interface Node<T> {
  from: Position;
  to: Position;
  readonly value: T;
  readonly priority: number;
  left: Tree<T>;
  right: Tree<T>;
  /** The last line that any range here or below reaches. */
  last: number;
  readonly isNotable: boolean;
  /** Whether any range here or below is. */
  hasNotable: boolean;
  /** Lines by which all the ranges below have yet to move. */
  shift: number;
}
type Tree<T> = Node<T> | undefined;

function moveRange<T>(node: Node<T>, lines: number): void {
  node.from = pos(node.from.line + lines, node.from.col);
  node.to = pos(node.to.line + lines, node.to.col);
}

function moveAll<T>(tree: Tree<T>, lines: number): void {
  if (!tree || lines === 0) return;
  moveRange(tree, lines);
  tree.last += lines;
  tree.shift += lines;
}

/** Brings a node's children up to date, before they are looked at. */
function descend<T>(node: Node<T>): void {
  moveAll(node.left, node.shift);
  moveAll(node.right, node.shift);
  node.shift = 0;
}

function withChildren<T>(node: Node<T>, left: Tree<T>, right: Tree<T>): Node<T> {
  node.left = left;
  node.right = right;
  node.last = Math.max(node.to.line, left?.last ?? 0, right?.last ?? 0);
  node.hasNotable = node.isNotable || !!left?.hasNotable || !!right?.hasNotable;
  return node;
}

function join<T>(first: Tree<T>, second: Tree<T>): Tree<T> {
  if (!first || !second) return first ?? second;
  descend(first);
  descend(second);
  return first.priority > second.priority
    ? withChildren(first, first.left, join(first.right, second))
    : withChildren(second, join(first, second.left), second.right);
}

/** The ranges that start up to a position, and those that start after it. */
function split<T>(tree: Tree<T>, at: Position): [Tree<T>, Tree<T>] {
  if (!tree) return [undefined, undefined];
  descend(tree);
  const isAfter = compare(tree.from, at) > 0;
  const [before, after] = split(isAfter ? tree.left : tree.right, at);
  return isAfter
    ? [before, withChildren(tree, after, tree.right)]
    : [withChildren(tree, tree.left, before), after];
}

/**
 * Visits, in order, the ranges that touch the lines `first` to `last`, and drops those for which
 * `keep` is false. All that start further down move by `shift` lines.
 */
function visit<T>(
  tree: Tree<T>,
  first: number,
  last: number,
  shift: number,
  keep: (node: Node<T>) => boolean,
): Tree<T> {
  if (!tree || tree.last < first) return tree;
  descend(tree);
  const left = visit(tree.left, first, last, shift, keep);
  if (tree.from.line > last) {
    if (shift !== 0) moveRange(tree, shift);
    moveAll(tree.right, shift);
    return withChildren(tree, left, tree.right);
  }
  const stays = tree.to.line < first || keep(tree);
  const right = visit(tree.right, first, last, shift, keep);
  return stays ? withChildren(tree, left, right) : join(left, right);
}

function lastNotable<T>(tree: Tree<T>, first: number, last: number): Tree<T> {
  if (!tree?.hasNotable || tree.last < first) return undefined;
  descend(tree);
  if (tree.from.line > last) return lastNotable(tree.left, first, last);
  return lastNotable(tree.right, first, last) ??
    (tree.isNotable && tree.to.line >= first ? tree : lastNotable(tree.left, first, last));
}

const placedOf = <T>({ from, to, value }: Node<T>): Placed<T> => ({ from, to, value });

/** Both ends move as a mark does. */
export const followEnds: FollowRange<unknown> = ({ from, to }, change) =>
  between(mapPosition(from, change), mapPosition(to, change));

export class RangeTree<T> {
  #root: Tree<T>;

  constructor(
    private readonly follow: FollowRange<T>,
    private readonly isNotable?: (value: T) => unknown,
  ) {}

  get isEmpty(): boolean {
    return !this.#root;
  }

  add({ from, to }: Range, value: T): void {
    const [before, after] = split(this.#root, from), priority = Math.random();
    const isNotable = !!this.isNotable?.(value);
    const node = {
      from,
      to,
      value,
      priority,
      left: undefined,
      right: undefined,
      last: to.line,
      isNotable,
      hasNotable: isNotable,
      shift: 0,
    };
    this.#root = join(join(before, node), after);
  }

  /** The ranges that touch the lines from `start` up to `end`. */
  list(start = 0, end = Infinity): Placed<T>[] {
    const found: Placed<T>[] = [];
    visit(this.#root, start, end - 1, 0, (node) => found.push(placedOf(node)) > 0);
    return found;
  }

  /** The last of them that is notable, found without a visit to the others. */
  lastNotable(start: number, end: number): T | undefined {
    return lastNotable(this.#root, start, end - 1)?.value;
  }

  /** Drops those of them that `test` picks. */
  remove(start: number, end: number, test: (placed: Placed<T>) => boolean): void {
    this.#root = visit(this.#root, start, end - 1, 0, (node) => !test(node));
  }

  changed(change: Change): void {
    const { from, to, end } = change, moved: Placed<T>[] = [];
    const isInLine = from.line === to.line && from.line === end.line;
    this.#root = visit(this.#root, from.line, to.line, end.line - to.line, (node) => {
      const range = this.follow(node, change);
      if (!range) return false;
      // Starts that change lines can pass one another, so they are sorted in again.
      const stays = isInLine || node.from.line < from.line;
      if (stays) ({ from: node.from, to: node.to } = range);
      else moved.push({ from: range.from, to: range.to, value: node.value });
      return stays;
    });
    for (const placed of moved) this.add(placed, placed.value);
  }
}
