import { Failure } from "../../../core/mod.ts";

/** Copies of copies could otherwise double the text again and again. */
const LONGEST = 1_000_000;

export function checkLength(length: number): void {
  if (length > LONGEST) throw new Failure(`A snippet can expand to at most ${LONGEST} characters`);
}
