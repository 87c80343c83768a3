// ex commands for running code and managing plugins.
import { type Editor, Failure, pos } from "../../../core/mod.ts";
import { completeWord, valueLength } from "../../editing/ex/mod.ts";

export default function scripts(e: Editor): void {
  if (!e.has("ex")) return;
  const completeFrom = (names: () => string[]) => (typed: string) =>
    completeWord(typed, names(), typed.lastIndexOf(" ") + 1);

  e.ex.define("ev[al]", {
    doc: "Run a line of JavaScript with the editor as `e`, and show its value.",
    argument: "rest",
    *run({ argument }) {
      if (!argument) throw new Failure("Usage: :eval CODE, as in :eval e.buffer.lineCount");
      yield* e.commands.call("script.show", { args: [argument] });
    },
  });
  e.commands.define("script.show", {
    doc: "Run JavaScript with the editor as `e`, and show its value. Later keys wait for it.",
    *run({ args }) {
      const result = e.commands.run("script.eval", args[0]);
      const value = result instanceof Promise ? yield* e.keys.wait(result) : result;
      if (value !== undefined && typeof value !== "function") console.log(value);
    },
  });
  e.ex.define("cal[l]", {
    doc:
      "Run a named command, as in :call save; or one of Vim's functions, as in :call cursor(1, 1).",
    range: "current",
    argument: valueLength,
    complete: completeFrom(() => e.commands.list().map(({ name }) => name)),
    *run({ argument, range, addresses }) {
      if (!argument.includes("(")) {
        return yield* e.commands.call(argument.replace(/\s*(?:".*)?$/, ""));
      }
      for (let line = range.start; line < range.end; line++) {
        if (addresses > 0) e.cursor = pos(line);
        e.commands.run("expression.run", argument);
      }
    },
  });
  e.ex.define("perm[issions]", {
    doc: "Show what a script's own Deno calls may read, write, reach and run.",
    run: () => e.commands.run("script.permissions"),
  });
  e.ex.define("plug[ins]", {
    doc: "List the plugins. :plugins off NAME turns one off, and :plugins on NAME on again.",
    argument: "text",
    complete: (argument) =>
      completeFrom(() =>
        argument.includes(" ") ? e.plugins.list().map(({ name }) => name) : ["on", "off"]
      )(argument),
    run({ argument }) {
      const [, action, name] = /^(on|off)\s+(.+)$/.exec(argument) ?? [];
      if (action) return action === "on" ? e.plugins.load(name) : e.plugins.unload(name);
      if (argument) throw new Failure("Usage: :plugins, :plugins off NAME or :plugins on NAME");
      e.message(
        e.plugins.list().map(({ name, loaded }) => `${loaded ? "on " : "off"}  ${name}`).join("\n"),
        "output",
      );
    },
  });
}
