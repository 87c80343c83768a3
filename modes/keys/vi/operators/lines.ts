// Operators on whole lines: filling, joining and filtering.
import { type Editor, Failure, pos, type Task } from "../../../../core/mod.ts";
import { commentLeaders, joinLines, lineEnd, nearestLine } from "../../../text/mod.ts";
import type { Context, OperatorTable } from "../context.ts";
import { beginChange, markChanged, markLastChange } from "../cursor.ts";
import type { Operation } from "../grammar/operators.ts";
import { fillOperators } from "./fill.ts";

/** Joins `count` lines from the cursor's, as `J` does. */
export function join(e: Editor, count: number, spaces: boolean): void {
  const { buffer, cursor: { line } } = e, seam = lineEnd(buffer.text, line);
  if (count <= 2 && !buffer.text.hasLine(line + 1)) throw new Failure();
  const last = nearestLine(buffer.text, line + Math.max(count, 2) - 1);
  beginChange(buffer);
  const style = {
    spaces,
    joinspaces: e.options.get("joinspaces"),
    leaders: commentLeaders(e, "j"),
  };
  e.cursor = last === line ? pos(line) : joinLines(buffer, line, last + 1, style);
  markChanged(e, seam, lineEnd(buffer.text, line));
  markLastChange(e, last === line ? seam : pos(line + 1));
}

function* filter({ e, grammar: { repeater } }: Context, { from, to, visual }: Operation): Task {
  const lines = to.line === from.line ? ".!" : `.,.+${to.line - from.line}!`;
  const command = yield* repeater.ask(function* () {
    const start = visual ? "'<,'>!" : lines;
    yield* e.ex.prompt(start);
    const line = e.registers.get(":")?.text.toString();
    return line?.startsWith(start) ? line.slice(start.length) : undefined;
  });
  if (repeater.current?.replaying && command) yield* e.ex.task(lines + command);
}

export function lineOperators(context: Context): OperatorTable {
  const { e } = context;
  const joiner = (keys: string, doc: string, spaces: boolean) => ({
    doc,
    keys,
    modes: ["visual"],
    linewise: true,
    joins: true,
    run: ({ from, to }: Operation) => join(e, to.line - from.line + 1, spaces),
  });
  return {
    ...fillOperators(e),
    "join-selection": joiner("J", "Join the selected lines, with a space between them.", true),
    "join-selection-as-is": joiner("gJ", "Join the selected lines as they are.", false),
    "filter": {
      doc: "Pass lines through a shell command.",
      keys: "!",
      linewise: true,
      run: (operation) => filter(context, operation),
    },
  };
}
