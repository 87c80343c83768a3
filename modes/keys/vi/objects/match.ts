// gn and gN
import {
  compare,
  type Editor,
  Failure,
  pos,
  type Position,
  type Range,
} from "../../../../core/mod.ts";
import { after, Walker } from "../../../text/mod.ts";
import type { Prefix } from "../api.ts";
import type { CommandTable, Context } from "../context.ts";
import { regionOfSelection, type Selected } from "../grammar/region.ts";

/** The match of the last search that the cursor is in, or else the next one. */
function findMatch(e: Editor, count: number, backward: boolean, extending: boolean): Range {
  const { text } = e.buffer, { cursor } = e, pattern = e.search.compile("");
  const wraps = e.options.get("wrapscan");
  const beyond = (at: Position) => pos(at.line, Math.max(after(text, at).col, at.col + 1));
  /** The last match before a position, counting none that starts inside another. */
  function previous(limit: Position): Range | undefined {
    const line = pattern.previous(text, limit)?.from.line;
    if (line === undefined) return undefined;
    let last: Range | undefined, match = pattern.next(text, pos(line), line + 1);
    while (
      match && compare(match.from, limit) < 0 && (!last || compare(last.from, match.from) < 0)
    ) {
      last = match;
      match = pattern.next(
        text,
        compare(match.from, match.to) < 0 ? match.to : beyond(match.to),
        line + 1,
      );
    }
    return last;
  }
  const next = (from: Position) =>
    backward
      ? previous(from) ?? (wraps ? previous(text.end) : undefined)
      : pattern.next(text, from) ?? (wraps ? pattern.next(text, pos(0)) : undefined);
  // A selection that already ends where a match does goes on to the next one.
  const origin = extending && !backward ? beyond(cursor) : cursor;
  const behind = previous(extending && backward ? cursor : beyond(cursor));
  let match =
    behind && (compare(origin, behind.to) < 0 || !extending && compare(origin, behind.from) === 0)
      ? behind
      : next(origin);
  for (let left = count - 1; left > 0 && match; left--) {
    e.checkpoint();
    match = next(backward ? match.from : beyond(match.from));
  }
  if (!match) throw new Failure(`Pattern not found: ${pattern.source}`);
  return match;
}

function selectMatch({ e, grammar }: Context, count: number, backward: boolean): void {
  const { visual, operators: { waiting } } = grammar, { selected } = visual;
  const { from, to } = findMatch(e, count, backward, !!selected);
  const last = new Walker(e.buffer.text, to);
  if (compare(from, to) < 0) last.previous();
  const [near, far] = backward ? [last.position, from] : [from, last.position];
  const match: Selected = {
    kind: "char",
    anchor: selected?.anchor ?? near,
    cursor: far,
    toEnd: false,
  };
  if (!waiting) return visual.select(match);
  const region = regionOfSelection(e.buffer.text, match, e.options.get("tabstop"));
  waiting.reach = { from, to: region.to, span: "exclusive", exact: true };
}

/** Unlike other objects, these also start a selection from normal mode. */
export function matchCommands(context: Context): CommandTable {
  const matcher = (keys: string, which: string, backward: boolean) => ({
    doc: `Select the ${which} match of the last search, or the one that the cursor is in.`,
    keys,
    modes: ["normal", "visual", "operator"],
    run: ({ count }: Prefix) => selectMatch(context, count, backward),
  });
  return {
    "select-match": matcher("gn", "next", false),
    "select-match-backward": matcher("gN", "previous", true),
  };
}
