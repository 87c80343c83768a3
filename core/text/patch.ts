// The leaves that an edit leaves behind. Typing carves out a small one, so that it copies little.
import { type Leaf, merge, safeCut, StringLeaf } from "./leaf.ts";
import { concat, type Spot, type Tree } from "./tree.ts";

/** About the size of a leaf that is being typed in. */
const WORKING = 512;

export function isSmall(tree: Tree): tree is StringLeaf {
  return tree instanceof StringLeaf && tree.length <= 2 * WORKING;
}

export function isSimple(tree: Tree): tree is StringLeaf {
  return isSmall(tree) && tree.odd.length === 0;
}

// A line in two leaves is slower to read and to edit, so these cut between lines where they can.
const cutNearStart = (text: string): number =>
  text.lastIndexOf("\n", WORKING - 1) + 1 || safeCut(text, WORKING);
const cutNearEnd = (text: string): number =>
  text.indexOf("\n", text.length - WORKING / 2) + 1 || safeCut(text, text.length - WORKING / 4);

/** What replaces the leaves from `a` to `b`: their outer parts around the inserted text. */
export function patch(a: Spot, inserted: Tree, b: Spot): Tree {
  if (a.index === b.index && isSimple(a.leaf) && (!inserted || isSimple(inserted))) {
    const { text } = a.leaf;
    const whole = text.slice(0, a.offset) + (inserted?.text ?? "") + text.slice(b.offset);
    return whole ? new StringLeaf(whole) : undefined;
  }
  const head = a.leaf.slice(0, a.offset), tail = b.leaf.slice(b.offset);
  const isTyping = inserted ? isSmall(inserted) : head && tail;
  if (!isTyping) return concat(concat(head, inserted), tail);
  const headCut = head && head.length > WORKING ? cutNearEnd(head.text) : 0;
  const tailCut = tail && tail.length > WORKING ? cutNearStart(tail.text) : Infinity;
  const working = merge(
    merge(head?.slice(headCut), inserted as Leaf | undefined),
    tail?.slice(0, tailCut),
  );
  if (headCut === 0 && tailCut === Infinity) return working;
  return concat(concat(head?.slice(0, headCut), working), tail?.slice(tailCut));
}
