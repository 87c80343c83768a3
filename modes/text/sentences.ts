// Sentences. One ends at . ! or ?, then any closing brackets and quotes, then a blank or a break.
import { compare, pos, type Position, type Text } from "../../core/mod.ts";
import { isBlank } from "./classes.ts";
import { PARAGRAPH_MACROS, partsParagraphs, SECTION_MACROS } from "./paragraphs.ts";
import { Walker } from "./walker.ts";

const among = (chars: string) => (char: string): boolean => char !== "" && chars.includes(char);
const isStop = among(".!?"), isCloser = among(")]\"'");

/** Goes back over the blanks and punctuation that end a sentence, so that they are read again. */
function backToText(at: Walker, forward: boolean): void {
  for (let sawStop = false; isBlank(at.char) || isStop(at.char) || isCloser(at.char);) {
    const here = at.position, { char } = at;
    const blocked = at.previousChar() === "edge" || forward && at.onEmptyLine || sawStop ||
      isCloser(char) && !isStop(at.char) && !isCloser(at.char);
    if (blocked) return at.moveTo(here);
    sawStop = isStop(char);
  }
}

/** If a sentence ends here, moves to just after it. */
function passEnd(at: Walker): boolean {
  if (!isStop(at.char)) return false;
  const stop = at.position;
  do at.next(); while (isCloser(at.char));
  if (at.char === "") at.next();
  else if (!isBlank(at.char)) {
    at.moveTo(stop);
    return false;
  }
  return true;
}

/** Moves to the next or the previous start of a sentence. Returns false if it cannot. */
function step(at: Walker, forward: boolean, macros: string, isLast: boolean): boolean {
  const advance = () => (forward ? at.nextChar() : at.previousChar()) !== "edge";
  const atBoundary = () => at.col === 0 && partsParagraphs(at.text, at.line, macros);
  const skipBlanks = () => {
    while (isBlank(at.char) && at.nextChar() !== "edge");
    return true;
  };
  if (at.char === "") {
    while (advance() && at.char === "");
    if (forward) return skipBlanks();
  } else if (forward && atBoundary()) {
    if (at.onLastLine) return false;
    at.moveTo(pos(at.line + 1));
    return skipBlanks();
  } else if (!forward) at.previousChar();

  backToText(at, forward);
  for (const startLine = at.line;;) {
    if (at.char === "" || atBoundary()) {
      if (!forward && at.line !== startLine) at.moveTo(pos(at.line + 1));
      return skipBlanks();
    }
    if (passEnd(at)) return skipBlanks();
    if (!advance()) return isLast;
  }
}

/** Where `)` goes, or `(` if `count` is negative; `undefined` if there are too few sentences. */
export function findSentence(
  text: Text,
  from: Position,
  count: number,
  macros: string = PARAGRAPH_MACROS + SECTION_MACROS,
): Position | undefined {
  const at = new Walker(text, from), forward = count > 0;
  for (let left = Math.abs(count); left > 0; left--) {
    const before = at.position;
    if (!step(at, forward, macros, left === 1)) return undefined;
    if (compare(before, at.position) !== 0) continue;
    // It found the place where it stood, so try again from one character further.
    if ((forward ? at.nextChar() : at.previousChar()) !== "edge") left++;
    else if (left > 1) return undefined;
  }
  return at.position;
}
