// gb
import {
  between,
  compare,
  type Cursor,
  Failure,
  pos,
  type Position,
  type Range,
} from "../../../../core/mod.ts";
import { allCursors, checkCursorCount } from "../../../editing/cursors/mod.ts";
import { Walker } from "../../../text/mod.ts";
import type { CommandTable, Context } from "../context.ts";
import { regionOfSelection } from "../grammar/region.ts";
import { wordAtCursor } from "../motions/search.ts";

/** The longest selection whose matches are looked for. */
const LONGEST = 10_000;

const literal = (text: string) => text.replaceAll("\\", "\\\\").replaceAll("\n", "\\n");

/** The pattern for the selection or the word at the cursor, and where that starts. */
function sought({ e, grammar: { visual: { selected } } }: Context): [string, Position] {
  if (!selected) {
    const { word, start, isKeyword } = wordAtCursor(e);
    return [isKeyword ? `\\V\\<${literal(word)}\\>` : `\\V${literal(word)}`, start];
  }
  if (selected.kind === "block") throw new Failure("gb takes characters or lines, not a block");
  const { text, options } = e.buffer;
  const { from, to } = regionOfSelection(text, selected, options.get("tabstop"));
  if (text.slice(from, to).size > LONGEST) {
    throw new Failure(`gb takes a selection of at most ${LONGEST} characters`);
  }
  const source = literal(text.read(from, to));
  return [selected.kind === "line" ? `\\V\\^${source}\\$` : `\\V${source}`, from];
}

/** A cursor on a match, which selects it as the main one does its own. */
function cursorOn({ e }: Context, { from, to }: Range): Cursor {
  const { selection, cursor } = e.window;
  if (!selection) return { position: from };
  const last = new Walker(e.buffer.text, to);
  if (compare(from, to) < 0) last.previous();
  const [anchor, position] = compare(cursor, selection.anchor) < 0
    ? [last.position, from]
    : [from, last.position];
  return { position, selection: { anchor, kind: selection.kind, inclusive: true } };
}

/** The matches after a position, and then those from the start of the text up to there. */
function* matchesAround({ e }: Context, source: string, start: Position): Generator<Range> {
  const pattern = e.search.compile(source, { ignoreCase: false }), { text } = e.buffer;
  for (const [first, end] of [[start, text.end], [pos(0), start]]) {
    for (let at = first, match; (match = pattern.next(text, at, end.line + 1));) {
      if (compare(match.from, end) >= 0) break;
      e.checkpoint();
      yield match;
      at = compare(match.from, match.to) < 0 ? match.to : pos(match.to.line + 1);
    }
  }
}

function addMatches(context: Context, source: string, start: Position, count: number): void {
  const { window } = context.e, cursors = allCursors(window), added: Cursor[] = [];
  const placeOf = ({ position, selection }: Cursor) => {
    const { line, col } = between(position, selection?.anchor ?? position).from;
    return `${line}:${selection?.kind === "line" ? 0 : col}`;
  };
  const taken = new Set(cursors.map(placeOf));
  for (const match of matchesAround(context, source, start)) {
    const cursor = cursorOn(context, match);
    if (taken.has(placeOf(cursor))) continue;
    checkCursorCount(cursors.length + added.push(cursor));
    if (added.length === count) break;
  }
  if (added.length === 0) throw new Failure("Every match has a cursor");
  window.setCursors([...added.reverse(), ...cursors]);
}

export function cursorCommands(context: Context): CommandTable {
  const { e } = context;
  /** The cursor as the first `gb` left it. */
  let first: { id: object; at: Position } | undefined;
  return {
    "add-cursor": {
      doc: "Put a cursor on this word or selection, and then one on each next match.",
      keys: "gb",
      modes: ["normal", "visual"],
      once: true,
      run({ count }) {
        const { window } = e, [source, start] = sought(context);
        const goesOn = window.hasOtherCursors ||
          first?.id === window.cursorId && first.at === window.cursor;
        if (!window.selection) window.cursor = start;
        first = { id: window.cursorId, at: window.cursor };
        if (goesOn || count > 1) addMatches(context, source, start, goesOn ? count : count - 1);
        else e.message("1 cursor; gb adds the next match");
      },
    },
  };
}
