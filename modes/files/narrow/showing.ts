// Moving windows and marks between a part and its whole.
import {
  type Buffer,
  compare,
  type Editor,
  pos,
  type Position,
  type Window,
} from "../../../core/mod.ts";
import type {} from "../../editing/marks/mod.ts";
import type { Part } from "./part.ts";

type Translate = (at: Position) => Position;

const MARKS = [..."abcdefghijklmnopqrstuvwxyz<>"];

function exchange(window: Window, buffer: Buffer, translate: Translate): void {
  const { cursor, top, left, goal, selection, alternate } = window;
  const onLine = (at: Position) => buffer.text.hasLine(at.line) ? at : pos(at.line, Infinity);
  const place = (at: Position) => buffer.text.clamp(onLine(translate(at)));
  window.show(buffer);
  Object.assign(window, {
    cursor: place(cursor),
    top: pos(place(top).line),
    left,
    goal,
    alternate,
  });
  if (selection) window.selection = { ...selection, anchor: place(selection.anchor) };
}

/** Shows another buffer in place of one, and gives it those of the marks that `takes` accepts. */
function exchangeAll(
  e: Editor,
  [old, buffer]: Buffer[],
  translate: Translate,
  takes: (at: Position) => boolean,
): void {
  const marks = e.has("marks") && e.buffer === old
    ? MARKS.map((name) => ({ name, at: e.marks.get(name)?.position }))
    : [];
  for (const window of e.windows.all()) {
    if (window.buffer === old) exchange(window, buffer, translate);
  }
  for (const { name, at } of marks) if (at && takes(at)) e.marks.set(name, translate(at));
}

export function showPart(e: Editor, part: Part): void {
  const { from } = part.range;
  // The marks of a selection of lines can lie past a line's end.
  const takes = (at: Position) => compare(at, from) >= 0 && part.holds(part.whole.text.clamp(at));
  exchangeAll(e, [part.whole, part.buffer], (at) => part.inPart(at), takes);
}

export function showWhole(e: Editor, part: Part): void {
  exchangeAll(e, [part.buffer, part.whole], (at) => part.inWhole(at), () => true);
}
