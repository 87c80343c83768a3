// p and P, and their kin
import { type Editor, Failure, type Task } from "../../../../core/mod.ts";
import { checkRepeat } from "../../../text/mod.ts";
import type { Register } from "../../../editing/registers/mod.ts";
import type { Prefix } from "../api.ts";
import type { CommandTable, Context } from "../context.ts";
import { beginChange, markChanged } from "../cursor.ts";
import { regionOfSelection } from "../grammar/region.ts";
import { type How, put, putInPlaceOf } from "./putting.ts";

export function readRegister(e: Editor, name = '"'): Register {
  const content = e.registers.get(name);
  if (!content) throw new Failure(`Nothing in register ${name}`);
  return content;
}

/** Replaces the selection. */
function* putOverSelection({ e, grammar }: Context, { count, register }: Prefix, how: How): Task {
  const { text, options } = e.buffer, content = e.registers.get(register ?? '"');
  const region = regionOfSelection(text, grammar.visual.selected!, options.get("tabstop"));
  checkRepeat(content?.text.size ?? 0, count);
  grammar.prefixes.pending = { count: 1, counted: false, register: how.drops ? "_" : undefined };
  yield* e.commands.call("vi.delete", { keys: ["d"] });
  if (!content) {
    grammar.visual.remember({
      kind: region.kind,
      anchor: e.cursor,
      cursor: e.cursor,
      toEnd: false,
    });
    throw new Failure(`Nothing in register ${register ?? '"'}`);
  }
  if (region.kind === "char" && content.kind !== "block") grammar.lineUndo.note();
  grammar.lineUndo.ignoring(() => putInPlaceOf(e, region, content, count, how));
  const [anchor, cursor] = [..."[]"].map((name) => e.has("marks") && e.marks.get(name)?.position);
  if (anchor && cursor) {
    grammar.visual.remember({ kind: region.kind, anchor, cursor, toEnd: false });
  }
}

export function putCommands(context: Context): CommandTable {
  const { e, grammar } = context;
  const command = (keys: string | string[], how: How, doc: string) => ({
    doc,
    keys,
    modes: ["normal", "visual"],
    repeat: "manual" as const,
    run(prefix: Prefix) {
      if (grammar.visual.selected) return putOverSelection(context, prefix, how);
      grammar.repeater.keep();
      beginChange(e.buffer);
      markChanged(e, e.cursor, e.cursor);
      const content = readRegister(e, prefix.register);
      // Insert mode goes on after what Ctrl-O put within the line.
      const passes = grammar.resuming && content.kind === "char" && content.text.end.line === 0;
      if (content.kind === "char") grammar.lineUndo.note();
      grammar.lineUndo.ignoring(() =>
        put(e, content, prefix.count, passes ? { ...how, beyond: true } : how)
      );
    },
  });
  return {
    "put": command("p", { after: true }, "Put a register after the cursor, or over the selection."),
    "put-before": command(
      "P",
      { after: false, drops: true },
      "Put a register before the cursor; or over the selection, which then goes to no register.",
    ),
    "put-and-pass": command(
      "gp",
      { after: true, beyond: true },
      "Like p, but leave the cursor after the new text.",
    ),
    "put-before-and-pass": command(
      "gP",
      { after: false, beyond: true },
      "Like P, but leave the cursor after the new text.",
    ),
    "put-ragged": command(
      "zp",
      { after: true, ragged: true },
      "Like p, but add no spaces after a block's rows.",
    ),
    "put-before-ragged": command(
      "zP",
      { after: false, ragged: true },
      "Like P, but add no spaces after a block's rows.",
    ),
    "put-indented": command(
      "]p",
      { after: true, reindent: true },
      "Like p, but with the indent of this line.",
    ),
    "put-before-indented": command(
      ["[p", "[P", "]P"],
      { after: false, reindent: true },
      "Like P, but with the indent of this line.",
    ),
  };
}
