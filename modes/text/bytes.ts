// Places as Vim counts them: in bytes of UTF-8.
import { charStart, pos, type Position, type Text } from "../../core/mod.ts";

const encoder = new TextEncoder();

const byteLength = (string: string): number => encoder.encode(string).length;

/** The index of the character that a byte of a string belongs to, or the string's length. */
function indexOfByte(string: string, byte: number): number {
  const room = new Uint8Array(Math.min(byte, string.length * 3));
  return charStart(string, encoder.encodeInto(string, room).read);
}

/** Where a byte is, counted from 0; the end of the text if that comes first. */
export function atByte(
  text: Text,
  byte: number,
  breakSize: number,
  checkpoint: () => void,
): Position {
  for (const block of text.blocks()) {
    checkpoint();
    const size = byteLength(block.text) + (block.end - block.line) * (breakSize - 1);
    if (byte >= size) byte -= size;
    else {
      for (const [index, line] of block.text.split("\n").entries()) {
        const length = byteLength(line) + breakSize;
        if (byte < length) return pos(block.line + index, indexOfByte(line, byte));
        byte -= length;
      }
    }
  }
  return text.clamp(pos(text.lineCount - 1, Infinity));
}
