// Emacs's names for the editor's larger tools.
import type { Buffer } from "../../../../core/mod.ts";
import { readKey } from "../ask.ts";
import type { CommandTable, EmacsCommand, Session } from "../session.ts";
import { visit } from "./files.ts";
import { dispatch } from "./prefix.ts";

const checkSpelling = (doc: string, takesRegion: (s: Session) => boolean): EmacsCommand => ({
  doc,
  run(s) {
    const args = takesRegion(s) ? [s.region] : [];
    s.active = false;
    return s.e.commands.call("spell.check", { args });
  },
});

const TOOLS: CommandTable = {
  "ispell": checkSpelling(
    "Check the spelling of the region, or else the buffer.",
    (s) => s.hasRegion,
  ),
  "ispell-buffer": checkSpelling("Check the spelling of the buffer.", () => false),
  "ispell-region": checkSpelling("Check the spelling of the region.", () => true),
  "ispell-word": {
    doc: "Check the spelling of the word at or before point, or of the region.",
    keys: ["<M-$>"],
    run: ({ e, hasRegion }) => e.commands.call(hasRegion ? "emacs.ispell" : "spell.check-word"),
  },
  "terminal-prefix": {
    doc: "In a terminal, start one of Emacs's commands that begin with C-x. Twice, send C-x.",
    prefix: true,
    *run(s, keys) {
      const key = yield* readKey(s.e, "C-x-");
      if (key === "<C-x>") return yield* s.e.commands.call("terminal.send", { keys });
      s.e.keys.feed(["<C-x>", key]);
      return yield* dispatch(s);
    },
  },
  "server-start": {
    doc: "Open here the files that e --remote names; with an argument, stop that.",
    run: ({ e, argument }) => e.commands.call("ex.server", { args: [argument ? "stop" : ""] }),
  },
  "server-edit": {
    doc: "Save the buffer and be done with it, so that the client that waits for it goes on.",
    keys: ["<C-x>#"],
    run: ({ e }) => e.commands.call("server.done"),
  },
};

export function toolCommands(): CommandTable {
  let shell: Buffer | undefined;
  return {
    ...TOOLS,
    "shell": {
      doc: "Go to your shell, or start it; after C-u, start another. Keys go to it, except for " +
        "M-x and those after C-x.",
      also: ["term"],
      *run({ e, argument }) {
        if (!argument && shell && e.buffers.get(shell.id)) return visit(e, shell);
        yield* e.commands.call("ex.terminal");
        shell = e.buffer;
      },
    },
  };
}
