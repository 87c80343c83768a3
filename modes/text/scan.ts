import type { Text } from "../../core/mod.ts";

/**
 * The lines from `start` on, down or up, with their indexes. Runs of lines whose text `mayMatter`
 * rejects are passed over at once, which makes a long way quick.
 */
export function* scanLines(
  text: Text,
  start: number,
  direction: 1 | -1,
  mayMatter: (lines: string) => boolean,
  checkpoint?: () => void,
): Generator<[line: string, index: number]> {
  for (const block of direction > 0 ? text.blocks(start) : text.blocksBackward(0, start + 1)) {
    checkpoint?.();
    if (!mayMatter(block.text)) continue;
    const lines = block.text.slice(0, -1).split("\n");
    for (let i = direction > 0 ? 0 : lines.length - 1; i >= 0 && i < lines.length; i += direction) {
      yield [lines[i], block.line + i];
    }
  }
}
