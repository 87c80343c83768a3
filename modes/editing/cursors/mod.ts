// Several cursors: `:cursors`, and what a keymap needs to run its commands at each of them.
import { type Cursor, type Editor, Failure } from "../../../core/mod.ts";
import { splitPattern } from "../../text/patterns/mod.ts";
import type { ExCall } from "../ex/mod.ts";
import type {} from "../search/mod.ts";
import { checkCursorCount } from "./list.ts";

export { allCursors, checkCursorCount, mainCursor, toggleCursor } from "./list.ts";
export { Sweep } from "./sweep.ts";
export { followingUndo, noteStep } from "./undo.ts";

/** Without a delimiter there is no pattern, which stands for the last one. */
function patternOf(argument: string): { source: string; rest?: string } {
  return /^[^\w\s\\"|]/.test(argument)
    ? splitPattern(argument.slice(1), argument[0])
    : { source: "", rest: argument };
}

function atMatches(e: Editor, { buffer: { text }, range, argument }: ExCall): void {
  const { source, rest } = patternOf(argument);
  if (rest?.trim()) throw new Failure(`:cursors takes just a /pattern/, not ${rest.trim()}`);
  const pattern = e.search.use(source, ["search"]), found: Cursor[] = [];
  for (const line of pattern.lines(text, range.start, range.end)) {
    e.checkpoint();
    for (const { from } of pattern.inLine(text, line)) {
      checkCursorCount(found.push({ position: from }));
    }
  }
  if (found.length === 0) throw new Failure(`Pattern not found: ${pattern.source}`);
  const next = found.findIndex(({ position }) => position.line >= e.cursor.line);
  e.window.setCursors([...found.splice(next, 1), ...found]);
}

export default function cursors(e: Editor): void {
  if (!e.has("ex")) return;
  e.ex.define("cursors", {
    doc: "Put a cursor at the start of every match of /pattern/, or of the last search.",
    range: "all",
    argument: (line) => {
      const { rest = "" } = patternOf(line), bar = rest.indexOf("|");
      return bar < 0 ? line.length : line.length - rest.length + bar;
    },
    run: (call) => atMatches(e, call),
  });
}
