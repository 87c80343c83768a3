// Moving a walker by one word. Each function returns false if the text ended too soon.
import { BLANK, type Classify } from "./classes.ts";
import type { Stride, Walker } from "./walker.ts";

/** Steps while `test` holds. Returns false if a step is one that `stops` accepts. */
function skip(step: () => Stride, test: () => boolean, stops = isEdge): boolean {
  while (test()) if (stops(step())) return false;
  return true;
}

const isEdge = (stride: Stride): boolean => stride === "edge";
const leavesLine = (stride: Stride): boolean => stride !== "char";

/** To the start of the next word. An empty line counts as a word. */
export function toNextWord(at: Walker, kind: Classify, stopAtLineEnd = false): boolean {
  const first = kind(at.char), next = () => at.next();
  const stops = stopAtLineEnd ? leavesLine : isEdge, stride = at.next();
  if (isEdge(stride) || stride === "end" && at.onLastLine) return false;
  if (stops(stride)) return true;
  if (skip(next, () => first !== BLANK && kind(at.char) === first, stops)) {
    skip(next, () => kind(at.char) === BLANK && !at.onEmptyLine, stops);
  }
  return true;
}

/** To the end of a word. With `stay`, a walker that is on the end of one does not leave it. */
export function toWordEnd(at: Walker, kind: Classify, stay = false, stopAtEmpty = false): boolean {
  const first = kind(at.char), next = () => at.next();
  if (isEdge(at.next())) return false;
  if (first === BLANK || !stay || kind(at.char) === first) {
    const rests = () => stopAtEmpty && at.onEmptyLine;
    if (!skip(next, () => kind(at.char) === BLANK && !rests())) return false;
    if (rests()) return true;
    const word = kind(at.char);
    skip(next, () => kind(at.char) === word);
  }
  at.previous();
  return true;
}

/** Back to the start of a word. With `stay`, a walker on the start of one does not leave it. */
export function toWordStart(at: Walker, kind: Classify, stay = false): boolean {
  const first = kind(at.char), previous = () => at.previous();
  if (isEdge(at.previous())) return false;
  if (first === BLANK || !stay || kind(at.char) === first) {
    if (!skip(previous, () => kind(at.char) === BLANK && !at.onEmptyLine)) return true;
    const word = kind(at.char);
    if (at.onEmptyLine || !skip(previous, () => kind(at.char) === word)) return true;
  }
  at.next();
  return true;
}

/** Back to the end of the word before. */
export function toPreviousWordEnd(at: Walker, kind: Classify, stopAtLineEnd = false): boolean {
  const first = kind(at.char), previous = () => at.previous();
  const stops = stopAtLineEnd ? leavesLine : isEdge, stride = at.previous();
  if (isEdge(stride)) return false;
  if (stops(stride)) return true;
  if (skip(previous, () => first !== BLANK && kind(at.char) === first, stops)) {
    skip(previous, () => kind(at.char) === BLANK && !at.onEmptyLine, stops);
  }
  return true;
}

/** Back to the start of the run of one kind that it is in, within the line. */
export function toRunStart(at: Walker, kind: Classify): void {
  const run = kind(at.char);
  while (at.col > 0) {
    at.previous();
    if (kind(at.char) !== run) return void at.next();
  }
}
