import { Failure, Text } from "../../core/mod.ts";

/** The most that a count may make a command add. */
const LARGEST = 100e6;

/** Refuses a count that would add too much. */
export function checkRepeat(size: number, count: number): void {
  if (count > 1 && size * count > LARGEST) {
    throw new Failure(`A count can add at most ${LARGEST / 1e6} MB, and ${count} would add more`);
  }
}

export function repeatText(text: Text, count: number): Text {
  checkRepeat(text.size, count);
  return count === 1 ? text : Text.of(text.toString().repeat(count));
}
