// What is left of a text whose file, which is read on demand, has been changed by another program.
import { Failure, unlessFailure } from "../failure.ts";
import type { Leaf } from "../text/leaf.ts";
import { Text } from "../text/text.ts";
import { build } from "../text/tree.ts";
import { StoredLeaf } from "./stored.ts";

/** The failure to read such a file. */
export class Unreadable extends Failure {}

const ifReadable = (leaf: StoredLeaf): Leaf | undefined =>
  unlessFailure(() => leaf.bytes()) && leaf;

function remainsOf(leaf: Leaf): Leaf | undefined {
  if (!(leaf instanceof StoredLeaf) || !leaf.isOnDisk) return leaf;
  const { store, from, to } = leaf;
  return ifReadable(leaf) ??
    ifReadable(new StoredLeaf({ ...store, source: store.source.remains! }, from, to));
}

/** All that is in memory, and the parts of the file that look unchanged; and how many bytes do not. */
export function salvage(whole: Text): { text: Text; lost: number } {
  const text = new Text(build([...whole.leaves()].flatMap((leaf) => remainsOf(leaf) ?? [])));
  const lost = whole.size - text.size;
  return { text: text.isEmpty || text.endsWithBreak ? text : text.concat("\n"), lost };
}
