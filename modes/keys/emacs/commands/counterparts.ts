// Emacs's names for what is an ex command or an option here.
import type { Task } from "../../../../core/mod.ts";
import { ask, quit } from "../ask.ts";
import { completeArgument } from "../names.ts";
import type { CommandTable, EmacsCommand, Session } from "../session.ts";
import { switching } from "../switching.ts";
import { askPath } from "./files.ts";

/** Runs an ex command. The answer to a question, if there is one, ends its argument. */
function ex(line: string, doc: string, label?: string): EmacsCommand {
  const [name, ...words] = line.split(" ");
  function* answer({ e }: Session, label: string): Task<string> {
    function complete(typed: string) {
      const found = completeArgument(e, `${line} ${typed}`);
      return found && { ...found, from: Math.max(0, found.from - line.length - 1) };
    }
    return (yield* ask(e, { label, complete })).trim() || quit();
  }
  return {
    doc,
    *run(s) {
      const all = label ? [...words, yield* answer(s, label)] : words;
      return yield* s.e.commands.call(`ex.${name}`, { args: [all.join(" ")] });
    },
  };
}

const withPath = (name: string, doc: string, label: string): EmacsCommand => ({
  doc,
  *run({ e }) {
    return yield* e.commands.call(`ex.${name}`, { args: [yield* askPath(e, label)] });
  },
});

export const COUNTERPARTS: CommandTable = {
  "list-packages": ex("package list", "List the packages that are installed."),
  "package-install": ex(
    "package add",
    "Add a package, which acts with your authority.",
    "Install from a git URL, a folder or npm: ",
  ),
  "package-delete": ex("package remove", "Remove a package.", "Delete the package: "),
  "package-upgrade-all": ex("package update", "Show what is new in the packages, and update them."),
  "customize": ex("customize", "Change options and faces in a buffer that lists them."),
  "customize-apropos": {
    ...ex(
      "customize",
      "Change the options and faces that have to do with a word or a plugin.",
      "Customize what has to do with: ",
    ),
    also: ["customize-group", "customize-variable", "customize-face"],
  },
  "load-theme": ex("colorscheme", "Choose a theme.", "Theme: "),
  "load-file": withPath("source", "Load a script.", "Load file: "),
  "cd": withPath("cd", "Change the working folder.", "Change to folder: "),
  "pwd": ex("pwd", "Show the working folder."),
  "recover-this-file": ex("recover", "Get back this file's unsaved changes from its journal."),
  "kill-compilation": ex("cstop", "Stop the compile command that is running."),
  "view-echo-area-messages": { ...ex("messages", "List the latest messages."), keys: ["<C-h>e"] },
  "flyspell-mode": switching("spell", "Switch whether misspelt words are marked."),
  "display-line-numbers-mode": switching("number", "Switch whether lines are numbered."),
  "toggle-truncate-lines": switching("wrap", "Switch whether long lines wrap."),
};
