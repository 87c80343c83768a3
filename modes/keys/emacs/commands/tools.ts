// Emacs's names for the editor's larger tools.
import { ask, readKey } from "../ask.ts";
import type { CommandTable, EmacsCommand, Session } from "../session.ts";
import { switching } from "../switching.ts";
import { dispatch } from "./prefix.ts";

const checkSpelling = (doc: string, takesRegion: (s: Session) => boolean): EmacsCommand => ({
  doc,
  run(s) {
    const args = takesRegion(s) ? [s.region] : [];
    s.active = false;
    return s.e.commands.call("spell.check", { args });
  },
});

export const TOOLS: CommandTable = {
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
  "shell": {
    doc: "Run your shell in a new window. Keys go to it, except for M-x and those after C-x.",
    run: ({ e }) => e.commands.call("ex.terminal"),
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
    doc: "Save the buffer and close it, so that a client that waits for it goes on.",
    keys: ["<C-x>#"],
    *run({ e }) {
      const { buffer } = e;
      if (buffer.modified) yield* e.commands.call("emacs.save-buffer");
      if (!buffer.modified) e.buffers.close(buffer);
    },
  },
  "customize": {
    doc: "Change options and faces in a buffer that lists them.",
    run: ({ e }) => e.commands.call("ex.customize"),
  },
  "customize-apropos": {
    doc: "The same as customize, for the options and faces that have to do with a word.",
    *run({ e }) {
      const word = yield* ask(e, { label: "Customize what has to do with: " });
      yield* e.commands.call("ex.customize", { args: [word] });
    },
  },
  "flyspell-mode": switching("spell", "Switch whether misspelt words are marked."),
};
