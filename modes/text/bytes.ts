// Places as Vim counts them: in bytes of UTF-8.
import { charStart, pos, type Position, type Text } from "../../core/mod.ts";

const encoder = new TextEncoder();

/** Columns further into a line than this are not measured. */
export const FARTHEST_BYTE = 10_000;

export const byteLength = (string: string): number => encoder.encode(string).length;

/** The index of the character that a byte of a string belongs to, or the string's length. */
export function indexOfByte(string: string, byte: number): number {
  const room = new Uint8Array(Math.max(0, Math.min(byte, string.length * 3)));
  return charStart(string, encoder.encodeInto(string, room).read);
}

/** A position's column in bytes. Each column past the end of the line counts as one. */
export function byteColumn(text: Text, { line, col }: Position): number {
  if (col === 0 || col > FARTHEST_BYTE || !text.hasLine(line)) return col;
  const head = text.lineSlice(line, 0, col);
  return byteLength(head) + col - head.length;
}

/** The reverse of `byteColumn`. */
export function atByteColumn(text: Text, line: number, byte: number): Position {
  const head = text.lineSlice(line, 0, byte + 1), excess = byte - byteLength(head);
  return pos(line, excess >= 0 ? head.length + excess : indexOfByte(head, byte));
}

/** Where a position is when only its line is changed, as Vim does in places. */
export function sameByte(text: Text, at: Position, line: number): Position {
  const isNear = at.col <= FARTHEST_BYTE && text.hasLine(line);
  return isNear ? atByteColumn(text, line, byteColumn(text, at)) : pos(line, at.col);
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
