// vi's keys for the completion menu.
import { type Call, isPrintable } from "../../../../core/mod.ts";
import type { Typist } from "../../../editing/completion/mod.ts";
import { countChars } from "../../../text/mod.ts";
import type { CommandTable, Context } from "../context.ts";
import type { Input } from "../grammar/repeater.ts";
import { isTyping } from "./inserter.ts";
import { indentBefore } from "./typing.ts";

/** Types completions as part of the insertion, so that `.` repeats them. */
function typistOf({ e, grammar, inserter }: Context): Typist {
  const type = (inputs: Input[]) => grammar.nowAtEach(() => inserter.typeMany(inputs));
  const erasing = (key: string, text: string) => Array(countChars(text)).fill(key);
  return {
    retype: (erased, text, ahead = "") =>
      type([
        ...erasing("<BS>", erased),
        ...erasing("<Del>", ahead),
        ...[...text].map((char) => isPrintable(char) ? char : { text: char }),
      ]),
    newLine: () => type(["<CR>"]),
    aside(edit) {
      const insertion = isTyping(e.mode) ? inserter.current : undefined;
      edit();
      insertion?.follow();
    },
    atEach: (edit) => grammar.nowAtEach(edit),
    draft(text) {
      const { inputs } = inserter.current, { length } = inputs, indent = indentBefore(e);
      inserter.type({ text });
      return (final) => void inputs.splice(length, Infinity, { text: final, indent });
    },
    moveTo: (at) => inserter.current.restartAt(at),
  };
}

export function completionCommands(context: Context): CommandTable {
  const args = [typistOf(context)];
  const command = (keys: string[], what: string, name: (call: Call) => string) => ({
    doc: `Complete ${what}. Ctrl-Y accepts; Ctrl-E takes it back.`,
    keys,
    modes: "insert",
    once: true,
    run(_: unknown, call: Call) {
      context.e.buffer.history.begin();
      context.e.window.goal = undefined;
      return context.e.commands.call(`completion.${name(call)}`, { args });
    },
  });
  return {
    "complete-next": command(
      ["<C-n>", "<C-x><C-n>"],
      "with the menu's first item, or the next word that fits",
      ({ keys }) => keys.length > 1 ? "next-word" : "next",
    ),
    "complete-previous": command(
      ["<C-p>", "<C-x><C-p>"],
      "with the previous word that fits",
      () => "previous-word",
    ),
    "complete-line": command(["<C-x><C-l>"], "with the previous line that fits", () => "line"),
    "complete-file": command(["<C-x><C-f>"], "the name of a file", () => "file"),
    "complete-ask": command(["<C-x><C-o>"], "with what the language server offers", () => "ask"),
  };
}
