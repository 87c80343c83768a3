// Typing in lines, up to one that is only a dot.
import { Failure, type Task } from "../../../../core/mod.ts";
import { indentOf, indentStyle, indentWidth, makeIndent, textOption } from "../../../text/mod.ts";
import type { ExCall, ExSpec } from "../api.ts";
import type { Family, Interpreter } from "../interpreter.ts";
import { goToLine, markChanged } from "../lines.ts";

/** The text may come right after the command: behind a `|` or a line break, up to a lone dot. */
function inlineLength(rest: string): number {
  return /^[|\n](?:[^]*?\n)??\.(?=\n|$)|^[|\n][^]*|/.exec(rest)![0].length;
}

export function appendCommands(ex: Interpreter): Family {
  const { e } = ex;

  function* nextLine(given: string[] | undefined, indent: string): Task<string | undefined> {
    if (given) return given.pop();
    if (!e.has("prompt")) throw new Failure("There is no prompt to type the lines at");
    const line = yield* e.prompt.read({ label: "", text: indent });
    return line === `${indent}.` ? "." : line;
  }

  /** `model` is the indent that the first line follows. */
  function* append({ buffer, bang, argument }: ExCall, start: number, model: string): Task {
    const given = argument ? argument.slice(1).split("\n").reverse() : ex.script;
    const indents = !given && bang !== textOption(e, "autoindent"), style = indentStyle(e);
    const indent = () => indents ? makeIndent(indentWidth(model, style.tabstop), style) : "";
    if (buffer.text.isEmpty) start = 0;
    let end = start;
    for (let line; (line = yield* nextLine(given, indent())) !== undefined && line !== ".";) {
      // The one line that an empty buffer shows is replaced.
      buffer.replaceLines(end, buffer.text.isEmpty ? 1 : end, line.split("\n"));
      end += line.split("\n").length;
      model = line;
      goToLine(e, end - 1);
    }
    goToLine(e, Math.max(0, end - 1));
    markChanged(e, { start, end });
  }

  const typing = (what: string) => ({
    doc: `${what} End with a line that is only a dot. ! switches autoindent for it.`,
    range: "current",
    bang: true,
    argument: inlineLength,
  } satisfies Partial<ExSpec>);

  return {
    "a[ppend]": {
      ...typing("Type lines below a line."),
      zero: true,
      run: (call) => append(call, call.range.end, indentOf(e.buffer.text, call.range.end - 1)),
    },
    "i[nsert]": {
      ...typing("Type lines above a line."),
      run: (call) => append(call, call.range.end - 1, indentOf(e.buffer.text, call.range.end - 1)),
    },
    "c[hange]": {
      ...typing("Replace lines with lines that you type."),
      count: true,
      *run(call) {
        const { buffer, range: { start, end } } = call;
        const model = indentOf(buffer.text, start);
        buffer.replaceLines(start, end, []);
        yield* append(call, start, model);
      },
    },
  };
}
