// Edits of many lines at once.
import { type Change, changeOf } from "./change.ts";
import { Packer } from "./file/stored.ts";
import type { Mark } from "./mark.ts";
import { pos, type Position } from "./position.ts";
import { type Block, offsetOfLine } from "./text/blocks.ts";
import { countBreaks } from "./text/leaf.ts";
import { Text } from "./text/text.ts";

/** What a rewrite needs from its buffer. */
interface Subject {
  readonly text: Text;
  readonly marks: Iterable<Mark>;
  replace(from: Position, to: Position, content: string): void;
  replaceLines(start: number, end: number, lines: Text): void;
}

const WORTH_PACKING = 16384;

/** The smallest change of whole lines that turns one text into another. */
export function difference(before: Text, after: Text): Change | undefined {
  const count = (text: Text) => text.isEmpty ? 0 : text.lineCount;
  const old = count(before), fresh = count(after), most = Math.min(old, fresh);
  let head = 0, tail = 0;
  while (head < most && before.line(head) === after.line(head)) head++;
  while (head + tail < most && before.line(old - 1 - tail) === after.line(fresh - 1 - tail)) tail++;
  if (old === fresh && head === old) return undefined;
  const inserted = after.slice(pos(head), pos(fresh - tail));
  return changeOf(before, pos(head), pos(old - tail), inserted, true);
}

export function rewrite(
  buffer: Subject,
  start: number,
  end: number,
  edit: (lines: string, line: number) => string,
  checkpoint: (fraction: number) => void,
): void {
  const { text } = buffer;
  const marked = [...buffer.marks].flatMap((mark) => mark.position?.line ?? []);
  const packer = new Packer();
  let shift = 0, done = 0;
  for (const whole of text.blocks(start, end)) {
    checkpoint((done += whole.text.length) / text.size);
    const special = [...marked, ...oddLines(text, whole)];
    for (const block of isolate(whole, special)) {
      const result = edit(block.text, block.line);
      if (result === block.text) continue;
      if (typeof result !== "string" || result !== "" && !result.endsWith("\n")) {
        throw new TypeError("rewrite's function must return whole lines, each with its \\n");
      }
      const line = block.line + shift, count = block.end - block.line;
      if (count === 1 && result !== "") {
        replaceLine(buffer, line, block.text, result);
        shift += countBreaks(result) - 1;
      } else {
        const leaf = result.length > WORTH_PACKING && packer.pack(result);
        const lines = leaf ? new Text(leaf) : Text.of(result);
        buffer.replaceLines(line, line + count, lines);
        shift += lines.end.line - count;
      }
    }
  }
}

/** The lines of a block whose ending is not the file's usual one. */
function oddLines(text: Text, block: Block): number[] {
  const leaves = [...text.slice(pos(block.line), pos(block.end)).leaves()];
  const lines: number[] = [];
  if (leaves.every((leaf) => leaf.odd.length === 0)) return lines;
  let line = block.line;
  for (const { odd, newlines } of leaves) {
    let index = 0;
    for (const [offset] of odd) lines.push(line + (index = newlines.indexOf(offset, index)));
    line += newlines.length;
  }
  return lines;
}

/** Splits a block so that each of these lines stands alone. */
function* isolate(block: Block, lines: number[]): Generator<Block> {
  const cuts = lines.filter((line) => line >= block.line && line < block.end)
    .flatMap((line) => [line, line + 1]).sort((a, b) => a - b);
  let { text, line } = block;
  for (const cut of cuts) {
    if (cut === line) continue;
    const length = offsetOfLine(text, cut - line);
    yield { text: text.slice(0, length), line, end: cut };
    text = text.slice(length);
    line = cut;
  }
  if (text) yield { text, line, end: block.end };
}

/** Replaces only the part of a line that differs, which leaves its own break in place. */
function replaceLine(buffer: Subject, line: number, before: string, after: string): void {
  const most = Math.min(before.length, after.length) - 1;
  let head = 0;
  while (head < most && before[head] === after[head]) head++;
  if (head > 0 && before.codePointAt(head - 1)! > 0xffff) head--;
  buffer.replace(pos(line, head), pos(line, before.length - 1), after.slice(head, -1));
}
