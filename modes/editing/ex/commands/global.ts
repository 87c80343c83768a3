// Running a command on every line that matches.
import { type Buffer, Failure, pos, type Task } from "../../../../core/mod.ts";
import type { Pattern } from "../../search/mod.ts";
import type { ExCall, ExSpec } from "../api.ts";
import { LineQueue } from "../global/line-queue.ts";
import { shortcutFor } from "../global/shortcuts.ts";
import type { Family, GlobalRun, Interpreter } from "../interpreter.ts";
import { goalOf, goToChar, goToLine, type Lines } from "../lines.ts";
import { lineLength } from "../parse.ts";
import { Reader } from "../reader.ts";
import { readPattern } from "../substitute/syntax.ts";

function linesToVisit({ text }: Buffer, pattern: Pattern, range: Lines, invert: boolean): number[] {
  if (!invert) return [...pattern.lines(text, range.start, range.end)];
  const others: number[] = [];
  let line = range.start;
  for (const matching of pattern.lines(text, range.start, range.end)) {
    while (line < matching) others.push(line++);
    line++;
  }
  while (line < range.end) others.push(line++);
  return others;
}

export function globalCommands(ex: Interpreter): Family {
  const { e } = ex;

  function* visit(buffer: Buffer, lines: number[], command: string): Task {
    const queue = new LineQueue(lines), total = lines.length;
    let follows = true, failed = false, shortcut = shortcutFor(ex, command);
    const stop = e.addEventListener("change", (event) => {
      if (follows && event.buffer === buffer) queue.follow(event.change);
    });
    // `:normal` reports an error rather than throwing it, and that ends a `:global` too.
    const stopHearing = e.addEventListener("message", ({ kind }) => failed ||= kind === "error");
    try {
      for (let line; !failed && e.buffer === buffer && (line = queue.shift()) !== undefined;) {
        e.checkpoint(1 - queue.size / total);
        const { goal } = e.window;
        e.cursor = pos(line);
        e.window.goal = goal;
        yield* ex.run(command);
        follows = false;
        if (shortcut?.(queue)) shortcut = undefined;
        follows = true;
      }
    } finally {
      stop();
      stopHearing();
    }
  }

  function* global({ buffer, range, addresses, argument }: ExCall, invert: boolean): Task {
    if (argument === "") throw new Failure("A pattern must follow, as in :g/pattern/command");
    const reader = new Reader(argument), { pattern: source, reuse } = readPattern(reader);
    const command = reader.rest.replaceAll("\\\n", "\n").trimStart() || "print";
    if (source) ex.rememberPattern(source);
    const pattern = e.search.use(reuse ? e.search.recall(reuse).source : source, [
      "search",
      "substitute",
    ]);
    if (ex.global) {
      if (addresses > 0) throw new Failure("A :global inside another cannot have a range");
      const { line } = e.cursor, matches = !!pattern.next(buffer.text, pos(line), line + 1);
      return matches === invert ? undefined : yield* ex.run(command);
    }
    const lines = linesToVisit(buffer, pattern, range, invert);
    if (lines.length === 0) {
      return e.message(
        `Pattern ${invert ? "found in every line" : "not found"}: ${pattern.source}`,
      );
    }
    ex.noteJump();
    e.window.goal = goalOf(e);
    const run: GlobalRun = ex.global = {}, before = buffer.lineCount;
    try {
      yield* visit(buffer, lines, command);
    } finally {
      ex.global = undefined;
      if (run.tally) goToLine(e, e.cursor.line);
      else goToChar(e, e.cursor);
    }
    const added = buffer.lineCount - before;
    if (run.tally) ex.tally(run.tally);
    else ex.report(Math.abs(added), added > 0 ? "more lines" : "fewer lines");
  }

  const common = { range: "all", argument: lineLength } satisfies Partial<ExSpec>;
  return {
    "g[lobal]": {
      ...common,
      doc:
        "Run a command on each line that matches: g/pattern/command. With !, on each other line.",
      bang: true,
      run: (call) => global(call, call.bang),
    },
    "v[global]": {
      ...common,
      doc: "Run a command on each line that does not match: v/pattern/command.",
      run: (call) => global(call, true),
    },
  };
}
