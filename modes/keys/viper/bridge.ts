// The ways from vi's keys to Emacs's, and back.
import type { Editor } from "../../../core/mod.ts";
import type { Argument } from "../emacs/mod.ts";
import type {} from "../vi/mod.ts";
import type { Levels } from "./levels.ts";
import type { States } from "./states.ts";
import { whenever } from "./switches.ts";

export function viArgument({ vi: { count } }: Editor): Argument | undefined {
  return count === undefined ? undefined : { count, kind: "number" };
}

export function bridge(e: Editor, states: States, { bind, has }: Levels): void {
  e.commands.define("viper.toggle", {
    doc: "Switch between vi state and Emacs state.",
    run: () => void (states.current = states.current === "emacs" ? "vi" : "emacs"),
  });
  e.commands.define("viper.vi-command", {
    doc: "Run one vi command, then go on inserting.",
    run: () => e.vi.once(),
  });
  e.commands.define("viper.emacs-command", {
    doc: "Run one Emacs command. A count is its argument.",
    run: () => e.emacs.dispatch(viArgument(e)),
  });
  e.commands.define("viper.emacs-prefix", {
    doc: "Start one of Emacs's commands that begin with C-x.",
    run() {
      e.keys.feed("<C-x>");
      return e.emacs.dispatch(viArgument(e));
    },
  });
  bind("normal", "<C-z>", "viper.toggle");
  for (const mode of ["insert", "replace"]) bind(mode, "<C-z>", "viper.vi-command");
  for (const mode of ["normal", "insert", "replace"]) bind(mode, "<C-x>", "viper.emacs-prefix");
  bind("normal", "\\", "viper.emacs-command");
  e.addEventListener("keypress", ({ key }) => {
    if (key === "<Esc>" && e.mode === "normal") e.window.selection = undefined;
  });

  // Keys that vi has no use for, such as those with Meta, are Emacs's, and get vi's count.
  const normal = e.modes.find("normal")!;
  const parents = [...normal.parents ?? [], "emacs"];
  whenever(e, () => has("vi"), () => e.modes.define("normal", { ...normal, parents }));
  for (const { name } of e.commands.list().filter(({ name }) => name.startsWith("emacs."))) {
    e.commands.wrap(name, (call, next) => {
      const count = e.mode === "normal" && !e.emacs.argument ? e.vi.count : undefined;
      return next(count === undefined ? call : { ...call, args: [count] });
    });
  }
}
