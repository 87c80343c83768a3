// `:verbose`, under which `:set` and `:map` also say who set what they show.
import type { Editor, Origin } from "../../../../core/mod.ts";
import type { ExSpec } from "../api.ts";
import type { Interpreter } from "../interpreter.ts";

const talking = new WeakSet<Editor>();

/** A line to put after a setting, or nothing outside `:verbose`. */
export function whence(e: Editor, origin: () => Origin | undefined): string {
  const { plugin, path, line } = talking.has(e) && origin() || {};
  if (path) return `\n  Last set from ${e.files.shorten(path)}${line ? ` line ${line}` : ""}`;
  return plugin ? `\n  Last set by ${plugin === "ex" ? "an ex command" : plugin}` : "";
}

export const verbose = (ex: Interpreter): ExSpec => ({
  doc: "Run a command. `:verbose set name?` and `:verbose map` also say who set what they show.",
  argument: "command",
  *run({ argument }) {
    talking.add(ex.e);
    try {
      yield* ex.run(argument);
    } finally {
      talking.delete(ex.e);
    }
  },
});
