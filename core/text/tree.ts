// An immutable height-balanced tree of leaves. Line counts and lengths are filled in only when a
// search has passed over them, so the top of a huge file can be edited without reading the rest.
import type { Leaf } from "./leaf.ts";

export type Node = Leaf | Branch;
export type Tree = Node | undefined;

export class Branch {
  readonly height: number;
  readonly count: number;
  readonly size: number;
  knownBreaks = -1;
  knownLength = -1;

  constructor(readonly left: Node, readonly right: Node) {
    this.height = Math.max(left.height, right.height) + 1;
    this.count = left.count + right.count;
    this.size = left.size + right.size;
    this.learn();
  }

  get breaks(): number {
    if (this.knownBreaks < 0) this.knownBreaks = this.left.breaks + this.right.breaks;
    return this.knownBreaks;
  }

  /** Takes over what both children know by now. */
  learn(): void {
    const { left, right } = this;
    if (left.knownBreaks >= 0 && right.knownBreaks >= 0) {
      this.knownBreaks = left.knownBreaks + right.knownBreaks;
    }
    if (left.knownLength >= 0 && right.knownLength >= 0) {
      this.knownLength = left.knownLength + right.knownLength;
    }
  }
}

export function build(leaves: readonly Leaf[], from = 0, to = leaves.length): Tree {
  if (to - from <= 1) return leaves[from];
  const middle = (from + to) >>> 1;
  return new Branch(build(leaves, from, middle)!, build(leaves, middle, to)!);
}

export function concat(a: Tree, b: Tree): Tree {
  return a && b ? join(a, b) : a ?? b;
}

function join(a: Node, b: Node): Node {
  if (a.height > b.height + 1) return balance((a as Branch).left, join((a as Branch).right, b));
  if (b.height > a.height + 1) return balance(join(a, (b as Branch).left), (b as Branch).right);
  return new Branch(a, b);
}

/** A branch over two trees whose heights differ by two at most. */
function balance(a: Node, b: Node): Node {
  if (a.height > b.height + 1) {
    const { left, right } = a as Branch;
    if (left.height >= right.height) return new Branch(left, new Branch(right, b));
    const inner = right as Branch;
    return new Branch(new Branch(left, inner.left), new Branch(inner.right, b));
  }
  if (b.height > a.height + 1) {
    const { left, right } = b as Branch;
    if (right.height >= left.height) return new Branch(new Branch(a, left), right);
    const inner = left as Branch;
    return new Branch(new Branch(a, inner.left), new Branch(inner.right, right));
  }
  return new Branch(a, b);
}

/** The leaves numbered `from` up to `to`. */
export function take(node: Node, from: number, to: number): Tree {
  if (to <= 0 || from >= node.count || from >= to) return undefined;
  if (from <= 0 && to >= node.count) return node;
  const { left, right } = node as Branch;
  return concat(take(left, from, to), take(right, from - left.count, to - left.count));
}

/** The tree with the leaves `from` up to `to`, at least one, replaced by `middle`. */
export function splice(node: Node, from: number, to: number, middle: Tree): Tree {
  if (from <= 0 && to >= node.count) return middle;
  const { left, right } = node as Branch;
  const { count } = left;
  if (to <= count) return concat(splice(left, from, to, middle), right);
  if (from >= count) return concat(left, splice(right, from - count, to - count, middle));
  return concat(splice(left, from, count, middle), take(right, to - count, right.count));
}

export function leafAt(node: Node, index: number): Leaf {
  while (node instanceof Branch) {
    if (index < node.left.count) node = node.left;
    else {
      index -= node.left.count;
      node = node.right;
    }
  }
  return node;
}

/** The leaves in order, each in constant time. */
export function* leavesOf(root: Tree): Generator<Leaf> {
  const rest = root ? [root] : [];
  for (let node; (node = rest.pop());) {
    for (; node instanceof Branch; node = node.left) rest.push(node.right);
    yield node;
  }
}

/** A place in a tree. */
export interface Spot {
  leaf: Leaf;
  index: number;
  offset: number;
}

/** `line` and `col` are the distance still to go, and in the end what the text was too short for. */
interface Search extends Spot {
  line: number;
  col: number;
}

/**
 * Finds a line and column, stopping at the end of the line or of the text. Unless it stops at the
 * end of the text, the spot lies before a character of its leaf.
 */
export function locate(root: Node, line: number, col: number): Search {
  const spot: Search = { leaf: undefined!, index: 0, offset: 0, line, col };
  if (!seek(root, spot)) {
    spot.leaf = leafAt(root, --spot.index);
    spot.offset = spot.leaf.length;
  }
  return spot;
}

function seek(node: Node, spot: Search): boolean {
  if (skip(node, spot)) return false;
  if (!(node instanceof Branch)) return seekInLeaf(node, spot);
  if (seek(node.left, spot) || seek(node.right, spot)) return true;
  node.learn();
  return false;
}

/** Steps over a node if what is already known shows that the spot lies beyond it. */
function skip(node: Node, spot: Search): boolean {
  const { knownBreaks, knownLength } = node;
  if (knownBreaks >= 0 && spot.line > knownBreaks) spot.line -= knownBreaks;
  else if (spot.line === 0 && knownBreaks === 0 && knownLength >= 0 && spot.col >= knownLength) {
    spot.col -= knownLength;
  } else return false;
  spot.index += node.count;
  return true;
}

function seekInLeaf(leaf: Leaf, spot: Search): boolean {
  // The two ends of a leaf are found without decoding it, which keeps whole-chunk edits cheap.
  if (spot.line === 0 && spot.col === 0) {
    spot.leaf = leaf;
    return true;
  }
  const start = leaf.startOfLine(spot.line);
  if (start < 0) {
    spot.line -= leaf.breaks;
    spot.index++;
    return false;
  }
  const { text, length } = leaf;
  const lineEnd = spot.col === 0 ? start : text.indexOf("\n", start),
    end = lineEnd < 0 ? length : lineEnd;
  const step = Math.min(spot.col, end - start);
  spot.line = 0;
  spot.col -= step;
  if (start + step === length) {
    if (start === 0) leaf.knownBreaks = 0;
    spot.index++;
    return false;
  }
  spot.leaf = leaf;
  spot.offset = start + step;
  return true;
}
