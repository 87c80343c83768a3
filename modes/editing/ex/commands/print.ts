// Showing lines.
import { Failure } from "../../../../core/mod.ts";
import type { ExCall, ExSpec } from "../api.ts";
import type { Family, Interpreter } from "../interpreter.ts";
import { goToLine, printLines } from "../lines.ts";

const WINDOW = /^([-+^.=]?)([-+]*)[ \t]*(\d*)/;

export function printCommands(ex: Interpreter): Family {
  const { e } = ex;

  const printing = (flags: string, doc: string): ExSpec => ({
    doc,
    range: "current",
    count: true,
    argument: (rest) => /^[lp# \t]*/.exec(rest)![0].length,
    run({ buffer, range, argument }) {
      // A filter whose result is empty has not failed.
      if (buffer.text.isEmpty && e.launch.batch && !ex.lineMode) return;
      if (buffer.text.isEmpty) throw new Failure("The buffer is empty");
      ex.noteJump();
      printLines(e, range, flags + argument);
    },
  });

  function window({ buffer, range, addresses, argument }: ExCall): void {
    const flags = /^[lp#]*/.exec(argument)![0];
    const [, kind, more, count] = WINDOW.exec(argument.slice(flags.length))!;
    const size = Math.max(1, count ? Number(count) : e.window.textArea.height - 1);
    const line = range.end - 1, half = Math.floor((size + (kind === "=" ? -1 : 1)) / 2) - 1;
    const show = (start: number, end: number) =>
      printLines(e, { start: Math.max(0, start), end: Math.min(end, buffer.lineCount) }, flags);
    if (kind === "=") {
      const rule = "-".repeat(e.screen.width - 1);
      show(line - half - 1, line);
      e.message(rule, "output");
      show(line, line + 1);
      e.message(rule, "output");
      show(line + 1, line + half + 2);
      return goToLine(e, line);
    }
    const starts: Record<string, number> = {
      "": addresses === 0 ? line + 1 : line,
      "+": line + 1 + size * more.length,
      "-": line + 1 - size * (more.length + 1),
      "^": line - 2 * size,
      ".": line - half,
    };
    show(
      starts[kind],
      starts[kind] + (kind === "." ? 2 * half + 1 : kind === "^" ? size + 1 : size),
    );
  }

  const numbered = printing("#", "Show lines with their numbers.");
  return {
    "p[rint]": printing("", "Show lines."),
    "l[ist]": printing("l", "Show lines with tabs as ^I and a $ at the end."),
    "nu[mber]": numbered,
    "#": numbered,
    "=": {
      doc: "Show the number of a line, or of the last one.",
      range: "current",
      zero: true,
      flags: true,
      run: ({ buffer, range, addresses }) =>
        e.message(`${addresses > 0 ? range.end : buffer.lineCount}`, "output"),
    },
    "z": {
      doc: "Show a screenful, or a count, of lines: from a line on, or with z- up to it, " +
        "with z. around it, and with z= around it between rules.",
      range: "current",
      argument: (rest) => /^[lp#]*[-+^.=]?[-+]*[ \t]*\d*/.exec(rest)![0].length,
      run: window,
    },
  };
}
