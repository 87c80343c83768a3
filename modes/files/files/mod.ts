// Saving and leaving, from every mode; and keeping buffers in step with their files.
import { type Buffer, type Editor, Failure, type SaveOptions } from "../../../core/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import { tellOfGuesses } from "./guesses.ts";
import { watchFiles } from "./watch.ts";

export { isThrowaway } from "./throwaway.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** What Ctrl-C does: exit, or cancel as in Vim. */
    ctrlc: "exit" | "cancel";
  }
}

function* save(e: Editor, buffer: Buffer, options: SaveOptions) {
  let { path } = options;
  if (!path && !buffer.path && e.has("prompt") && !e.launch.batch) {
    path = yield* e.prompt.read({ label: "Save as: " });
    if (!path) throw new Failure("Not saved");
  }
  e.buffers.save(buffer, { ...options, path });
}

export default function files(e: Editor): void {
  let unableToKeep = false;
  e.options.define("ctrlc", {
    doc: "What Ctrl-C does: exit, keeping unsaved changes in the journal; or cancel, as in Vim. " +
      "With cancel, three presses still end an editor that hangs.",
    default: "exit",
    values: ["exit", "cancel"],
  });
  e.addEventListener("option", ({ name, value }) => {
    if (name === "ctrlc") e.journal.setExitPresses(value === "cancel" ? 3 : 1);
  });

  e.commands.define("save", {
    doc: "Save the buffer, asking for a name if it has none. Takes the options of e.buffers.save.",
    run: ({ args }) => save(e, e.buffer, args[0] as SaveOptions ?? {}),
  });
  e.commands.define("exit", {
    doc: "Exit at once. Unsaved changes stay in the journal, and the exit status is then 1.",
    run() {
      try {
        e.journal.preserve();
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        const warned = unableToKeep;
        unableToKeep = true;
        if (!warned) {
          throw new Failure(`${error.message}. Save, or press it again to lose the changes`);
        }
      }
      e.quit(e.buffers.list().some((buffer) => buffer.modified) ? 1 : 0);
    },
  });
  e.commands.define("interrupt", {
    doc: "Exit, or with ctrlc=cancel, give up the command that has been begun.",
    run() {
      if (e.options.get("ctrlc") === "exit") return e.commands.run("exit");
      const { mode } = e;
      e.keys.cancel();
      if (mode === e.mode) e.keys.feed("<Esc>", { remap: false });
    },
  });
  e.addEventListener("change", () => unableToKeep = false);
  e.keys.bind("*", "<C-s>", "save", { always: true });
  e.keys.bind("*", "<C-c>", "interrupt", { always: true });

  e.addEventListener("save", ({ path, lines, bytes, appended }) => {
    const counted = lines === undefined ? "" : `${lines}L, `;
    e.message(
      `"${e.files.shorten(path)}" ${counted}${bytes}B ${appended ? "appended" : "written"}`,
    );
  });
  watchFiles(e);
  tellOfGuesses(e);
}
